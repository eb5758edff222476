// The faults that users have met in other UGens, tried on each of ours.
TestPitfalls : OrbitaPitfallTest {
	test_theTableHasEveryUGen {
		var ours = UGen.allSubclasses.select { |class|
			class.filenameSymbol.asString.beginsWith(OrbitaPlugin.root)
				and: { class != OrbitaBusWriter }
		};
		this.assertEquals(OrbitaUGenTable.all.collect(_.name).as(Set), ours.collect(_.name).as(Set))
	}

	test_eachInputSweptFarOutOfRange {
		// These are read once, or rightly keep the UGen waiting when they are large.
		var inputsOf = { |row|
			[nil] ++ row.inputNames.difference([\x0, \length, \loop] ++ row.times)
		};
		this.checkVariants(inputsOf, { |row| (row.forgets ? 1) + 0.8 }, { |row, input|
			row.signalsWith(input, { |good|
				Select.kr(
					OrbitaRig.block < 150, [DC.kr(good), SinOsc.kr(20) * XLine.kr(1, 1000, 0.2)]
				)
			})
		}, { |row, inputs, results|
			inputs.drop(1).do { |input, i|
				this.assertBounded(results[i + 1], 2000, [row, input]);
				this.assertRecovered(row, results[i + 1], results[0], 0.6, [row, input])
			}
		})
	}

	test_timesOutOfRange {
		var casesOf = { |row|
			row.times.collect { |input| [input, [0, -1, 1 / 480000, 480000]].flop }.flatten
		};
		this.checkVariants(casesOf, 0.5, { |row, case|
			row.signalsWith(case[0], { DC.kr(case[1]) })
		}, { |row, cases, results|
			cases.do { |case, i| this.assertBounded(results[i], 1, [row] ++ case) }
		})
	}

	test_aConstantIsTheSameAtEveryRate {
		// A map's parameters as signals are 32-bit and take the map's range, as its help says.
		this.checkVariants({ [\scalar, \control, \audio] }, 0.3, { |row, rate|
			row.signals { |value, name|
				if(rate == \scalar and: { #[r, x0].includes(name) }) { Rand(value, value) } {
					OrbitaRig.atRate(value, rate)
				}
			}
		}, { |row, rates, results|
			this.assertSame(results[1], results[0], [row, \control], 1e-6);
			this.assertSame(results[2], results[0], [row, \audio], 1e-6)
		})
	}

	test_theSoundIsTheSameAtEverySampleRateAndBlockSize {
		var rows = OrbitaUGenTable.all, moments = (0.01, 0.03 .. 0.29);
		var sample = { |rate, block|
			var rig = OrbitaRig(rate, block), shape, atRates;
			var channels = rig.render(0.3, {
				var signals = rows.collect(_.signals);
				shape = signals.collect(_.size);
				atRates = signals.collect { |each| each[0].rate };
				signals
			});
			channels.clumps(shape).collect { |some, i|
				// A control-rate signal is only as fine as its blocks, and reverberation is
				// compared by level. That of a tone depends on the room's modes, and is left to the
				// tests of dsp.
				case
					{ atRates[i] == \control } { nil }
					{ rows[i].name == \OrbitaRoomReturn } { nil }
					{ rows[i].isDiffuse } { [OrbitaAudio.rms(some[0].drop(rate div: 10))] }
					{
						some.collect { |channel|
							moments.collect { |time| channel.blendAt(time * rate) }
						}.flat
					}
			}
		};
		var expected = sample.(48000, 64);
		[
			[22050, 64], [44100, 64], [96000, 64], [192000, 64], [48000, 1], [48000, 512]
		].do { |setting|
			sample.(*setting).do { |values, i|
				values !? { this.assertClose(values, expected[i], 2e-3, [rows[i]] ++ setting) }
			}
		}
	}

	test_theWidePathGivesTheBitsOfThePlainOne {
		var render = {
			OrbitaRig().render(0.5, OrbitaUGenTable.all.collect { |row|
				{
					[\kr, \ar].collect { |rate|
						row.signals { |value, name|
							if(#[system, offset].includes(name)) { value } {
								SinOsc.perform(rate, 9, 0, value / 4, value)
							}
						}
					}
				}
			}.add { [LorenzOsc.ar(3520), ChaosBank.ar(\chua, (1..11) * 500)] })
		};
		var wide = render.value;
		"ORBITA_PLAIN".setenv("1");
		this.assertSame(protect(render) { "ORBITA_PLAIN".unsetenv }, wide, "the plain path")
	}

	test_theInitialOutputIsTheFirstSample {
		// Those that write to buses have no output, and Demand.ar hides that of Dchaos. Buses
		// are not yet written when OrbitaBinaural is made.
		var rows = OrbitaUGenTable.all.reject { |row|
			#[\PanW, \OrbitaRoomOut, \OrbitaRoomReturn, \OrbitaBedOut, \OrbitaLimiter, \Dchaos]
			.includes(row.name) or: { row.name == \OrbitaBinaural }
		};
		this.renderEach(rows, 0.01, { |row|
			row.signals.collect { |each| [OrbitaRig.held(each), DC.ar(each)] }
		}).do { |channels, i|
			this.assertEquals(
				channels.every { |each| each[0] == 0 },
				rows[i].isLate,
				"whether % starts in silence".format(rows[i])
			);
			channels.pairsDo { |played, initial|
				this.assertEquals(initial[0], played[0], rows[i].name)
			}
		}
	}

	test_outputsDoNotOverwriteInputs {
		var rows = OrbitaUGenTable.all;
		var results = [false, true].collect { |usedLater|
			this.renderEach(rows, 0.1, { |row|
				var inputs = [];
				var signals = row.signals { |value, name|
					inputs = inputs.add(
						SinOsc.ar(100 + inputs.size, 0, if(name == \offset) { 0 } { value / 100 })
							+ DC.ar(value)
					);
					inputs.last
				};
				if(usedLater) { Out.ar(1050, inputs.sum * OrbitaRig.held(signals.last)) };
				signals
			})
		};
		rows.do { |row, i| this.assertSame(results[0][i], results[1][i], row.name) }
	}

	// The buses and the nodes of a server suffice for twelve rows.
	test_aParGroupGivesWhatAGroupGives {
		OrbitaUGenTable.all.clump(12).do { |rows|
			var results = ["/g_new", "/p_new"].collect(this.renderInGroups(rows, _));
			rows.do { |row, i|
				this.assert(results[0][i].every { |each| each.peak > 0 }, "% sounds".format(row));
				this.assertSame(results[1][i], results[0][i], row.name)
			}
		}
	}

	// Each row has a group of 64 synths, and a channel for each of them.
	renderInGroups { |rows, command|
		var defs = rows.collect { |row, place|
			SynthDef("row" ++ place, { |index|
				var channel = index + (64 * place), signals;
				OrbitaRig.nextBus = channel * 8 + 1100;
				signals = row.signals { |value, name|
					if(#[pos, x0, in].includes(name)) { value + (index / 200) } { value }
				};
				Out.ar(channel, signals.collect { |each, i| OrbitaRig.held(each) * (i + 1) }.sum)
			})
		};
		var bundles = defs.collect { |def, place|
			[0, [command, place + 1, 0, 0]] ++ Array.fill(64, { |i|
				["/s_new", def.name, 64 * place + i + 1000, 1, place + 1, \index, i]
			})
		};
		^this.rig(if(kind == \supernova) { ('-T': 2) })
			.run(0.3, 64 * rows.size, defs, bundles).clump(64)
	}
}
