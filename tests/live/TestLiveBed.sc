// ChaosBed and RoomDecode on a server with the default 64 wire buffers.
TestLiveBed : OrbitaLiveTest {
	test_sixtyFourChannelsOfEveryKind {
		var seventh = SpeakerLayout.ambisonic(7), bus = Bus.audio(rig.server, 64), feeder, check;
		var stream = OrbitaAudio.writeRepeated(this.temp("long.w64"), 0.25 ! 1000, 140, 44100, 64);
		var short = OrbitaAudio.writeRepeated(this.temp("short.w64"), 0.125 ! 1000, 1, 48000, 64);
		var bed = ChaosBed(stream, seventh, 0.02).loopSource_(true).lane(\azimuth, { DC.ar(180) });
		var scene = ChaosScene(SpeakerLayout.ambisonic(1), 0.02).add(\bed, bed).play;
		var turned = #[1, -1, 1, -1], wide = Bus.audio(rig.server, 300), decoder;
		this.assertLevels(turned / 4, 1e-3, "a stream at another rate");
		check = ChaosCheck(scene, rig.server).run;
		OrbitaLiveRig.await { check.faults.notNil };
		this.assertEquals(check.faults.select { |fault| fault[\text].contains("wire") }, []);
		bed.source = short;
		this.assertLevels(turned / 8, 1e-3, "a short file");
		bed.source = { Array.fill(64, { LPF.ar(DC.ar(1), 900) * SinOsc.ar(0, 0.5pi, 0.5) }) };
		this.assertLevels(turned / 2, 1e-3, "a function");
		feeder = SynthDef(\feeder, { |out| Out.ar(out, DC.ar(0.1) ! 64) })
		.play(rig.server, [\out, bus.index]);
		bed.source = bus;
		this.assertLevels(turned / 10, 1e-3, "a bus");
		scene.add(\bed, ChaosBed(wide, SpeakerLayout.ring(300), 0.02));
		feeder.set(\out, wide.index + 236);
		this.assertLevels([6.4, sin((236..299) * 2pi / 300).sum / 10], 1e-3, "300 buses");
		this.end(scene);
		feeder.set(\out, bus.index);
		decoder = { RoomDecode.ar(seventh, InFeedback.ar(bus, 64)).keep(4) }.play(rig.server);
		this.assertLevels(0.1 ! 4, 1e-3, "RoomDecode");
		this.end(decoder, feeder, bus, wide)
	}

	// The bed's LFE is silent, so the subwoofer has only the send.
	test_aFirstSendToTheSubwoofersIsHeard {
		var hall = SpeakerLayout.ring(3).withSubwoofers([3]);
		[\set, \hold].do { |method|
			[
				ChaosPan([0], { DC.ar(0.5) }, 0.02).lane(\mix, 0),
				ChaosBed({ DC.ar(#[0.5, 0, 0, 0]) }, hall, 0.02)
			].do { |source|
				var scene = ChaosScene(hall, 0.02).add(\it, source).play;
				this.assertLevels(#[0.5, 0, 0, 0], 1e-3, "no send");
				source.perform(method, \subSend, 0.4);
				this.assertLevels(#[0.5, 0, 0, 0.2], 1e-3, source.class.name + method);
				this.end(scene)
			}
		}
	}

	test_itStopsAndPlaysInItsScene {
		var pair = SpeakerLayout.stereo, bed = ChaosBed({ DC.ar(#[0.5, 0.25]) }, pair, 0.02), scene;
		this.assertRefuses({ bed.play }, "ChaosBed plays only in a scene");
		scene = ChaosScene(pair, 0.02).add(\bed, bed).play;
		this.assertLevels(#[0.5, 0.25], 1e-3, "it plays");
		bed.stop;
		this.assertLevels(#[0, 0], 1e-3, "stopped");
		bed.play;
		this.assertLevels(#[0.5, 0.25], 1e-3, "again");
		this.end(scene)
	}

	test_theMonitorOSCAndSettings {
		var ring = SpeakerLayout.ring(4, 3), dump = OrbitaOSC.new, monitor, positions, spot;
		var bed = ChaosBed({ DC.ar(#[0.5, 0, 0, 0]) }, SpeakerLayout.ring(4), 0.02);
		var scene = ChaosScene(ring, 0.02).add(\bed, bed.lane(\azimuth, 90)).play;
		var settings = ChaosSettings(scene), path = this.temp("show.txt");
		var remote = ChaosRemote(scene).start;
		monitor = scene.monitor.select(\bed);
		positions = ChaosPositions(scene, \adm, dump.addr).start;
		this.assertLevels(#[0, 0.5, 0, 0], 1e-3, "turned");
		OrbitaLiveRig.await { monitor.hallView.spots.size == 1 };
		spot = monitor.hallView.spots[0];
		this.assertClose(spot[1].last, #[0, 3, 0], 1e-3, "its front");
		this.assertClose(spot[3].collect(OrbitaVector.length(_)), 3 ! 4, 1e-3, "its speakers");
		settings.save(path);
		OrbitaOSC.send("/orbita/source/bed/xyz", "fff", -1, 0, 0);
		this.assertLevels(#[0, 0, 0.5, 0], 1e-3, "dragged to the back");
		OrbitaOSC.send("/orbita/source/bed/vol", "f", 0.5);
		this.assertLevels(#[0, 0, 0.25, 0], 1e-3, "vol");
		bed.letGo(nil, 0).set(\azimuth, -90);
		this.assertLevels(#[0, 0, 0, 0.25], 1e-3, "set");
		settings.load(path);
		this.assertEquals(bed.get(\azimuth), 90);
		bed.mute;
		this.assertLevels(0 ! 4, 1e-3, "muted");
		this.assertEquals(dump.lines, [], "a bed is at no one place");
		monitor.close;
		this.end(positions, remote, scene, dump)
	}
}
