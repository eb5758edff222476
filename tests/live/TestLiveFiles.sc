// Sound files on a live server.
TestLiveFiles : OrbitaLiveTest {
	// With twice its channels, it would pass the server's 64 wires.
	test_aWideFileIsStreamedAndConverted {
		var cycle = [1000, 30000].collect(OrbitaAudio.sine(_, 0.001, 192000)).reduce('+') * 0.25;
		var path = OrbitaAudio.writeRepeated(this.temp("wide.w64"), cycle, 700, 192000, 40);
		var pan = ChaosPan([0], path, 0).lane(\mix, 0).loopSource_(true), sound, inner;
		// The first recording leaves the rig's own SynthDef.
		rig.record(1, 0.01);
		this.assertLeavesNothing("a stream", {
			sound = rig.record(1, 2.2, { pan.play }).first;
			pan.free
		});
		// Each sample of a lone tone follows from its two neighbours.
		sound = sound.drop(OrbitaAudio.onset([sound]) + 1000);
		inner = sound.drop(1).drop(-1) * (2 * cos(2pi * 1000 / 48000));
		this.assert(sound.size > 55000, "it has played what was read while it played");
		this.assertClose(sound.peak, 0.25, 1e-3, "the level");
		this.assertClose((sound.drop(2) + sound.drop(-2) - inner).peak, 0, 1e-4, "all else")
	}

	assertHasNoMask { |path, numChannels|
		OrbitaLiveRig.await({ OrbitaFileHeader.maskOf(path) == 0 }, 4);
		this.assertEquals(OrbitaFileHeader.maskOf(path), 0, path.basename);
		this.assertEquals(SoundFile.use(path, _.numChannels), numChannels)
	}

	startRecording { |name, numChannels|
		var master = ChaosMaster(numChannels: numChannels).record(this.temp(name));
		OrbitaLiveRig.await { File.fileSize(this.temp(name)) > 0 };
		0.1.wait;
		^master
	}

	test_aRecordingClaimsNoSurroundFormatHoweverItEnds {
		this.startRecording("stopped.wav", 8).stopRecording;
		this.assertHasNoMask(this.temp("stopped.wav"), 8);
		this.startRecording("interrupted.rf64", 6);
		CmdPeriod.run;
		this.assertHasNoMask(this.temp("interrupted.rf64"), 6);
		this.startRecording("rebooted.wav", 4);
		rig.reboot;
		this.assertHasNoMask(this.temp("rebooted.wav"), 4)
	}
}
