// The inputs whose sound something else makes. Each reads with InFeedback, or from the sound card,
// and so hears its writer wherever that stands in the order of nodes.

OrbitaBusInput : OrbitaInput {
	var index, <numChannels, <rate;

	init {
		var isBus = source.isKindOf(Bus), what = "ChaosPan source, as a bus number";
		index = OrbitaCheck.whole(what, source.asUGenInput, 0, OrbitaPath.highestChannel);
		numChannels = if(isBus) { source.numChannels } { width ? 1 };
		rate = if(isBus) { source.rate } { \audio };
		OrbitaAllocator.for(if(isBus) { source.server } { Server.default }, rate)
		.keepClear(index, numChannels)
	}

	numbers { ^Array.series(numChannels, index) }

	signal {
		^if(rate == \audio) { this.prRead(index, numChannels) } { In.kr(index, numChannels) }
	}

	buses { ^if(rate == \audio) { this.numbers } { [] } }
}

OrbitaPatternInput : OrbitaInput {
	signal { ^this.prRead(\orbitaIn.kr(0), width ? 2) }

	// A note in the middle of the two channels keeps its level.
	channelGain { ^0.5.sqrt }
	mix { |channels| ^channels.sum * this.channelGain }

	isFed { ^true }
	feed { |host, seed, clock| ^host.playPattern(source, seed, clock, width ? 2) }
}

OrbitaProxyInput : OrbitaInput {
	init {
		source.bus !? { |bus|
			OrbitaAllocator.for(bus.server, bus.rate).keepClear(bus.index, bus.numChannels)
		}
	}

	numChannels { ^source.numChannels }

	// One that has no channels yet gets its width.
	signal {
		var count = if(source.isNeutral) { width };
		^if(source.rate == \control) { source.kr(count) } { source.ar(count) }
	}

	checkOn { |server, what| this.prCheckServer(server, what) }
	inDryRun { ^OrbitaInput.silence(width) }

	rendered {
		OrbitaError.raise("ChaosScore: the source % plays only live. For a score, give its "
			"function as the source.", source)
	}
}

OrbitaHardwareInput : OrbitaInput {
	signal { ^SoundIn.ar(Array.series(this.numChannels, source.channel).unbubble) }
	numChannels { ^width ? 1 }

	// For a pan it is one channel, whatever stands in for it.
	hasChannels { ^false }

	inDryRun { ^source.standIn !? { this.rendered } ?? { OrbitaInput.silence(width) } }

	rendered {
		if(source.standIn.notNil) { ^OrbitaInput(source.standIn, width).rendered };
		OrbitaError.raise("ChaosScore: a render has no sound card, so ChaosInput(%) needs a "
			"stand-in. Give it a recording or a function. For silence, write "
			"ChaosInput(%, { DC.ar(0)% }).", source.channel, source.channel,
			width !? (" !" + _) ? "")
	}

	checkOn { |server, what|
		var numInputs = server.options.numInputBusChannels;
		var needed = source.channel + this.numChannels;
		if(needed > numInputs) {
			OrbitaError.raise("%: the server has % inputs. Set s.options.numInputBusChannels = % "
				"and reboot.", what, numInputs, needed)
		}
	}
}
