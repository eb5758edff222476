// Recordings at other sample rates than the server's, loaded and streamed.
TestSoundFiles : OrbitaTest {
	dry { |source| ^ChaosPan([0], source, 0).lane(\mix, 0).lane(\pos, 0) }

	// `samples` are from sample `first` on. All but the tone itself is 90 dB down.
	assertIsTone { |samples, first, cyclesInSample, message|
		var ideal = Signal.fill(samples.size, { |i| sin(2pi * cyclesInSample * (first + i)) });
		var gain = (samples * ideal).integral / ideal.squared.integral;
		this.assertClose(gain.ampdb, 0, 0.1, message);
		this.assertClose((samples - (ideal * gain)).peak, 0, -90.dbamp, message)
	}

	// Each file has a tone, and one that the server cannot hold if the file can.
	test_aFileOrBufferAtAnotherRateIsItsLowerToneOnTime {
		[
			48000 -> #[[44100, 18000, 0], [96000, 18000, 30000]],
			44100 -> #[[48000, 18000, 22500], [192000, 10000, 90000]],
			96000 -> #[[22050, 9000, 0]]
		].do { |pair|
			var rate = pair.key, end = rate div: 50, score = ChaosScore().sampleRate_(rate);
			pair.value.do { |case, i|
				var tones = case.drop(1).collect(OrbitaAudio.sine(_, 0.02, case[0])).reduce('+');
				var path = OrbitaAudio.write(this.temp("tones%.wav".format(i)), [tones], case[0]);
				var buffer = Buffer(Server.default, bufnum: i).path_(path);
				score.add(0, this.dry(path).path_([2 * i]));
				score.add(0, this.dry(buffer).path_([2 * i + 1]).loopSource_(true))
			};
			this.renderScore(score, 0.07).pairsDo { |once, looped, i|
				var case = pair.value[i div: 2];
				this.assertIsTone(once[200..end - 200], 200, case[1] / rate, case);
				this.assertEquals(once.drop(end + 200).peak, 0, "silence after its end");
				this.assertIsTone(looped.drop(200), 200, case[1] / rate, case ++ \looped)
			}
		}
	}

	test_aLongFileIsConvertedFromDisk {
		var cycle = OrbitaAudio.sine(17000, 0.001, 96000);
		var path = OrbitaAudio.writeRepeated(this.temp("long.w64"), cycle, 3000, 96000, 8);
		var score = ChaosScore().sampleRate_(44100).blockSize_(4096).add(0, this.dry(path))
			.add(0, this.dry(path).path_([1]).loopSource_(true));
		var channels = this.renderScore(score, 3.5), end = 3 * 44100;
		this.assertIsTone(channels[0][100..end - 100], 100, 17000 / 44100, "once");
		this.assertEquals(channels[0].drop(end + 100).peak, 0, "silence after its end");
		this.assertIsTone(channels[1].drop(100), 100, 17000 / 44100, "looped")
	}

	// For six seconds, in which every ring is gone round.
	test_aStreamIsTheLoadedFileFromAnyStart {
		var noise = Signal.fill(4999, { 0.5.rand2 }), setup = [], cases = [], channels;
		[44100, 48000, 96000].do { |rate, i|
			var path = OrbitaAudio.writeRepeated(this.temp("noise" ++ i), noise, 30, rate);
			var file = OrbitaSoundFile("", path), end = (file.duration * 48000).floor;
			setup = setup.add(["/b_allocRead", i, file.path]);
			[[false, true], [0, 70001, end - 777, end + 99]].allTuples.do { |pair|
				var start = pair[1] / 48000, number = 3 + cases.size;
				var stream = OrbitaDiskStream(file, pair[0], start, 48000);
				setup = setup.add(stream.allocMessage(number)) ++ stream.fillMessages(number);
				cases = cases.add([stream, number, i, pair[0].binaryValue, start])
			}
		};
		channels = OrbitaRig().render(6.1, {
			var pairs = cases.collect { |case|
				[case[0].ar(case[1]), OrbitaPlayBuf.ar(1, *case.drop(2))]
			};
			[pairs.sum { |pair| (pair[0] - pair[1]).abs }, pairs.sum { |pair| pair[0].abs }]
		}, setup);
		this.assertEquals(channels[0].peak, 0, "the differences");
		this.assert(channels[1].keep(-100).peak > 1, "the loops still sound")
	}

	// One is loaded and one streamed. They are mono, as a pan's mix of two channels rounds.
	test_aFileAtTheServersRateKeepsItsBits {
		var noise = Signal.fill(4999, { 0.5.rand2 });
		var sources = #[1, 440].collect { |count, i|
			OrbitaAudio.writeRepeated(this.temp("noise" ++ i), noise, count, 44100)
		};
		var score = ChaosScore().sampleRate_(44100);
		sources.do { |path, i| score.add(0, this.dry(path).path_([i]).loopSource_(true)) };
		this.assertSame(this.renderScore(score, 9998 / 44100), noise ++ noise ! 2, "the samples")
	}

	test_aBufferMayBeReadLateAndReadAgainAtAnotherRate {
		var def = SynthDef(\player, { Out.ar(0, OrbitaPlayBuf.ar(1, 0, 1)) }), sound;
		var reads = [44100, 96000].collect { |rate, i|
			var tone = OrbitaAudio.sine(1000, 0.01, rate);
			var path = OrbitaAudio.write(this.temp("tone%.wav".format(i)), [tone], rate);
			[i + 1 / 10, ["/b_allocRead", 0, path]]
		};
		sound = OrbitaRig().run(0.3, 1, [def], [[0, ["/s_new", \player, 1000]]] ++ reads).first;
		this.assertEquals(sound.keep(4000).peak, 0, "it waits");
		[sound[5000..9000], sound[10000..14000]].do { |part|
			this.assertClose(OrbitaAudio.frequency(part) * 48000, 1000, 0.01, "the pitch")
		}
	}

	test_aRenderFailsIfAFilesRateIsPastTheLimit {
		var path = OrbitaAudio.write(this.temp("fast.wav"), [Signal.fill(99, 0.5)], 2822400);
		var score = ChaosScore().sampleRate_(8000).add(0, this.dry(path));
		this.assertRefuses({ this.renderScore(score, 0.01) }, "256 times")
	}

	test_aBufferThatCannotPlayIsSilentAndSaysSoOnce {
		var rig = OrbitaRig(options: ('-m': 256));
		var setup = [["/b_alloc", 1, 100], ["/b_alloc", 2, 9]];
		var messages = #["is empty", "not one of the server's", "256 times", "channels,"];
		var channels = rig.render(0.1, {
			[
				OrbitaPlayBuf.ar(1, 0), OrbitaPlayBuf.ar(1, -5), OrbitaPlayBuf.ar(1, 1, 1, 0, 1e8),
				OrbitaPlayBuf.ar(1, 1, 1, 0, 1e7), OrbitaPlayBuf.ar(2, 2)
			]
		}, setup);
		this.assertEquals(channels.collect(_.peak), 0 ! 6);
		// Only scsynth keeps to a limit of memory when it renders.
		(messages ++ if(kind == \scsynth) { ["memSize"] }).do { |words|
			this.assertEquals(rig.log.findAll(words).size, 1, words + "in" + rig.log)
		}
	}
}
