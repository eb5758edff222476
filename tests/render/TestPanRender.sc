// PanW and PanPath. With a constant 1 as the sound, the channels are the gains.
TestPanRender : OrbitaTest {
	// The channels of PanW, and then those of PanPath.
	both { |numChannels, pos, spread, path, law = \power, closed = false, level = 1|
		^OrbitaRig.capture(numChannels, { |bus|
			PanW.ar(DC.ar(1), pos, spread, path, level, bus, closed, law)
		})
		++ PanPath.ar(numChannels, DC.ar(1), pos, spread, path, level, closed, law)
	}

	test_fixedGainsAreTheClosedFormFromTheFirstSample {
		var cases = [
			OrbitaPath.laws, [false, true],
			[[0, 1, 2, 3, 4, 5], [4, 1, 4, 0, 5, 1, 2], [3]],
			[1.3, 2, 4, 11]
		]
		.allTuples.collect { |case| case ++ rrand(-0.1, 1.1) };
		var channels = OrbitaRig().render(0.025, {
			cases.collect { |c| this.both(6, c[4], c[3], c[2], c[0], c[1]) }
		});
		channels.clump(12).do { |some, i|
			var c = cases[i];
			var expected = OrbitaReference.gains(6, c[2], c[4], c[3], c[0], c[1]).dup.flat;
			this.assertClose(some.collect(_[0]), expected, 1e-4, c);
			this.assertEquals(some.collect(_[1000]), some.collect(_[0]), c)
		}
	}

	test_positionSpreadAndLevelMoveAtBothRates {
		var cases = [[\kr, \ar], OrbitaPath.laws].allTuples;
		var path = [2, 0, 3, 1, 2, 4], frames = (0, 37 .. 23000);
		OrbitaRig().render(0.5, {
			cases.collect { |case|
				var moving = [[0, 1], [1.5, 5], [1, 0.3]].collect { |ends|
					Line.perform(case[0], ends[0], ends[1], 0.5)
				};
				moving ++ this.both(5, moving[0], moving[1], path, case[1], false, moving[2])
			}
		}).clump(13).do { |channels, index|
			var case = cases[index];
			var expected = frames.collect { |i|
				(
					OrbitaReference.gains(5, path, channels[0][i], channels[1][i], case[1])
						* channels[2][i]
				).dup
			};
			this.assertClose(
				frames.collect { |i| channels.drop(3).collect(_[i]) }.flat,
				expected.flat, 1e-4, case
			)
		}
	}

	test_aPathOfAThousandEntries {
		var path = Array.fill(1024, { 16.rand }), places = [0, 0.37, 0.9991, 1];
		var channels = OrbitaRig().render(0.01, {
			places.collect { |pos| this.both(16, pos, 5, path) }
		});
		this.assertClose(
			channels.collect(_.last),
			places.collect { |pos|
				OrbitaReference.gains(16, path, OrbitaDouble.single(pos), 5).dup
			}.flat,
			1e-4, "gains"
		)
	}

	test_fastSweepsKeepTheirPowerAndDoNotClick {
		var channels = OrbitaRig().render(0.5, {
			this.both(18, LFTri.kr(90).unipolar, 2, (0..17))
		});
		this.assert(channels.every { |each| each.peak > 0.5 }, "every channel is visited");
		this.assertBetween(channels.collect(OrbitaAudio.largestStep(_)), 0, 0.03, "steps");
		this.assertClose(OrbitaAudio.magnitude(channels.keep(18)), 1, 0.01.dbamp - 1, "power")
	}

	test_anySpreadGivesUnitPower {
		var channels = OrbitaRig().render(1, {
			this.both(8, LFSaw.kr(13).unipolar, Line.kr(-2, 16, 1), (0..7), closed: true)
		});
		channels.clump(8).do { |some|
			this.assertClose(OrbitaAudio.magnitude(some), 1, 0.01.dbamp - 1, "power")
		}
	}

	test_mixesWithOtherWritersAndLeavesOtherBusesAlone {
		var pan = SynthDef(\pan, { PanW.ar(DC.ar(1), 0.5, 2, [0, 1, 2, 3], law: \cosine) });
		var out = SynthDef(\out, { Out.ar(0, DC.ar([0.1, 0.2])) });
		var channels = OrbitaRig().run(0.1, 4, [pan, out], [
			[0] ++ [\pan, \out, \pan].collect { |name, i| ["/s_new", name, 1000 + i, 1, 0] },
			[0.05, ["/n_free", 1000], ["/n_free", 1001]]
		]);
		this.assertClose(
			channels.collect(_[100]), [0.1, 0.2 + 2.sqrt, 2.sqrt, 0], 1e-5, "three writers"
		);
		this.assertClose(channels.collect(_.last), [0, 0.5.sqrt, 0.5.sqrt, 0], 1e-5, "one is left")
	}

	test_manyWritersOfOneBusInAParGroupLoseNothing {
		var pan = SynthDef(
			\pan,
			{
				PanW.ar(DC.ar(1), 0, 2, [1, 2]);
				PanW.ar(DC.ar(1), 1, 2, [0, 2])
			}
		);
		var out = SynthDef(\out, { Out.ar(1, DC.ar([1, 1])) });
		var bundle = [0, ["/p_new", 1, 0, 0]]
			++ Array.fill(64, { |i| ["/s_new", [\pan, \out][i % 2], 1000 + i, 1, 1] });
		var channels = OrbitaRig(options: if(kind == \supernova) { ('-T': 2) })
			.run(3, 3, [pan, out], [bundle]);
		this.assertEquals(channels[0].peak, 0);
		channels.drop(1).do { |channel|
			this.assert((channel - 64).peak < 1e-3, "the sum is 64 throughout")
		}
	}

	test_arraysExpand {
		var channels = OrbitaRig().render(0.01, {
			OrbitaRig.capture(4, { |bus|
				PanW.ar(DC.ar([1, 2]), [0, 1], 2, [[0, 1], [2, 3]], 1, bus)
			})
			++ PanPath.ar(2, DC.ar(1), [0, 1])
		});
		this.assertClose(channels.collect(_.last), [1, 0, 0, 2, 1, 0, 0, 1], 1e-6, "gains")
	}

	test_aBusBeyondTheServersIsReportedOnce {
		var rig = OrbitaRig();
		var channels = rig.render(0.1, {
			PanW.ar(DC.ar(1), 0.5, 2, [0, 60000]);
			DC.ar(0)
		});
		this.assertClose(channels[0].last, 0.5.sqrt, 1e-5, "the channel that exists");
		this.assertEquals(rig.log.findAll("numAudioBusChannels").size, 1, rig.log)
	}

	test_panWNeedsNoWireBuffers {
		[8, 32, 64, 128].do { |n|
			var def = SynthDef(\wide, { PanW.ar(DC.ar(1), 1, 2, (0..n - 1)) });
			var channels = OrbitaRig(options: ('-w': 64))
				.run(0.01, n, [def], [[0, ["/s_new", \wide, 1000]]]);
			this.assertClose(channels.collect(_.last), (0 ! (n - 1)) ++ 1, 1e-6, n)
		}
	}
}
