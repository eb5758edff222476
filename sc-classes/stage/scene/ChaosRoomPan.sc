// A source of a ChaosScene that moves through the room, steered by lanes.
ChaosRoomPan : ChaosSource {
	var <law = \vbap, <doppler = \listener, <maxDistance = 100, course;

	*new { |source, fadeTime = 0.1, seed = 0| ^super.new.prInit.source_(source).fadeTime_(fadeTime).seed_(seed) }

	law_ { |name| this.prChange { law = OrbitaCheck.choice("ChaosRoomPan law", name, RoomPan.laws) } }
	doppler_ { |name| this.prChange { doppler = OrbitaCheck.choice("ChaosRoomPan doppler", name, RoomPan.dopplers) } }
	maxDistance_ { |metres| this.prChange { maxDistance = OrbitaRoomInputs.maxDistance("ChaosRoomPan", metres) } }

	lane { |name, shape, dur, lo, hi, curve|
		var kinds = #[[x, y, z], [azimuth, elevation, distance]];
		var others = if(shape.notNil) { kinds.detectIndex(_.includes(this.prLaneName(name))) } !? { |kind| this.laneNames.sect(kinds[1 - kind]) };
		if(others.size > 0) {
			OrbitaError.raise("ChaosRoomPan: the lane % does not go with %. Use x, y and z, or azimuth, elevation and distance.", name.cs, OrbitaCheck.list(others))
		};
		super.lane(name, shape, dur, lo, hi, curve)
	}

	follow { |path, dur = 4, radius = #[6, 6, 2]| this.prChange { course = path !? { OrbitaPathLane(path, dur, radius) } } }

	holdAt { |x = 0, y = 0, z = 0| this.prHoldAll(this.prValuesAt([x, y, z].do(OrbitaCheck.number("ChaosRoomPan holdAt", _)))) }

	play { OrbitaError.raise("ChaosRoomPan plays only in a scene: ChaosScene(layout).add(\\name, it).play.") }

	printOn { |stream| stream << "ChaosRoomPan(" << OrbitaCheck.describe(this.source) << ")" }

	// For Orbita's own classes.

	prRanges {
		^(x: #[-6, 6], y: #[-6, 6], z: #[0, 3], azimuth: #[-180, 180], elevation: #[0, 60], distance: #[2, 12],
			spread: #[0, 0.6], level: #[0.25, 1], reverb: #[0, 0.6])
	}

	prTurnOf { |name| ^if(name == \azimuth) { 360 } }
	prSendLane { ^\reverb }
	prPanKey { ^super.prPanKey ++ [law, doppler, maxDistance] }
	prSteering { |graphSeed| ^super.prSteering(graphSeed) ++ [course ?? { OrbitaPathLane.none }] }
	prWidthOf { |name| ^if(name == \orbitaCourse) { 3 } { 1 } }
	prSeed { ^OrbitaSeed.mix(seed) }
	prHasLane { |names| ^this.laneNames.sect(names).notEmpty }

	// A first lane of position would end its wandering.
	prStandsStill { |name| ^super.prStandsStill(name) and: { lanes[name].notNil or: { #[spread, level, reverb].includes(name) } } }

	prTravel { |layout| ^if(doppler == \none) { 0 } { maxDistance + layout.greatestDistance / RoomPan.speedOfSound } }

	// It wanders round the listener if nothing says where it is.
	prDefaultLane { |name, graphSeed|
		var isPlaced = course.notNil or: { this.prHasLane(#[x, y, z]) }, isPolar = this.prHasLane(#[azimuth, elevation, distance]);
		if(name == \azimuth and: { isPlaced.not } and: { isPolar.not }) { ^this.prWandering(name, graphSeed) };
		^this.prNewLane(name, (level: 1, reverb: 0.25, distance: if(isPolar or: isPlaced.not) { 3 } { 0 })[name] ? 0)
	}

	prPlace { |sound, signals, level, out, wiring|
		var manner = if(wiring.foldsDown) { [\vbap, if(doppler == \none) { \none } { \listener }] } { [law, doppler] };
		OrbitaRoomOut.ar(wiring.layout, [sound] ++ this.prPointOf(signals)
			++ [level, manner[0], signals[\spread], manner[1], if(this.prSends) { signals[\reverb] } { 0 }, maxDistance], out, wiring.sendBus ? 0)
	}

	// From signals, or from numbers.
	prPointOf { |values|
		var azimuth = values[\azimuth] * (pi / 180), elevation = values[\elevation] * (pi / 180);
		^[azimuth.cos * elevation.cos, azimuth.sin * elevation.cos, elevation.sin] * values[\distance] + values.atAll(#[x, y, z]) + values[\orbitaCourse]
	}

	prValuesAt { |point| ^(x: point[0], y: point[1], z: point[2], distance: 0, orbitaCourse: #[0, 0, 0]) }
}
