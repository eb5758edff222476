// What asCompileString gives has to render the same samples as the object that it came from.
TestCode : OrbitaTest {
	// In a folder and a file whose names would end a careless String.
	recording {
		^OrbitaAudio.write(this.temp("a \"take\" \\ 100%.wav"), [OrbitaAudio.sine(330, 0.5) * 0.2])
	}

	pans {
		var tone = { |freq = 300, width = 0.4| Pulse.ar(freq, width, 0.1) + PinkNoise.ar(0.01) };
		var third = 1 / 3, synth = ChaosSynth(\chua, 4, 9).set(\attack, third / 10);
		^[
			ChaosPan([2, 0, 1], tone, third / 10, 7).closed_(true).law_(\sine).vol_(third)
			.lane(\pos, ChaosSystem.logistic(3.9 + (third / 100)), third / 100)
			.lane(\freq, ChaosSystem.henon, ChaosSystem.tent, 200, 900 + third, \exp)
			.lane(\mix, Env([0, third], 0.2)).set(\width, third).setLoop(2, third / 4),
			ChaosPan([0, 1], this.recording).lane(\pos, \lorenz, lo: third, hi: 1)
			.lane(\level, [1, 0], lo: 1, hi: third)
			.lane(\spread, Pwhite(1, 2 + third), Pexprand(0.01, third / 10)),
			ChaosPan([0, 1], Pbind(\freq, Pchaos(\logistic, 300, 600 + third) * third, \dur, 0.05)),
			ChaosPan([0, 1], ChaosNotes(\henon).onScale(\minor).map(\dur, 1, 0.03, third / 5)),
			ChaosPan([1, 2], ChaosInput(1, tone)).lane(\spread, { LFNoise1.kr(20).range(1, 3) }),
			ChaosPan([0, 2], tone).lane(\width, ChaosSeries([0, 1], third), lo: 0.1, hi: third)
			.lane(\freq, ChaosSystem.logistic(3.8, { DC.kr(1 / 3) }), 0.01).source_({ |freq|
				SinOsc.ar(freq, 0, 0.1)
			}),
			ChaosArrayPan([[0, 1], [2, 1]], tone).follow(ChaosVectors([\logistic, \tent]
				.collect(ChaosSystem(_)), 0.02, 9)),
			ChaosMatrixPan([0, 2], tone).gains(ChaosSystem.henon, 0.02).setOnce(0.1),
			ChaosFieldPan(tone).field([0, 1], 0.01, 0.1).field([2, 1], third / 10, 0.2, Env.perc),
			ChaosPan([0, 1], synth)
		]
	}

	scene {
		var tone = { |freq = 200| Saw.ar(freq, 0.1) }, hall = SpeakerLayout.ring(3, 2 / 3 + 2);
		^ChaosScene(hall, 0.01).room(7 / 3, 1 / 3, 0.1).level_(2 / 3)
		.add(\flow, ChaosRoomPan(tone, 0.01, 3).follow(\lorenz, 1 / 3, [2, 3, 1]).doppler_(\none))
		.add('an \'odd\\ name', ChaosRoomPan(tone).set(\azimuth, 100 / 3).maxDistance_(9), 0.05)
		.add(\wide, ChaosRoomPan({ |freq = 99| Saw.ar([freq, 150], 0.1) }).keepChannels_(true)
			.set(\span, 100 / 3).put(1, \set -> Pbind(\degree, Pwhite(0, 7), \dur, 0.1 / 3)))
		.add(\path, ChaosPan([0, 1], tone).lane(\freq, 1000 / 3))
		.add(\off, ChaosRoomPan(tone)).stopSource(\off)
		.add(\muted, ChaosRoomPan(tone)).mute(\muted)
		.layout_(SpeakerLayout.stereo)
	}

	test_everyKindOfSourceAndSceneIsMadeAgain {
		var pans = this.pans, score = ChaosScore(0.3), def, sceneDef, cues, items, code, sound;
		def = ChaosDef(\kept, [1, 0], { Saw.ar(150, 0.1) }).lane(\pos, ChaosSystem.tent, 0.02);
		sceneDef = ChaosSceneDef(\kept).copyState(this.scene);
		cues = ChaosCues(this.scene).add(\one, { |scene| scene[\flow].set(\freq, 900) }, 0.1, 0.1);
		pans.do { |pan, i| pan.bus = 3 * i };
		items = pans ++ [def.bus_(30), this.scene.bus_(32), sceneDef.bus_(34), cues];
		cues.scene.bus = 36;
		items.do(score.add(0, _));
		score.add(0, Pbind(\midinote, 60, \dur, Pn(0.1, 2)), pans.last.source);
		sound = this.renderScore(score);
		code = items.collect(_.asCompileString);
		[ChaosDef, ChaosSceneDef].do(_.clear);
		items = code.collect(_.interpret);
		this.assertEquals(items.collect(_.asCompileString), code, "written again, it is the same");
		this.assert(items[10] === ChaosDef.at(\kept), "the name is taken again");
		score = ChaosScore(0.3);
		items.do(score.add(0, _));
		score.add(0, Pbind(\midinote, 60, \dur, Pn(0.1, 2)), items[9].source);
		this.assertSame(this.renderScore(score), sound, "the rebuilt objects");
		(sound.keep(30).clump(3) ++ sound.drop(30).clump(2)).do { |channels, i|
			this.assert(channels.any { |channel| channel.peak > 0.001 }, "item % sounds".format(i))
		};
		[ChaosDef, ChaosSceneDef].do(_.clear)
	}

	test_aScoreWithFunctionsThatUseOuterVariables {
		var score = "
			var base = 1000 / 3, unused = Routine { }, wave = { |hertz| Saw.ar(hertz, 0.1) };
			var score = ChaosScore(0.05); // a brace } in a comment
			3.do { |i|
				var label = \"{\", char = $};
				score.add(0, ChaosPan([i], { |ratio = 1|
					if(i > 0) { wave.(base * i * ratio) } { wave.value(base / 7); }
				}))
			};
			score".interpret;
		var sound = this.renderScore(score);
		this.assert(sound.every { |channel| channel.peak > 0.01 }, "it sounds");
		this.assertSame(this.renderScore(score.asCompileString.interpret), sound, "rebuilt")
	}

	test_aScoreStaysOnHeadphones {
		var score = ChaosScore(0.1).add(0, ChaosPan([2], { Saw.ar(300, 0.1) }, 0))
		.layout_(SpeakerLayout.ring(5)).headphones_(true);
		var sound = this.renderScore(score.asCompileString.interpret);
		this.assertEquals(sound.size, 2, "two ears");
		this.assertSame(sound, this.renderScore(score), "rebuilt")
	}

	test_aRoleOfASourceIsRenderedOnTime {
		var clock = TempoClock(2), pan = ChaosPan([0], { |height = 0.125| K2A.ar(height) }, 0);
		var heights = Pseq([0.25, Rest(), 0.5, 0.375]), sound;
		pan.lane(\mix, 0).clock_(clock)[1] = \set -> Pbind(\height, heights, \level, 2,
			\dur, Pseq([0.1, 0.04, 0.06, 0.1]), \lag, 0.01);
		sound = this.renderScore(ChaosScore(0.3).add(0, pan))[0];
		clock.stop;
		sound = sound[(#[0.006, 0.016, 0.077, 0.085, 0.107, 0.115, 0.29] * 48000).asInteger];
		this.assertClose(sound, #[0.125, 0.5, 0.5, 1, 1, 0.75, 0.75], 1e-5, "each value");
		this.assertEquals(pan.put(1, nil).laneNames, [\mix], "its lanes go with it")
	}

	test_setJumpsInACueAndXsetGlides {
		var tone = { |height = 0.1| K2A.ar(height) };
		var pan = { |channel| ChaosPan([channel], tone, 0).lane(\mix, 0) };
		var scene = ChaosScene(SpeakerLayout.ring(4)).aligns_(false), cues, sound;
		4.do { |i| scene.add(i, pan.value(i)) };
		scene[1].lane(\height, ChaosSeries([0.1, 0.1], 1));
		cues = ChaosCues(scene).add(\one, { |scene|
			[0, 1].do { |i| scene[i].set(\height, 0.5) };
			scene[2].set(\level, 3);
			scene[3].xset(\height, 0.5)
		}, 0.1, 0.2).add(\two, { |scene|
			scene[0].source = { |height = 0.2| K2A.ar(height) };
			scene[1].stop
		}, 0.4, 0.02);
		sound = this.renderScore(ChaosScore(0.5).add(0, cues));
		[
			0.095 -> #[0.1, 0.1, 0.1, 0.1], 0.106 -> #[0.5, 0.5, 0.3, 0.1],
			0.2 -> #[0.5, 0.5, 0.3, 0.3], 0.49 -> #[0.5, 0, 0.3, 0.5]
		].do { |pair|
			this.assertClose(sound.collect(_[(pair.key * 48000).asInteger]), pair.value, 0.015,
				"at % s".format(pair.key))
		}
	}
}
