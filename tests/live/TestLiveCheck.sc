TestLiveCheck : OrbitaTest {
	check { |subject, server|
		var check = ChaosCheck(subject, server), isDone = false;
		check.run { isDone = true };
		OrbitaLiveRig.await({ isDone }, 60);
		^check
	}

	// All 80 oscillators are read twice, and so each has a wire at once. The delay takes 16 MB.
	greedy {
		var wide = {
			var all = SinOsc.ar((1..80) * 100), sum = all.sum;
			(all * sum).sum * 0 + DelayN.ar(DC.ar(0.5), 60, 0.01)
		};
		^ChaosCues(ChaosScene(SpeakerLayout.ring(40), 0.05))
		.add(\one, { |scene| scene.add(\mic, ChaosPan([0], ChaosInput(2))) })
		.add(\two, { |scene|
			scene.add(\wide, ChaosPan([39], wide, 0.05).lane(\mix, 0), start: 0.5)
		})
	}

	test_itsLinesMendEveryFault {
		var small = { |options|
			options.numAudioBusChannels_(64).maxNodes_(16).numControlBusChannels = 32
		};
		var rig = OrbitaLiveRig(small), cues = this.greedy;
		var lines = this.check(cues).faults.collect(_[\mend]);
		this.assertEquals(
			lines.collect { |line| line.findRegexp("options\\.(\\w+)")[1][1].asSymbol },
			#[
				numOutputBusChannels, numInputBusChannels, numAudioBusChannels,
				numControlBusChannels, maxNodes, numWireBufs, memSize
			]
		);
		this.assertEquals(lines.keep(2), [
			"Server.default.options.numOutputBusChannels = 40;",
			"Server.default.options.numInputBusChannels = 3;"
		]);
		lines.do(_.interpret);
		this.assert(this.check(cues).isReady, "it is ready");
		rig.reboot;
		cues.go.go;
		this.assertComesTo({ rig.levels(40).last }, 0.5, 1e-5, "and it plays");
		cues.free;
		0.3.wait;
		this.assertEquals(rig.quitWithComplaints, [])
	}

	test_itNamesEveryMissingFileAndACueThatFails {
		var paths = #["a.wav", "b.wav", "c.wav"].collect(this.temp(_));
		var scene = ChaosScene(SpeakerLayout.stereo), faults;
		scene.add(\gone, ChaosPan([0], OrbitaAudio.write(paths[0], [Signal[0, 1]])));
		File.delete(paths[0]);
		faults = this.check(
			ChaosCues(scene).add(\one, { |scene|
				paths.drop(1).do { |path, i| scene.add(i, ChaosRoomPan(path)) }
			}).add(\two, _.stopSource(\nobody))
		).faults;
		this.assertEquals(faults.size, 4);
		this.assertMentions(faults.collect(_[\text]).join, paths ++ ["nobody", "'two'"]);
		this.assertMentions(
			this.check(ChaosPan([0], { OrbitaAbsentUGen.ar })).faults.first[\text],
			["OrbitaAbsentUGen"]
		)
	}

	test_itFindsAPluginThatIsMissingOrOfAnotherVersion {
		var server = Server(
			\unbooted, NetAddr("127.0.0.1", 20001),
			ServerOptions.new.ugenPluginsPath_(this.temp(""))
		);
		var pan = ChaosPan([0], { DC.ar(0) }), program = Server.program;
		Server.program = "exec" + kind;
		this.assertEquals(
			OrbitaPlugin.find(kind).collect(OrbitaPlugin.versionOf(_)), [OrbitaPlugin.version]
		);
		this.assertMentions(this.check(pan, server).faults.first[\text], ["is missing"]);
		this.writeText(
			if(kind == \scsynth) { "Orbita.so" } { "Orbita_supernova.so" },
			"ELF Orbita plugin version 0.0.7\nmore"
		);
		this.assertMentions(
			this.check(pan, server).faults.first[\text], ["version 0.0.7,", OrbitaPlugin.version]
		);
		Server.program = program;
		server.remove
	}
}
