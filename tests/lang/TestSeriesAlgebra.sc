// The transformations of a ChaosSeries, on seeded random ones.
TestSeriesAlgebra : OrbitaTest {
	forAny { |function|
		40.do {
			var size = rrand(1, 12);
			function.value(
				ChaosSeries({ 3.0.rand2 } ! size, { rrand(0.05, 1) }, {
					#[lin, sin, step, hold, wel, exp, 3, -2.5].choose
				})
					.translate([0, 2.0.rand].choose)
			)
		}
	}

	pointsOf { |series| ^[series.times, series.values].flop.collect(_.asPoint) }

	distancesOf { |series|
		^this.pointsOf(series).collect { |a| this.pointsOf(series).collect(_.dist(a)) }.flat.sort
	}

	assertSamePoints { |series, other, message|
		this.assertClose(series.times ++ series.values, other.times ++ other.values, 1e-8, message)
	}

	test_eachHasItsInverse {
		this.forAny { |series|
			var angle = 2pi.rand;
			this.assertEquals(series.retrograde.retrograde, series);
			this.assertSamePoints(series.invert.invert, series, "invert");
			this.assertSamePoints(series.translate(2, 3).translate(-2, -3), series, "translate");
			this.assertSamePoints(series.rotate(angle).rotate(angle.neg), series, "rotate");
			this.assertSamePoints(series.reflect(angle).reflect(angle), series, "reflect");
			this.assertSamePoints(series.scale(2, -4).scale(0.5, -0.25), series, "scale");
			this.assertSamePoints(
				series.glide(1, 2).glide(1, 2), series.translate(2), "two glides"
			);
			this.assertEquals(series.asCompileString.interpret, series)
		}
	}

	test_isometriesKeepDistancesAndTimeIncreases {
		this.forAny { |series|
			[
				series.translate(1, 2), series.retrograde, series.invert(0.3), series.glide,
				series.rotate(2pi.rand), series.rotate(0.5pi), series.reflect(2pi.rand)
			].do { |moved|
				this.assertClose(
					this.distancesOf(moved), this.distancesOf(series), 1e-7, "distances"
				);
				this.assert(
					moved.times.differentiate.drop(1).every(_ > 0) and: { moved.start >= 0 },
					"time increases"
				)
			}
		};
		this.assert(
			ChaosSeries(1 ! 5).rotate(0.5pi).times.differentiate.drop(1).every(_ > 0),
			"a flat line stood on end"
		)
	}

	test_anglesMeetTheNamedIsometries {
		this.forAny { |series|
			this.assertSamePoints(series.reflect(0.5pi), series.retrograde, "a vertical mirror");
			this.assertEquals(series.reflect(0.5pi).curves, series.retrograde.curves);
			this.assertSamePoints(
				series.rotate(pi), series.retrograde.invert(series.values.mean), "half a turn"
			)
		};
		this.assertSamePoints(
			ChaosSeries([0, 0], 2).rotate(pi / 6), ChaosSeries([-0.5, 0.5], 3.sqrt), "anticlockwise"
		)
	}

	test_retrogradeIsTheSameLineBackwards {
		this.forAny { |series|
			var moments = { rrand(series.start, series.duration) } ! 10;
			this.assertClose(
				moments.collect(series.retrograde.at(_)),
				(series.start + series.duration - moments).collect(series.at(_)),
				1e-9, "levels"
			)
		}
	}

	test_aLateStartWaitsOnTheFirstValue {
		var late = ChaosSeries([1, 3], 2).translate(4);
		this.assertEquals([late.times, late.duration, late.at(2), late.at(5)], [[4, 6], 6, 1, 2]);
		this.assertEquals(late.asEnv.at(5), 2);
		this.assertEquals(late.withDuration(3).times, [2, 3])
	}

	test_joining {
		var a = ChaosSeries([1, 2], 0.5, \sin), b = ChaosSeries([3, 4, 5], [1, 2]);
		this.assertEquals(a ++ b, ChaosSeries((1..5), [0.5, 0.5, 1, 2], [\sin, \sin, \lin, \lin]));
		this.assertEquals((a ++ b.translate(7)).durs, [0.5, 7, 1, 2]);
		this.assertEquals(
			ChaosSeries.join([a, a, [9]], [1, 4], [1, 10]),
			ChaosSeries([1, 2, 10, 20, 9], [0.5, 0.5, 2, 2], \sin)
		);
		this.assertEquals((a ++ b).copyRange(2), b)
	}

	test_modulationPowersAndPolynomials {
		var series = ChaosSeries([-4, 1, 9], [1, 2]);
		this.assertClose(
			series.modulate { |x| x * cos(x) }.values, [0, cos(1), 27 * cos(3)], 1e-12, "x cos x"
		);
		this.assertClose(
			series.modulate(ChaosSeries([0, 4], 2)).values,
			[0, 2, 36], 1e-12, "a series, at the same times"
		);
		this.assertClose(series.modulate([1, -1]).values, [-4, -1, 9], 0, "an Array");
		this.assertClose(
			series.pow(2).values ++ series.pow(0.5).values, [16, 1, 81, -2, 1, 3], 1e-12, "powers"
		);
		this.assertClose(series.polynomial([1, 2, 3]).values, [41, 6, 262], 0, "1 + 2x + 3x²");
		this.assertEquals(series.collect { |value, time, i| value + time + i }.values, [-4, 3, 14]);
		this.assertEquals(
			series.withCurves({ |i| i + 1 }).withDurs(ChaosSeries([5, 6])),
			ChaosSeries([-4, 1, 9], [5, 6], [1, 2])
		)
	}

	test_dealing {
		var orbit = OrbitaReference.logistic(3.9, 0.3, 12);
		var hands = ChaosSeries.together(ChaosSystem.logistic, 3, { 1.0.rand + 0.1 }, size: 4);
		this.assertEquals(hands.collect(_.values), orbit.clump(3).flop);
		this.assert(hands.every { |hand| hand.durs == hands[0].durs }, "one time index");
		this.assertEquals(
			ChaosSeries.together([ChaosSystem.logistic, [1, 2, 3]]).collect(_.values),
			[orbit.keep(3), [1, 2, 3]]
		);
		this.assertEquals(ChaosSeries((1..5), (1..4)).deal(3), [
			ChaosSeries([1, 4], 1), ChaosSeries([2, 5], 2), ChaosSeries([3])
		])
	}

	test_splinesPassThePointsSmoothlyAndDoNotOvershoot {
		this.forAny { |series|
			var dense = series.spline(1000);
			var slopes = dense.values.differentiate.drop(1) / dense.durs;
			this.assertSamePoints(
				ChaosSeries(dense.values.clump(1000).collect(_.first), series.durs ++ 1)
					.translate(series.start),
				series, "points"
			);
			series.numSegments.do { |i|
				var ends = series.values[[i, i + 1]].sort;
				var part = dense.values.copyRange(1000 * i, 1000 * i + 1000);
				this.assert(
					part.minItem >= ends[0] and: { part.maxItem <= ends[1] }, "between its ends"
				);
				if(i > 0) {
					this.assertClose(
						slopes[1000 * i], slopes[1000 * i - 1], slopes.abs.maxItem / 100,
						"no corner"
					)
				}
			}
		};
		this.assertClose(
			ChaosSeries([0, 1, 3, 4], [1, 2, 1]).spline(4).at(1.5),
			1.5, 1e-12,
			"a straight stretch stays straight"
		)
	}

	test_systemVectors {
		var vectors = ChaosVectors([ChaosSystem.henon, [2, 4, 3, 6]], [1, 2]);
		this.assertEquals(vectors.points.collect(_.last), [0, 0.5, 0.25, 1]);
		this.assertClose(
			vectors.times.collect(vectors.at(_)).flat,
			vectors.points.flat, 1e-12, "through the points"
		);
		this.assertBetween((-1, -0.99 .. 5).collect(vectors.at(_)).flat, 0, 1, "positions");
		this.assertClose(vectors.series(4).collect(_.at(1.5)), vectors.at(1.5), 1e-12, "as series");
		this.assertEquals(ChaosVectors([[0.2, 0.4]], fill: false).points, [[0.2], [0.4]])
	}

	test_theSortIsStable {
		var keys = { [20.rand, 1e6.rand.squared].choose } ! 500;
		this.assertEquals(
			OrbitaSort.order(keys),
			(0..499).sort { |a, b| keys[a] < keys[b] or: { keys[a] == keys[b] and: { a < b } } }
		)
	}

	test_refusals {
		var series = ChaosSeries([0, 2]);
		this.assertRefuses({ series.translate(-1) }, "before 0");
		this.assertRefuses({ series.scale(0) }, "positive");
		this.assertRefuses({ series.pow(-1) }, "pow", "index 0", "inf");
		this.assertRefuses({ series.modulate { nil } }, "modulator", "nil");
		this.assertRefuses({ series.rotate(0 / 0) }, "angle");
		this.assertRefuses({ series.spline(2e7) }, "9999999");
		this.assertRefuses({ series.deal(3) }, "1 to 2");
		this.assertRefuses({ series.polynomial([]) }, "coefficients");
		this.assertRefuses({ ChaosVectors([[0, 2]], fill: false) }, "source 0", "0 to 1")
	}
}
