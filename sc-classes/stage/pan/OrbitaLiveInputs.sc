// The sources whose sound something else makes. Each reads with InFeedback, or from an input, and so
// hears its writer wherever that stands in the order of nodes.

OrbitaSynthInput : OrbitaInput {
	prInit { source.out = nil }

	signal { ^InFeedback.ar(\orbitaIn.kr(0), 2) }
	isFed { ^true }
	feed { |host| ^[[\orbitaIn, host.busOf(source)], []] }
}

OrbitaPatternInput : OrbitaInput {
	// A note in the middle of the two channels keeps its level.
	signal { ^InFeedback.ar(\orbitaIn.kr(0), 2).sum * 0.5.sqrt }
	isFed { ^true }

	feed { |host, seed, clock|
		var player = host.playPattern(source, seed, clock);
		^[[\orbitaIn, player.value], [player]]
	}
}

OrbitaProxyInput : OrbitaInput {
	signal { ^if(source.rate == \control) { source.kr } { source.ar } }

	rendered {
		OrbitaError.raise("ChaosScore: the source % plays only live. For a score, give its function as the source.", source)
	}
}

OrbitaHardwareInput : OrbitaInput {
	signal { ^SoundIn.ar(source.channel) }
	rendered { ^OrbitaInput(source.standIn ? { DC.ar(0) }) }
}
