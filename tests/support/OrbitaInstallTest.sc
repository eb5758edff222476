// Tests that act as a user whose home folder starts empty.
OrbitaInstallTest : OrbitaTest {
	home { ^this.temp("a user's home") }
	extensions { ^this.home +/+ ".local/share/SuperCollider/Extensions" }

	// Runs the body of a function in that user's sclang. Returns the exit status and the output.
	sclang { |code ... options|
		var command = OrbitaTest.checkout +/+ "scripts/lib/sclang";
		var script = this.writeText("job.scd", "{ % }".format(code));
		File.mkdir(this.home);
		^OrbitaShell.run(command, "--home", this.home, *options ++ [script])
	}

	// At a third of its path, the source is on the second of four speakers.
	assertRenders { |... options|
		var code = "#[scsynth, supernova].do { |kind|
			var pan = ChaosPan((0..3), { VanDerPolOsc.ar(440) }, 0);
			pan.lane(\\pos, 1 / 3).lane(\\spread, 2).lane(\\mix, 0);
			ChaosScore(0.5).server_(kind).add(0, pan).renderSync(\"~/\" ++ kind ++ \".wav\")
		};
		if(Orbita.check.not) { Error().throw }";
		this.assertSucceeds(this.sclang(code, *options));
		#[scsynth, supernova].do { |kind|
			var channels = OrbitaAudio.read(this.home +/+ kind ++ ".wav");
			var sounding = channels.collect { |channel| channel.peak > 0.01 };
			this.assertEquals(sounding, [false, true, false, false], kind);
			this.assertClose(OrbitaAudio.frequency(channels[1]) * 48000, 440, 0.1, kind)
		}
	}

	// The bundled head, its citation and the libraries' licences.
	assertHasHead {
		#["heads/kemar.sofa", "heads/kemar.txt", "notices/libmysofa.txt", "notices/zlib.txt"]
		.do { |name| this.assert(File.exists(this.extensions +/+ "Orbita" +/+ name), name) }
	}

	assertIsGone {
		var said = this.assertSucceeds(this.sclang("('PanW'.asClass ? \\gone).postln"));
		this.assertMentions(said, ["gone"])
	}
}
