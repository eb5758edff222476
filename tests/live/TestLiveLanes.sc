// Each sound is the value of its own lane, so that a channel of the recording shows that lane.
TestLiveLanes : OrbitaLiveTest {
	probe { |channel ... lane|
		^ChaosPan([channel], { |value| K2A.ar(value) }, 0).lane(\mix, 0).lane(\value, *lane)
	}

	// The value of each block, from the start of the sound.
	blocksOf { |channel|
		var start = channel.detectIndex(_ != 0).trunc(64) + 64;
		^channel.copySeries(start, start + 64).as(Array)
	}

	test_patternsKeepTheirTimesWhileSclangIsBusy {
		var clock = TempoClock(2), bus = Bus.control(rig.server).set(0.25), blocks, rendered;
		var random = this.probe(1, Pwhite(0.1, 0.9), Pwhite(0.01, 0.05)).seed_(7), changes;
		var pans = [
			this.probe(0, Pseries(1, 1) / 1000, 0.0371, nil, nil, \hold), random,
			this.probe(2, Pseries(1, 1) / 1000, 0.25).clock_(clock).inBeats_(true),
			this.probe(3, bus)
		];
		blocks = rig.record(4, 8, {
			var end;
			pans.do(_.play);
			OrbitaLiveRig.await { pans.every { |pan| pan.elapsedTime ? 0 > 0.3 } };
			clock.tempo = 20;
			bus.set(0.5);
			0.3.wait;
			end = Main.elapsedTime + 2.5;
			while { Main.elapsedTime < end } { }
		}).collect(this.blocksOf(_));
		this.end(*pans);
		changes = OrbitaAudio.changes(blocks[0]);
		this.assertClose(changes.size, blocks[0].size / 750 / 0.0371, 1.1, "break points");
		this.assertBetween(changes.collect { |index, i| index - (i + 1 * 0.0371 * 750) },
			-0.02, 1.001, "blocks after each break point");
		rendered = this.blocksOf(this.renderScore(ChaosScore().add(0, random), 9)[1]);
		this.assertClose(blocks[1], rendered.keep(blocks[1].size), 1e-4, "as in a render");
		this.assertClose(blocks[2][(1500, 1575 .. blocks[2].lastIndex)].differentiate.drop(1),
			0.008, 1e-5, "80 values a second at the new tempo");
		this.assertEquals([blocks[3][10], blocks[3].last], [0.25, 0.5]);
		bus.free;
		clock.stop
	}

	test_changesWhileItPlays {
		var proxy = NodeProxy.audio(rig.server, 2).source_({ DC.ar([0.2, 0.6]) });
		var pan = ChaosPan((0..2), proxy, 0.05).lane(\reverb, 0).lane(\pos, Pn(0.5));
		var steps = [
			{ pan.play } -> [0, 0.4, 0],
			{ pan.keepChannels_(true).lane(\span, Pn(1)) } -> [0.1, 0, 0.3],
			{ pan.lane(\span, Pn(0.5)).lane(\pos, Pn(1)) } -> [0, 0.1, 0.3],
			{ pan.source_({ DC.ar([0.3, 0.6, 0.9]) }).lane(\span, 1) } -> [0.1, 0.2, 0.3],
			{ pan.keepChannels = false } -> [0, 0, 0.6]
		];
		rig.record(3, 0.3);
		this.assertLeavesNothing("after the end", {
			steps.do { |step, i|
				step.key.value;
				rig.sync;
				0.4.wait;
				this.assertComesTo({ rig.levels(3) }, step.value, 1e-4, i)
			};
			this.end(pan)
		});
		this.dismiss(proxy)
	}

	test_aSeekFindsThePatternWhereItWouldBe {
		var pan = this.probe(0, Pseries(0, 0.0001), 1).play(6000), channel;
		OrbitaLiveRig.await { pan.elapsedTime ? 0 > 6000.4 };
		channel = rig.record(1, 0.05).first;
		this.assertClose(channel.last, pan.elapsedTime / 10000, 1.5e-4, "the value");
		this.end(pan)
	}

	test_aPatternLaneKeepsNoUnsafeFunction {
		var pan;
		NodeWatcher.newFrom(rig.server);
		this.assertEquals(OrbitaFrames.unsafeAfter {
			pan = [0].collect(this.probe(_, Pwhite(0.0, 1.0, 900), Pseq([0.1, 0.2]))).first.play;
			0.4.wait;
			pan
		}, []);
		this.end(pan)
	}

	// With too few nodes for a group, a voice is one synth.
	test_aVoiceOfOneSynth {
		var options = rig.server.options, most = options.maxNodes, channels;
		var pan = ChaosPan([0, 1], { DC.ar([0.4, 0.8]) }, 0).keepChannels_(true).lane(\mix, 0)
		.lane(\span, 1).lane(\level, Pseq([1, 0.5], inf), 0.1, curve: \hold).setLoop(inf, 0.4);
		rig.record(2, 0.05);
		this.assertLeavesNothing("after the end", {
			options.maxNodes = 8;
			channels = protect { rig.record(2, 1.8, { pan.play }) } { options.maxNodes = most };
			this.assert(pan.transport.lastHost.player.voice.canChange.not, "it is one synth");
			this.end(pan)
		});
		this.assertClose(channels.collect { |each| this.blocksOf(each)[(37, 112 .. 420)] }.flat,
			([0.2, 0.4] *.t [1, 0.5, 1, 0.5, 1, 0.5]).flat, 1e-4, "levels")
	}
}
