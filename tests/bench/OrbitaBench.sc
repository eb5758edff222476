// Times many voices of one graph against as many of its peer, on real scsynth without real time.
OrbitaBench {
	// A render is made to last `workSeconds` or more.
	const workSeconds = 0.25, sampleRate = 48000, soundBus = 1024;
	// `setup` is a function that returns messages. One synth of ours stands for `gang` voices.
	var <name, ours, peer, <>goal, <>voices = 200, <>gang = 1, <>setup, <>sound, <>restarts = false;

	// Both functions get a noise signal and the voice's number from 0 to 1, and write to the buses.
	*new { |name, ours, peer| ^super.newCopyArgs(name, ours, peer) }

	// Nanoseconds for each voice and sample. Whatever else the computer does can only add time, so
	// each score counts with its fastest round.
	measure {
		var sides = [[nil, 0], [ours, voices div: gang], [peer, voices]];
		var seconds = if(restarts) { 0.4 } { this.prSecondsFor(sides) };
		var times = Array.fill(if(goal.isNil) { 5 } { 13 }, {
			sides.collect { |side| this.prTime(seconds, *side) }
		}).flop.collect(_.minItem);
		^times.drop(1) - times[0] * 1e9 / (voices * seconds * sampleRate)
	}

	report {
		var costs = this.measure, ratio = costs[0] / costs[1];
		^"ours % ns, peer % ns for each voice and sample: ratio %"
			.format(*(costs ++ ratio).round(0.01))
		++ (
			goal !? {
				", which % the target of %".format(if(ratio <= goal) { "meets" } { "MISSES" }, goal)
			} ? ""
		)
	}

	prSecondsFor { |sides|
		var seconds = 1, idle = this.prTime(1, nil, 0);
		while {
			seconds < 64 and: {
				sides.drop(1).maxValue { |side| this.prTime(seconds, *side) } - idle < workSeconds
			}
		} {
			seconds = seconds * 2
		};
		^seconds
	}

	// Without a graph, the score has the noise alone.
	prTime { |seconds, graph, count|
		var noise = SynthDef(\noise, { Out.ar(soundBus, sound.value ?? { WhiteNoise.ar(0.01) }) });
		var voice = SynthDef(\voice, { graph.value(In.ar(soundBus), \voice.ir) });
		var starts = Array.fill(count, { |i| ["/s_new", \voice, -1, 1, 1, \voice, i / count] });
		var bundles = [[0, ["/s_new", \noise, 1000, 0, 0], ["/g_new", 1, 1, 0]]]
			++ setup.value.asArray.collect { |message| [0, message] } ++ if(restarts) {
				Array.fill((seconds * 750).round, { |block|
					[block + 0.1 / 750, ["/g_freeAll", 1]] ++ starts
				})
			} {
				starts.collect { |message| [0, message] }
			};
		var rig = OrbitaRig(sampleRate, options: ('-m': 262144));
		rig.runTo("/dev/null", seconds, 1, [noise, voice], bundles);
		// A voice that failed to start would cost nothing.
		if("(?i)failure|exception|error|alloc".matchRegexp(rig.log)) {
			OrbitaError.raise("%: %", name, rig.log)
		};
		^rig.elapsed
	}
}
