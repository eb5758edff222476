TestChaosSystem : OrbitaTest {
	test_everyMapFollowsItsEquationFromItsDefaults {
		this.assertEquals(OrbitaMaps.names.as(Set), OrbitaReference.maps.keys.as(Set), "names");
		OrbitaReference.maps.keysValuesDo { |name, map|
			var state = map[2];
			var states = [state]
				++ Array.fill(12, { state = map[0].(state[0], state[1], *map[1]) });
			this.assertClose(ChaosSystem(name).states(12).flat, states.flat, 1e-9, name);
			this.assertClose(
				ChaosSystem.perform(name).orbit(12), states.collect(_.first), 1e-9, name
			)
		}
	}

	test_henonNoteLists {
		OrbitaReference.henonNotes.do { |row|
			this.assertEquals(
				OrbitaReference.asNotes(ChaosSystem.henon(*row.keep(4)).orbit(16)), row[4]
			);
			this.assertEquals(
				OrbitaReference.asNotes(
					ChaosSystem(\henon, (a: row[0], b: row[1]), row[2..3]).orbit(16)
				),
				row[4]
			)
		}
	}

	test_orbitGivesTheTrueValuesEvenWhereTheyDie {
		this.assertEquals(ChaosSystem.logistic(4, 0.5).orbit(3), [0.5, 1, 0, 0]);
		this.assertEquals(ChaosSystem.tent(2).orbit(60).last, 0);
		this.assert(
			(ChaosSystem.henon(1.193741, 0.435, -0.31, 0.01).orbit(200).last.abs < 1e6).not,
			"diverges"
		);
		this.assertEquals(ChaosSystem.teagerUnit.orbit(3).drop(1), [0.5625, 0.546875, -1.24609375]);
		this.assertEquals(ChaosSystem.logistic.orbit(0), [0.3])
	}

	test_rangeIsTheOrbitsOwn {
		// The logistic map's highest value is r / 4, and its lowest is the image of that.
		this.assertClose(
			ChaosSystem.logistic(3.9).range, [3.9 * 0.975 * 0.025, 0.975], 1e-4, "logistic"
		);
		this.assertClose(ChaosSystem.duffing.range, [-1.7095, 1.7095], 2e-3, "duffing");
		this.assertEquals(
			ChaosSystem.logistic(2, 0.5).range, [0, 1], "a fixed point takes the map's range"
		)
	}

	test_printsAsCodeWithEveryDigit {
		var system = ChaosSystem.henon(1.1 + 0.2, 0.3, 1 / 3, 0);
		this.assertEquals(system.asCompileString.interpret.orbit(300), system.orbit(300));
		this.assertEquals(system.asCompileString.interpret, system);
		this.assertEquals(ChaosSystem.teager.asCompileString.interpret, ChaosSystem.teager);
		this.assertEquals(
			Pchaos(system, 1, 2, 5).asCompileString.interpret.asStream.all,
			Pchaos(system, 1, 2, 5).asStream.all
		)
	}

	test_isImmutable {
		var init = [0.5], params = (r: 3.8), system = ChaosSystem(\logistic, params, init);
		init[0] = 0.1;
		params[\r] = 2;
		system.init[0] = 0.2;
		system.params[\r] = 1;
		this.assertClose(system.orbit(1), [0.5, 0.95], 1e-15, "orbit")
	}

	test_arraysExpand {
		this.assertEquals(
			ChaosSystem.logistic([2, 4], 0.25).collect { |each| each.orbit(1).last }, [0.375, 0.75]
		)
	}

	test_pchaosIsTheOrbit {
		this.assertEquals(
			Pchaos(ChaosSystem.logistic(3.9, 0.3), length: 500).asStream.all,
			OrbitaReference.logistic(3.9, 0.3, 500)
		);
		this.assertEquals(
			Pseq([Pchaos(\logistic, length: 1), 7], 2).asStream.all, [0.3, 7, 0.3, 7]
		);
		this.assertEquals(Pchaos(\logistic, length: 0).asStream.next, nil)
	}

	test_pchaosFillsLoToHiAndStaysInside {
		ChaosSystem.mapNames.do { |name|
			var values = Pchaos(name, 200, 800).asStream.nextN(20000);
			this.assertBetween(values, 200, 800, name);
			this.assertClose([values.minItem, values.maxItem], [200, 800], 1e-9, name)
		}
	}

	test_pchaosRevivesDeadAndRunawayOrbits {
		[
			ChaosSystem.tent(2), ChaosSystem.logistic(4, 0.5),
			ChaosSystem.henon(1.193741, 0.435, -0.31, 0.01),
			ChaosSystem.teager(-1.25, 1)
		].do { |system|
		var values = Pchaos(system).asStream.nextN(2000);
		this.assertBetween(values, -3, 3, system);
		this.assert(values.keep(-200).as(Set).size > 100, "% lives".format(system));
		this.assertEquals(Pchaos(system).asStream.nextN(2000), values, "repeats")
	};
		this.assertEquals(
			Pchaos(ChaosSystem.logistic(2, 0.5), length: 100).asStream.all,
			0.5 ! 100, "a stable point stays"
		)
	}

	test_aPatternCanBeAParameter {
		this.assertEquals(
			Pchaos(ChaosSystem.logistic(Pseq([4, 2]), 0.25)).asStream.all, [0.25, 0.75, 0.375]
		)
	}
}
