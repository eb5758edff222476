TestDirtPan : OrbitaTest {
	const seconds = 0.005;
	// All the events of a test are in one render, each on channels of its own.
	var defs, messages, checks, numTaken = 0;

	// Each event has to give its gains, times `wave`, from its very first sample to its last.
	expect { |panner, events, gains, sound, mul = 1, wave|
		var count = gains[0].size, dirt = OrbitaDirtStandIn(panner, count);
		var name = "sound" ++ defs.size;
		defs = defs.add(dirt.synthDef(name, sound ? { DC.ar(1) }, mul));
		events.do { |event, i|
			messages = messages ++ dirt.play(name, event, 2000 + numTaken, numTaken);
			checks = checks ++ gains[i].collect { |gain, channel|
				[gain, wave, "%, %, channel %".format(name, event, channel)]
			};
			numTaken = numTaken + count
		}
	}

	assertAsExpected {
		OrbitaRig.new.run(seconds, numTaken, defs, [[0] ++ messages]).do { |channel, i|
			var gain, wave, what;
			#gain, wave, what = checks[i];
			this.assertClose(channel, (wave ? 1) * gain, 1e-4, what)
		}
	}

	pans { |values| ^values.collect { |pan| (pan: pan) } }

	// Equal power on these channels.
	on { |count, channels|
		channels = channels.asArray;
		^count.collect { |i| channels.includes(i).binaryValue / channels.size.sqrt }
	}

	test_aRingGoesRoundInTheOrderOfItsChannels {
		var ring = SpeakerLayout.ring(8), clockwise = SpeakerLayout.polar((0..7) * -45 + 20);
		var events = this.pans((0..8) / 8 ++ [1 / 16, 1.25, -0.25]);
		var gains = ((0..7) ++ [0, [0, 1], 2, 6]).collect(this.on(8, _));
		this.expect(ChaosDirtPan(ring), events, gains);
		this.expect(ChaosDirtPan(clockwise), events, gains);
		this.expect(ChaosDirtPan.path((0..7), true), events, gains);
		this.assertAsExpected
	}

	test_stereoGoesFromLeftToRightAndFoldsBack {
		var events = this.pans([0, 0.5, 1, 1.5, 2, -1]);
		var gains = [0, [0, 1], 1, [0, 1], 0, 1].collect(this.on(2, _));
		[SpeakerLayout.stereo, SpeakerLayout.polar([90, -90]), [0, 1]].do { |where|
			this.expect(ChaosDirtPan(where), events, gains)
		};
		this.assertAsExpected
	}

	test_otherLayoutsHaveTheMiddleInFront {
		var events = this.pans([0, 0.375, 0.5, 0.625]);
		var gains = [[2, 3], 0, [0, 1], 1].collect(this.on(4, _));
		this.expect(ChaosDirtPan(SpeakerLayout.quad), events, gains);
		gains = [4, 1, 0, 7].collect(this.on(8, _));
		this.expect(ChaosDirtPan(SpeakerLayout.ring(8), 180, -180), events, gains);
		gains = [[4, 5], 2].collect(this.on(6, _));
		this.expect(ChaosDirtPan(SpeakerLayout.surround51), events[[0, 2]], gains);
		this.assertAsExpected
	}

	test_ambiXHasTheHarmonicsOfTheDirection {
		var events = [(pan: 0.5), (pan: 0.25), (pan: 0.75, panheight: 1 / 3), (panheight: -5)];
		var gains = [[1, 0, 0, 1], [1, 1, 0, 0], [1, 0.75.sqrt.neg, 0.5, 0], [1, 0, -1, 0]];
		this.expect(ChaosDirtPan(SpeakerLayout.ambisonic(1)), events, gains);
		this.assertAsExpected
	}

	test_heightAndSpreadReachASample {
		var events = [
			(pan: 0.25), (pan: 1 / 8, panheight: 0.5), (panheight: 1), (panspread: 1),
			(panheight: \c7)
		];
		var gains = [2, 8, 12, (0..12), 12].collect(this.on(13, _));
		var panner = ChaosDirtPan(SpeakerLayout.dome([8, 4, 1]));
		messages = [["/c_set", 7, 1]];
		this.expect(panner, events, gains);
		this.assertAsExpected
	}

	test_heightAndSpreadOnPaths {
		var panner = ChaosDirtPan.path([[2, 0, 1], [5, 3]]);
		var events = [(pan: 0), (pan: 0.5), (pan: 1, panheight: 1), (pan: 0, panheight: 0.5)];
		var gains = [2, 0, 3, [2, 5]].collect(this.on(7, _));
		this.expect(panner, events, gains);
		this.expect(panner, [(pan: 0, panspread: 1)], [this.on(6, [0, 1, 2])]);
		this.assertAsExpected
	}

	test_aStereoSampleKeepsItsSides {
		var sound = { DC.ar([0.6, 0.2]) * 2.sqrt }, both = 0.8 * 0.5.sqrt;
		var events = [(pan: 0.5), (pan: 0), (pan: 1), (pan: 0.5, panspan: 0)];
		var gains = [[0.6, 0.2], [0.8, 0], [0, 0.8], [both, both]];
		[SpeakerLayout.stereo, [0, 1]].do { |where|
			this.expect(ChaosDirtPan(where), events, gains, sound)
		};
		gains = [(0 ! 12).put(1, 0.6).put(11, 0.2)];
		this.expect(ChaosDirtPan(SpeakerLayout.ring(12)), [(pan: 0)], gains, sound);
		this.assertAsExpected
	}

	test_mulIsAppliedAndNothingIsDelayed {
		var decay = { Decay.ar(Impulse.ar(0), 0.002) };
		var wave = OrbitaRig.new.render(seconds, decay)[0];
		[SpeakerLayout.ring(4, 30), [0, 1, 2, 3]].do { |where|
			this.expect(ChaosDirtPan(where), [(pan: 0)], [[1, 0, 0, 0]], nil, decay, wave)
		};
		this.assertAsExpected
	}

	test_slipsAreNamed {
		var ring = SpeakerLayout.ring(8), sound = { DC.ar(1) }, dirt;
		var build = { |panner, count| OrbitaDirtStandIn(panner, count).synthDef(\x, sound) };
		this.assertRefuses({ build.(ChaosDirtPan(ring), 2) }, "has 2", "SuperDirt(8, s)");
		this.assertRefuses({ build.(ChaosDirtPan(ring), 9) }, "has 9", "SuperDirt(8, s)");
		this.assertRefuses({ build.(ChaosDirtPan([1, 2, 3, 4]), 4) }, "channel 4", "from 0");
		this.assertRefuses({ ChaosDirtPan(8) }, "SpeakerLayout.ring(8)");
		this.assertRefuses({ ChaosDirtPan(ring, 90) }, "azimuth to");
		this.assertRefuses({ ChaosDirtPan(ring, law: \power) }, "\\vbap");
		this.assertRefuses({ ChaosDirtPan.path([]) }, "empty");
		this.assertRefuses({ ChaosDirtPan(ring).value([0], 8) }, "defaultPanningFunction");
		dirt = OrbitaDirtStandIn(ChaosDirtPan(ring), 8, 2);
		this.assertEquals(OrbitaPostedWarnings.during {
			2.do { dirt.synthDef(\x, sound) };
			this.assertEquals(dirt.play(\x, (panheight: "high"), 2000, 0).size, 2)
		}.size, 2, "too few outputs, and a height that is no number");
		this.assertEquals(dirt.numModules, 1)
	}
}
