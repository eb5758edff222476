// A score that is divided sounds as it does in one piece.
TestStems : OrbitaTest {
	// Every kind of source, each with noise or chaos that depends on its seed.
	score {
		var synth = ChaosSynth(\lorenz);
		var note = SynthDef(\stemNote, { |out|
			OffsetOut.ar(out, PinkNoise.ar(0.1) * Line.ar(1, 0, 0.1, doneAction: 2))
		});
		var notes = Pbind(\instrument, \stemNote, \dur, 0.13, \out, Pwhite(0, 3), \sendGate, false);
		var scene = ChaosScene(SpeakerLayout.ring(4)).add(
			'a/b', ChaosRoomPan({ WhiteNoise.ar(0.1) })
		).add(\fed, ChaosPan([1, 2], Pbind(\instrument, \stemNote, \dur, 0.2)), 0.1);
		var cues = ChaosCues(ChaosScene(SpeakerLayout.ring(4))).add(
			\one, _.add(\c, ChaosRoomPan({ Dust.ar(500) / 4 })), 0
		).add(\two, { |scene| scene[\c].lane(\level, 0.3) }, 0.3);
		^ChaosScore(0.7).server_(kind)
			.add(0, note).add(0, scene).add(0.05, notes).add(0, { Out.ar(3, GrayNoise.ar(0.1)) })
		.add(0, ChaosPan([0, 3], synth)).add(0, Pbind(\degree, Pwhite(0, 7), \dur, 0.2), synth)
			.add(0.2, (instrument: \stemNote, type: \grain)).add(0.1, cues)
	}

	test_stemsAreNamedAndAddUpToTheMix {
		var score = this.score, whole = this.renderScore(score);
		var paths = score.processes_(3)
			.add(0, ChaosMaster(0.5)).renderStemsSync(this.temp("mix.wav"));
		var stems = paths.collect(OrbitaAudio.read(_));
		this.assertEquals(
			paths.collect(_.basename).sort,
			["1-a%2Fb", "1-fed", "2", "3", "4", "7-c", "events"].collect { |name|
				"mix-%.wav".format(name)
			}
		);
		stems.do { |channels, i|
			this.assert(channels.maxValue(_.peak) > 0.005, paths[i] + "sounds")
		};
		this.assertSame(stems.flop.collect(_.reduce('+')), whole, "their sum", 1e-5)
	}

	test_processesGiveTheSumOfOne {
		this.assertSame(
			this.renderScore(this.score.processes_(3)),
			this.renderScore(this.score), "three against one", 1e-5
		)
	}

	test_aSilentControllerSteersEveryPart {
		var score = ChaosScore(0.1).processes_(2).add(0, { Out.kr(7, DC.kr(0.25)) })
			.add(0, { Out.ar(0, K2A.ar(In.kr(7))) }).add(0, { Out.ar(1, K2A.ar(In.kr(7))) });
		this.assertClose(this.renderScore(score).collect(_.last), 0.25, 1e-6)
	}

	test_itemsThatHearEachOtherStayTogether {
		var score = ChaosScore(0.1).server_(kind).processes_(2)
			.add(0, { Out.ar(0, DC.ar(0.5)) }).add(0, { ReplaceOut.ar(0, In.ar(0).squared) });
		this.assertClose(this.renderScore(score)[0].last, 0.25, 1e-6);
		this.assertRefuses({ score.renderStemsSync(this.temp("mix.wav")) }, "no stems", "bus 0");
		this.assertRefuses({ score.processes = 0 }, "processes")
	}

	test_aPartThatFailsFailsTheRenderAndKeepsTheOldFile {
		var path = this.writeText("old.wav", "old");
		var score = ChaosScore(0.1)
			.server_(kind).processes_(2).add(0, { DC.ar(0.1) }).add(0, { OrbitaAbsentUGen.ar });
		this.assertRefuses({ score.renderSync(path) }, "not installed");
		this.assertEquals(File.readAllString(path), "old")
	}
}
