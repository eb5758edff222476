// MapChaos and Dchaos.
TestMapRender : OrbitaTest {
	// One value for each sample.
	demand { |ugen| ^Duty.ar(SampleDur.ir, 0, ugen) }

	singles { |values| ^values.collect(OrbitaDouble.single(_)) }

	// The logistic orbit from 0.3, with its own range scaled to 0..1.
	levels { |count|
		var long = OrbitaReference.logistic(3.9, 0.3, 12001);
		^long.keep(count) - long.minItem / (long.maxItem - long.minItem)
	}

	// At 32,768 Hz a sample's duration is exact, so Duty takes one value for each.
	exact { ^OrbitaRig(32768) }

	test_theServersOrbitIsSclangs {
		var channels = this.exact.render(10001 / 32768, {
			ChaosSystem.mapNames.collect { |name| this.demand(Dchaos(name)) }
		});
		ChaosSystem.mapNames.do { |name, i|
			this.assertClose(channels[i], this.singles(ChaosSystem(name).orbit(10000)), 0, name)
		}
	}

	test_revivedOrbitsAreThoseOfPchaos {
		var systems = [
			ChaosSystem.tent(2), ChaosSystem.logistic(4, 0.5), ChaosSystem.logistic(4.4),
			ChaosSystem.cubic(5),
			ChaosSystem.henon(1.193741, 0.435, -0.31, 0.01), ChaosSystem.duffing(3.5),
			ChaosSystem.sine(1, 0.5),
			ChaosSystem.teager(-1.25, 1), ChaosSystem.teagerUnit(3, 0.2), ChaosSystem.logistic(2.8)
		];
		var channels = this.exact.render(10000 / 32768, {
			systems.collect { |system|
				[this.demand(Dchaos(system)), this.demand(Dchaos(system, -3, 5))]
			}
		});
		systems.do { |system, i|
			this.assertClose(
				channels[2 * i], this.singles(Pchaos(system).asStream.nextN(10000)), 0, system
			);
			this.assertClose(
				channels[2 * i + 1], Pchaos(system, -3, 5).asStream.nextN(10000), 1e-6, system
			)
		}
	}

	test_henonNoteLists {
		var rows = OrbitaReference.henonNotes;
		this.exact.render(17 / 32768, {
			rows.collect { |row| this.demand(Dchaos(ChaosSystem.henon(*row.keep(4)))) }
		})
		.do { |channel, i| this.assertEquals(OrbitaReference.asNotes(channel), rows[i][4]) }
	}

	test_dchaosEndsAndStartsAgainInsideASequence {
		var channel = this.exact.render(8 / 32768, {
			this.demand(Dseq([Dchaos(\logistic, length: 3), 7], inf))
		}).first;
		this.assertClose(
			channel, (OrbitaReference.logistic(3.9, 0.3, 3) ++ 7).dup.flat, 1e-7, "values"
		)
	}

	test_everyShapeIsThatOfEnvAtBothRates {
		var curves = [\step, \hold, \lin, \exp, \sin, \wel, \sqr, \cub, -4, 3];
		var levels = this.levels(9) * 1.5 + 0.5;
		var channels = OrbitaRig().render(0.25, {
			curves.collect { |curve|
				[\ar, \kr].collect { |rate|
					OrbitaRig.held(MapChaos.perform(rate, \logistic, 0.032, 0.5, 2, curve))
				}
			}
		});
		curves.do { |curve, i|
			var env = Env(levels, 0.032 ! 8, curve), frames = (64, 192 .. 11900);
			2.do { |rate|
				this.assertClose(
					frames.collect(channels[2 * i + rate][_]),
					frames.collect { |frame| env.at(frame / 48000) },
					1e-4, [curve, rate]
				)
			}
		}
	}

	test_aSecondSystemSuppliesTheDurations {
		var index = ChaosSystem.henon, durs = Pchaos(index, 0.002, 0.01).asStream.nextN(60);
		var channels = OrbitaRig().render(0.7, {
			[Dchaos(index, 0.002, 0.01), Pchaos(index, 0.002, 0.01)].collect(
				MapChaos.ar(\logistic, _, curve: \hold)
			)
		});
		channels.do { |channel|
			this.assertClose(
				OrbitaAudio.changes(channel).keep(60),
				durs.integrate * 48000 + 0.5, 0.51, "break points"
			)
		}
	}

	test_aDemandRateCurveIsReadForEachSegment {
		var env = Env(this.levels(5), 0.01 ! 4, [4, -4, 4, -4]);
		var channel = OrbitaRig()
			.render(0.04, { MapChaos.ar(\logistic, 0.01, curve: Dseq([4, -4], inf)) }).first;
		this.assertClose(channel, { |i| env.at(i / 48000) }, 1e-4, "levels")
	}

	test_resetStartsAgainOnItsSample {
		var channel = OrbitaRig().render(0.2, {
			MapChaos.ar(\logistic, Dseq([0.01, 0.007], inf), reset: Phasor.ar(0, 1, 0, 4001) < 0.5)
		}).first;
		this.assertClose(
			channel.copyRange(4001, 8001), channel.keep(4001), 1e-6, "the second round"
		)
	}

	test_aThousandSegmentsOffTheGridEndOnTime {
		[\ar, \kr].do { |rate|
			var end = 1000 * 0.00107 * 48000;
			var channels = OrbitaRig().render(1.2, {
				[
					OrbitaRig.held(MapChaos.perform(
						rate, \logistic, 0.00107, length: 1000, doneAction: Done.freeSelf
					)),
					DC.ar(1)
				]
			});
			var last = channels[1].indexOf(0.0) - 1;
			this.assertBetween(
				last - end, 0,
				if(rate == \ar) { 64 } { 128 },
				"the last block is the one that holds the end"
			);
			this.assertClose(channels[0][last], this.levels(1001).last, 1e-6, "the last level")
		}
	}

	test_theOrbitFillsLoToHiAndNeverLeavesIt {
		var channels = OrbitaRig().render(1.1, {
			ChaosSystem.mapNames.collect { |name| MapChaos.ar(name, 4 / 48000, 200, 800, \sin) }
		});
		channels.do { |channel, i|
			this.assertEquals(
				[channel.minItem, channel.maxItem], [200, 800], ChaosSystem.mapNames[i]
			)
		}
	}

	test_aModulatedParameterTakesTheMapsRange {
		var channel = OrbitaRig().render(0.2, {
			MapChaos.ar(
				ChaosSystem.logistic(Select.kr(OrbitaRig.block > 75, [2.5, 2.0]), 0.3),
				0.001, 10, 20
			)
		}).first;
		// The fixed point is 1 - 1 / r.
		this.assertClose([channel[4700], channel.last], [16, 15], 1e-4, "fixed points")
	}

	test_segmentTimesDoNotDriftOverAnHour {
		// After an hour, the server notes how far the last break point is from the grid of 0.1 s.
		var path = this.temp("drift.wav"), def = SynthDef(\hour, {
			var grid = Phasor.ar(0, 1, 0, 4800);
			[0.1, DC.kr(0.1)].do { |dur, i|
				var turn = HPZ1.ar(MapChaos.ar(\logistic, dur, curve: \hold)).abs > 0;
				BufWr.kr(A2K.kr([Latch.ar(grid, turn), PulseCount.ar(turn)]), 0, i)
			}
		});
		OrbitaRig(48000, 512).runTo("/dev/null", 3600.06, 1, [def], [
			[0, ["/b_alloc", 0, 3, 2], ["/s_new", \hour, 1000]],
			[3600.05, ["/b_write", 0, path, "wav", "float"]]
		]);
		this.assertEquals(
			OrbitaAudio.read(path).collect { |each| each.keep(2).as(Array) },
			[[0, 0], [36000, 36000]]
		)
	}
}
