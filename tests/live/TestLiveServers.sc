// Scenes over threads, and over two servers.
TestLiveServers : OrbitaLiveTest {
	// Source i holds 2 ** i / 16 on speaker i.
	scene {
		var scene = ChaosScene(SpeakerLayout.ring(4), 0.02);
		4.do { |i| scene.add(i, ChaosPan([i], { DC.ar(2 ** i / 16) }, 0.02).lane(\mix, 0)) };
		^scene
	}

	levelsOn { |aRig| ^aRig.record(4, 0.1).collect(_.last) * 16 }

	test_twoServersShareTheSourcesAndFollowChanges {
		var other = OrbitaLiveRig.new, before;
		var scene = this.scene.servers_([rig.server, other.server]);
		var target = OrbitaControlTarget("test", scene), watch;
		var levels = { 0.8.wait; [rig, other].collect(this.levelsOn(_)).flat };
		this.levelsOn(other);
		before = other.census;
		scene.play;
		this.assertClose(levels.value, #[1, 0, 4, 0, 0, 2, 0, 8], 1e-4, "dealt in turn");
		scene.assign(3, rig.server).stopSource(0)[1].lane(\level, { DC.kr(0.25) });
		scene[2].lane(\level, { DC.kr(0.75) });
		watch = OrbitaBusPoller(target, 0.05);
		this.assertClose(
			levels.value, #[0, 0, 3, 8, 0, 0.5, 0, 0], 1e-4, "moved, stopped and changed"
		);
		this.assertEquals(
			#['1', '2'].collect { |name| target.at(name).valueOf(\level, watch.readings) },
			[0.25, 0.75],
			"each server tells of its lanes"
		);
		this.assertEquals((0..3).collect(scene.sourceIsPlaying(_)), [false, true, true, true]);
		watch.stop;
		target.panic;
		this.assert(
			OrbitaLiveRig.await { other.census == before }, "the second server is left as it was"
		);
		this.assertEquals(other.quitWithComplaints, []);
		this.end(scene)
	}

	test_badServersAreRefused {
		this.assertRefuses({ this.scene.servers = [rig.server, rig.server] }, "different Servers");
		this.assertRefuses({ this.scene.servers = [57110] }, "a Server");
		this.assertRefuses({ this.scene.assign(0, Server.internal) }, "one of the scene's servers")
	}

	// The rig's supernova has a thread for each core.
	test_threadsGiveTheSoundOfOne {
		var takes = [true, false].collect { |isParallel|
			var scene = ChaosScene(SpeakerLayout.ring(4), 0).parallel_(isParallel), channels;
			24.do { |i|
				scene.add(
					i,
					ChaosRoomPan({ LorenzOsc.ar(100 + (i * 30), seed: i, mul: 0.05) }, 0)
						.follow(\rossler, i / 10 + 1)
				)
			};
			channels = this.fromOnset(4, 1.5, { scene.play });
			this.end(scene);
			channels.collect(_.keep(12000))
		};
		this.assert(takes[0][0].peak > 0.01, "it sounds");
		this.assertSame(takes[0], takes[1], "in a ParGroup", 1e-5)
	}
}
