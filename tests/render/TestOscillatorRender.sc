// What the oscillators promise, measured in what a server renders. tests/dsp tries many more
// settings.
TestOscillatorRender : OrbitaTest {
	test_aBankHasAnOutputInTuneForEachOf128Voices {
		var freqs = (0..127).linexp(0, 127, 110, 1760), channels;
		channels = OrbitaRig().render(0.5, {
			ChaosBank.ar(\vanDerPol, freqs, [0.1, 0.5])
				++ ChaosOsc.ar(\vanDerPol, freqs[5], 0.5, 1, 5)
		});
		this.assertClose(
			(
				channels.keep(128).collect { |each|
					OrbitaAudio.frequency(each.copyRange(14000, 20000))
				} * 48000 / freqs
			).ratiomidi * 100,
			0, 0.5, "cents"
		);
		this.assertClose(
			channels[5], channels.last, 1e-3, "voice 5 has the second shape and the seed 5"
		)
	}

	test_aBankRefusesWhatItCannotPlay {
		this.assertRefuses(
			{ SynthDef(\bad, { ChaosBank.ar(\lorenz, []) }) }, "ChaosBank freqs", "1024"
		);
		this.assertRefuses({ SynthDef(\bad, { ChaosBank.ar(\lorenz) }) }, "ChaosBank freqs");
		this.assertRefuses(
			{ SynthDef(\bad, { ChaosBank.ar(\lorenz, 440 ! 1025) }) }, "ChaosBank freqs", "1024"
		);
		this.assertRefuses(
			{ SynthDef(\bad, { ChaosBank.ar(\henon, [440]) }) }, "ChaosBank system", "lorenz"
		);
		this.assertRefuses(
			{ SynthDef(\bad, { ChaosBank.ar(\lorenz, [440], [\wild]) }) }, "ChaosBank shapes"
		)
	}

	classes { ^[VanDerPolOsc, ChuaOsc, LorenzOsc, RosslerOsc, LotkaVolterraOsc] }

	// Each class with so many parameters, from the lowest that sustains to the highest.
	settings { |count|
		^this.classes.collect { |class, i|
			var range = #[[0.1, 10], [26.2, 37], [24.1, 80], [2.5, 8], [0, 1]][i];
			Array.interpolation(count, *range).collect { |parameter| [class, parameter] }
		}.flatten
	}

	crossings { |channel| ^(channel.drop(-1) * channel.drop(1)).count(_ < 0) }

	test_lockedPitchAndLevel {
		var settings = this.settings(4), levels = [];
		[
			[27.5, 44100, 9], [261.63, 96000, 1.3], [440, 48000, 1.3], [4186, 44100, 0.3],
			[4186, 96000, 0.3]
		].do { |note|
			OrbitaRig(note[1]).render(note[2], {
				settings.collect { |each, i| each[0].ar(note[0], each[1], seed: i) }
			}).do { |channel, i|
				var every = if(note[0] < 100) { 32 } { 1 }, what = settings[i] ++ note;
				this.assertClose(
					OrbitaSpectrum(channel.copySeries(0, every), note[1] / every)
						.centsFrom(note[0]),
					0, 0.5, what
				);
				this.assertClose(channel.integral / channel.size, 0, 0.01, what ++ \offset);
				this.assertBetween(channel.peak, 0.3, 0.95, what ++ \peak);
				levels = levels.add(OrbitaAudio.rms(channel).ampdb)
			}
		};
		this.assertBetween(levels.maxItem - levels.minItem, 0, 3, "the spread of loudness in dB")
	}

	// As many cycles as a minute of 440 Hz has, at 11 samples a cycle.
	test_freeRotationRate {
		var errors = OrbitaRig(44100).render(6.6, {
			[
				VanDerPolOsc.ar(4000, 1, 0), ChuaOsc.ar(4000, 28, 0), LorenzOsc.ar(4000, 28, 0),
				LorenzOsc.ar(4000, 26, 0),
				RosslerOsc.ar(4000, 5.7, 0), RosslerOsc.ar(4000, 8, 0),
				LotkaVolterraOsc.ar(4000, 0.5, 0)
			]
		}).collect { |channel| (this.crossings(channel) / 2 / 6.6 / 4000).ratiomidi.abs * 100 };
		this.assertBetween(errors.median, 0, 3, errors);
		this.assertBetween(errors, 0, 20, "cents")
	}

	test_aliasing {
		var notes = [
			[VanDerPolOsc, 6, 1], [VanDerPolOsc, 2, 1], [LotkaVolterraOsc, 1, 1],
			[RosslerOsc, 3.5, 2], [ChuaOsc, 26.2, 2]
		];
		var cases = [notes, [443, 1319, 3527, 5987, 9973]].allTuples.collect(_.flat);
		[44100, 96000].do { |rate|
			OrbitaRig(rate).render(1.25, {
				cases.collect { |each| each[0].ar(each[3], each[1]) }
			}).do { |channel, i|
				this.assertBetween(
					OrbitaSpectrum(channel.keep(-16384), rate, \harris)
						.worstStranger(cases[i][3] / cases[i][2]),
					-200, -80, cases[i] ++ rate
				)
			}
		}
	}

	test_lorenzStaysChaosAndRepeatsFromASeed {
		var channels = OrbitaRig().render(2, { LorenzOsc.ar(220, seed: [1, 1, 2]) });
		var heights = channels.collect { |channel|
			(1..channel.size - 2).select { |i|
				channel[i] > channel[i - 1] and: { channel[i] >= channel[i + 1] }
			}.collect(channel[_]).keep(430)
		};
		// On a tent, neighbours in height have neighbours for successors, except across its cusp.
		var pairs = heights[0].slide(2).clump(2).sort { |a, b| a[0] <= b[0] };
		var width = heights[0].maxItem - heights[0].minItem;
		this.assertEquals(channels[0], channels[1], "one seed");
		this.assert((heights[0] - heights[2]).abs.mean > (width / 10), "two seeds drift apart");
		this.assertBetween(
			pairs.collect(_[1]).differentiate.drop(1).abs.median / width,
			0, 0.02,
			"the thickness of the return map"
		);
		this.assertBetween(pairs.maxIndex(_[1]) / pairs.size, 0.3, 0.8, "the place of its cusp")
	}

	test_sixtyFourNotesStartAtFullLevelAndInTune {
		OrbitaRig().render(0.2, {
			64.collect { |i| VanDerPolOsc.ar(480, i / 16 + 0.1, seed: i) }
		}).do { |channel, i|
			this.assertClose(
				OrbitaAudio.rms(channel.keep(100)),
				OrbitaAudio.rms(channel.keep(-100)),
				0.005, "the first cycle"
			);
			this.assertClose(
				(OrbitaAudio.frequency(channel[3000..4000]) * 100).ratiomidi * 100,
				0, 0.5, "cents after 30 cycles"
			)
		}
	}

	test_vibratoAndSweepsKeepTheLock {
		var channels = OrbitaRig().render(1.3, {
			ChaosOsc.systems.collect { |system|
				[\kr, \ar].collect { |rate|
					ChaosOsc.ar(system, 440, SinOsc.perform(rate, 2.3).range(0.1, 1))
				}
				++ ChaosOsc.ar(system, SinOsc.ar(31, 0, 20, 440), 0.2)
			}
		});
		channels.do { |channel, i|
			this.assertClose(
				OrbitaSpectrum(channel).centsFrom(440), 0, 0.5, ChaosOsc.systems[i div: 3]
			)
		}
	}

	// The output's limiter begins to bend the wave at 0.95.
	test_modulationDoesNotClip {
		var cases = [(0..4), [\sine, \square, \steps]].allTuples, rates = [5, 35, 90, 170, 500];
		var channels = OrbitaRig().render(1, cases.collect { |each|
			OrbitaCallback(this, \modulated, each[0], each[1], rates)
		});
		channels.clump(channels.size div: cases.size).do { |group, i|
			this.assertBetween(group.collect(_.peak), 0.1, 0.95, cases[i])
		}
	}

	// The system's own class, a bank and a high note that is reset, at each rate.
	modulated { |index, wave, rates|
		var system = ChaosOsc.systems[index];
		var shapes = switch(wave,
			\sine, { SinOsc.ar(rates).unipolar },
			\square, { LFPulse.ar(rates) },
			\steps, { LFDNoise0.ar(rates).unipolar }
		);
		^[
			this.classes[index].ar(220, ChaosOsc.spec(system).map(shapes)),
			ChaosBank.ar(system, 220, shapes),
			ChaosOsc.ar(system, 3520, 1, shapes, (1..rates.size), Impulse.ar(rates * 0.99))
		]
	}

	test_lorenzRingsDownUntilAResetOrARisingR {
		var channel = OrbitaRig().render(1.5, {
			LorenzOsc.ar(
				440, Select.kr(OrbitaRig.block > 750, [21, 28]), reset: OrbitaRig.block > 375
			)
		}).first;
		var levels = [0, 0.45, 0.502, 0.95, 1.01].collect { |time|
			channel.copyRange((time * 48000).asInteger, (time + 0.02 * 48000).asInteger).peak
		};
		this.assertBetween(levels[[0, 2, 4]], 0.08, 1, "struck");
		this.assertBetween(levels[[1, 3]], 0, 1e-3, "rung down");
		this.assertBetween(OrbitaAudio.largestStep(channel), 0, 0.1, "no click")
	}

	test_shapeSpansTheRangeAndMulAndAddApply {
		var channels = OrbitaRig().render(0.1, {
			[
				ChaosOsc.ar(\lorenz, 300, 0.5),
				LorenzOsc.ar(300, 50),
				LorenzOsc.ar(300, 50, mul: 2, add: 1)
			]
		});
		this.assertEquals(channels[0], channels[1]);
		this.assertClose(channels[2], channels[1] * 2 + 1, 1e-6, "mul and add")
	}

	test_controlRateIsTheSameWave {
		var channels = OrbitaRig().render(2, {
			this.classes.collect { |class| [OrbitaRig.held(class.kr(5)), class.ar(5)] }
		});
		channels.pairsDo { |slow, fast, i|
			this.assertClose(
				slow.copySeries(32, 96), fast.copySeries(0, 64), 1e-4, this.classes[i div: 2]
			)
		}
	}

	// ChaosFlow scales each coordinate, so it is compared by correlation, over its first two
	// cycles.
	test_chaosFlowFollowsSclangsOrbit {
		var systems = OrbitaFlows.all.collect { |flow| ChaosSystem(flow.name) }
			++ ChaosSystem.chuaClassic(scrolls: 5);
		var channels = OrbitaRig().render(0.02, { systems.collect(ChaosFlow.ar(_, 100)) }).clumps(
			systems.collect { |each| each.init.size }
		);
		var unit = { |values|
			values = values.as(Array) - (values.sum / values.size);
			values / values.squared.sum.sqrt
		};
		systems.do { |system, i|
			var period = (
				vanDerPol: 7.63, chua: 0.743, lorenz: 0.751, rossler: 5.855, lotkaVolterra: 6.98,
				chuaClassic: 2.25, thomas: 10.2
			)[system.name];
			var best = (0.9, 0.905 .. 1.15).maxValue { |stretch|
				system.states(59, period * stretch / 30).flop.minValue { |expected, k|
					(unit.(expected) * unit.(channels[i][k].copySeries(0, 16))).sum
				}
			};
			this.assertBetween(best, 0.998, 1.001, system)
		}
	}

	test_chaosFlowFillsItsRangeAtItsFrequencyAndResets {
		var channels = OrbitaRig().render(4, {
			ChaosFlow.kr(\rossler, 25).collect(OrbitaRig.held(_))
				++ ChaosFlow.ar(\lorenz, 3, Impulse.ar(0.5))
		});
		this.assertClose(
			OrbitaSpectrum(channels[0].copySeries(0, 64), 750).peak, 25, 0.25, "hertz"
		);
		channels.keep(3).do { |channel|
			this.assertBetween([channel.minItem.neg, channel.maxItem], 0.85, 1, "extremes")
		};
		this.assertClose(channels[3][96001..100000], channels[3][1..4000], 0.1, "after the reset")
	}

	test_aFlowSteersALane {
		var pan = ChaosPan([0], { DC.ar(1) }, 0)
			.lane(\mix, 0).lane(\level, ChaosSystem.vanDerPol(1), 0.25, 0.2, 0.8);
		var channel = this.renderScore(ChaosScore().add(0, pan), 2).first;
		this.assertClose([channel.minItem, channel.maxItem], [0.2, 0.8], 0.01, "range");
		this.assertClose(OrbitaAudio.frequency(channel - 0.5) * 48000, 4, 0.02, "hertz")
	}
}
