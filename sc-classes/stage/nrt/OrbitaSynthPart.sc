// All that a score plays on one ChaosSynth. It gathers the notes, and then plays them in the order
// of time. The player has a copy of the settings, so the user's ChaosSynth stays as it was.
OrbitaSynthPart {
	// `firstStem` is of the first item to play it, and `panStems` of the pans that it goes through.
	var host, player, commands, isHeard, firstStem, panStems;

	*new { |host| ^super.newCopyArgs(host, host.player, []).init }

	init {
		player.settings = player.settings.copy;
		isHeard = this.synth.out.notNil
	}

	synth { ^player.subject }
	playedBy { |stem| firstStem = firstStem ? stem }

	busForPan { |stem|
		if(isHeard.not or: { panStems.notNil }) { panStems = panStems.add(stem) };
		isHeard = true;
		^player.quietBus
	}

	// `command` is a method of OrbitaVoiceAllocator, and its arguments after the time.
	add { |time, command| commands = commands.add(OrbitaTimedMessage(time, command)) }

	// Notes that have ended by the `horizon` are only counted.
	play { |stems, horizon|
		var numPast;
		if(isHeard.not) {
			OrbitaError.raise("ChaosScore: a ChaosSynth in it would not be heard, as its out is "
				"nil. Add the ChaosPan that it is the source of, or set its out to 0.")
		};
		player.open(OrbitaMIDIPort.new);
		commands = commands[OrbitaSort.order(commands.collect(_.time))];
		numPast = commands.count { |each| each.time < horizon };
		if(horizon > 0) { this.prSkip(commands.keep(numPast), horizon) } { numPast = 0 };
		commands.drop(numPast).do { |each|
			player.allocator.perform(each.message[0], each.time, *each.message.drop(1))
		};
		panStems.do { |stem| stems.share(host.root.value, stem) };
		if(panStems.isNil and: { firstStem.notNil }) { stems.claim(host.root.value, firstStem) }
	}

	// When the last note has been released, and its echoes are 60 dB down.
	end {
		var settings = player.settings, numEchoes = 0;
		if(commands.isEmpty) { ^0 };
		if(settings[\delayMix] > 0) {
			numEchoes = log(0.001) / log(settings[\delayFeedback].max(1e-9)) + 1
		};
		^commands.maxValue(_.time) + settings[\release] + (numEchoes * settings[\delayTime])
	}

	prSkip { |some, horizon|
		var past = player.allocator.skip(some, horizon);
		player.allocator.replay(past);
		host.builder.countSynth(past.numEnded + some.sum { |each|
			if(each.message[0] == \skipNotes) { each.message[1] } { 0 }
		})
	}
}
