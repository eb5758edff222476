// No MIDI device is at hand, so messages go in through MIDIIn's own dispatch.
TestLiveControl : OrbitaLiveTest {
	steady { |path| ^ChaosPan(path, { DC.ar(1) }, 0.05).lane(\mix, 0) }
	heard { |count = 1, wait = 0.25| wait.wait; ^rig.levels(count).unbubble }

	test_oscSetsLanesAndTransportAndSendsThemBack {
		var scene = ChaosScene(SpeakerLayout.stereo, 0.05)
			.add('lead 1', this.steady([0, 1]).lane(\pos, ChaosSystem.logistic(3.9), 0.1));
		var dump = OrbitaOSC.new;
		var remote = ChaosRemote(scene, replyTo: dump.addr), stem = "/orbita/source/lead%201";
		OrbitaOSC.send("/orbita/play");
		0.3.wait;
		this.assert(scene.isPlaying.not, "it is off until asked for");
		remote.start;
		OrbitaOSC.send("/orbita/play");
		this.assert(OrbitaLiveRig.await {
			dump.lines.select { |line| line[0] == (stem ++ "/lane/pos") }
				.collect(_[2]).as(Set).size > 4
		}, "a fader follows the chaos");
		OrbitaOSC.send(stem ++ "/lane/pos", "i", 1);
		OrbitaOSC.send(stem ++ "/lane/level/fader", "f", 0.5);
		OrbitaOSC.send(stem ++ "/lane/pos/param/r", "d", 3.75);
		this.assertComesTo({ this.heard(2, 0.7) }, [0, 0.5], 1e-5, "held");
		this.assertEquals(
			#["/lane/pos", "/lane/level", "/lane/pos/param/r", "/play", "/keep"].collect { |end|
				dump.latest[stem ++ end]
			},
			[1, 0.5, 3.75, 1, 1]
		);
		this.assertEquals(
			[scene['lead 1'].heldNames, scene['lead 1'].state.laneAt(\level).shape],
			[[\pos], 0.5],
			"a number stays where it was put"
		);
		OrbitaOSC.send(stem ++ "/lane/pos/letGo");
		OrbitaOSC.send(stem ++ "/stop", "f", 0);
		this.assert(this.heard(1, 0.8) > 0, "given back, and a button that comes up does nothing");
		OrbitaOSC.send(stem ++ "/stop", "T");
		this.assertEquals(
			[this.heard(2, 0.5), dump.latest[stem ++ "/play"]], [[0, 0], 0], "stopped"
		);
		this.end(remote, scene, dump)
	}

	test_cuesAndTheMasterFromOSCAndMIDI {
		var cues = ChaosCues(ChaosScene(SpeakerLayout.stereo, 0.05));
		var master = ChaosMaster(1, 2).play;
		var remote = ChaosRemote(cues, master).start;
		var again = ChaosRemote(cues, master).start;
		var midi = ChaosMIDIMap(cues, master).mapNote("cue/go", 36).map("cue/back", 64).start;
		4.do { |i|
			cues.add("c" ++ i, { |scene| scene.add(\a, this.steady([0]).lane(\level, i + 1 / 4)) })
		};
		[
			{ OrbitaOSC.send("/orbita/cue/go") }, 0.25,
			{ MIDIIn.doNoteOnAction(0, 3, 36, 20); MIDIIn.doNoteOffAction(0, 3, 36, 0) }, 0.5,
			{ OrbitaOSC.send("/orbita/cue/jump", "s", "c3") }, 1,
			{ #[127, 0].do(MIDIIn.doControlAction(0, 0, 64, _)) }, 0.75,
			{ OrbitaOSC.send("/orbita/master/level", "f", 0.5) }, 0.375,
			{ OrbitaOSC.send("/orbita/panic"); 0.3.wait }, 0
		].pairsDo { |step, level|
			step.value;
			0.3.wait;
			this.assertLevels([level], 1e-4, step.def.sourceCode)
		};
		this.assert(remote.isRunning.not, "the second remote has replaced the first");
		this.end(again, midi, master)
	}

	test_aFaderTakesOverSoftlyAndGivesBack {
		var pan = this.steady([0]).lane(\level, ChaosSeries([0.5, 0.5], 100)).play;
		var midi = ChaosMIDIMap(pan).holdTime_(0.8).returnTime_(0.3).learn([\pan, \level]);
		var slide = { |... values|
			values.do { |value|
				MIDIIn.doControlAction(0, 2, 7, value);
				0.05.wait
			}
		};
		var channel;
		0.5.wait;
		slide.(0, 10, 40);
		this.assertEquals(midi.mappings['source/pan/lane/level'], [\cc, 7, 2]);
		this.assertClose(this.heard, 0.5, 1e-6, "the fader has not reached the lane");
		channel = rig.record(1, 1.7, { slide.(60, 70, 90, 127) }).first;
		this.assertClose(
			[channel.peak, channel.last], [1, 0.5], 1e-6, "taken over, and given back"
		);
		this.assert(OrbitaAudio.largestStep(channel) < 5e-4, "smoothly");
		slide.(120);
		this.assertClose(this.heard, 0.5, 1e-6, "it has to reach the lane again");
		this.end(midi, pan)
	}

	// Both specifications have x to the right and y to the front. ADM's azimuth is positive to the
	// left.
	test_positionsAndDirectOutputsForOutsideRenderers {
		var at = { |x, y, z, bus|
			ChaosRoomPan({ DC.ar(0.5) })
				.lane(\x, x).lane(\y, y).lane(\z, z).lane(\level, 0.5).directOut_(bus)
		};
		var scene = ChaosScene(SpeakerLayout.ring(4, 2), 0.05).level_(0);
		var dumps = { OrbitaOSC.new } ! 3, senders, grid;
		scene.add(\near, at.(1, 1, 0.5, 9).lane(\spread, 0.25))
			.add(\far, at.(-4, -8, 0, 8)).add(\speaker, this.steady([3]).directOut_(10)).play;
		senders = #[adm, admPolar, spatGRIS].collect { |format, i|
			ChaosPositions(scene, format, dumps[i].addr, firstBus: 8).start
		};
		this.assertLevels((0 ! 8) ++ [0.25, 0.25, 1], 1e-6, "direct outputs");
		this.assertClose(
			#["2/xyz", "2/w", "1/xyz", "3/xyz"]
				.collect { |end| dumps[0].latest["/adm/obj/" ++ end] }.flat,
			#[-0.5, 0.5, 0.25, 0.25, 1, -0.5, 0, 1, 0, 0], 1e-5, "ADM-OSC"
		);
		this.assertClose(
			dumps[1].latest["/adm/obj/2/aed"],
			[45, (0.5 / 1.5).asin.raddeg, 0.75],
			1e-4, "ADM-OSC, polar"
		);
		grid = dumps[2].lines.keep(3);
		this.assertEquals(
			grid.collect { |line| line.keep(3) }, ["/spat/serv", "sifffff", "\"car\""] ! 3
		);
		this.assertClose(
			grid.keep(2).collect(_.drop(3)).flatten.collect(_.asFloat),
			#[2, -0.5, 0.5, 0.25, 0.25, 0.25, 1, 1.66, -0.83, 0, 0, 0],
			1e-5, "SpatGRIS"
		);
		scene.stopSource(\far);
		0.9.wait;
		this.assert(
			dumps[2].lines.includesEqual(["/spat/serv", "si", "\"clr\"", "1"]),
			"a source that has stopped is cleared"
		);
		this.end(*senders ++ dumps ++ scene)
	}

	test_theMonitorShowsThirtyTwoSources {
		var scene = ChaosScene(SpeakerLayout.ring(32), 0.05), monitor;
		32.do { |i| scene.add(i, ChaosRoomPan({ DC.ar(0.01) }).follow { DC.kr([i, 1, 2]) }) };
		monitor = scene.play.monitor;
		OrbitaLiveRig.await { monitor.hallView.spots.size == 32 };
		this.assertEquals(
			monitor.hallView.spots.collect { |spot| spot[1].last },
			Array.fill(32, { |i| [i, 1, 2] })
		);
		monitor.close;
		this.end(scene)
	}

	test_theMonitorShowsAndSteersAndLeavesNothing {
		var cues = ChaosCues(ChaosScene(SpeakerLayout.ring(4), 0.05)), monitor, hall, at;
		var jacks = SkipJack.all.size;
		cues.add(\one, { |scene|
			scene.add(\a, ChaosRoomPan({ DC.ar(0.5) }).lane(\x, 2).lane(\reverb, 0).doppler_(\none))
		});
		rig.record(1, 0.01);
		this.assertLeavesNothing("a monitor", {
			monitor = cues.monitor;
			hall = monitor.hallView;
			monitor.window.view.keyDownAction.value(nil, $ , 0, 32, 0, 16r20);
			1.2.wait;
			this.assertClose(hall.levels, #[0.5, 0, 0, 0], 1e-3, "meters");
			at = hall.pixel(#[2, 0, 0]);
			hall.view.mouseDown(at.x, at.y, 0);
			at = hall.pixel(#[0, 2, 0]);
			hall.view.mouseMove(at.x, at.y, 0);
			this.assertLevels(#[0, 0.5, 0, 0], 1e-3, "dragged to the left");
			this.assertClose(hall.spots[0][1].last, #[0, 2, 0], 1e-3, "and shown there");
			hall.view.mouseUp(at.x, at.y, 0);
			at = monitor.laneView.barOf(monitor.selectedSource.laneNames.indexOf(\level)).center;
			monitor.laneView.view.mouseDown(at.x, at.y, 0);
			monitor.laneView.view.mouseUp(at.x, at.y, 0);
			// It glides back in one second, after the server's latency.
			this.assertClose(
				this.heard(4, 1 + rig.server.latency + 0.2), #[0.25, 0, 0, 0], 1e-3,
				"let go, and its level set"
			);
			CmdPeriod.run;
			0.3.wait;
			monitor.deskView.buttons[\play].doAction;
			1.6.wait;
			this.assertClose(hall.levels[0], 0.25, 1e-3, "the meters are back after Cmd-period");
			monitor.close;
			cues.free
		});
		this.assertEquals(SkipJack.all.size, jacks, "tickers")
	}
}
