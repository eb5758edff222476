// Times many voices of one graph against as many of its peer, on real scsynth without real time.
OrbitaBench {
	const voices = 200, seconds = 6, rounds = 15, sampleRate = 48000, soundBus = 1024;
	var <name, ours, peer;

	// Both functions get a noise signal and the voice's number from 0 to 1, and write to the buses.
	*new { |name, ours, peer| ^super.newCopyArgs(name, ours, peer) }

	// Nanoseconds for each voice and sample, and their ratio. Whatever else the computer does can only
	// add time, so each score counts with its fastest round.
	measure {
		var times = Array.fill(rounds, { [nil, ours, peer].collect(this.prTime(_)) }).flop.collect(_.minItem);
		var costs = times.drop(1) - times[0] * 1e9 / (voices * seconds * sampleRate);
		^(ours: costs[0], peer: costs[1], ratio: costs[0] / costs[1])
	}

	report { ^"ours % ns, peer % ns for each voice and sample: ratio %".format(*this.measure.atAll(#[ours, peer, ratio]).round(0.01)) }

	// Without a graph, the score has the noise alone.
	prTime { |graph|
		var noise = SynthDef(\noise, { Out.ar(soundBus, WhiteNoise.ar(0.01)) });
		var voice = SynthDef(\voice, { graph.value(In.ar(soundBus), \voice.ir) });
		var starts = Array.fill(if(graph.isNil) { 0 } { voices }, { |i|
			[0, ["/s_new", \voice, 1001 + i, 1, 0, \voice, i / voices]]
		});
		var rig = OrbitaRig(sampleRate), start = Main.elapsedTime;
		rig.runTo("/dev/null", seconds, 1, [noise, voice], [[0, ["/s_new", \noise, 1000, 0, 0]]] ++ starts);
		// A voice that failed to start would cost nothing.
		if("(?i)failure|exception|error|alloc".matchRegexp(rig.log)) { OrbitaError.raise("%: %", name, rig.log) };
		^Main.elapsedTime - start
	}
}
