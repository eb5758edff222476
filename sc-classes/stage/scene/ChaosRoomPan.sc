// A source of a ChaosScene that moves through the room, steered by lanes.
ChaosRoomPan : ChaosSource {
	var <law = \vbap, <doppler = \listener, <maxDistance = 100, course;

	*new { |source, fadeTime = 0.1, seed = 0| ^super.new.prInit.source_(source).fadeTime_(fadeTime).seed_(seed) }

	law_ { |name| law = OrbitaCheck.choice("ChaosRoomPan law", name, RoomPan.laws) }
	doppler_ { |name| doppler = OrbitaCheck.choice("ChaosRoomPan doppler", name, RoomPan.dopplers) }
	maxDistance_ { |metres| maxDistance = RoomPan.prCheckReach("ChaosRoomPan", metres) }

	lane { |name, shape, dur, lo, hi, curve|
		var kinds = #[[x, y, z], [azimuth, elevation, distance]];
		var others = if(shape.notNil) { kinds.detectIndex(_.includes(this.prLaneName(name))) } !? { |kind| this.laneNames.sect(kinds[1 - kind]) };
		if(others.size > 0) {
			OrbitaError.raise("ChaosRoomPan: the lane % does not go with %. Use x, y and z, or azimuth, elevation and distance.", name.cs, OrbitaCheck.list(others))
		};
		super.lane(name, shape, dur, lo, hi, curve)
	}

	follow { |path, dur = 4, radius = #[6, 6, 2]|
		var system;
		if(path.isNil or: { path.isFunction }) { course = path; ^this };
		system = ChaosSystem.prFrom("ChaosRoomPan follow path, if no function", path);
		if(system.isFlow.not) { OrbitaCheck.refuse("ChaosRoomPan follow path", system.name, "a flow or a function. Give a map to lanes") };
		OrbitaCheck.duration("ChaosRoomPan follow dur", dur);
		radius = radius.asArray.wrapExtend(3).do(OrbitaCheck.number("ChaosRoomPan follow radius", _));
		course = { ChaosFlow.kr(system, 1 / dur).extend(3, 0) * radius }
	}

	play { OrbitaError.raise("ChaosRoomPan plays only in a scene: ChaosScene(layout).add(\\name, it).play.") }

	printOn { |stream| stream << "ChaosRoomPan(" << OrbitaCheck.describe(this.source) << ")" }

	// For Orbita's own classes.

	prRanges {
		^(x: #[-6, 6], y: #[-6, 6], z: #[0, 3], azimuth: #[-180, 180], elevation: #[0, 60], distance: #[2, 12],
			spread: #[0, 0.6], level: #[0.25, 1], reverb: #[0, 0.6])
	}

	prTurnOf { |name| ^if(name == \azimuth) { 360 } }
	prSends { ^this.prIsActive(\reverb) }
	prSeed { ^OrbitaSeed.mix(seed) }
	prHasLane { |names| ^this.laneNames.sect(names).notEmpty }

	// The longest that its sound can be on the way.
	prTravel { |layout| ^if(doppler == \none) { 0 } { maxDistance + layout.prFarthest / RoomPan.speedOfSound } }

	// It wanders round the listener if nothing says where it is.
	prDefaultLane { |name, graphSeed|
		var isPlaced = course.notNil or: { this.prHasLane(#[x, y, z]) }, isPolar = this.prHasLane(#[azimuth, elevation, distance]);
		if(name == \azimuth and: { isPlaced.not } and: { isPolar.not }) { ^this.prWandering(name, graphSeed) };
		^this.prNewLane(name, (level: 1, reverb: 0.25, distance: if(isPolar or: isPlaced.not) { 3 } { 0 })[name] ? 0)
	}

	prPan { |sound, signals, fade, out, wiring|
		var level = signals[\level] * fade.value(this.prTravel(wiring.layout));
		var manner = if(wiring.foldsDown) { [\vbap, if(doppler == \none) { \none } { \listener }] } { [law, doppler] };
		OrbitaRoomOut.ar(wiring.layout, [sound] ++ this.prPosition(signals) ++ [level, manner[0], signals[\spread], manner[1], signals[\reverb], maxDistance],
			out, wiring.sendBus ? 0)
	}

	prPosition { |signals|
		var azimuth = signals[\azimuth] * (pi / 180), elevation = signals[\elevation] * (pi / 180);
		var point = [azimuth.cos * elevation.cos, azimuth.sin * elevation.cos, elevation.sin] * signals[\distance] + signals.atAll(#[x, y, z]);
		var way = course !? { SynthDef.wrap(course).asUGenInput } ? #[0, 0];
		if(way.isKindOf(Array).not or: { way.size.inclusivelyBetween(2, 3).not }) {
			OrbitaCheck.refuse("ChaosRoomPan follow, what its function returns", way, "[x, y, z] or [x, y]")
		};
		^point + way.copy.extend(3, 0)
	}
}
