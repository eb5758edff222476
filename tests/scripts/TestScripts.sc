// The commands that a person types, run with a home folder of their own.
TestScripts : OrbitaTest {
	extensions { ^this.temp("home/data/SuperCollider/Extensions") }

	// Returns the exit status and the output.
	command { |script ... words|
		var home = this.temp("home");
		File.mkdir(home);
		^OrbitaShell.run(
			"env", "XDG_DATA_HOME=" ++ (home +/+ "data"), "XDG_CONFIG_HOME=" ++ (home +/+ "config"),
			OrbitaTest.checkout +/+ "scripts" +/+ script, *words
		)
	}

	piece { |name = "piece.scd"|
		^this.writeText(
			name,
			"// Café\n(\nvar level = 0.25;\nChaosScore(0.2).add(0, { DC.ar([level, 0]) })\n)\n"
		)
	}

	test_demoMovesTheRecordingRoundEightSpeakers {
		var folder = this.temp("demo");
		var said = this.assertSucceeds(this.command("demo", "--out", folder));
		var paths = ["8ch.wav", "stereo.wav", "levels.png", "headphones.wav"].collect { |name|
			folder +/+ "a11wlk01-" ++ name
		};
		var ring = OrbitaAudio.read(paths[0]), stereo = OrbitaAudio.read(paths[1]);
		var image = Image.open(paths[2]);
		var loudest = (0, 4800 .. ring[0].size - 4800).collect { |start|
			ring.maxIndex { |channel| channel.copyRange(start, start + 4799).peak }
		};
		var left = ring.collect { |channel, i|
			channel * (cos(1 - sin(2pi * i / 8) * pi / 4) * 0.8)
		}.reduce('+');
		this.assertMentions(said, paths);
		this.assertEquals(loudest.as(Set), (0..7).as(Set), "each speaker has its turn");
		this.assert((stereo[0] - left).peak < 2e-3, "the stereo file is the fold-down");
		this.assertBetween(stereo.collect(_.peak), 0.2, 1, "stereo peaks");
		this.assertBetween(OrbitaAudio.read(paths[3]).collect(_.peak), 0.2, 1, "ears");
		this.assert(image.pixels.as(Set).size > 10, "the picture is not blank");
		this.assert(File.exists(this.extensions).not, "Extensions is untouched");
		image.free
	}

	test_demoTakesTheUsersFile {
		var source = OrbitaAudio.write(
			this.temp("my \"$voice\".aiff"),
			OrbitaAudio.sine(500, 2, 22050) * 0.5 ! 2,
			22050, "AIFF", "int16"
		);
		this.assertSucceeds(this.command("demo", "--out", this.temp(""), source));
		this.assertClose(
			OrbitaAudio.frequency(
				OrbitaAudio.read(this.temp("my \"$voice\"-stereo.wav"), 48000, 24000).reduce('+')
			) * 48000,
			500, 1, "pitch"
		);
		this.assertFails(this.command("demo", this.temp("gone.wav")), "gone.wav", "missing");
		this.assertFails(
			this.command("demo", "--out", this.temp(""), this.writeText("text.wav", "words")),
			"text.wav", "cannot be read"
		)
	}

	test_renderTakesItsOptions {
		var path = this.temp("it's $a \"é\".flac");
		this.assertSucceeds(this.command(
			"render", "-r", 44100, "--format=int16", "--duration", 0.5, "-s", "supernova", "-c", 3,
			this.piece("a 'piece' $(x).scd"), path
		));
		SoundFile.use(path, { |file|
			this.assertEquals(
				[file.sampleRate, file.sampleFormat, file.numFrames, file.numChannels],
				[44100, "int16", 22050, 3]
			)
		});
		this.assertClose(OrbitaAudio.read(path)[0], 0.25, 1e-4, "sound");
		this.assertMentions(this.assertSucceeds(this.command("render", "--help")), [
			"--rate", "--format", "--duration", "--server"
		])
	}

	// The level of this piece tells the time, and it ends at 2:05.
	test_renderStartsAnywhere {
		var piece = this.writeText("long.scd", "ChaosScore(125).add(0, "
			"ChaosPan([0], { DC.ar(1) }).lane(\\mix, 0).lane(\\level, Env([0, 1], 200)))");
		var path = this.temp("part.wav"), channel;
		this.assertSucceeds(this.command("render", "--start", "2:04", "--pre-roll=1", piece, path));
		channel = OrbitaAudio.read(path)[0];
		this.assertClose([channel.size / 48000, channel[0] * 200], [1, 124], 0.003, "the excerpt");
		this.assertFails(this.command("render", "--start", "2:05", "-d", 1, piece, path),
			"past the end", "125 s (2:05)")
	}

	// The second of four channels is to the left on a ring, and to the right in a quad.
	test_renderForHeadphones {
		var piece = this.writeText("four.scd",
			"ChaosScore(0.2).add(0, { [0, 1, 0, 0] * Saw.ar(900, 0.2) })");
		var balance = { |... options|
			var path = this.temp("ears.wav");
			this.assertSucceeds(this.command("render", *options ++ [piece, path]));
			OrbitaAudio.read(path).collect { |ear| OrbitaAudio.rms(ear).ampdb }.reduce('-')
		};
		this.assert(balance.("--headphones") > 3, "a ring");
		this.assert(balance.("--sofa", OrbitaHeadFile.bundledPath, "-l", "quad") < -3, "a quad")
	}

	test_renderWritesStems {
		var piece = this.writeText(
			"two.scd", "ChaosScore(0.1).add(0, { DC.ar(0.25) }).add(0, { DC.ar(0.5) })"
		);
		this.assertSucceeds(this.command("render", "--stems", "-j", 2, piece, this.temp("s.wav")));
		this.assertEquals(
			["s-0.wav", "s-1.wav"].collect { |name| OrbitaAudio.read(this.temp(name))[0].last },
			[0.25, 0.5]
		);
		this.assertFails(
			this.command("render", "--jobs", 0, piece, this.temp("s.wav")), "processes", "1 to 64"
		)
	}

	test_renderMovesAPieceToAnyHall {
		var examples = OrbitaTest.checkout +/+ "examples", out = this.temp("hall.wav");
		var own = this.writeText(
			"own.scd",
			"{ RoomPan.ar(~layout ? SpeakerLayout.stereo, DC.ar(1), 0, 2, "
			"law: \\vbap, doppler: \\none) }"
		);
		[
			"stereo", 2, "ring8", 8, examples +/+ "dome43.csv", 43, "ambix3", 16
		].pairsDo { |layout, count|
			var channels;
			this.assertSucceeds(this.command(
				"render", "--layout", layout, "-d", 1.5, examples +/+ "flight.scd", out
			));
			channels = OrbitaAudio.read(out);
			this.assertEquals(channels.count { |channel| channel.peak > 0 }, count, layout)
		};
		this.assertSucceeds(this.command("render", "-l", "ring4", "-d", 0.1, own, out));
		this.assertClose(
			OrbitaAudio.read(out).collect(_.last), [0, 1, 0, 0], 1e-6, "a piece that reads ~layout"
		);
		this.assertFails(this.command("render", "-l", "quad", this.piece, out), "no ChaosScene");
		this.assertFails(
			this.command("render", "-l", this.temp("$(none).json"), own, out),
			"$(none).json", "missing"
		)
	}

	test_renderReadsPiecesAsEditorsSaveThem {
		var text = File.readAllString(this.piece);
		[
			[239, 187, 191].collectAs(_.asAscii, String) ++ text,
			text.replace("\n", "\r\n"), text.replace("\n", "\r")
		].do { |variant|
			this.assertEquals(
				this.assertSucceeds(this.command(
					"render", "-q", this.writeText("v.scd", variant), this.temp("v.wav")
				)),
				""
			);
			this.assertEquals(OrbitaAudio.read(this.temp("v.wav"))[0], Signal.fill(9600, 0.25))
		}
	}

	test_renderPlaysAMIDIFileWithAPreset {
		var song = OrbitaMIDI.song(
			this.temp("it's a song.MID"), [[0, 144, 69, 100], [1500, 69, 0]]
		);
		var out = this.temp("song.wav");
		var cents = { |hertz| OrbitaSpectrum(OrbitaAudio.read(out, 0, 65536)[0]).centsFrom(hertz) };
		this.assertSucceeds(this.command("render", song, out));
		this.assertClose(cents.(440), 0, 0.5, "the default sound");
		ChaosSynth(\chua).set(\octave, 1).save(this.temp("high.preset"));
		this.assertSucceeds(
			this.command("render", "--preset", this.temp("high.preset"), song, out)
		);
		this.assertClose(cents.(880), 0, 0.5, "the preset");
		this.assertFails(
			this.command("render", this.writeText("words.mid", "words"), out), "words.mid", "byte 0"
		);
		this.assertFails(
			this.command("render", "-p", this.temp("high.preset"), this.piece, out),
			"--preset", "MIDI"
		)
	}

	test_renderWarnsOfDrumsAndPeaksAndOffersTheCures {
		var chord = (50..89).collect { |key| [0, 144, key, 127] } ++ [[0, 153, 36, 127]];
		var song = OrbitaMIDI.song(this.temp("band.mid"), chord ++ [[300, 192, 0]]);
		var out = this.temp("band.wav");
		var render = { |... options| this.command("render", "-q", song, out, *options) };
		var said = this.assertSucceeds(render.value);
		this.assertMentions(said, [
			"channel 10", "--midi-channels 0-8,10-15", "--normalize", "more than 32 keys",
			"peak is %".format(OrbitaAudio.read(out)[0].peak.round(0.001))
		]);
		ChaosSynth(\lorenz, 40).save(this.temp("wide.preset"));
		said = this.assertSucceeds(render.(
			"--midi-channels", "0-8,10-15", "--normalize=-3", "--preset", this.temp("wide.preset")
		));
		this.assertEquals(said, "");
		this.assertClose(OrbitaAudio.read(out)[0].peak.ampdb, -3, 1e-4, "the peak");
		this.assertFails(render.("--normalize", "--midi-tracks", 1), "tracks", "count from 0")
	}

	test_renderFailsLoudlyAndKeepsTheEarlierFile {
		var out = this.writeText("out.wav", "the earlier take");
		var try = { |code| this.command("render", this.writeText("p.scd", code), out) };
		this.assertFails(try.("ChaosScore("), "p.scd", "does not compile");
		this.assertFails(try.("1.wobble"), "wobble");
		this.assertFails(try.("42"), "42", "ChaosScore");
		this.assertFails(try.("ChaosPan([0], \"gone.wav\")"), "gone.wav", "missing");
		this.assertFails(try.("ChaosPan([0], { DC.ar })"), "needs a duration");
		this.assertFails(this.command("render", this.temp("gone.scd"), out), "gone.scd", "missing");
		this.assertFails(
			this.command("render", "--rate", "fast", this.piece, out), "--rate", "fast"
		);
		this.assertFails(
			this.command("render", "--duration", -1, this.piece, out), "duration", "positive"
		);
		this.assertFails(this.command("render", "--loud", this.piece, out), "--loud", "--help");
		this.assertEquals(File.readAllString(out), "the earlier take")
	}

	test_aLongRenderShowsProgressAndEndsCleanlyWhenInterrupted {
		var piece = this.writeText(
			"long.scd", "ChaosScore(7200).add(0, { Mix(SinOsc.ar((1..200))) / 200 })"
		);
		// timeout hands both signals on to all of it. The second comes while it cleans up.
		var script = "log=$(mktemp); timeout 120 \"$@\" >\"$log\" 2>&1 & job=$!; "
		"until grep -q '% rendered' \"$log\" || ! kill -0 $job; do sleep 0.2; done; "
		"kill -INT $job; sleep 0.02; kill -HUP $job; wait $job; status=$?; "
		"cat \"$log\"; rm \"$log\"; exit $status";
		var result = OrbitaShell.run("sh", "-c", script, "sh",
			OrbitaTest.checkout +/+ "scripts/render", piece, this.temp("long.wav"));
		this.assertFails(result, "% rendered");
		this.assertEquals(OrbitaShell.run("ls", "-A", piece.dirname)[1], "long.scd\n")
	}

	test_renderSeesTheUsersOwnExtensionsBesideAnInstalledOrbita {
		this.assertSucceeds(this.command("install"));
		this.assertEquals(
			["scsynth", "supernova"].collect { |kind|
				OrbitaPlugin.isInstalled(kind.asSymbol, this.extensions)
			},
			[true, true]
		);
		File.use(this.extensions +/+ "Mine.sc", "w", _.write("MyOwnLevel { *value { ^0.125 } }"));
		this.assertSucceeds(this.command(
			"render", "-d", 0.1,
			this.writeText("p.scd", "{ DC.ar(MyOwnLevel.value) }"),
			this.temp("a.wav")
		));
		this.assertClose(OrbitaAudio.read(this.temp("a.wav"))[0], 0.125, 0, "level")
	}

	test_installRemovesStaleClassesAndRefusesASecondCopy {
		var stale = this.extensions +/+ "Orbita/sc-classes/Stale.sc";
		this.assertSucceeds(this.command("install"));
		File.use(stale, "w", _.write("PanW { }"));
		this.assertSucceeds(this.command("install"));
		this.assert(File.exists(stale).not, "the stale class is gone");
		OrbitaShell.run("ln", "-s", OrbitaTest.checkout, this.extensions +/+ "checkout");
		this.assertFails(this.command("install"), "checkout", "twice")
	}

	test_aCheckoutInExtensionsCompilesAndSaysThatTheBinaryIsMissing {
		var copy = this.temp("checkout"), script = this.writeText("s.scd",
			"{ |path| ChaosScore().add(0, ChaosPan([0], { DC.ar })).renderSync(path, 1) }");
		File.mkdir(copy +/+ "build/ignore");
		["sc-classes", "tests", "HelpSource", "examples", "scripts", "VERSION", "CMakeLists.txt"]
			.do { |name| OrbitaShell.run("cp", "-R", OrbitaTest.checkout +/+ name, copy) };
		OrbitaShell.run("cp", "-RL", OrbitaPlugin.root, copy +/+ "build/ignore/stage");
		this.assertFails(
			this.command("lib/sclang", "--extension", copy, script, this.temp("a.wav")),
			"binary", "missing", "Orbita.build"
		)
	}
}
