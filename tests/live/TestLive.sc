TestLive : OrbitaLiveTest {
	steady { |path, pos = 0| ^ChaosPan(path, { DC.ar(1) }).lane(\mix, 0).lane(\pos, pos) }

	// It takes a bus, a buffer for the file, one for the series, and a temporary file.
	demanding { |source|
		^ChaosPan((0..7), source ? OrbitaTest.recording)
			.lane(\pos, ChaosSeries(ChaosSystem.tent, 0.01, size: 100))
	}

	assertAgreesWithRender { |pan, seconds|
		var live = rig.record(pan.numChannels, seconds + 2, { pan.play });
		var rendered = this.renderScore(ChaosScore().add(0, pan), seconds);
		var offset = OrbitaAudio.onset(live) - OrbitaAudio.onset(rendered);
		pan.free;
		this.assert(OrbitaAudio.magnitude(rendered).peak > 0.05, "it sounds");
		this.assertSame(
			live.collect(_.copyRange(offset, offset + rendered[0].size - 1)),
			rendered, "live and rendered", 1e-6
		);
		0.2.wait
	}

	start { |pan|
		pan.play;
		this.assert(OrbitaLiveRig.await { rig.census[\synths] >= 2 }, "it starts");
		^pan
	}

	test_aRecordingLiveIsItsRender {
		this.assertAgreesWithRender(
			ChaosPan((0..7), OrbitaTest.recording).lane(\spread, ChaosSystem.henon, 0.3), 1.5
		)
	}

	test_seededNoiseLiveIsItsRender {
		this.assertAgreesWithRender(
			ChaosPan([3, 0, 2], { |freq| LPF.ar(WhiteNoise.ar, freq) }, seed: 7)
				.lane(\freq, ChaosSystem.cubic, 0.1, 500, 2000).setLoop(2, 0.4),
			1.2
		)
	}

	test_aStreamedFileLiveIsItsRender {
		var path = this.temp("long.wav");
		ChaosScore().sampleRate_(44100)
			.add(0, { SinOsc.ar([200, 301], 0, 0.5) }).renderSync(path, 30);
		this.assertAgreesWithRender(ChaosPan([0, 1], path), 4)
	}

	test_aHundredThousandSegments {
		var series = ChaosSeries(ChaosSystem.logistic, 1 / 48000, \hold, 100001), buffer, synth;
		var channel, start;
		buffer = series.asBuffer;
		SynthDef(\long, { Out.ar(0, series.ar(buffer: buffer)) }).send;
		0.5.wait;
		rig.server.sync;
		channel = rig.record(1, 2.6, { synth = Synth(\long) }).first;
		[synth, buffer].do(_.free);
		start = OrbitaAudio.onset([channel]);
		this.assertClose(
			channel.copyRange(start, start + 100000),
			OrbitaReference.logistic(3.9, 0.3, 100001),
			1e-7, "levels"
		);
		this.assertAgreesWithRender(this.steady([0, 1, 2], series.withDuration(1)), 1.2)
	}

	test_aBusAndABufferAsSources {
		var bus = Bus.audio(rig.server), buffer = Buffer.loadCollection(rig.server, 0.25 ! 48000);
		var writer = { DC.ar(0.5) }.play(outbus: bus, fadeTime: 0), pans, channels;
		0.3.wait;
		pans = [ChaosPan([0], bus), ChaosPan([1], buffer)].do(_.lane(\mix, 0));
		channels = rig.record(2, 1, { pans.do(_.play) });
		this.assertClose(channels.collect(_.last), [0.5, 0.25], 1e-6, "live");
		this.assertClose(
			this.renderScore(ChaosScore().add(0, pans[1]), 0.5)[1].last,
			0.25, 1e-6, "the live Buffer in a render"
		);
		(pans ++ writer).do(_.free);
		0.3.wait;
		[bus, buffer].do(_.free)
	}

	// The two fades go in two bundles, and a server's clock may put one of them a block out.
	test_playingAgainLeavesNoDip {
		var pan = this.steady([0]).fadeTime_(0.3).play, deviations;
		1.wait;
		deviations = Array.fill(3, { (rig.record(1, 0.9, { pan.play })[0] - 1).peak });
		this.assertClose(deviations.minItem, 0, 1e-5, "the two fades add up to 1");
		this.end(pan)
	}

	test_twentyEightChannelsPlayAndCrossFade {
		var pan = this.steady((0..27), 0.5).lane(\spread, 1e6).law_(\cosine).fadeTime_(0.3);
		var channels = rig.record(28, 2.2, { pan.goKeep; 1.wait; pan.lane(\level, 0.5).goKeep });
		pan.free;
		channels.do { |channel, i|
			var start = OrbitaAudio.onset([channel]);
			this.assertClose([channel.peak, channel.last], [1, 0.5], 1e-4, "channel %".format(i));
			this.assertBetween(
				channel.copySeries(start + 15000, start + 15100),
				0.499, 1.0001,
				"no dip on channel %".format(i)
			);
			this.assert(OrbitaAudio.largestStep(channel) < 2e-4, "no click on channel %".format(i))
		};
		0.2.wait
	}

	test_theLongestPathPlays {
		var pan = this.steady((0..31).wrapExtend(1024), 1);
		var channels = rig.record(32, 1, { pan.play });
		pan.free;
		this.assertClose(channels.collect(_.last), (0 ! 31) ++ 1, 1e-4, "gains");
		0.2.wait
	}

	test_stopAndFreeDoNotClick {
		[\stop, \free].do { |ending|
			var pan = this.steady([0]);
			var channel = rig.recordAround(1, 0.6, {
				pan.play;
				0.7.wait;
				pan.perform(ending)
			}).first;
			this.assertEquals([channel.peak, channel.last], [1, 0], ending);
			this.assert(OrbitaAudio.largestStep(channel) < 0.002, "% does not click".format(ending))
		}
	}

	test_nothingIsLeftBehind {
		this.assertLeavesNothing("free", { this.start(this.demanding).free });
		this.assertLeavesNothing("stop", { this.start(this.demanding).stop });
		this.assertLeavesNothing("its own end", { this.start(this.demanding.setOnce(0.3)) });
		this.assertLeavesNothing("free while it loads", { this.demanding.play.free; 0.5.wait });
		this.assertLeavesNothing(
			"free before its cue", { var pan = this.demanding.play; 0.12.wait; pan.free; 0.5.wait }
		);
		this.assertLeavesNothing(
			"many goes",
			{
				var pan = this.demanding;
				5.do {
					pan.goKeep;
					0.05.wait
				};
				0.4.wait;
				pan.free
			}
		);
		this.assertLeavesNothing("a large SynthDef", {
			this.start(this.demanding {
				(1..600).inject(DC.ar(0), { |sum, hertz| sum + SinOsc.kr(hertz) }) / 600
			}).free
		});
		this.assertLeavesNothing("a source that frees itself", {
			this.start(this.demanding { Line.ar(0, 1, 0.3, doneAction: 2) })
		})
	}

	test_cmdPeriodLeavesNothingBehind {
		[0, 0.001, 0.01, 0.1, 0.5].do { |delay|
			this.assertLeavesNothing("Cmd-period after % s".format(delay), {
				var pan = this.demanding.play;
				if(delay > 0) { delay.wait };
				// This Routine is not on a clock while it runs, so it survives.
				CmdPeriod.run;
				0.6.wait;
				this.assert(pan.isPlaying.not, "it has stopped")
			})
		};
		this.assertAgreesWithRender(this.steady([0, 1]), 0.2)
	}
}
