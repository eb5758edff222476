TestChaosPanRender : OrbitaTest {
	dry { |path, source, fadeTime = 0|
		^ChaosPan(path, source ? { DC.ar(1) }, fadeTime).lane(\mix, 0)
	}

	renderPan { |pan, duration| ^this.renderScore(ChaosScore().add(0, pan), duration) }

	test_withNoLaneItVisitsEverySpeakerAtTheSourcesLevel {
		var source = { PinkNoise.ar(0.5) }, channels = this.renderPan(ChaosPan((0..7), source), 25);
		var plain = this.renderScore(ChaosScore().add(0, source), 25).first;
		this.assert(channels.every { |channel| channel.peak > 0.1 }, "every speaker sounds");
		this.assertClose(
			(OrbitaAudio.rms(OrbitaAudio.magnitude(channels)) / OrbitaAudio.rms(plain)).ampdb,
			0, 1.5, "level"
		)
	}

	test_lanesOfEveryKindFollowTheirOwnTimes {
		var path = [3, 1, 0, 2], frames = (640, 1280 .. 47000);
		var orbit = Pchaos(\tent, 0.5, 1).asStream.nextN(9);
		var channels = this.renderPan(
			this.dry(path).lane(\pos, ChaosSeries([0, 1, 0.5], [0.3, 0.6]))
				.lane(\spread, Env([2, 4], [1])).lane(\level, ChaosSystem.tent, 0.2, 0.5, 1, \lin),
			1
		);
		// A control-rate value is reached at the end of its block.
		var expected = frames.collect { |frame|
			var time = frame - 64 / 48000;
			OrbitaReference.gains(4, path, Env([0, 1, 0.5], [0.3, 0.6]).at(time), 2 + (2 * time))
				* orbit.blendAt(time / 0.2)
		};
		this.assertClose(
			frames.collect { |frame| channels.collect(_[frame]) }.flat, expected.flat, 1e-4, "gains"
		)
	}

	test_lanesSteerTheSourcesControls {
		var pan = this.dry([0], { |freq = 100| SinOsc.ar(freq) * \amp.kr(1) })
		.lane(\freq, ChaosSeries([500, 1000], 0.5, \hold)).lane(\amp, { DC.kr(0.25) });
		var channel = this.renderPan(pan, 1).first;
		this.assertClose(
			[channel.keep(23000), channel.keep(-23000)].collect(OrbitaAudio.frequency(_)) * 48000,
			[500, 1000], 0.01, "pitch"
		);
		this.assertClose(channel.peak, 0.25, 1e-4, "level")
	}

	test_reverbLanes {
		var tail = { |mix, room, damp|
			var pan = ChaosPan([0], { WhiteNoise.ar * (Sweep.ar < 0.1) }, 0)
				.lane(\mix, mix).lane(\room, room).lane(\damp, damp);
			OrbitaAudio.rms(this.renderPan(pan, 0.6).first.keep(-4800))
		};
		var middle = tail.(1, 0.5, 0.5);
		this.assertEquals(tail.(0, 0.5, 0.5), 0, "dry");
		this.assertClose(tail.(0.5, 0.5, 0.5) / middle, 0.5.sqrt, 1e-3, "half wet");
		this.assert(tail.(1, 0, 0.5) < (middle / 100), "a small room dies sooner");
		this.assert(tail.(1, 0.5, 1) < (middle / 2), "so does a damped one")
	}

	test_filesOfAnyRateFormatAndWidthKeepTheirPitch {
		var score = ChaosScore(), cases = [
			[22050, "WAV", "int16", 1], [44100, "AIFF", "int24", 2], [96000, "FLAC", "int24", 3],
			[48000, "CAF", "float", 1]
		], channels;
		cases.do { |case, i|
			score.add(0, this.dry([i], OrbitaAudio.write(
				this.temp("tone." ++ case[1]),
				OrbitaAudio.sine(440, 0.3, case[0]) * 0.5 ! case[3],
				*case.keep(3)
			)))
		};
		channels = this.renderScore(score, 0.29);
		cases.do { |case, i|
			var channel = channels[i];
			this.assertClose(OrbitaAudio.frequency(channel) * 48000, 440, 0.01, case);
			this.assertClose(channel.peak, 0.5, 2e-3, case)
		}
	}

	test_aFileEndsInSilenceOrLoops {
		var path = OrbitaAudio.write(this.temp("steady.wav"), [Signal.fill(1000, 0.5)]);
		this.assertClose(
			this.renderPan(this.dry([0], path), 0.1).first,
			{ |i| if(i < 1000) { 0.5 } { 0 } },
			1e-6, "once"
		);
		this.assertClose(
			this.renderPan(this.dry([0], path).loopSource_(true), 0.1).first, 0.5, 1e-6, "looped"
		)
	}

	test_aLongFileIsStreamedWhole {
		var path = this.temp("long.wav"), buffers, channel;
		ChaosScore().sampleRate_(44100).add(0, { SinOsc.ar(441, 0, 0.5) ! 4 }).renderSync(path, 13);
		buffers = OrbitaScoreBuilder.dryRun([this.dry([0], path)], 1).buffers.all;
		this.assertEquals(
			buffers.collect { |each| each.allocMessages ++ each.fillMessages }.flatten
			.collect(_.first),
			["/b_alloc", "/b_read"], "it is streamed"
		);
		channel = this.renderPan(this.dry([0], path), 17).first;
		this.assertClose(
			OrbitaAudio.frequency(channel.copyRange(576000, 620000)) * 48000, 441, 0.01, "pitch"
		);
		this.assert(
			OrbitaAudio.largestStep(channel.copyRange(4, 623900)) < (pi * 441 / 48000 * 1.01),
			"no seam"
		);
		this.assertEquals(channel.drop(624100).peak, 0, "silence after its end")
	}

	test_aBusAndABufferAsSources {
		var buffer = Buffer(Server.default, bufnum: 5)
			.path_(OrbitaAudio.write(this.temp("steady.wav"), [Signal.fill(9000, 0.25)]));
		var score = ChaosScore().add(0, {
			Out.ar(40, DC.ar(0.5));
			0
		})
			.add(0, this.dry([0], 40)).add(0, this.dry([1], buffer));
		this.assertClose(this.renderScore(score, 0.1).collect(_.last), [0.5, 0.25], 1e-6, "levels")
	}

	test_onceFadesInAndOutAtItsLength {
		var channel =
			this.renderPan(this.dry([0], nil, 0.1).lane(\pos, Env([0, 1], [0.4])).setOnce).first;
		var env = Env([0, 1, 1, 0], [0.1, 0.3, 0.1], \sin);
		this.assertEquals(channel.size, 24000);
		this.assertClose(channel, { |i| env.at(i / 48000) }, 0.03, "level");
		this.assert(channel.last < 1e-3, "it ends in silence")
	}

	test_keepHoldsTheLastValues {
		var channels = this.renderPan(this.dry([0, 1]).lane(\pos, Env([0, 1], [0.1])), 1);
		this.assertClose(channels.collect(_.last), [0, 1], 1e-6, "gains")
	}

	test_loopRepeatsEveryLaneWithoutAClick {
		var pan = this.dry((0..3), nil, 0.05)
			.lane(\pos, Env([0, 1], [0.2])).lane(\level, Env([1, 0.2], [0.6]))
		.lane(\spread, ChaosSystem.henon, 0.07).setLoop(3, \mean);
		var channels = this.renderPan(pan, 1.5);
		var lap = { |n| channels.collect(_.copyRange(n * 19200 + 2600, n * 19200 + 19000)) };
		this.assertSame(lap.(1), lap.(0), "second lap", 1e-6);
		this.assertSame(lap.(2), lap.(0), "third lap", 1e-6);
		this.assertBetween(channels.collect(OrbitaAudio.largestStep(_)), 0, 0.01, "steps");
		this.assertEquals(
			OrbitaAudio.magnitude(channels).drop(60100).peak, 0, "silence after three"
		)
	}

	test_aSeedRepeatsAndAnotherDiffers {
		var takes = [1, 1, 2].collect { |seed|
			this.renderPan(ChaosPan([0, 1], { Dust.ar(rrand(500, 900)) }, seed: seed), 0.5)
		};
		this.assertSame(takes[1], takes[0], "one seed");
		this.assert(takes[2] != takes[0], "another seed")
	}
}
