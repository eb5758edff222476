// A ChaosRoomPan at one moment. Its point is the sum of x, y and z, of the same in polar form, and
// of the path that it follows.
OrbitaRoomPanState : OrbitaSourceState {
	const cartesianNames = #[x, y, z], polarNames = #[azimuth, elevation, distance];
	var <>law = \vbap, <>doppler = \listener, <>maxDistance = 100, <>pathLane;

	prRanges {
		^(
			x: #[-6, 6], y: #[-6, 6], z: #[0, 3],
			azimuth: #[-180, 180], elevation: #[0, 60], distance: #[2, 12],
			spread: #[0, 0.6], level: #[0.25, 1], reverb: #[0, 0.6]
		)
	}

	prSpanRange { ^#[0, 180] }

	seed_ { |number|
		super.seed_(number);
		if(pathLane.notNil and: { pathLane.isFed }) { pathLane = pathLane.withSeed(number) }
	}

	hasPath { ^false }
	sendLane { ^\reverb }
	graphSeed { ^OrbitaSeed.mix(seed) }
	pannerKey { ^super.pannerKey ++ [law, doppler, maxDistance] }
	wrapPeriodOf { |name| ^if(name == \azimuth) { 360 } }
	widthOf { |name| ^if(name == OrbitaPathLane.laneName) { 3 } { 1 } }

	pannerLanes { |graphSeed|
		^super.pannerLanes(graphSeed) ++ [pathLane ?? { OrbitaPathLane.none }]
	}

	checkLaneName { |name, isAdded|
		var others = case
			{ cartesianNames.includes(name) } { this.laneNames.sect(polarNames) }
			{ polarNames.includes(name) } { this.laneNames.sect(cartesianNames) };
		if(isAdded and: { others.size > 0 }) {
			OrbitaError.raise("ChaosRoomPan: the lane % does not go with %. Use either x, y and z, "
				"or azimuth, elevation and distance.", name.cs, OrbitaCheck.list(others))
		};
		super.checkLaneName(name, isAdded)
	}

	// It wanders round the listener if nothing says where it is.
	defaultLane { |name, graphSeed|
		var isCartesian = pathLane.notNil or: { this.laneNames.includesAny(cartesianNames) };
		var isPolar = this.laneNames.includesAny(polarNames);
		var distance = if(isPolar or: isCartesian.not) { 3 } { 0 };
		if(name == \azimuth and: { isCartesian.not } and: { isPolar.not }) {
			^this.prWandering(name, graphSeed)
		};
		^this.newLane(name, (level: 1, reverb: 0.25, span: 60, distance: distance)[name] ? 0)
	}

	// A first lane of position would end its wandering.
	standsStill { |name|
		^super.standsStill(name)
		and: { lanes[name].notNil or: { #[spread, level, reverb, span, subSend].includes(name) } }
	}

	travelTime { |layout|
		^if(doppler == \none) { 0 } { maxDistance + layout.greatestDistance / RoomPan.speedOfSound }
	}

	// The values may be signals.
	pointOf { |values|
		var azimuth = values[\azimuth] * (pi / 180), elevation = values[\elevation] * (pi / 180);
		var direction = [azimuth.cos * elevation.cos, azimuth.sin * elevation.cos, elevation.sin];
		^direction * values[\distance] + values.atAll(cartesianNames)
		+ values[OrbitaPathLane.laneName]
	}

	valuesAt { |point|
		var values = (x: point[0], y: point[1], z: point[2], distance: 0);
		^values.put(OrbitaPathLane.laneName, #[0, 0, 0])
	}

	prTimedLanes { ^super.prTimedLanes ++ (pathLane !? { [\follow -> pathLane] }) }

	// Each channel is turned round the listener, the first to the left.
	prPlace { |channels, signals, level, out, sceneOutput|
		var point = this.pointOf(signals);
		this.prOffsets(channels.size).do { |offset, i|
			var turned = if(offset == 0) { point } {
				this.prTurned(point, signals[\span] * (offset * pi / -180))
			};
			this.prPlaceAt(channels[i], turned, signals, level, out, sceneOutput)
		}
	}

	prTurned { |point, angle|
		var x = point[0], y = point[1], cos = angle.cos, sin = angle.sin;
		^[(x * cos) - (y * sin), (x * sin) + (y * cos), point[2]]
	}

	prPlaceAt { |sound, point, signals, level, out, sceneOutput|
		var foldsDown = sceneOutput.foldsDown;
		var inputs = [sound] ++ point ++ [
			level,
			if(foldsDown) { \vbap } { law },
			signals[\spread],
			if(foldsDown and: { doppler != \none }) { \listener } { doppler },
			if(this.sends) { signals[\reverb] } { 0 },
			maxDistance
		];
		OrbitaRoomOut.ar(sceneOutput.layout, inputs, out, sceneOutput.sendBus ? 0)
	}
}
