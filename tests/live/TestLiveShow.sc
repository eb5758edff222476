TestLiveShow : OrbitaLiveTest {
	cues {
		var steady = { |channel, level| ChaosPan([channel], { DC.ar(level) }, 0.05).lane(\mix, 0) };
		^ChaosCues(ChaosScene(SpeakerLayout.ring(3), 0.05))
		.add(\one, { |scene| scene.add(\a, steady.(0, 0.5)) }, 0)
		.add(\two, { |scene| scene.add(\b, steady.(1, 0.25))[\a].lane(\level, 0.5) }, 0.5)
		.add(\three, { |scene| scene.stopSource(\a).add(\c, steady.(2, 1)).level_(0.5) }, 1)
	}

	// What each cue leaves.
	levels { ^#[[0.5, 0, 0], [0.25, 0.25, 0], [0, 0.125, 0.5]] }

	test_goBackAndJumpArriveAtTheSameStates {
		var cues = this.cues;
		var walk = [\go, 0, \go, 1, \go, 2, \back, 1, [\jump, \one], 0, [\jump, 2], 2];
		rig.record(1, 0.01);
		this.assertLeavesNothing("a rehearsal", {
			walk.pairsDo { |move, place|
				cues.performMsg(move.asArray);
				this.assertLevels(this.levels[place], 1e-5, move.asString)
			};
			cues.jump(\one);
			CmdPeriod.run;
			0.2.wait;
			cues.go;
			this.assertLevels(this.levels[1], 1e-5, "go after Cmd-period");
			cues.rewind
		})
	}

	// The server complains of a bundle that comes after its group or its SynthDef has gone.
	test_aMasterCanEndBeforeItHasStarted {
		this.assertLeavesNothing("a master that is freed at once", {
			var master = ChaosMaster().play;
			0.12.wait;
			master.free;
			0.4.wait
		})
	}

	test_aCueCanStopTheScene {
		var cues = this.cues.add(\two, _.stop).go;
		this.assertLevels(this.levels[0], 1e-5, "the first cue");
		cues.go;
		this.assertLevels(#[0, 0, 0], 0, "silence");
		this.assertEquals([cues.isPlaying, cues.current], [false, \two])
	}

	test_theSameListRenders {
		var channels = this.renderScore(ChaosScore().add(0, this.cues), 1.5);
		this.levels.do { |levels, i|
			this.assertClose(
				channels.collect(_[i * 24000 + 12000]), levels, 1e-5, "cue %".format(i)
			)
		};
		this.assertClose(
			channels.drop(1).collect { |channel| OrbitaAudio.onset([channel]) },
			#[24000, 48000], 130, "onsets"
		)
	}

	test_aCueThatFailsChangesNothing {
		var cues = this.cues.add(
			\two,
			{ |scene|
				scene[\a].lane(\level, 0);
				scene.add(\b, ChaosPan([7], { DC.ar(1) }))
			}
		).go;
		this.assertRefuses({ cues.go }, "channel 7");
		this.assertEquals(cues.current, \one);
		0.5.wait;
		this.assertLevels(this.levels[0], 1e-5, "the first cue's sound");
		cues.free;
		0.3.wait
	}

	test_theMasterLimitsPanicsAndResumes {
		var master = ChaosMaster(2, 0.9, 2).play;
		var pan = ChaosPan([0, 1], { SinOsc.ar(100) }).lane(\mix, 0).lane(\pos, 1 / 3).play;
		var other = { Out.ar(1, DC.ar(0.01)) }.play, channels;
		0.5.wait;
		channels = rig.record(2, 0.2);
		this.assertClose(
			channels.collect(_.peak), [0.9, 0.9 * tan(pi / 6)], 0.02,
			"limited, with the direction kept"
		);
		this.assert(channels[0].peak <= 0.900001, "never above the ceiling");
		channels = rig.record(2, 0.7, { master.panic(0.3) });
		this.assertEquals(
			channels.collect { |channel| channel.keep(-4800).peak },
			#[0, 0], "silent, other synths too"
		);
		this.assert(
			OrbitaAudio.largestStep(channels[0]) < (0.9 * 2pi * 100 / 48000 * 1.1), "no click"
		);
		this.assertClose(
			rig.record(2, 0.5, { master.resume }).collect(_.last),
			[0, 0.02], 1e-4, "resumed, without the pan"
		);
		[other, master].do(_.free);
		0.3.wait
	}

	test_itRecordsEveryChannel {
		var master = ChaosMaster(0.5), path = this.temp("it's $HOME.wav"), channels;
		var pan = ChaosMatrixPan([0, 31], { DC.ar(1) }).lane(0, 1).lane(31, 0.5).lane(\mix, 0);
		this.assertLeavesNothing("a recording", {
			[master, pan].do(_.play);
			0.5.wait;
			master.record(path);
			0.6.wait;
			[master, pan].do(_.free)
		});
		channels = OrbitaAudio.read(path);
		this.assertClose(channels.collect(_[4800]), [0.5] ++ (0 ! 30) ++ 0.25, 1e-6, "levels");
		this.assertClose(channels[0].size / 48000, 0.5, 0.15, "seconds");
		this.assertRefuses({ master.record(path) }, "there already")
	}

	// While sclang is busy, the notices of 600 nodes overflow its socket.
	test_lostNoticesNeitherStopASourceNorLeak {
		var scene = ChaosScene(SpeakerLayout.stereo, 0.05);
		var keepBusy = {
			var end = Main.elapsedTime + 0.6;
			while { Main.elapsedTime < end }
		};
		120.do { |i|
			scene.add(i, ChaosPan([0], { DC.ar(0.005) }, 0.05).lane(\mix, 0).lane(\pos, 0))
		};
		scene.play;
		OrbitaLiveRig.await { scene.transport.playerOf('119').voice.notNil };
		keepBusy.value;
		3.wait;
		this.assertLevels([0.6], 1e-4, "all of them");
		scene.free;
		keepBusy.value;
		this.assert(
			OrbitaLiveRig.await { scene.transport.lastHost.isNil }, "it gives back what it took"
		)
	}

	test_aSceneTooLargeForPartsPlaysWhole {
		var scene = ChaosScene(SpeakerLayout.stereo, 0.05);
		250.do { |i|
			scene.add(i, ChaosPan([i % 2], { DC.ar(0.004) }, 0.05).lane(\mix, 0).lane(\pos, 0))
		};
		this.assertLeavesNothing("250 sources", {
			scene.play;
			2.wait;
			scene[0].lane(\level, 26);
			this.assertLevels([0.6, 0.5, 0], 1e-4, "levels");
			scene.free
		})
	}
}
