// What users have written and stored with a released version still works.
TestReleased : OrbitaTest {
	folders { ^(OrbitaInterface.folder +/+ "*/").pathMatch }

	test_theInterfaceKeepsAllThatWasPromised {
		var lines = OrbitaInterface.lines, stored = OrbitaInterface.stored;
		this.assertEquals(OrbitaInterface.broken(stored, lines), [], "broken");
		this.assertEquals(OrbitaInterface.broken(lines, stored), [], "new, so run scripts/freeze");
		this.assert(
			File.exists(OrbitaInterface.folder +/+ Orbita.version),
			"this version is stored; else run scripts/freeze"
		)
	}

	test_aRenamedOrMovedArgumentIsABreak {
		this.assertEquals(
			OrbitaInterface.broken(["A:-b c=1", "A:-d e=nil", "A:-f g=1"], [
				"A:-b c=1 more=2", "A:-d new=0 e=nil", "A:-f g=10"
			]),
			["A:-d e=nil", "A:-f g=1"]
		)
	}

	// tests/released/store.scd has the graph.
	test_storedSynthDefsSoundAsTheyDid {
		this.folders.do { |folder|
			var channels = OrbitaRig().run(0.5, 14, [], [
				[0, ["/d_load", folder +/+ "stored.scsyndef"], ["/s_new", \stored, 1000, 0, 0]]
			]);
			var gains = [sin(pi / 8), cos(pi / 8)] / 2;
			var steps = { |channel| #[240, 720, 1200].collect(channel[_]) };
			this.assertClose(
				channels.keep(4).collect(_.last), gains ++ gains, 1e-4, folder + "path"
			);
			this.assertClose(
				steps.(channels[4]), OrbitaReference.logistic(4, 0.3, 3), 1e-3, folder + "MapChaos"
			);
			this.assertClose(steps.(channels[5]), [0, 1, -0.4], 1e-6, folder + "Dchaos");
			this.assertClose(
				channels[6..8].collect { |channel|
					OrbitaAudio.frequency(channel.drop(12000))
				} * 48000,
				[330, 550, 50], 0.5, folder + "hertz"
			);
			this.assertClose(
				channels[9..12].collect(_.last), [0, 0.5, 0, 0], 1e-5, folder + "RoomPan"
			);
			this.assertClose(
				#[2400, 7200].collect(channels[13][_]), [0.5, 0.75], 1e-3, folder + "series"
			)
		}
	}

	test_storedFilesOpenWhole {
		this.folders.do { |folder|
			var synth = ChaosSynth.read(folder +/+ "synth.preset");
			var scene = ChaosScene(SpeakerLayout.ring(4)).add(\a, ChaosPan([0, 1], { DC.ar(0) }));
			this.assertEquals(
				#[system, voices, attack, octave].collect(synth.get(_)),
				[\chua, 12, 0.25, -1], folder
			);
			["hall.json", "hall.csv"].do { |name|
				this.assertClose(
					SpeakerLayout.read(folder +/+ name).positions.flat,
					#[3, 0, 0, 0, 3, 0, -3, 0, 0, 0, -3, 0],
					1e-6, folder + name
				)
			};
			this.assertEquals(
				ChaosSeries.read(folder +/+ "series.csv"),
				ChaosSeries([0, 1, 0.5], [2, 3], \sin), folder
			);
			if(File.exists(folder +/+ "settings.txt")) {
				ChaosSettings(scene).load(folder +/+ "settings.txt").save(this.temp("again.txt"));
				this.assertMentions(
					File.readAllString(this.temp("again.txt")),
					["level = 0.5", "tent mu 1.5", "dur 3"]
				)
			}
		}
	}
}
