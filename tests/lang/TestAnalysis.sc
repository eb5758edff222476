// Lyapunov exponents, regimes, sections, diagrams and searches.
TestAnalysis : OrbitaTest {
	classvar systems;

	// A system keeps its analysis, which takes seconds, so the tests share those that are equal.
	shared { |system|
		^systems.asArray.detect(_ == system) ?? {
			systems = systems.add(system);
			system
		}
	}

	exponentsOf { |system| ^this.shared(system).lyapunov }

	test_exponentsOfMaps {
		this.assertClose(
			ChaosSystem.logistic(4, [0.3, 0.5, 0.77]).collect(_.lyapunov).flat,
			2.log, 0.005, "logistic, revived too"
		);
		this.assertClose(
			this.exponentsOf(ChaosSystem.henon), [0.419, 0.3.log - 0.419], 0.01, "Hénon"
		);
		[1.3, 1.97, 2].do { |mu|
			this.assertClose(this.exponentsOf(ChaosSystem.tent(mu)), mu.log, 1e-3, "tent")
		};
		this.assertClose(ChaosSystem.cubic(4).lyapunov, 3.log, 0.005, "Chebyshev's cubic");
		this.assertClose(
			ChaosSystem.logistic(2.8).lyapunov, 0.8.log, 1e-4, "the slope at the fixed point"
		);
		this.assertClose(
			ChaosSystem.logistic(3.2).lyapunov,
			(4 + 6.4 - 3.2.squared).log / 2,
			1e-4, "that of the two-cycle"
		);
		this.assertClose(
			this.exponentsOf(ChaosSystem.duffing).sum, 0.2.log, 1e-4, "Duffing's determinant"
		);
		this.assertClose(
			this.exponentsOf(ChaosSystem.ikeda).sum, 0.81.log, 1e-4, "Ikeda's determinant"
		);
		this.assertClose(this.exponentsOf(ChaosSystem.teager), [0, 0], 1e-3, "Teager")
	}

	test_exponentsOfFlows {
		this.assertClose(this.exponentsOf(ChaosSystem.lorenz), [0.906, 0, -14.57], 0.03, "Lorenz");
		this.assertClose(
			this.exponentsOf(ChaosSystem.rossler), [0.0714, 0, -5.394], 0.02, "Rössler"
		);
		this.assertClose(
			ChaosSystem.lorenz(0.5).lyapunov,
			[101.sqrt - 11 / 2, -8 / 3, 101.sqrt.neg - 11 / 2],
			0.01,
			"the eigenvalues at the origin"
		);
		this.assertClose(ChaosSystem.vanDerPol(0.1).lyapunov, [0, -0.1], 0.002, "weak Van der Pol");
		this.assertClose(
			this.exponentsOf(ChaosSystem.thomas).sum, -3 * 0.18, 0.002, "Thomas's divergence"
		);
		this.assertClose(
			this.exponentsOf(ChaosSystem.lotkaVolterra), [0, 0], 0.005, "conservative"
		)
	}

	test_everySystemHasARegime {
		var regimes = (
			teager: \quasiperiodic, teagerUnit: \quasiperiodic, vanDerPol: \periodic,
			lotkaVolterra: \periodic
		);
		ChaosSystem.names.do { |name|
			var system = this.shared(ChaosSystem(name));
			this.assertEquals(
				[system.regime, system.lyapunov.size],
				[regimes[name] ? \chaotic, system.init.size], name
			)
		}
	}

	// A measurement of 60,000 steps scatters by some per cent.
	test_theCataloguesExponentsAreThePublishedOnes {
		OrbitaCatalogue.entries.do { |entry|
			var system = this.shared(ChaosSystem.perform(entry.first));
			this.assertClose(system.lyapunov.first / entry.last, 1, 0.1, entry.first)
		}
	}

	test_regimesAndPeriods {
		var c = ChaosSystem;
		[
			[c.logistic(2.99), \fixed, 1], [c.logistic(3.01), \periodic, 2],
			[c.logistic(3.449), \periodic, 2], [c.logistic(3.45), \periodic, 4],
			[c.logistic(3.569), \periodic, 32], [c.logistic(3.572), \chaotic],
			[c.logistic(3.828), \chaotic], [c.logistic(3.829), \periodic, 3],
			[c.logistic(4.01), \diverges], [c.tent(2), \chaotic],
			[c.henon(1.193741, 0.435, -0.31, 0.01), \diverges],
			[c.teager(-1.25, 1), \diverges], [c.teagerUnit(-1, 1), \periodic, 3],
			[c.lorenz(20), \fixed], [c.lorenz(100.5), \periodic, 3],
			[c.lorenz(28, x0: 0, y0: 0, z0: 0), \chaotic],
			[c.rossler(2.5), \periodic, 1], [c.rossler(3.5), \periodic, 2],
			[c.rossler(4), \periodic, 4], [c.rossler(5.7, 0.6), \diverges]
		].do { |case|
			this.assertEquals(
				[case[0].regime, case[0].period], [case[1], case[2]], case[0].asString
			)
		};
		this.assertEquals(c.logistic(5).lyapunov, [inf])
	}

	test_with {
		this.assertEquals(
			ChaosSystem.henon(1, 0.2, 0.1).with(\b, 0.3).with(\y0, 0.5),
			ChaosSystem.henon(1, 0.3, 0.1, 0.5)
		);
		this.assertEquals(
			ChaosSystem.lotkaVolterra.with(\depth, 0.9), ChaosSystem.lotkaVolterra(0.9)
		)
	}

	test_sections {
		var points = ChaosSystem.lorenz.section(50, \z, 27);
		this.assertClose(points.collect(_[2]), 27 ! 50, 1e-6, "on the plane");
		this.assert(points.every { |point| point[0] * point[1] > (27 * 8 / 3) }, "rising");
		this.assertClose(
			ChaosSystem.vanDerPol(0).section(3, \x, 1).flat,
			([1, 3.sqrt] ! 3).flat, 0.01, "a circle of radius 2"
		);
		this.assertEquals(ChaosSystem.lorenz.section(5, \z, 1000), [])
	}

	test_aMapsDiagram {
		var diagram = ChaosDiagram(\logistic, \r, 2.5, 4.3, 19);
		var at = { |r| diagram.parameters.indexIn(r) };
		this.assertClose(diagram.values[at.(2.5)], 0.6, 1e-9, "the fixed point");
		this.assertClose(
			diagram.values[at.(3.2)].keep(2).sort,
			#[-1, 1] * (0.2 * 4.2).sqrt + 4.2 / 6.4,
			1e-9, "the two-cycle"
		);
		this.assertClose(diagram.lyapunov[at.(2.5)], 0.5.log, 1e-6, "its exponent");
		this.assertEquals([diagram.values.last, diagram.lyapunov.last], [[], inf])
	}

	test_aFlowsDiagram {
		var lorenz = ChaosDiagram(\lorenz, \r, 10, 28, 2);
		var depths = ChaosDiagram(\lotkaVolterra, numColumns: 3);
		this.assertClose(lorenz.values[0], 9, 1e-3, "at rest, z is r - 1");
		this.assertBetween(lorenz.values[1], 29, 48, "the peaks of Lorenz's map");
		this.assertClose(lorenz.lyapunov, [-0.595, 0.906], 0.1, "exponents");
		this.assertClose(
			depths.values.collect(_.first) / exp(0.02 + (1.88 * #[0, 0.5, 1])),
			1, 0.05, "the prey's peak"
		);
		this.assertEquals(
			ChaosDiagram(\rossler, \a, 0.2, 0.6, 2).values.collect(_.isEmpty),
			[false, true], "one runs away"
		)
	}

	test_aDiagramComputesBetweenOtherThings {
		var diagram = ChaosDiagram(\henon), result, turns = 0;
		diagram.compute { |done| result = done };
		this.assert(diagram.isDone.not, "it returns at once");
		CmdPeriod.run;
		OrbitaLiveRig.await({ turns = turns + 1; result.notNil }, 60);
		this.assert(result === diagram and: { turns > 2 }, "% turns".format(turns))
	}

	test_askingByBehaviour {
		this.assertBetween(ChaosSystem.logistic.findPeriod(3), 1 + 8.sqrt, 3.8415, "period 3");
		this.assertBetween(ChaosSystem.logistic.findPeriod(2), 3, 1 + 6.sqrt, "period 2");
		this.assertBetween(
			ChaosSystem.logistic.findPeriod(5, \r, 3.9, 3.92), 3.9055, 3.9062, "a narrow window"
		);
		this.assertBetween(ChaosSystem.rossler.findPeriod(2), 2.83, 3.84, "Rössler");
		this.assertClose(ChaosSystem.tent.findLyapunov(0.4, within: 1e-4), 0.4.exp, 2e-4, "ln mu");
		this.assertClose(
			ChaosSystem.logistic.findLyapunov(-0.5, \r, 2, 3), 2 + -0.5.exp, 0.01, "ln (r - 2)"
		)
	}

	test_refusals {
		this.assertRefuses({ ChaosSystem.logistic.findLyapunov(2) }, "exponent 2", "0.69");
		this.assertRefuses(
			{ ChaosSystem.logistic.findPeriod(3, \r, 2.8, 3.2) }, "period 3", "1, 2"
		);
		this.assertRefuses({ ChaosSystem.logistic(Pseq([3])).regime }, "numbers");
		this.assertRefuses({ ChaosSystem.logistic.with(\q, 1) }, "'q'", "\\r, \\x0");
		this.assertRefuses({ ChaosSystem.henon.section }, "is a map");
		this.assertRefuses({ ChaosDiagram(\henon, \b) }, "from and to");
		this.assertRefuses({ ChaosDiagram(\henon, \a, 1, 1) }, "more than from");
		this.assertRefuses({ ChaosDiagram(\henon, numColumns: 1e6) }, "5000")
	}
}
