TestChaosFlows : OrbitaTest {
	// As they are published, at their default parameters.
	fields {
		^(
			vanDerPol: { |x, y| [y, (2 * (1 - x.squared) * y) - x] },
			chua: { |x, y, z|
				[
					30.1 * (y - x + (0.8415410391 * x) + (0.0375582129 * x.cubed)),
					x - y + z,
					(95.721132 * y - (0.8982235 * z)).neg
				].neg
			},
			lorenz: { |x, y, z| [10 * (y - x), (28 * x) - y - (x * z), (x * y) - (8 * z / 3)] },
			rossler: { |x, y, z| [0 - y - z, x + (0.2 * y), 0.2 + (z * (x - 5.7))] },
			lotkaVolterra: { |x, y| [x * (1 - y), y * (x - 1)] },
			chuaClassic: { |x, y, z|
				[
					9 * (y - x + (5 * x / 7) + (3 / 14 * ((x + 1).abs - (x - 1).abs))),
					x - y + z, -100 * y / 7
				]
			},
			thomas: { |x, y, z| [y, z, x].sin - (0.18 * [x, y, z]) }
		)
	}

	test_everyFlowFollowsItsEquation {
		this.assertEquals(OrbitaFlows.names.as(Set), this.fields.keys.as(Set), "names");
		this.fields.keysValuesDo { |name, field|
			var system = ChaosSystem.perform(name);
			var dt = if(#[chua, lorenz].includes(name)) { 0.1 } { 0.5 }, state = system.init;
			var expected = [state] ++ Array.fill(4, {
				1000.do {
					state = field.(*(field.(*state) * (dt / 2000) + state)) * (dt / 1000) + state
				};
				state
			});
			this.assertClose(system.states(4, dt).flat, expected.flat, 1e-4, name);
			this.assertEquals(system.orbit(4, dt), system.states(4, dt).collect(_.first), name);
			this.assertEquals(Pchaos(name, length: 50).asStream.all, system.orbit(49), name);
			this.assertEquals(system.asCompileString.interpret, system, name);
			expected.do { |point|
				this.assertClose(system.equation.program.function.(point, system.parameterValues),
					field.(*point), 1e-9, name + "as text")
			}
		}
	}

	test_vanDerPolWithoutDampingIsACosine {
		this.assertClose(
			ChaosSystem.vanDerPol(0, 1, 0).orbit(40, 0.5), { |i| cos(i / 2) }, 1e-6, "x"
		)
	}

	test_aDepthAndAStartPickTheSameOrbitOfLotkaVolterra {
		var system = ChaosSystem(\lotkaVolterra, (depth: 0.8, a: 2, c: 3, d: 0.5));
		var states = system.states(200);
		var kept = states.collect { |each|
			(0.5 * each[0]) - (3 * each[0].log) + each[1] - (2 * each[1].log)
		};
		this.assertClose(kept, kept[0], 1e-5, "the conserved quantity");
		this.assertClose(
			ChaosSystem(\lotkaVolterra, (a: 2, c: 3, d: 0.5), states[77]).params[\depth],
			0.8, 1e-5, "depth"
		)
	}

	test_theClassicCircuitHasAsManyScrollsAsItIsGiven {
		var xs = ChaosSystem.chuaClassic(scrolls: 4).orbit(3000, 0.5);
		this.assertEquals(xs.collect { |x| (x / 4).floor.asInteger }.as(Set), Set[-2, -1, 0, 1])
	}

	test_pchaosScalesAFlowAndStepsItByDt {
		var values = Pchaos(\lorenz, 48, 84, 3000, 0.05).asStream.all;
		this.assertBetween(values, 48, 84, "notes");
		this.assertClose([values.minItem, values.maxItem], [48, 84], 2, "extremes");
		this.assertEquals(
			Pchaos(\rossler, nil, nil, 5, 0.7).asStream.all, ChaosSystem.rossler.orbit(4, 0.7)
		);
		this.assertEquals(
			ChaosSeries(ChaosSystem.rossler, size: 5).values, ChaosSystem.rossler.orbit(4)
		)
	}

	test_aRunawayIsShownByOrbitAndRevivedByPchaos {
		var system = ChaosSystem.rossler(a: 2);
		this.assertEquals(system.orbit(500).last, inf);
		this.assertBetween(Pchaos(system).asStream.nextN(500), -1e6, 1e6, "revived");
		this.assert(
			Pchaos(ChaosSystem.lorenz(x0: 0, y0: 0, z0: 0)).asStream.nextN(300).abs.maxItem > 10,
			"it leaves the origin"
		)
	}

	test_mistakes {
		this.assertRefuses({ ChaosSystem.lorenz.orbit(5, 0) }, "dt", "positive");
		this.assertRefuses({ ChaosSystem.lorenz.orbit(1e6, 5) }, "too long");
		this.assertRefuses({ Pchaos(\logistic, dt: 0.1) }, "dt", "is a map");
		this.assertRefuses({ ChaosSystem(\lorenz, (rho: 3)) }, "rho", "\\sigma");
		this.assertRefuses({ ChaosSystem.chuaClassic(scrolls: 9) }, "scrolls", "2 to 8");
		this.assertRefuses({ ChaosSystem.lotkaVolterra(x0: -1, y0: 1) }, "positive");
		this.assertRefuses({ { MapChaos.kr(\lorenz) }.asSynthDef }, "flow", "ChaosFlow");
		this.assertRefuses({ { ChaosFlow.kr(\henon) }.asSynthDef }, "map", "MapChaos", "\\rossler");
		this.assertRefuses({ { ChaosOsc.ar(\henon) }.asSynthDef }, "henon", "\\vanDerPol");
		this.assertRefuses({ { LorenzOsc.ar(440, nil) }.asSynthDef }, "LorenzOsc r", "nil");
		this.assertRefuses(
			{ ChaosPan([0], { DC.ar }).lane(\pos, ChaosSystem.lorenz, [1, 2]) }, "cycle", "positive"
		)
	}
}
