// Gestures, notes, shared lanes and the thesis's panners, as they sound.
TestDeskRender : OrbitaTest {
	swingsOf { |channel|
		^(1 .. channel.size - 2).count { |i|
			channel[i] > channel[i - 1] and: { channel[i] >= channel[i + 1] }
		}
	}

	test_aGestureSwingsAtItsRate {
		var cases = [
			[1, \teager], [6, \teager], [30, \teager], [6, \teagerUnit], [12, \logistic],
			[12, \rossler]
		];
		OrbitaRig(8000).render(20, {
			cases.collect { |case| ChaosGesture.ar(*case) }
		}).do { |channel, i|
			var slow = channel.copySeries(0, 20);
			this.assertClose(this.swingsOf(slow) / 20 / cases[i][0], 1, 0.06, cases[i]);
			this.assert(
				channel.peak.inclusivelyBetween(0.9, 1), "its depth is %".format(channel.peak)
			)
		}
	}

	test_depthsAreInCentsAndDecibels {
		var channels = OrbitaRig(8000).render(4, {
			[
				ChaosVibrato.ar(440, 30, 50), ChaosVibrato.kr(440, 6, 50),
				ChaosTremolo.ar(DC.ar(1), 30, 12),
				ChaosTremolo.kr(DC.kr(1), 6, 12)
			]
		}).collect { |channel| [channel.minItem, channel.maxItem] };
		this.assertClose(
			(channels.keep(2).flat / 440).ratiomidi * 100, [-50, 50, -50, 50], 1, "cents"
		);
		this.assertClose(channels.drop(2).flat.ampdb, [-12, 0, -12, 0], 0.15, "dB")
	}

	// Teager's orbit is a sampled sine, so the first side bands stand at the rate.
	test_aboveThirtyHertzItMakesSideBands {
		var spectra = OrbitaRig().render(1, { ChaosFM.ar(2000, 170, [0, 1]) })
			.collect(OrbitaSpectrum(_, 48000, \harris));
		this.assertClose(spectra[0].peak, 2000, 0.1, "the carrier");
		this.assert(spectra[0].level(2170) < -80, "no index, no side band");
		this.assertBetween([spectra[1].level(1830), spectra[1].level(2170)], -16, -5, "side bands")
	}

	test_gesturesOutliveBadValues {
		var channels = OrbitaRig(8000).render(6, {
			var zero = DC.kr(0);
			[zero / zero, 1 / zero, zero - 1e30].collect { |bad|
				var spoil = { |good|
					Select.kr(BinaryOpUGen('==', OrbitaRig.block, 3), [DC.kr(good), bad])
				};
				[
					ChaosVibrato.ar(*#[1, 30, 1200].collect(spoil)),
					ChaosTremolo.ar(DC.ar(1), *#[30, 12].collect(spoil)),
					ChaosFM.ar(*#[300, 50, 1].collect(spoil))
				]
			}
		});
		channels.do { |channel|
			this.assert(
				OrbitaAudio.isFinite(channel) and: { this.swingsOf(channel.keep(-4000)) > 10 },
				"finite, and moving again"
			)
		}
	}

	test_notesPlayWithTheirVibrato {
		var play = { |cents|
			var notes = ChaosNotes(\henon, 1)
				.onScale([9], 69, 69).map(\vibrato, \x, cents, cents) <> (dur: 2);
			OrbitaSpectrum(this.renderScore(ChaosScore().add(0, notes), 1.5).first)
		};
		var plain = play.(0), wavering = play.(80);
		this.assertClose(plain.centsFrom(440), 0, 0.5, "pitch");
		this.assert(wavering.level(450, 462) - plain.level(450, 462) > 30, "the line widens")
	}

	test_lanesShareAnOrbitAndATimeIndex {
		var hands = OrbitaReference.logistic(3.9, 0.3, 12).clump(2).flop.collect(_.normalize);
		var path = [0, 1, 2];
		var pan = ChaosPan(path, { DC.ar(1) }, 0)
			.lane(\mix, 0).lanes([\pos, \level], ChaosSystem.logistic, [0.1, 0.2], \hold, 6);
		var channels = this.renderScore(ChaosScore().add(0, pan), 1);
		#[0.05, 0.2, 0.35, 0.5, 0.65, 0.8].do { |time, i|
			this.assertClose(
				channels.collect(_[(time * 48000).asInteger]),
				OrbitaReference.gains(3, path, hands[0][i], 2) * (hands[1][i] * 0.75 + 0.25),
				1e-5, time
			)
		};
		this.assertRefuses({ pan.lanes([\spread, \nothing], ChaosSystem.tent) }, "nothing");
		this.assertEquals(pan.laneNames, [\level, \mix, \pos]);
		pan = ChaosPan([0], { |freq| DC.ar(1) * freq / 20000 }, 0).lane(\mix, 0).lanes(
			[\freq, \pos], [[5, 7, 6], ChaosSystem.tent], 0.1
		);
		this.assertClose(
			this.renderScore(ChaosScore().add(0, pan), 0.3).first.last * 20000,
			sqrt(20 * 20000), 0.01, "a control fills its spec"
		)
	}

	test_aLateSeriesAndVectorsPlayAsTheyRead {
		var late = ChaosSeries([1, 3, 2], 0.1, 4).translate(0.2);
		var vectors = ChaosVectors([ChaosSystem.henon, ChaosSystem.tent], 0.1, 5);
		var channels = OrbitaRig().render(0.5, {
			[late.ar] ++ vectors.kr.collect(OrbitaRig.held(_))
		});
		var frames = (0, 640 .. 23000);
		this.assertClose(
			frames.collect(channels[0][_]), (frames / 48000).collect(late.at(_)), 1e-5, "series"
		);
		this.assertClose(
			frames.collect { |frame| channels.drop(1).collect(_[frame]) }.flat,
			(frames / 48000).collect(vectors.at(_)).flat,
			0.004, "vectors"
		)
	}

	test_theThesissPanners {
		var path = [2, 0, 3, 1], positions = [0.1, 0.45, 0.8];
		var gains = OrbitaRig().render(0.01, {
			positions.collect { |pos|
				[
					OrbitaRig.capture(4, { |bus| Pan_W.ar(DC.ar(1), pos, 3, path + bus) }),
					OrbitaRig.capture(4, { |bus| Pan_S.ar(DC.ar(1), pos, 0.8, 3, path + bus) })
				]
			}
		}).collect(_.last);
		this.assertClose(gains, positions.collect { |pos|
			[
				OrbitaReference.gains(4, path, pos, 3, \cosine) * 0.5,
				OrbitaReference.gains(4, path, pos, 3, \sine) * 0.8
			]
		}.flat, 1e-5, "gains")
	}
}
