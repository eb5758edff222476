// RoomPan and LissajousPan on a real server.
TestRoomRender : OrbitaTest {
	// The gains of each channel at each point, from a pan whose source jumps from one to the next.
	gainsAt { |layout, points, law, spread = 0|
		^OrbitaRig(48000, 64).render(points.size * 128 / 48000, {
			var place = BufRd.kr(
				3, LocalBuf(points.size, 3).set(points.flat), (OrbitaRig.block / 2).floor, 0, 1
			);
			RoomPan.ar(layout, DC.ar(1), place[0], place[1], place[2], 1, law, spread, \none)
		}).collect { |channel| channel.copySeries(100, 228).as(Array) }[layout.channels].flop
	}

	direction { |azimuth, elevation|
		^[
			cos(azimuth.degrad) * cos(elevation.degrad),
			sin(azimuth.degrad) * cos(elevation.degrad),
			sin(elevation.degrad)
		]
	}

	test_theWindowLawOnSkippedChannels {
		var layout = SpeakerLayout([[2, 0, 0], [0, 3, 1], [-1, -1, 0], [0, 0, 2]], [5, 0, 2, 3]);
		var points = { this.direction(360.0.rand, 90.0.rand2) * rrand(3.2, 90) } ! 100;
		this.gainsAt(layout, points, \window).do { |gains, i|
			this.assertClose(
				gains,
				layout.positions.collect { |speaker|
					(speaker * points[i]).sum.max(0) / points[i].squared.sum
				},
				1e-5, points[i]
			)
		}
	}

	// A spiral from pole to pole, whose knots are a degree apart. A jump would be spread over 16
	// samples.
	test_vbapHasNoHoleOrJumpAndPicksEachSpeaker {
		var halls = OrbitaHalls.all.asSortedArray, seconds = 1.2, picks;
		var channels = OrbitaRig().render(seconds, {
			var elevation = Line.ar(-0.5pi, 0.5pi, seconds), azimuth = elevation * 20;
			halls.collect { |hall|
				var gains = RoomPan.ar(
					hall[1], DC.ar(1),
					cos(azimuth) * cos(elevation) * 6,
					sin(azimuth) * cos(elevation) * 6,
					sin(elevation) * 6, 1, \vbap, 0, \none
				).asArray;
				[
					gains.squared.sum.sqrt,
					(gains - Delay1.ar(gains)).abs.reduce(\max),
					gains.reduce(\min)
				] * 6 / hall[1].radius
			}
		}).clump(3);
		halls.do { |hall, i|
			this.assertClose((channels[i][0] - 1).peak, 0, 0.01, [hall[0], "power"]);
			this.assert(
				channels[i][1].drop(2).peak < (0.15 / 16),
				"% jumps by %".format(hall[0], channels[i][1].drop(2).peak)
			);
			this.assert(channels[i][2].min(0).peak == 0, "% has no negative gain".format(hall[0]))
		};
		picks = OrbitaRig().render(0.002, {
			halls.collect { |hall|
				hall[1].positions.collect { |point, i|
					var gains;
					point = point / point.squared.sum.sqrt * hall[1].radius;
					gains = RoomPan.ar(
						hall[1], DC.ar(1), point[0], point[1], point[2], law: \vbap, doppler: \none
					).asArray;
					(gains[hall[1].channels[i]] - 1).abs + (gains.sum - 1).abs
				}.sum
			}
		});
		this.assertClose(picks.collect(_.peak), 0, 1e-4, halls.collect(_[0]))
	}

	// Pulkki's tangent law, and the same for any triangle: the gains add up to the direction.
	test_vbapPointsAtTheSource {
		var angles = (0..359), uneven = OrbitaHalls.all[\uneven], box = OrbitaHalls.all[\box];
		var points = { this.direction(360.0.rand, 90.0.rand2) * 2 } ! 60;
		var aim = { |gains, layout|
			(layout.positions * gains).sum !? { |sum| sum / sum.squared.sum.sqrt }
		};
		this.gainsAt(
			uneven, angles.collect { |angle| this.direction(angle, 0) * 2 }, \vbap
		).do { |gains, angle|
			this.assertClose(
				aim.(gains, uneven) ++ gains.squared.sum ++ gains.count(_ > 0).max(2),
				this.direction(angle, 0) ++ [1, 2],
				1e-5, angle
			)
		};
		this.gainsAt(box, points ++ [[2, 0, 0]], \vbap).do { |gains, i|
			if(i < points.size) { this.assertClose(aim.(gains, box), points[i] / 2, 1e-5, "box") } {
				this.assertClose(
					gains,
					[0.5, 0, 0, 0.5, 0.5, 0, 0, 0.5],
					1e-5,
					"the middle of a side has all four"
				)
			}
		}
	}

	test_polesAxesAndTheOriginAtEverySpread {
		var dome = SpeakerLayout.dome;
		var points = [[0, 0, 0], [0, 0, 2], [0, 0, -2], [-2, 0, 0], [0, 2, 0]];
		var spreads = #[-2, 0, 0.2, 0.5, 0.8, 1, 26];
		var results = RoomPan.laws.collect { |law|
			OrbitaRig().render(0.002, {
				[points, spreads].allTuples.collect { |case|
					RoomPan.ar(dome, DC.ar(1), *case[0] ++ [1, law, case[1], \none])
				}
			}).collect(_.last)
		}.reshape(3, points.size, spreads.size, 13);
		this.assertBetween(results.flat, 0, 1, "gains");
		this.assertClose(
			results.drop(1).flatten(2).collect { |gains| gains.squared.sum }, 1, 1e-5, "power"
		);
		results.do { |law, i|
			var own = law.last.collect { |gains| gains[2].squared / gains.squared.sum };
			this.assert(
				own.copyRange(1, 5).differentiate.drop(1).every(_ < 0),
				"% widens: %".format(RoomPan.laws[i], own)
			);
			this.assertClose(own.last, 1 / 13, 1e-5, "to all alike")
		}
	}

	test_ambiXFrontLeftAndUp {
		var half = 0.75.sqrt;
		this.assertClose(
			this.gainsAt(
				SpeakerLayout.ambisonic(2), [[1, 0, 0], [0, 1, 0], [0, 0, 1]], \window
			).flat,
			[
				[1, 0, 0, 1, 0, 0, -0.5, 0, half],
				[1, 1, 0, 0, 0, 0, -0.5, 0, half.neg],
				[1, 0, 1, 0, 0, 0, 1, 0, 0]
			].flat,
			1e-6, "AmbiX"
		)
	}

	test_dopplerAndItsArtefacts {
		var cases = [[\kr, \ar], [\speaker, \listener], [50, -34.4]].allTuples;
		OrbitaRig(44100).render(0.9, {
			cases.collect { |case|
				RoomPan.ar(
					SpeakerLayout.ring(4), FSinOsc.ar(5000),
					Line.perform(case[0], 50 + (case[2] / 2), 50 - (case[2] * 1.5), 2),
					doppler: case[1]
				)[0]
			}
		}).do { |channel, i|
			var part = channel.copyRange(20000, 36383);
			var hertz = 5000 * 344 / (344 - cases[i][2]);
			var spectrum = OrbitaSpectrum(part, 44100, \harris);
			this.assertClose(
				(OrbitaAudio.frequency(part) * 44100 / hertz).ratiomidi * 100, 0, 1, cases[i]
			);
			this.assert(
				max(spectrum.level(20, hertz - 100), spectrum.level(hertz + 100, 22000))
					- spectrum.level(hertz) < -70,
				"artefacts of %".format(cases[i])
			)
		}
	}

	test_reverberationDecaysAsSetAndRisesWithDistance {
		var channels = OrbitaRig().render(1.2, {
			RoomPan.ar(
				SpeakerLayout.stereo, Impulse.ar(0), [2, 32], law: \vbap, doppler: \none, reverb: 1,
				decay: 1, damping: 0
			)
		});
		var ratios = channels.clump(2).collect { |pair|
			pair.sum { |each| each.drop(1).squared.integral } / pair.sum { |each| each[0].squared }
		};
		var levels = [9600, 38400].collect { |start|
			OrbitaAudio.rms(channels[2].copyRange(start, start + 9599)).ampdb
		};
		this.assertClose(ratios / [1, 16], 1, 0.15, "against the direct sound");
		this.assertClose(0.6 * 60 / (levels[0] - levels[1]), 1, 0.05, "decay")
	}

	test_lissajous {
		var ring = SpeakerLayout.ring(4);
		var channels = OrbitaRig().render(1, {
			var turned = LissajousPan.path(K2A.ar(OrbitaRig.block >= 375) * 3 + 1, ampX: 1)[0];
			LissajousPan.ar(
				ring, DC.ar(1), 1, 2, 3, 4, 0.3, freqZ: 3, ampZ: 1, centreX: 6, doppler: \none
			) ++ turned
		});
		// A control-rate signal arrives a block later.
		var place = { |sample|
			var time = sample - 64 / 48000 * 2pi;
			[sin(time + 0.3) * 3 + 6, cos(2 * time) * 4, sin(3 * time)]
		};
		ring.positions.do { |speaker, i|
			this.assertClose(
				channels[i].copySeries(64, 128),
				{ |j| (place.(j + 1 * 64) * speaker).sum.max(0) / place.(j + 1 * 64).squared.sum },
				1e-4, "the figure"
			)
		};
		this.assert(
			OrbitaAudio.largestStep(channels[4]) < (2pi * 4.001 / 48000),
			"a new frequency makes no jump"
		);
		this.assertClose(
			OrbitaAudio.frequency(channels[4].drop(24100)) * 48000, 4, 1e-3, "and is taken up"
		)
	}

	test_alignTrimsAndDelays {
		var layout = SpeakerLayout(
			[[5.44, 0, 0], [0, 2, 0], [0, 0, 5.439]], [0, 1, 3], [1, 0.5, 2]
		);
		var channels = OrbitaRig().render(0.02, {
			[false, true].collect(layout.align(TDelay.ar(Impulse.ar(0), 0.001) ! 4, _))
		});
		var start = channels[2].maxIndex;
		this.assertEquals(channels.keep(4).collect(_.maxIndex) - start, [0, 480, 0, 0]);
		this.assertClose(channels.collect(_.peak), [1, 0.5, 1, 2, 1, 1 / 5.44, 1, 2], 1e-3, "gains")
	}

	test_theWireBuffersThatTheWarningNamesAreEnough {
		var dome = SpeakerLayout.dome([14, 14, 8, 6, 1]).scale(1, 1.3);
		[1, 64, 2, 128, 9, 256].pairsDo { |count, wires|
			var channels = OrbitaRig(options: ('-w': wires)).render(0.02, {
				dome.align(Mix.fill(count, { |i|
					RoomPan.ar(dome, DC.ar(1), 0, 0, i / 100, doppler: \none, reverb: 0.1)
				}))
			});
			this.assertBetween(channels.collect(_.peak) / count, 0.3, 0.7, count)
		}
	}

	test_theCheckPlaysEachOutputInTurn {
		var channels = this.renderScore(
			ChaosScore().add(0, SpeakerLayout.surround51.checkPattern(0.25)), 1.6
		);
		channels.do { |channel, i|
			this.assertEquals(
				channel.clump(12000).keep(6).collect { |part| part.maxValue(_.abs) > 0.001 },
				(0..5).collect(_ == i)
			)
		};
		this.assertEquals(channels.size, 6)
	}
}
