TestChaosSeries : OrbitaTest {
	test_valuesDurationsAndCurvesAreIndependent {
		var series = ChaosSeries(
			ChaosSystem.logistic(3.9, 0.3), [1, 2], Pseq([\sin, -4, \step]), 6
		);
		this.assertEquals(series.values, OrbitaReference.logistic(3.9, 0.3, 6));
		this.assertEquals(series.durs, [1, 2, 1, 2, 1]);
		this.assertEquals(series.curves, [\sin, -4, \step, \sin, -4]);
		this.assertEquals(series.times, [0, 1, 3, 4, 6, 7]);
		this.assertEquals(series.duration, 7)
	}

	test_systemsSupplyAllThree {
		var orbit = OrbitaReference.logistic(3.8, 0.6, 3), system = ChaosSystem.logistic(3.8, 0.6);
		var series = ChaosSeries([0, 1, 2, 3], system, system);
		this.assertEquals(series.durs, orbit);
		this.assertEquals(series.curves, orbit);
		this.assertBetween(
			ChaosSeries((0..99), ChaosSystem.henon).durs,
			0.1 - 1e-12, 1,
			"an orbit with negative values"
		)
	}

	test_sizeFollowsTheFirstSourceThatEnds {
		this.assertEquals(ChaosSeries([1, 2, 3], ChaosSystem.tent).size, 3);
		this.assertEquals(ChaosSeries(ChaosSystem.tent, [1, 2, 3]).size, 4);
		this.assertEquals(ChaosSeries(Pchaos(\tent, length: 9)).size, 9);
		this.assertEquals(ChaosSeries(Pseq([1, 2, 3])).values, [1, 2, 3]);
		this.assertEquals(
			[ChaosSystem.tent, Pseries()].collect { |endless| ChaosSeries(endless).size }, [65, 65]
		)
	}

	test_scaling {
		var series = ChaosSeries([2, 4, 10], [1, 3]);
		this.assertEquals(series.range(0, 1).values, [0, 0.25, 1]);
		this.assertEquals(series.range(8, 0).values, [8, 6, 0]);
		this.assertEquals(ChaosSeries([3, 3]).range(0, 1).values, [0.5, 0.5]);
		this.assertEquals(series.withDuration(2).durs, [0.5, 1.5]);
		this.assertEquals(series, ChaosSeries([2, 4, 10], [1, 3]), "the original is as it was")
	}

	test_atAndAsEnvAreTheEnv {
		var levels = { rrand(0.1, 2) } ! 10, times = { rrand(0.1, 1) } ! 9;
		var curves = [\step, \lin, \exp, \sin, \wel, -3, \sqr, \cub, \hold];
		var env = Env(levels, times, curves), series = ChaosSeries(levels, times, curves);
		var moments = (0.005, 0.01 .. times.sum + 1);
		this.assertClose(moments.collect(series.at(_)), moments.collect(env.at(_)), 1e-5, "at");
		this.assertEquals(series.asEnv, env);
		this.assertEquals(ChaosSeries.fromEnv(env), series)
	}

	test_streams {
		this.assertEquals(ChaosSeries([1, 2, 3]).asStream.all, [1, 2, 3]);
		this.assertEquals(Pseq([ChaosSeries([1, 2]), 0], 2).asStream.all, [1, 2, 0, 1, 2, 0])
	}

	test_isImmutableAndPrintsAsCode {
		var values = [1 / 3, 2], series = ChaosSeries(values, 0.1, \sin);
		values[0] = 9;
		series.values[1] = 9;
		series.asEnv.levels[1] = 9;
		this.assertEquals(series.asCompileString.interpret, ChaosSeries([1 / 3, 2], 0.1, \sin))
	}

	test_plotShowsTheSeriesOverItsTime {
		var plotter = ChaosSeries([0, 4, 2], [1, 3]).plot(size: 5);
		this.assertClose(plotter.value, [0, 4, 10 / 3, 8 / 3, 2], 1e-6, "values");
		this.assertEquals(plotter.domainSpecs.asArray.first.maxval, 4);
		plotter.parent.close
	}
}
