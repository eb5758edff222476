// Where a bed is in the hall: its point is its front, and its channels are its outline.
OrbitaHeardBed : OrbitaHeardSource {
	// AmbiX, and a layout of more speakers, is shown as a ring of so many.
	const mostSpeakers = 12;
	var directions;

	init {
		var layout = state.layout, isRing = layout.isAmbisonic or: { layout.size > mostSpeakers };
		if(isRing) { layout = SpeakerLayout.ring(mostSpeakers) };
		directions = layout.positions[layout.azimuths.order].collect { |position|
			OrbitaVector.unit(position) ? #[0, 0, 0]
		};
		if(isRing) { directions = directions.add(directions[0]) }
	}

	isPoint { ^false }
	pointOf { |values| ^values[\azimuth] !? { state.pointOf(values, target.layout) } }
	heardAt { |point| ^target.places.ofPoint(point, \vbap, 0) }

	channelsAt { |point, values|
		^directions.collect { |direction|
			this.heardAt(OrbitaVector.rotate(direction * target.layout.radius, 2, values[\azimuth]))
		}
	}
}
