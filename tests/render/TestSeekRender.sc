TestSeekRender : OrbitaSeekTest {
	// Its one channel has the value of the lane \value.
	probe { |channel, fadeTime = 0|
		^ChaosPan([channel], { |value = 0.5| K2A.ar(value) }, fadeTime).lane(\mix, 0)
	}

	// At a low rate a long past is quick to render, and has no whole number of blocks in a second.
	score { ^ChaosScore().sampleRate_(11025) }

	lanes {
		var lorenz = ChaosSystem.lorenz, henon = ChaosSystem.henon;
		^[
			[Env([0, 1, 0.2], [30, 40], [3, \sin])],
			[ChaosSeries(henon, 0.11, \wel, 300).translate(5)],
			[ChaosSystem.logistic(3.99), 0.1],
			[henon, [0.3, 0.07, 0.21], 0.2, 0.9, \step],
			[ChaosSystem.tent, henon, 0, 1, -3],
			[ChaosSystem.sine, Pchaos(ChaosSystem.logistic, 0.05, 0.3, 100)],
			[ChaosSystem.logistic(4, 0.5), 0.2],
			[lorenz, 0.4],
			[ChaosSystem.chua, 3],
			[{ LissajousPan.path(0.37, ampX: 1)[0] }],
			[{ ChaosFlow.kr(\rossler, 2)[1] * MapChaos.kr(\cubic, 0.3) }]
		]
	}

	test_everyLaneIsWhereItWouldBe {
		var score = this.score, count = this.lanes.size;
		this.lanes.do { |lane, i|
			score.add(0.3, this.probe(i).lane(\value, *lane));
			score.add(1, this.probe(count + i).lane(\value, *lane).setLoop(inf, 6.5))
		};
		score.add(0, ChaosPan(2 * count + (0..2), { DC.ar(1) }).lane(\mix, 0));
		this.excerptsDo(score, [3.14159, 27, 61.7], 2, { |excerpt, part, from|
			this.assertBetween(part[2 * count..].collect(_.peak).maxItem, 0.5, 1, "it sounds");
			this.assertSameLevels(excerpt, part, from, 11025);
			this.assertSame(excerpt.keep(count).collect(_.drop(128)),
				part.keep(count).collect(_.drop(128)), from, 1e-4)
		})
	}

	// Chaos magnifies any error in the block at which a parameter changes.
	test_cuesChangeOrbitsAtTheSameBlock {
		var cues = ChaosCues(ChaosScene(SpeakerLayout.ring(4), 0.2))
		.add(\start, { |scene|
			4.do { |i| scene.add(i, this.probe(i), i * 0.25) };
			scene[0].lane(\value, ChaosSystem.logistic(3.7), 0.1);
			scene[1].lane(\value, ChaosSystem.lorenz, 0.2);
			scene[2].lane(\value, ChaosSystem.henon, ChaosSystem.logistic(3.8))
		}, 0)
		.add(\change, { |scene|
			scene[0].lane(\value, ChaosSystem.logistic(3.99), 0.15, 0.1, 0.7);
			scene[1].lane(\value, ChaosSystem.lorenz(r: 45), 0.15);
			scene[2].lane(\value, ChaosSystem.henon(1.3), ChaosSystem.logistic(3.95));
			scene[3].lane(\value, 1)
		}, 20, 8)
		.add(\again, { |scene|
			scene[1].lane(\value, ChaosSystem.lorenz(r: 30), 0.2);
			scene[3].lane(\value, 0.1)
		}, 24, 6);
		this.excerptsDo(ChaosScore().add(0, cues), [20, 23.5, 25.01, 44], 1, { |excerpt, part, from|
			this.assertSame(excerpt.collect(_.drop(128)), part.collect(_.drop(128)), from, 1e-4)
		})
	}

	test_fadesAndStartsAreHalfDone {
		var hum = { |hertz| { SinOsc.ar(hertz, 0, 0.2) } };
		var cues = ChaosCues(ChaosScene(SpeakerLayout.ring(6)))
		.add(\open, { |scene|
			scene.add(\rises, this.probe(0, 12)).add(\falls, this.probe(1, 9));
			scene.add(\turns, this.probe(2)).add(\late, this.probe(3, 1), 11);
			scene.add(\ends, this.probe(4, 6).setLoop(3, 2).lane(\value, Env([1, 0.5], 2)));
			scene.add(\gone, this.probe(5).setOnce(2))
		}, 1)
		.add(\stop, { |scene| scene.stopSource(\falls) }, 4)
		.add(\turn, { |scene|
			scene[\turns].source_(hum.(200)).path_([2, 5]).lane(\pos, Env([0, 1], 10));
			scene.level = 0.3
		}, 5, 10)
		.add(\back, { |scene| scene.playSource(\gone) }, 10.5);
		this.excerptsDo(this.score.add(0.5, cues), [1, 8, 11.2], 3, { |excerpt, part, from|
			this.assertSameLevels(excerpt, part, from, 11025)
		})
	}

	test_sourcesInTheRoomFlyOn {
		var steady = { DC.ar(0.3) }, scene = ChaosScene(SpeakerLayout.dome([5, 2]))
		.add(\flow, ChaosRoomPan(steady).follow(\lorenz, 1.5).lane(\reverb, 0))
		.add(\far, ChaosRoomPan(steady).maxDistance_(600).lane(\distance, 500).lane(\reverb, 0)
			.lane(\level, Env([0, 8], 40)), 2)
		.add(\wanders, ChaosRoomPan(steady).lane(\reverb, 0), 1);
		var score = this.score.add(0, scene).add(0, ChaosMaster());
		this.excerptsDo(score, [30], 3, { |excerpt, part, from|
			this.assertSameLevels(excerpt, part, from, 11025)
		})
	}

	// Loaded and streamed, at the score's rate and at another, once and in a loop.
	test_recordingsLineUpToTheSample {
		var score = ChaosScore().sampleRate_(8000), noise = Signal.fill(7919, { 0.5.rand2 });
		[[3, 8000], [3, 11025], [34, 8000], [34, 11025]].do { |sizes, i|
			var path = OrbitaAudio.writeRepeated(this.temp("%.w64".format(i)), noise,
				sizes[0], sizes[1], 8);
			2.do { |loops|
				score.add(0.3, ChaosPan([2 * i + loops], path).lane(\mix, 0).loopSource_(loops))
			}
		};
		this.excerptsDo(score, [1.2345, 23.5, 33.4, 70.01], 1.5, { |excerpt, part, from|
			this.assert(#[1, 3, 5, 7].every { |i| part[i].peak > 0.1 }, "the loops sound");
			this.assertSame(excerpt, part, from, 1e-5)
		})
	}

	test_aPatternLaneIsWhereItWouldBe {
		var score = this.score, values = Pwhite(0.1, 0.9), durs = Pexprand(0.02, 0.6);
		score.add(0.5, this.probe(0).lane(\value, values, durs));
		score.add(0, this.probe(1).lane(\value, #[0.2, 0.9, 0.4], 0.7).setLoop(inf, 5));
		score.add(0, this.probe(2).lane(\value, values, 0.3, curve: \step).setLoop(inf, 17));
		this.excerptsDo(score, [1, 44.4], 7, { |excerpt, part, from|
			this.assertSameLevels(excerpt, part, from, 11025)
		})
	}

	// What a function draws on the server is its own state, so these start afresh.
	test_aMapWhoseTimesCannotBeToldStillPlays {
		var score = this.score, henon = ChaosSystem.henon;
		[
			{ Dwhite(0.1, 0.2) }, { Dseq([0.1, Dwhite(0.1, 0.2)], inf) }, { LFNoise1.kr.abs + 0.1 },
			{ Dchaos(henon, 0.1, LFNoise1.kr.abs + 0.2) }
		].do { |durs, i| score.add(0, this.probe(i).lane(\value, henon, durs, 0.2, 0.8)) };
		this.renderScore(score.start_(50), 2).do { |channel|
			this.assertBetween(channel.drop(128).maxItem - channel.drop(128).minItem, 0.1, 0.6)
		}
	}

	test_theNotesOfSeveralPatternsAlwaysGetTheSameSeeds {
		var def = SynthDef(\orbitaTestRandom, { |out| Out.ar(out, K2A.ar(Rand(0.1, 0.2))) });
		var scene = ChaosScene(SpeakerLayout.ring(6)), notes = Pbind(\instrument, def.name);
		var renders;
		6.do { |i| scene.add(i, ChaosPan([i], notes).lane(\mix, 0)) };
		renders = { this.renderScore(this.score.add(0, def).add(0, scene), 0.1) } ! 2;
		this.assertEquals(renders[0].collect(_.last).as(Set).size, 6, "each has its own");
		this.assertSame(*renders ++ ["two renders"])
	}

	test_whatHasEndedIsNotBuilt {
		var built = [], cues = ChaosCues(ChaosScene(SpeakerLayout.stereo)), excerpt;
		var source = { |i| ChaosPan([0], { built = built.add(i); DC.ar(i / 100) }).lane(\mix, 0) };
		20.do { |i| cues.add(i.asSymbol, _.add(\only, source.(i).setOnce(10)), i * 2) };
		excerpt = this.renderScore(this.score.add(0, cues).add(99, this.probe(4)).start_(31), 0.5);
		this.assertEquals(built, [15]);
		this.assertClose(excerpt.collect(_.last), [0.15, 0, 0, 0, 0], 1e-6, "all channels")
	}

	test_aPreRollBringsTheReverberation {
		var click = ChaosRoomPan({ Impulse.ar(0) }, 0).lane(\azimuth, 0).lane(\reverb, 1);
		var score = this.score.add(5, ChaosScene(SpeakerLayout.stereo).add(\click, click));
		this.excerptsDo(score.preRoll_(1.5), [6], 1, { |excerpt, part, from|
			this.assert(part[0].peak > 1e-5, "the room rings");
			this.assertSame(excerpt, part, from)
		})
	}

	test_stemsOfAnExcerptAddUpToIt {
		var scene = ChaosScene(SpeakerLayout.stereo)
		.add(\a, this.probe(0).lane(\value, ChaosSystem.henon))
		.add(\b, this.probe(1).lane(\value, ChaosSystem.lorenz));
		var score = this.score.add(0, scene).start_("0:20").server_(kind);
		var stems = score.renderStemsSync(this.temp("stem.wav"), 1).collect(OrbitaAudio.read(_));
		this.assertSame([stems[0][0], stems[1][1]], this.renderScore(score, 1), "the stems");
		this.assertClose([stems[0][1].peak, stems[1][0].peak], 0, 0, "each has its source alone")
	}

	test_aTimeOutsideThePieceGivesItsLength {
		var score = this.score.add(0, this.probe(0, 0.5).setOnce(89.5));
		this.assertRefuses({ score.start = -1 }, "-1 s", "lasts 90 s (1:30)");
		this.assertRefuses({ score.start = "1:60" }, "\"1:60\"", "a time");
		this.assertRefuses({ this.renderScore(score.start_(90)) }, "past the end", "lasts 90 s");
		this.assertRefuses({ this.renderScore(score.start_(200), 1) }, "lasts 90 s");
		this.assertEquals(this.renderScore(score.start_(89))[0].size, 11025, "it runs to the end");
		score.add(300, this.probe(0).setOnce(1));
		this.assertEquals(this.renderScore(score.start_(200), 1)[0].peak, 0, "a pause is no end");
		score.add(0, this.probe(0));
		this.assertRefuses({ score.start = 1e6 }, "24 hours")
	}
}
