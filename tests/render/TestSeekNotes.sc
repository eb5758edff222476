TestSeekNotes : OrbitaSeekTest {
	score {
		^ChaosScore().sampleRate_(11025)
		.add(0, SynthDef(\seekPad, { |out, freq = 200, amp = 0.1, gate = 1, release = 1|
			var level = EnvGen.kr(Env.asr(2, amp, release), gate, doneAction: 2);
			Out.ar(out, SinOsc.ar(freq * Rand(1, 1.5)) * level)
		}))
		.add(0, SynthDef(\seekGrain, { |out, freq = 200, sustain = 1|
			OffsetOut.ar(out, SinOsc.ar(freq) * Line.ar(Rand(0.05, 0.1), 0, sustain, doneAction: 2))
		}))
		.add(0, SynthDef(\seekBell, { |out, freq = 200|
			var sound = Ringz.ar(Impulse.ar(0), freq, 2) * Rand(0.05, 0.1);
			DetectSilence.ar(sound, doneAction: 2);
			Out.ar(out, sound)
		}))
		.add(0, SynthDef(\seekTremolo, { |out, gate = 1|
			var level = Linen.kr(gate, 0.01, 1, 0.1, 2);
			ReplaceOut.ar(out, In.ar(out) * SinOsc.kr(0.9).range(0.2, 1) * level)
		}))
	}

	// Each has two channels.
	patterns {
		var pad = Pbind(\instrument, \seekPad, \freq, Pwhite(200, 900), \dur, Pwhite(0.3, 0.9));
		^[
			Pbind(\degree, Prand([0, [2, 4], [1, 3, 5], Rest()], inf), \dur, 0.7, \strum, 0.2),
			Pbindf(pad, \release, Pwhite(0.1, 3), \amp, { 0.1.rand }, \lag, Pwhite(0.0, 0.5)),
			Pbindf(pad, \tempo, Pdup(9, Pwhite(0.5, 2)), \legato, 3),
			Pbind(\type, \grain, \instrument, \seekGrain, \freq, Pwhite(200, 900), \dur, 0.3),
			Pbind(\instrument, \seekBell, \freq, Pwhite(200, 900), \dur, 1.1),
			Ppar([Pfindur(30, pad), Pbindf(pad, \legato, 2)]),
			Pmono(\seekPad, \freq, Pwhite(200, 900), \dur, 0.4),
			Pmono(\default, \degree, Pwhite(0, 7), \dur, 0.3),
			PmonoArtic(\seekPad, \freq, Pwhite(200, 900), \legato, Prand([0.5, 1], inf)),
			Pbus(Pfx(pad, \seekTremolo), numChannels: 1),
			Pseq([Pbind(\instrument, \seekPad, \dur, Pseq([61]), \legato, 1, \release, 9)])
		]
	}

	test_patternsHaveTheSameNotes {
		var score = this.score;
		this.patterns.do { |pattern, i|
			score.add(0.2, Pchain(Pfindur(66, pattern), (out: 2 * i)))
		};
		this.excerptsDo(score, [7, 40, 63.3], 3, { |excerpt, part, from|
			this.assert((0..10).every { |i| part[2 * i].peak > 1e-3 }, "each sounds");
			this.assertSameLevels(excerpt, part, from, 11025);
			this.assertSame(excerpt.keep(12), part.keep(12), from, 1e-4)
		})
	}

	test_aSlowerTempoLengthensANoteThatSeemedOver {
		var score = this.score.add(0, Pbind(\instrument, \seekPad, \freq, Pseries(200, 100, 4),
			\sustain, Pseq([0.5, 10, 0.5, 0.5]), \tempo, Pseq([1, 1, 1, 0.1])));
		this.excerptsDo(score, [70], 2, { |excerpt, part, from|
			this.assert(part[0].peak > 0.05, "it is held");
			this.assertSameLevels(excerpt, part, from, 11025)
		})
	}

	test_pansStemsAndProcesses {
		var notes = Pbind(\instrument, \seekPad, \freq, Pwhite(200, 900), \dur, 0.5);
		var scene = ChaosScene(SpeakerLayout.stereo)
		.add(\over, ChaosPan([0, 1], notes).setOnce(10))
		.add(\on, ChaosPan([0, 1], notes).lane(\mix, 0), 1);
		var score = this.score.add(0, scene).add(0, this.patterns[3]).add(0, notes, ChaosSynth());
		this.excerptsDo(score, [45], 1, { |excerpt, part, from|
			var stems = score.start_(45).server_(kind).renderStemsSync(this.temp("stem.wav"), 1);
			this.assertSame(excerpt, part, from, 1e-4);
			this.assertSame(stems.collect(OrbitaAudio.read(_)).reduce('+'), part, "stems", 1e-4);
			this.assertSame(this.renderScore(score.processes_(2), 1), part, "processes", 1e-4)
		})
	}

	// The first channel holds one note from the start. On the second, the pedal holds chords.
	song {
		var events = [[0, 16r90, 45, 100], [500, 16rB0, 7, 90], [500, 16rE0, 0, 96]];
		60.do { |i|
			events = events ++ [
				[0, 16rB1, 64, if(i % 4 == 0) { 0 } { 127 }], [0, 16rB1, 11, 127 - i],
				[100, 16r91, i * 7 % 24 + 60, 90], [400, 16rE1, 0, i + 30],
				[500, 16r81, i * 7 % 24 + 60, 0]
			]
		};
		^ChaosMIDIFile.read(OrbitaMIDI.song(this.temp("song.mid"), events))
	}

	test_aMIDIFileHasItsHeldNotesAndControllers {
		var song = this.song, score = ChaosScore().sampleRate_(11025)
		.add(0, song.only(0), ChaosSynth(\vanDerPol).set(\release, 8))
		.add(0, song.only(1), ChaosSynth().set(\release, 2).out_(2))
		.add(0, song.only(1), ChaosSynth(\rossler, 1).set(\legato, true, \release, 2).out_(4));
		this.excerptsDo(score, [48.3, 61.5], 2, { |excerpt, part, from|
			this.assert(part.every { |channel| channel.peak > 0.001 }, "each sounds");
			this.assertSameLevels(excerpt, part, from, 11025);
			this.assertSame(excerpt.drop(2), part.drop(2), from, 1e-4)
		})
	}

	test_deadNotesAreNotPlayed {
		var notes = Pbind(\degree, Pwhite(0, 7), \dur, 0.1), counts;
		var items = [[notes], [notes, ChaosSynth()], [Pmono(\default, \dur, 0.1)]]
		.collect { |args| OrbitaScoreItem(0, *args) };
		counts = [60, 400].collect { |start|
			OrbitaScoreBuilder(items, start + 1, 0, 2, nil, 48000,
				nil, start).messages.size
		};
		this.assertClose(counts[1], counts[0], 10, "as many messages")
	}
}
