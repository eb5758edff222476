// Vol, mute and solo in renders. Each source is a constant on a channel of its own.
TestMixerRender : OrbitaTest {
	steady { |channel| ^ChaosPan([channel], { DC.ar(0.5) }, 0.02).lane(\mix, 0) }

	scene {
		var scene = ChaosScene(SpeakerLayout.ring(4), 0.02);
		#[a, b, c].do { |name, i| scene.add(name, this.steady(i)) };
		^scene
	}

	levelsAt { |channels, seconds| ^channels.collect(_[(seconds * 48000).asInteger]) }

	test_cuesMixAndTheSourcesRunOn {
		var scene = this.scene, cues = ChaosCues(scene), channels, warnings;
		scene[\a].lane(\level, Env([0, 1], 2));
		[
			{ |each| each.mute(\a) },
			{ |each| each.solo(\b).at(\b).vol_(0.5) },
			{ |each| each.add(\c, this.steady(2)).add(\d, this.steady(3)) },
			{ |each| each.solo(#[a, d]) },
			{ |each| each.unsolo },
			{ |each| each.mute.unmute(\a) }
		].do { |function, i| cues.add("cue" ++ i, function, i + 1 * 0.2) };
		warnings = OrbitaPostedWarnings.during {
			channels = this.renderScore(ChaosScore().add(0, cues), 1.5)
		};
		[
			[0.075, 1, 1, 0], [0, 1, 1, 0], [0, 0.5, 0, 0], [0, 0.5, 0, 0], [0, 0.5, 0, 1],
			[0, 0.5, 1, 1], [0.675, 0, 0, 0]
		].do { |gains, i|
			this.assertClose(this.levelsAt(channels, i * 0.2 + 0.15), gains * 0.5, 2e-3, i)
		};
		this.assert(channels.maxValue(OrbitaAudio.largestStep(_)) < 1e-3, "no click");
		this.assertEquals(warnings.size, 1, "one warning")
	}

	test_aMutedSourceSendsNothingAnywhere {
		var noise = { WhiteNoise.ar(0.3) }, scene = ChaosScene(SpeakerLayout.ring(4)), channels;
		var score = ChaosScore(8);
		scene.add(\room, ChaosRoomPan(noise).lane(\reverb, 1).directOut_(4)).mute(\room);
		scene.add(\path, ChaosPan([0, 1], noise).lane(\mix, 0.5).directOut_(5).mute, 0.05);
		score.add(0, scene).add(0, ChaosPan([6], noise).mute).add(0, this.steady(7).vol_(0.25));
		channels = this.renderScore(score, 0.3);
		this.assertClose(channels.collect(_.peak), (0 ! 7) ++ 0.125, 1e-6, "peaks")
	}

	test_aJumpKeepsWhatWasSwitchedByHand {
		var scene = this.scene, goal = this.scene, cue = OrbitaCue(\one, _.mute(\b), nil, nil, 0);
		cue.run(goal);
		OrbitaCue(\two, _.mute(\c), nil, nil, 0).run(scene);
		scene.mute(#[a, b]).unmute(\b).solo(\c).mixAs(scene, goal);
		this.assertEquals([scene.mutedNames, scene.soloedNames], [#[a, b], #[c]]);
		this.assertEquals(scene.unmute.unsolo.mixAs(scene, goal).mutedNames, [])
	}

	test_aCueOverridesTheOpeningButNoMuteMadeByHand {
		var scene = this.scene.mute(\a), cues = ChaosCues(scene);
		var run = { |function| OrbitaCue(\cue, function, nil, nil, 0).run(scene) };
		cues.add(\one, _.unmute(\a)).add(\two, _.unmute);
		this.assertEquals(cues.go.scene.mutedNames, [], "the cue");
		this.assertEquals(scene.mute(\b).mutedNames, [\b], "by hand");
		this.assertEquals(cues.go.rewind.scene.mutedNames, #[a, b], "both, at the opening");
		run.(_.mute);
		this.assertEquals(scene.unmute.mutedNames, [], "a hand ends all");
		run.(_.mute(\c));
		this.assertEquals(scene.mutedNames, [\c], "and a later cue counts again")
	}

	test_anExcerptHasTheMixOfItsTime {
		var cues = ChaosCues(this.scene), score;
		cues.add(\one, _.mute(\a), 1).add(\two, { |scene| scene[\b].vol = 0.5 }, 2, 4);
		score = ChaosScore().add(0, cues).start_(3.9);
		this.assertClose(this.levelsAt(this.renderScore(score, 0.2), 0.1), #[0, 0.375, 0.5, 0],
			1e-3, "half way through the cue's fade")
	}

	test_slips {
		var scene = this.scene;
		this.assertRefuses({ scene[\a].vol = -6 }, "vol", "-6.dbamp");
		this.assertRefuses({ scene[\a].vol = "loud" }, "vol");
		this.assertRefuses({ scene.vol = 101 }, "vol", "100");
		this.assertRefuses({ scene.mute(scene[\a]) }, "name");
		this.assertEquals(OrbitaPostedWarnings.during { scene.solo(\z) }.size, 1, "no such name");
		scene[\a].mute;
		this.assertEquals([scene.isMuted(\a), scene.isMuted], [true, false]);
		this.assertRefuses({ scene.change { scene.unmute.unsolo.level_(-9) } }, "level");
		this.assertEquals([scene.mutedNames, scene.soloedNames], [[\a], [\z]], "rolled back");
		this.assert(scene.unmute(\a).at(\a).isMuted.not, "the source's own mute is undone too")
	}
}
