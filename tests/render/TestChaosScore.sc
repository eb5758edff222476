TestChaosScore : OrbitaTest {
	score { ^ChaosScore().server_(kind) }

	steady {
		^SynthDef(\steady, { |out, amp, sustain|
			OffsetOut.ar(out, DC.ar(1) * amp);
			Line.kr(dur: sustain, doneAction: 2)
		})
	}

	mixed {
		^this.score.add(0.1, ChaosPan((0..3), OrbitaTest.recording)).add(0, { PinkNoise.ar(0.1) })
		.add(0, Pbind(\degree, Pwhite(0, 7), \dur, Pchaos(\tent, 0.05, 0.2)))
	}

	bytesOf { |path|
		^File.use(
			path, "rb",
			{ |file|
				var bytes = Int8Array.newClear(file.length);
				file.read(bytes);
				bytes
			}
		)
	}

	assertFailsAndKeepsTheOldFile { |score ... words|
		var path = this.writeText("take.wav", "the earlier take");
		this.assertRefuses({ score.renderSync(path, 0.5) }, *words);
		this.assertEquals(File.readAllString(path), "the earlier take");
		this.assertEquals((path.dirname +/+ ".orbita*").pathMatch, [], "no partial file")
	}

	test_theDefaultsAreFloatAt48kHzWithTheChannelsInUse {
		var path = this.score.add(0, ChaosPan([1, 5], { DC.ar }))
			.renderSync(this.temp("a.wav"), 0.1234);
		SoundFile.use(path, { |file|
			this.assertEquals(
				[
					file.headerFormat, file.sampleFormat, file.sampleRate, file.numChannels,
					file.numFrames
				],
				["WAV", "float", 48000, 6, 5923]
			)
		})
	}

	test_everyFormatHoldsTheSound {
		(
			wav: "RIFF", aiff: "FORM", flac: "fLaC", caf: "caff", w64: "riff", rf64: "RF64"
		).keysValuesDo { |ending, magic|
			var score = this.score.sampleRate_(44100).add(0, {
				Phasor.ar(0, 1 / 8192, -0.25, 1, -0.25) * [1, -1]
			});
			var path = score.renderSync(this.temp("a." ++ ending), 0.1);
			var channels = OrbitaAudio.read(path);
			this.assertEquals(this.bytesOf(path).keep(4).collectAs(_.asAscii, String), magic);
			this.assertEquals(SoundFile.use(path, _.sampleRate), 44100);
			this.assertSame(
				channels,
				[1, -1].collect { |sign| Signal.fill(4410, { |i| i / 8192 - 0.25 * sign }) },
				ending, 1e-6
			)
		}
	}

	test_twoRendersAreIdenticalAndSoAreBothServers {
		var endings = #[wav, aiff, flac, caf, w64, rf64];
		var render = { |score, name| this.bytesOf(score.renderSync(this.temp(name), 1)) };
		var first = endings.collect { |ending| render.(this.mixed, "a." ++ ending) };
		1.1.wait;
		endings.do { |ending, i|
			this.assert(render.(this.mixed, "b." ++ ending) == first[i], ending)
		};
		this.assert(render.(this.mixed.seed_(1), "c.wav") != first[0], "another seed differs");
		this.assertSame(
			this.renderScore(this.mixed, 1),
			OrbitaAudio.read(this.mixed.server_(\scsynth).renderSync(this.temp("d.wav"), 1)),
			"against scsynth", 1e-6
		)
	}

	test_eventsAndPatternsFallOnTheirSamplesWhateverTheDefaultTempo {
		var score = this.score.add(0, this.steady)
			.add(0.0101, (instrument: \steady, amp: 0.5, sustain: 0.01, out: 1))
		.add(0.2, Pbind(
			\instrument, \steady, \sustain, 0.01,
			\dur, Pseq([0.1003, 0.2, 0.1]),
			\tempo, Pseq([1, 2, 2])
		));
		var channels, onsets;
		TempoClock.default.tempo = 3;
		channels = protect { this.renderScore(score, 0.6) } { TempoClock.default.tempo = 1 };
		onsets = channels.collect { |channel|
			OrbitaAudio.changes(channel).select { |i| channel[i] > 0 }
		};
		this.assertEquals(onsets, [[9600, 14414, 19214], [485]])
	}

	test_aPanStartsWhenItIsAddedAsItWasThen {
		var pan = ChaosPan([0], { DC.ar(1) }, 0).lane(\mix, 0), score = this.score.add(0.2, pan);
		pan.lane(\level, 0.5);
		this.assertClose(
			this.renderScore(score, 0.3).first, { |i| (i >= 9600).binaryValue }, 1e-6, "level"
		)
	}

	test_theDurationComesFromWhatEndsLast {
		var score = this.score.tail_(0.5).add(0, Pbind(\dur, Pn(0.25, 4), \legato, 1)).add(
			1, ChaosPan([0], { DC.ar }, 0.1).setOnce(0.2)
		);
		this.assertEquals(this.renderScore(score).first.size, 72000);
		this.assertEquals(this.renderScore(score.tail_(0)).first.size, 62400)
	}

	test_oddPathsStayText {
		var folder = this.temp("it's a \"$HOME\" `x`; [é] *ñ"), source, path;
		File.mkdir(folder);
		source = OrbitaAudio.write(folder +/+ "-ü $(x).wav", [Signal.fill(9000, 0.25)]);
		path = this.score.add(0, ChaosPan([0], source, 0).lane(\mix, 0))
			.renderSync(folder +/+ "-ó 'a' $b %.wav", 0.1);
		this.assertEquals(path, folder +/+ "-ó 'a' $b %.wav");
		this.assertClose(OrbitaAudio.read(path).first, 0.25, 1e-6, "sound")
	}

	test_itRaisesTheOptionsThatItNeeds {
		[8, 32, 64, 128].do { |n|
			this.assertClose(
				this.renderScore(this.score.add(0, { PanPath.ar(n, DC.ar(1), 1) }), 0.01)
					.collect(_.last),
				(0 ! (n - 1)) ++ 1, 1e-6, "% wires".format(n)
			)
		};
		this.assertClose(
			this.renderScore(this.score.add(0, { DelayN.ar(DC.ar(1), 600, 0.01) }), 0.1).first.last,
			1, 0, "memory"
		);
		this.assertClose(
			this.renderScore(
				this.score.add(0, this.steady)
					.add(
						0, Pbind(\instrument, \steady, \dur, Pn(1e-5, 3000), \sustain, 1, \amp, 0.5)
					),
				0.1
			).first.last,
			1500, 0, "nodes"
		)
	}

	test_aFailedRenderLeavesTheEarlierFile {
		var gone = OrbitaAudio.write(this.temp("gone.wav"), [Signal.fill(10, 0.1)]);
		var pan = ChaosPan([0], gone);
		var program = Server.program;
		File.delete(gone);
		this.assertFailsAndKeepsTheOldFile(this.score.add(0, pan), "gone.wav", "missing");
		this.assertFailsAndKeepsTheOldFile(
			this.score.add(0, { OrbitaAbsentUGen.ar }), "OrbitaAbsentUGen", "not installed"
		);
		this.assertFailsAndKeepsTheOldFile(
			this.score.add(0.25, { DC.ar(0) / DC.ar(0) }), "channel 0", "nan", "0.25"
		);
		this.assertFailsAndKeepsTheOldFile(
			this.score.add(0, ["/b_allocRead", 0, gone]).add(0, { DC.ar }), "gone.wav"
		);
		protect {
			Server.program = "exec /nowhere/" ++ kind;
			this.assertFailsAndKeepsTheOldFile(
				this.score.add(0, { DC.ar }), kind.asString, "not found"
			);
			Server.program = "kill -SEGV $$;" + kind;
			this.assertFailsAndKeepsTheOldFile(this.score.add(0, { DC.ar }), "signal 11");
			Server.program = "true" + kind;
			this.assertFailsAndKeepsTheOldFile(this.score.add(0, { DC.ar }), "stopped early")
		} {
			Server.program = program
		}
	}

	test_aMissingPluginIsNamed {
		Server.default.options.ugenPluginsPath = [this.temp("")];
		protect {
			this.assertFailsAndKeepsTheOldFile(
				this.score.add(0, ChaosPan([0], { DC.ar })), "plugin", "missing", "ugenPluginsPath"
			)
		} {
			Server.default.options.ugenPluginsPath = nil
		}
	}

	test_theActionGetsThePathOfAWholeFile {
		var frames;
		this.score.add(0, { DC.ar }).render(this.temp("a.wav"), 0.1, { |path|
			frames = SoundFile.use(path, _.numFrames)
		});
		OrbitaLiveRig.await { frames.notNil };
		this.assertEquals(frames, 4800)
	}

	test_wholeNumberFormatsClipAndDoNotWrap {
		var path = this.score.sampleFormat_(\int16)
			.add(0, { DC.ar([1.5, -1.5]) }).renderSync(this.temp("a.wav"), 0.01);
		this.assertClose(OrbitaAudio.read(path).collect(_.last), [1, -1], 1e-4, "levels")
	}

	test_numbersThatTheServerCannotCountAreRefused {
		var far = { |channel|
			this.score.numChannels_(1).add(0, ChaosPan([0, channel], { DC.ar(0.5) }, 0)
				.lane(\mix, 0).lane(\pos, 0))
		};
		var highest = if(kind == \supernova) { 64511 } { 65535 };
		this.assertClose(this.renderScore(far.(highest), 0.01).first, 0.5, 1e-6, "the highest");
		this.assertFailsAndKeepsTheOldFile(far.(65000).server_(\supernova), "65000", "scsynth");
		this.assertFailsAndKeepsTheOldFile(this.score.add(0, { In.ar(1e9) }), "bus 1000000000");
		this.assertFailsAndKeepsTheOldFile(
			this.score.add(0, ["/b_alloc", 2147483647, 8]).add(0, { DC.ar }), "buffer 2147483647"
		)
	}
}
