// Checks of what could blast the loudspeakers. Each returns its value, and lets a signal pass.
OrbitaLevel {
	// A level above the first is warned of, and one above the second is refused.
	const <loud = 4, <loudest = 100;

	*check { |what, level|
		if(level.isNumber.not) { ^level };
		this.checkNotDecibels(what, level);
		if(level > loudest) {
			OrbitaCheck.refuse(what, level, "an amplitude of at most %, where 1 leaves the sound "
				"as it is".format(loudest))
		};
		if(level > loud) {
			OrbitaWarning.once(what + "is loud", "%: % makes the sound % dB louder. A level is an "
				"amplitude. If you meant decibels, write %.dbamp.",
				what, level, level.ampdb.round(0.1), level)
		};
		^level
	}

	*checkNotDecibels { |what, level|
		if(level.isNumber and: { level < -1 }) {
			OrbitaError.raise("%: % is not allowed. A level is an amplitude, so this would make "
				"the sound % times as strong. For decibels, write %.dbamp.",
				what, level, level.abs, level)
		};
		^level
	}

	// For the one level of a whole scene or server.
	*checkOverall { |what, level|
		^OrbitaCheck.between(what, this.check(what, level), 0, loudest)
	}

	// The args of a note in the pattern of a pan.
	*checkNote { |args|
		var index = args.indexOf(\amp);
		index !? { this.checkNotDecibels("ChaosPan, the amp of an Event", args[index + 1]) };
		^args
	}

	// A panner's sound. A constant up to 1 is a way to get the panner's gains.
	*checkSound { |what, sound|
		if(sound.isNumber and: { sound.abs > 1 }) {
			OrbitaError.raise("%: % is a constant, which would put DC on the speakers. It must be "
				"a signal, such as Saw.ar. If it is a number of channels, check the order of the "
				"arguments.", what, sound)
		};
		^sound
	}
}
