// A source of a ChaosScene that moves through the room, steered by lanes.
ChaosRoomPan : ChaosSource {
	*new { |source, fadeTime = 0.1, seed = 0|
		^super.new.init(OrbitaRoomPanState.new).source_(source).fadeTime_(fadeTime).seed_(seed)
	}

	law { ^state.law }
	doppler { ^state.doppler }
	maxDistance { ^state.maxDistance }

	law_ { |name|
		this.prChange { state.law = OrbitaCheck.choice("ChaosRoomPan law", name, RoomPan.laws) }
	}

	doppler_ { |name|
		name = OrbitaCheck.choice("ChaosRoomPan doppler", name, RoomPan.dopplers);
		this.prChange { state.doppler = name }
	}

	maxDistance_ { |metres|
		this.prTune { state.maxDistance = OrbitaRoomInputs.maxDistance("ChaosRoomPan", metres) }
	}

	follow { |path, dur = 4, radius = #[6, 6, 2]|
		var lane = path !? { OrbitaPathLane(path, dur, radius, state.seed) };
		this.prReplaceLane(state.pathLane, lane, { state.pathLane = lane })
	}

	holdAt { |x = 0, y = 0, z = 0|
		this.holdAll(state.valuesAt([x, y, z].do(OrbitaCheck.number("ChaosRoomPan holdAt", _))))
	}

	printOn { |stream| stream << "ChaosRoomPan(" << OrbitaCheck.describe(this.source) << ")" }
}
