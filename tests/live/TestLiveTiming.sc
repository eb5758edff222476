// Knobs keep to the server's latency and build little, and a downbeat is the right pattern's.
TestLiveTiming : OrbitaLiveTest {
	hits { |amp| ^Pbind(\instrument, \hit, \amp, amp, \dur, Pseq([1 / 3], inf)) }

	*setUpClass {
		super.setUpClass;
		SynthDef(\hit, { |out, amp|
			Out.ar(out, EnvGen.ar(Env([1, 1, 0], [0.01, 0]), doneAction: Done.freeSelf) * amp ! 2)
		}).add;
		rig.sync
	}

	// The height of each hit, with the pattern's two channels counted as one.
	heights { |channel|
		var starts = (1..channel.size - 500).select { |i|
			channel[i] > 0 and: { channel[i - 1] == 0 }
		};
		^starts.collect { |start| channel.copySeries(start, start + 1, start + 470).peak / 2.sqrt }
	}

	// What the function sends to the server, each as its delay and its first message.
	sentDuring { |function|
		var spy = OrbitaSpyAddr.copyFrom(rig.server.addr), addr = rig.server.addr;
		rig.server.slotPut(\addr, spy);
		function.value;
		rig.server.slotPut(\addr, addr);
		^spy.sent
	}

	test_aKnobBuildsNoGraphAndEndsOnItsLastValue {
		var pan = ChaosPan([0], { DC.ar(1) }, 0.02).lane(\mix, 0), channel, sent;
		var turn = { |r| pan.lane(\level, ChaosSystem.logistic(r), 0.02, 0, 1, \step) };
		// The two values of the orbit at r = 3.2, and the range from its start.
		var cycle = (4.2 + (#[-1, 1] * (4.2 * 0.2).sqrt)) / 6.4;
		var range = ChaosSystem.logistic(3.2).range;
		turn.(4).play;
		0.5.wait;
		sent = this.sentDuring {
			128.do { |i| turn.(4 - (0.8 * i / 127)) };
			0.3.wait
		};
		this.assertEquals(sent.count { |each| each[1][0] == "/d_recv" }, 0, "no SynthDef is sent");
		this.assertBetween(sent.count { |each| each[0].notNil }, 1, 2, "they are done as one");
		2.wait;
		channel = rig.record(1, 0.2)[0];
		this.assertClose([channel.minItem, channel.maxItem], cycle.linlin(*range ++ #[0, 1]), 1e-5,
			"the orbit of the last value, over its whole range");
		this.end(pan)
	}

	test_everyQuickChangeKeepsToTheLatency {
		var pan = ChaosPan([0], { DC.ar(0.1) }).lane(\level, 1).play, master = ChaosMaster.new.play;
		rig.server.latency = 0.6;
		0.5.wait;
		[
			{ pan.hold(\level, 0.5) },
			{ pan.letGo },
			{ pan.lane(\level, 0.3) },
			{ master.level = 0.5 },
			{ pan.free }
		].do { |change|
			var delays = this.sentDuring {
				change.value;
				0.1.wait
			}.collect(_.first).reject(_.isNil);
			this.assertBetween(delays, 0.3, 0.9, change.def.sourceCode)
		};
		0.8.wait;
		rig.server.latency = 0.2;
		this.end(master)
	}

	test_theFirstHitSoundsAndAQuantisedChangeBringsTheNewOne {
		var clock = TempoClock(1.5), scene = ChaosScene(SpeakerLayout.quad).clock_(clock).quant_(1);
		var pans = [0, 1, 2].collect { |i| ChaosPan([i], this.hits(0.1)).lane(\mix, 0) }, channels;
		pans.keep(2).do { |pan| pan.clock_(clock).quant_(1) };
		scene.add(\hits, pans[2]);
		channels = rig.record(3, 2.9, {
			clock.schedAbs(clock.beats.ceil + 0.2, {
				[pans[0], pans[1], scene].do(_.play);
				nil
			});
			clock.schedAbs(clock.beats.ceil + 1.2, {
				pans.do(_.source_(this.hits(0.5)));
				pans[1].play;
				nil
			})
		});
		channels.do { |channel, i|
			this.assertClose(this.heights(channel).keep(5), #[0.1, 0.1, 0.1, 0.5, 0.5], 0.005,
				#["a new source", "played again", "in a scene, on its clock"][i])
		};
		this.end(scene, *pans);
		clock.stop
	}

	test_aPatternInDecibelsPlaysNoNote {
		var pan = ChaosPan([0], this.hits(-12));
		this.assertEquals(rig.record(1, 0.8, { pan.play })[0].peak, 0);
		this.end(pan)
	}

	test_anInstrumentWithoutOutIsWarnedOf {
		var pan = ChaosPan([0], Pbind(\instrument, \fixed, \dur, 0.1));
		SynthDef(\fixed, { Out.ar(0, Line.ar(0, 0, 0.01, doneAction: Done.freeSelf)) }).add;
		this.assertEquals(OrbitaPostedWarnings.during {
			pan.play;
			0.6.wait
		}, ["no out fixed"]);
		this.end(pan)
	}
}
