// A ChaosSynth in a score. It gathers what is played on it, and then plays that in the order of
// time on a keyboard of its own, which leaves the user's ChaosSynth as it was.
OrbitaScoreSynth {
	var settings, commands, cues, isHeard, nodes, player, listeners;

	*new { |synth, recorder| ^super.newCopyArgs(synth.prSettings.copy, [], [], synth.out.notNil).prInit(synth, recorder) }

	busForPan { |stem|
		if(isHeard.not or: { listeners.notNil }) { listeners = listeners.add(stem) };
		isHeard = true;
		^nodes.quietBus
	}

	playedBy { |stem| player = player ? stem }

	// It belongs to the pans that it sounds through, or else to the first item that plays it.
	claimIn { |stems|
		listeners.do(stems.share(nodes.group, _));
		if(listeners.isNil and: { player.notNil }) { stems.claim(nodes.group, player) }
	}

	// A method of OrbitaVoiceAllocator, and its arguments after the time.
	add { |time, command| commands = commands.add([time, command]) }

	// Pairs of seconds and message.
	cues {
		var keyboard = OrbitaVoiceAllocator(settings, nodes);
		if(isHeard.not) {
			OrbitaError.raise("ChaosScore: a ChaosSynth in it would not be heard, as its out is nil. Add the ChaosPan "
				"that it is the source of, or set its out to 0.")
		};
		commands.sort { |a, b| a[0] <= b[0] }.do { |each| keyboard.perform(each[1][0], each[0], *each[1].drop(1)) };
		^cues
	}

	// When the last note has been released, and its echoes are 60 dB down.
	end {
		var echoes = if(settings[\delayMix] > 0) { log(0.001) / log(settings[\delayFeedback].max(1e-9)) + 1 } { 0 };
		if(commands.isEmpty) { ^0 };
		^commands.maxValue(_[0]) + settings[\release] + (echoes * settings[\delayTime])
	}

	prInit { |synth, recorder|
		nodes = OrbitaSynthNodes(settings, recorder.takeBuses(OrbitaSynthNodes.numBuses),
			{ recorder.nextNodeID }, { |time, message| cues = cues.add([time, message]) }, 1, synth.out)
	}
}
