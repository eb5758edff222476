// Tests that act as a user whose home folder starts empty.
OrbitaInstallTest : OrbitaTest {
	home { ^this.temp("a user's home") }
	extensions { ^this.home +/+ ".local/share/SuperCollider/Extensions" }

	// Runs the body of a function in that user's sclang. Returns the exit status and the output.
	sclang { |code ... options|
		File.mkdir(this.home);
		^OrbitaShell.run(OrbitaTest.checkout +/+ "scripts/lib/sclang", "--home", this.home, *options ++ [this.writeText("job.scd", "{ % }".format(code))])
	}

	// At a third of its path, the source is on the second of four speakers.
	assertRenders { |... options|
		this.assertSucceeds(this.sclang("#[scsynth, supernova].do { |kind|
			ChaosScore(0.5).server_(kind).add(0, ChaosPan((0..3), { VanDerPolOsc.ar(440) }, 0).lane(\\pos, 1 / 3).lane(\\spread, 2).lane(\\mix, 0))
			.renderSync(\"~/\" ++ kind ++ \".wav\")
		}; if(Orbita.check.not) { Error().throw }", *options));
		#[scsynth, supernova].do { |kind|
			var channels = OrbitaAudio.read(this.home +/+ kind ++ ".wav");
			this.assertEquals(channels.collect { |channel| channel.peak > 0.01 }, [false, true, false, false], kind);
			this.assertClose(OrbitaAudio.frequency(channels[1]) * 48000, 440, 0.1, kind)
		}
	}

	assertIsGone { this.assertMentions(this.assertSucceeds(this.sclang("('PanW'.asClass ? \\gone).postln")), ["gone"]) }
}
