// A source of a ChaosScene whose channels were made for a layout of their own.
ChaosBed : ChaosSource {
	*new { |source, layout, fadeTime = 0.1|
		var state = OrbitaBedState(OrbitaLayoutCheck.layout("ChaosBed layout", layout));
		^super.new.init(state).source_(source).fadeTime_(fadeTime)
	}

	layout { ^state.layout }

	source_ { |source|
		this.prChange { state.input = source !? { OrbitaInput(source, this.layout.numChannels) } }
	}

	keepChannels { ^true }

	keepChannels_ { |flag|
		if(OrbitaCheck.flag("ChaosBed keepChannels", flag).not) {
			OrbitaError.raise("ChaosBed keepChannels: a bed always keeps its channels apart. To "
				"mix them and move the mix, use a ChaosRoomPan.")
		}
	}

	printOn { |stream|
		stream << "ChaosBed(" << OrbitaCheck.describe(this.source) << ", " << this.layout << ")"
	}
}
