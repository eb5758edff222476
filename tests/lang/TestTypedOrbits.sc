// Typed maps in sclang: their revivals, their ranges and their exponents.
TestTypedOrbits : OrbitaTest {
	logistic { |r, x0 = 0.3| ^ChaosSystem.map("x' = r*x*(1 - x)", [x0], (r: r)) }

	// Each coordinate is stretched by its own factor and pushed by the next, on a torus.
	stretcher { |factors|
		var lines = factors.collect { |factor, i|
			"u%' = mod(% * u% + %, 1)".format(i, factor, i,
				if(i < factors.lastIndex) { "0.3 * u" ++ (i + 1) } { 0.1 })
		};
		^ChaosSystem.map(lines.join("; "), factors.collect { |factor| factor.sqrt.frac })
	}

	// Hénon's are the usual published values, and add up to the logarithm of b.
	test_theExponentsOfPlaneMaps {
		var henon = ChaosSystem.map("x' = 1 - 1.4*x^2 + y; y' = 0.3*x", [0.1, 0.1]);
		var cat = ChaosSystem.map("x' = mod(2*x + y, 1); y' = mod(x + y, 1)", [0.31, 0.17]);
		this.assertClose(henon.lyapunov, [0.419, -1.623], 0.005, "Hénon");
		this.assertClose(henon.lyapunov.sum, 0.3.log, 1e-5, "Hénon's sum");
		this.assertEquals(henon.regime, \chaotic);
		this.assertClose(this.ratesOf(cat, 300), (3 + 5.sqrt / 2).log * [1, -1], 1e-5, "cat map")
	}

	// Baier and Klein's map, which has two positive exponents.
	test_theExponentsOfAHyperchaoticMap {
		var system = ChaosSystem.map("x' = 1.76 - y^2 - 0.1*z; y' = x; z' = y", [1, 0.1, 0]);
		this.assertClose(this.ratesOf(system, 8000), [0.225, 0.188, -2.716], 0.01, "exponents")
	}

	test_twelveExponentsOfATriangularMap {
		var factors = [1.1, 3.3, 0.4, 2.1, 1.5, 0.7, 4.9, 1.3, 2.7, 0.2, 1.8, 3.9];
		this.assertClose(this.ratesOf(this.stretcher(factors), 150), factors.log.sort.reverse,
			1e-3, "the logarithms of the factors")
	}

	// The dying orbit of the doubling map lands on the very jumps.
	test_aJumpIsNoStretch {
		var system = ChaosSystem.map("x' = mod(2*x, 1)", [0.3]);
		this.assertClose(this.ratesOf(system, 2000), [2.log], 1e-5, "the doubling map")
	}

	// The multiplier of the logistic map's 2-cycle is 4 + 2r - r².
	test_regimesAndPeriods {
		var turn = ChaosSystem.map("x' = mod(x + 0.41421356237, 1)", [0.1]);
		var systems = [2.6, 3.3, 4.5].collect(this.logistic(_)) ++ turn;
		this.assertEquals(systems.collect(_.regime), #[fixed, periodic, diverges, quasiperiodic]);
		this.assertEquals(systems.collect(_.period), [1, 2, nil, nil]);
		this.assertClose(systems.keep(2).collect(_.lyapunov).flat,
			[0.6.log, (4 + 6.6 - 3.3.squared).abs.log / 2], 1e-4, "exponents")
	}

	test_aDiagramShowsAnyCoordinate {
		var system = ChaosSystem.map("x' = x/2; y' = y/3; z' = z/4 + a; w' = 0.9*w + 2*z",
			[1, 1, 1, 1], (a: 1));
		var diagram = ChaosDiagram(system, \a, 3, 6, 2, 3);
		this.assertClose(diagram.values.collect(_.last), [80, 160], 1e-6, "the fixed points");
		this.assertClose(diagram.lyapunov, 0.9.log, 0.01, "the largest exponent")
	}

	test_anOrbitComesBackWhenItsParameterDoes {
		[0.0, 0.5, 2.0, 4.5, -30.0].do { |away|
			var point = this.logistic(3.9).pointAtStart, values;
			1200.do { point.step([away]) };
			values = Array.fill(230, { point.step([3.9]).x }).drop(30);
			this.assertClose(values.maxItem, 3.9 / 4, 0.01, away)
		}
	}

	test_theRangeLeavesOutTheWayToInfinity {
		this.assertClose(this.logistic(3.9).range, [3.9 * 0.975 * 0.025, 0.975], 1e-4, "chaos");
		this.assertBetween(this.logistic(4.2).range, -1.2, 1.05, "an orbit that runs away")
	}

	// So a change of a parameter is a message to the synth that plays.
	test_lanesThatDifferInAParameterShareTheirSynthDef {
		var flow = ChaosSystem.flow("x' = w*y; y' = -w*x", [1, 0], (w: 2));
		[
			{ |value| [this.logistic(value), 0.1] }, { |value| [\henon, this.logistic(value)] },
			{ |value| [flow.with(\w, value), 2] }
		].do { |laneFor, i|
			var args = [], defs = [3.75, 3.875].collect { |value|
				var pan = ChaosPan([0], { |x| DC.ar(x) }).lane(\x, *laneFor.value(value));
				SynthDef(\lane, {
					args = args.add(OrbitaVoiceGraph.lane(pan.state.laneAt(\x), nil, false, 0)[0])
				}).asBytes
			};
			this.assert(defs[0] == defs[1], "lane % has one SynthDef".format(i));
			this.assert(args[0].includes(3.75) and: { args[1].includes(3.875) }, args);
			// Two ends; three for each number of a map; a flow's freq and parameter.
			this.assertEquals(args[0].size / 2, #[14, 25, 4][i], "its controls, and no program")
		}
	}

	// Over so many steps, after some that are left out.
	ratesOf { |system, steps|
		var survey = system.survey;
		survey.measure(steps.min(200));
		survey.forget.measure(steps);
		^survey.rates
	}
}
