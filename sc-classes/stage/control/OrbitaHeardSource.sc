// Where the state that a voice plays is in the hall of an OrbitaControlTarget. Points are in
// metres, and `values` are those of its lanes.
OrbitaHeardSource {
	// A sound of more channels is shown as so many, spread over its span.
	const mostChannels = 8;
	// `offsets` are the parts of the span at which its channels lie, or nil if they are mixed.
	var target, <state, laneNames, offsets;

	*new { |target, spec|
		var kind = if(spec.state.isKindOf(OrbitaBedState)) { OrbitaHeardBed } { this };
		^kind.newCopyArgs(target, spec.state).init(spec)
	}

	// Whether its sound comes from its point.
	isPoint { ^true }

	// A voice that is a single synth does not tell how many channels it has.
	init { |spec|
		var count = if(spec.isKindOf(OrbitaGroupVoiceSpec)) { spec.numPlaced } { 1 };
		laneNames = state.pannerLanes(0).collect(_.name);
		if(count > 1) { offsets = Array.interpolation(count.min(mostChannels), -0.5, 0.5) }
	}

	// Where the lanes of a source in the room put it, or where a source on paths is heard. It is
	// nil while that is unknown, or no channel has a gain.
	pointOf { |values|
		var points;
		if(laneNames.any { |lane| values[lane].isNil }) { ^nil };
		if(state.hasPath.not) { ^state.pointOf(values) };
		if(offsets.isNil) { ^this.prOnPaths(values) };
		points = this.channelsAt(nil, values);
		^if(points.notEmpty) { points.mean }
	}

	// Where it is heard at the point that pointOf has given. The hall may have no speakers there.
	heardAt { |point, values|
		^if(state.hasPath) { point } { target.places.ofPoint(point, state.law, values[\spread]) }
	}

	// The same for each channel of a sound that keeps its channels apart, and otherwise nil.
	channelsAt { |point, values|
		if(offsets.isNil) { ^nil };
		^offsets.collect { |offset|
			if(state.hasPath) { this.prOnPaths(values, offset) } {
				this.heardAt(OrbitaVector.rotate(point, 2, offset.neg * values[\span]), values)
			}
		}.reject(_.isNil)
	}

	prOnPaths { |values, offset|
		var first = if(target.scene.isNil) { state.bus } { 0 };
		^target.places.ofChannels(OrbitaPathGains.of(state, values, first, offset))
	}
}
