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
		OrbitaUGenTable.all.do { |row|
			// These are read once, or rightly keep the UGen waiting when they are large.
			var names = row.inputNames.difference([\x0, \length, \loop] ++ row.times);
			var results = this.renderVariants([nil] ++ names, (row.forgets ? 1) + 0.8, { |input|
				row.signalsWith(input, { |good|
					Select.kr(
						OrbitaRig.block < 150, [DC.kr(good), SinOsc.kr(20) * XLine.kr(1, 1000, 0.2)]
					)
				})
			});
			names.do { |input, i|
				this.assertBounded(results[i + 1], 2000, [row, input]);
				this.assertRecovered(row, results[i + 1], results[0], 0.6, [row, input])
			}
		}
	}

	test_timesOutOfRange {
		OrbitaUGenTable.all.do { |row|
			row.times.do { |input|
				this.renderVariants([0, -1, 1 / 480000, 480000], 0.5, { |value|
					row.signalsWith(input, { DC.kr(value) })
				}).do { |channels| this.assertBounded(channels, 1, [row, input]) }
			}
		}
	}

	test_aConstantIsTheSameAtEveryRate {
		OrbitaUGenTable.all.do { |row|
			// A map's parameters as signals are 32-bit and take the map's range, as its help says.
			var results = this.renderVariants([\scalar, \control, \audio], 0.3, { |rate|
				row.signals { |value, name|
					if(rate == \scalar and: { #[r, x0].includes(name) }) { Rand(value, value) } {
						OrbitaRig.atRate(value, rate)
					}
				}
			});
			this.assertSame(results[1], results[0], [row, \control], 1e-6);
			this.assertSame(results[2], results[0], [row, \audio], 1e-6)
		}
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
		// Those that write to buses have no output, and Demand.ar hides that of Dchaos.
		OrbitaUGenTable.all.reject { |row|
			#[PanW, OrbitaRoomOut, OrbitaRoomReturn, OrbitaBedOut, OrbitaLimiter, Dchaos]
			.includes(row.name)
		}.do { |row|
			var channels = OrbitaRig().render(0.01, {
				var signals = row.signals;
				signals.collect { |each| [OrbitaRig.held(each), DC.ar(each)] }
			});
			this.assertEquals(
				channels.every { |each| each[0] == 0 },
				row.isLate,
				"whether % starts in silence".format(row)
			);
			channels.pairsDo { |played, initial|
				this.assertEquals(initial[0], played[0], row.name)
			}
		}
	}

	test_outputsDoNotOverwriteInputs {
		OrbitaUGenTable.all.do { |row|
			var results = [false, true].collect { |usedLater|
				OrbitaRig().render(0.1, {
					var inputs = [];
					var signals = row.signals { |value, name|
						inputs = inputs.add(
							SinOsc.ar(
								100 + inputs.size, 0, if(name == \offset) { 0 } { value / 100 }
							) + DC.ar(value)
						);
						inputs.last
					};
					if(usedLater) { Out.ar(1050, inputs.sum * OrbitaRig.held(signals.last)) };
					signals
				})
			};
			this.assertSame(results[0], results[1], row.name)
		}
	}

	test_aParGroupGivesWhatAGroupGives {
		OrbitaUGenTable.all.do { |row|
			var results = ["/g_new", "/p_new"].collect { |group|
				var bundle = [0, [group, 1, 0, 0]]
					++ Array.fill(64, { |i| ["/s_new", \one, 1000 + i, 1, 1, \index, i] });
				var def = SynthDef(\one, { |index|
					var signals;
					OrbitaRig.nextBus = index * 8 + 1100;
					signals = row.signals { |value, name|
						if(#[pos, x0, in].includes(name)) { value + (index / 200) } { value }
					};
					Out.ar(index, signals.collect { |each, i| OrbitaRig.held(each) * (i + 1) }.sum)
				});
				OrbitaRig(options: if(kind == \supernova) { ('-T': 2) })
					.run(0.3, 64, [def], [bundle])
			};
			this.assert(results[0].every { |channel| channel.peak > 0 }, "% sounds".format(row));
			this.assertSame(results[1], results[0], row.name)
		}
	}
}
