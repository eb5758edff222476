TestLiveScene : OrbitaLiveTest {
	scene {
		^ChaosScene(SpeakerLayout.ring(28), 0.1).room(10, 0.3)
		.add(\path, ChaosPan((20..27), { SinOsc.ar(300, 0, 0.2) }).lane(
			\pos, ChaosSeries(ChaosSystem.logistic, 0.02, size: 200)
		))
		.add(\room, ChaosRoomPan(OrbitaTest.recording).follow(\lorenz, 0.5))
	}

	test_liveIsWhatIsRendered {
		var scene = this.scene.layout_(SpeakerLayout.dome([12, 8, 1]));
		var rendered = this.renderScore(ChaosScore().add(0, scene), 0.5), live, from, late;
		live = rig.record(21, 1.8, { scene.play });
		scene.free;
		0.3.wait;
		#from, late = [rendered, live].collect(OrbitaAudio.onset(_));
		this.assertSame(
			live.collect(_.copyRange(late, late + 19999)),
			rendered.collect(_.copyRange(from, from + 19999)),
			"live", 1e-5
		)
	}

	test_itStartsSourcesOnTimeAndEndsByItself {
		var click = { |channel| ChaosPan([channel], { DC.ar(1) }, 0).lane(\mix, 0).setOnce(0.1) };
		var scene = ChaosScene(SpeakerLayout.stereo, 0)
			.add(\second, click.(1), 0.4).add(\first, click.(0));
		this.assertLeavesNothing("a scene that ends", {
			var onsets = rig.record(2, 1.5, { scene.play }).collect(_.detectIndex(_ > 0));
			this.assertClose(onsets[1] - onsets[0] / 48000, 0.4, 0.03, "the second source")
		});
		this.assert(scene.isPlaying.not, "it has ended")
	}

	test_everyWayToEndLeavesNothing {
		var scene = this.scene.add(\never, ChaosRoomPan({ DC.ar(1) }), 1000);
		this.assertLeavesNothing("stopped while it loads", { scene.play.stop });
		this.assertLeavesNothing(
			"played twice and stopped",
			{
				scene.play;
				0.5.wait;
				scene.foldDown_(true).play;
				0.5.wait;
				scene.stop
			}
		);
		this.assertLeavesNothing("an error in a source", {
			this.assertRefuses(
				{ scene.copy.add(\bad, ChaosRoomPan({ DC.ar(1) }).follow { 3 }).play }, "[x, y, z]"
			)
		});
		this.assertLeavesNothing("Cmd-period", { scene.play; 0.5.wait; CmdPeriod.run; 0.3.wait });
		this.assert(rig.record(2, 1, { scene.play }).first.peak > 0.01, "it plays again");
		scene.free;
		0.3.wait
	}

	test_theSpeakerCheckPlaysEachInTurn {
		var onsets = rig.record(3, 1.6, { SpeakerLayout.ring(3).check(0.25) })
			.collect(_.detectIndex(_ != 0));
		this.assertClose(onsets.differentiate.drop(1) / 48000, 0.25, 0.03, "onsets");
		this.assertRefuses({ SpeakerLayout.ring(43).check }, "numOutputBusChannels = 43")
	}

	// The server has its default of 64 wire buffers, and 32 outputs.
	test_manySpeakersNeedNoOptionRaised {
		var dome = SpeakerLayout.dome([128, 64, 63, 1]);
		var scene = ChaosScene(dome)
			.add(\front, ChaosRoomPan({ DC.ar(1) }).lane(\x, 2).lane(\reverb, 0));
		scene.add(\each, ChaosMatrixPan((1..200), { DC.ar(0.5) }).gains([0, 1, 1, 1] ! 200, 0.01));
		this.assertLeavesNothing("256 speakers", {
			scene.play;
			1.2.wait;
			this.assertClose(
				rig.record(3, 0.1).collect(_.last),
				[1, 0.5, 0.5] * [1, cos(0.075pi), cos(0.075pi)],
				0.02, "levels"
			);
			scene.free
		})
	}
}
