// A system whose orbit runs away or dies is warned of once, and one that lives is not.
TestSystemWarnings : OrbitaTest {
	assertWarns { |function, key|
		this.assertEquals(OrbitaPostedWarnings.during(function), [key], function.def.sourceCode)
	}

	// Each of these maps its interval into itself only up to a known value of its parameter.
	test_mapsThatRunAway {
		this.assertWarns({ ChaosSystem.logistic(4.5) }, "logistic runsAway r");
		this.assertWarns({ ChaosSystem.logistic(4.0001) }, "logistic runsAway r");
		this.assertWarns({ ChaosSystem.logistic(x0: 1.5) }, "logistic runsAway x0");
		this.assertWarns({ ChaosSystem.tent.with(\mu, 2.1) }, "tent runsAway mu");
		this.assertWarns({ ChaosSystem(\cubic, (a: 4.2)) }, "cubic runsAway a");
		this.assertWarns({ ChaosSystem.henon([1.2, 2]) }, "henon runsAway a");
		this.assertWarns({ ChaosSystem.duffing(4) }, "duffing runsAway a");
		this.assertWarns({ ChaosSystem.ikeda(1.5) }, "ikeda runsAway u");
		this.assertWarns({ ChaosSystem.teagerUnit(3) }, "teagerUnit runsAway x0")
	}

	// The slope at a fixed point is 2 - r for the logistic map, mu for the tent, and pi r for sine.
	test_mapsThatDie {
		this.assertWarns({ ChaosSystem.logistic(2.5) }, "logistic rests r");
		this.assertWarns({ ChaosSystem.tent(0.9) }, "tent rests mu");
		this.assertWarns({ ChaosSystem.sine(0.3) }, "sine rests r");
		this.assertWarns({ ChaosSystem.tent(2) }, "tent sticks mu");
		this.assertWarns({ ChaosSystem.logistic(4, 0.5) }, "logistic sticks r x0")
	}

	// Lorenz's fixed points attract below r = 24.74, and the origin does with negative epsilon in
	// Van der Pol's system, or with b above 1 in Thomas's. Negative damping lets an orbit grow.
	test_flows {
		this.assertWarns({ ChaosSystem.lorenz(10) }, "lorenz rests r");
		this.assertWarns({ ChaosSystem.vanDerPol(-1, 0.5) }, "vanDerPol rests epsilon x0");
		this.assertWarns({ ChaosSystem.thomas(1.5) }, "thomas rests b");
		this.assertWarns({ ChaosSystem.thomas(-0.1) }, "thomas runsAway b");
		this.assertWarns({ ChaosSystem.lorenz(b: -1) }, "lorenz runsAway b");
		this.assertWarns({ ChaosSystem.rossler(a: 0.7) }, "rossler runsAway a");
		this.assertWarns({ ChaosSystem.chuaClassic(13) }, "chuaClassic runsAway alpha");
		this.assertWarns({ ChaosSystem.chua.with(\gamma, 0) }, "chua runsAway gamma")
	}

	test_whatLivesOrIsTriedOnPurposeIsNotWarnedOf {
		this.assertEquals(OrbitaPostedWarnings.during {
			ChaosSystem.names.do { |name|
				var system = ChaosSystem(name), sweep = system.equation.sweep;
				(0..9).do { |i| system.with(sweep[0], blend(sweep[1], sweep[2], i / 10)) }
			};
			ChaosSystem.logistic([4, 3.2, 2.9], 0.123);
			ChaosSystem.logistic(Pseq([5]));
			ChaosSystem.lorenz(300);
			ChaosSystem.lorenz(28, 10, 8 / 3, 0, 0, 0);
			ChaosSystem.vanDerPol([0.01, 1000]);
			ChaosSystem.lotkaVolterra(x0: 1.1, y0: 1, a: 2);
			ChaosDiagram(\logistic, \r, 0, 5, 20).values
		}, [])
	}

	test_theUsualRangesHoldNoOrbitThatRunsAway {
		ChaosSystem.names.do { |name|
			var system = ChaosSystem(name), sweep = system.equation.sweep;
			var fates = #[0, 0.5, 0.999].collect { |part|
				var value = blend(sweep[1], sweep[2], part);
				OrbitaTrial(system.withUnwatched(sweep[0], value)).finish.fate
			};
			this.assert(fates.every(#[nil, rests].includes(_)), "% %".format(name, fates))
		}
	}

	test_aKnobWarnsOnce {
		var map = ChaosSystem.logistic, flow = ChaosSystem.lorenz;
		this.assertWarns({ 1000.do { |i| map.with(\r, 4.1 + (i / 1000)) } }, "logistic runsAway r");
		this.assertWarns({ 1000.do { |i| flow.with(\r, 2 + (i / 200)) } }, "lorenz rests r")
	}

	test_theWarningComesByItselfThroughCmdPeriod {
		var end = Main.elapsedTime + 30;
		OrbitaPostedWarnings.during { };
		this.assertEquals(OrbitaFrames.unsafeAfter { ChaosSystem.thomas(2) }, []);
		CmdPeriod.run;
		while { OrbitaSystemWatch.isIdle.not and: { Main.elapsedTime < end } } { 0.01.wait };
		this.assertEquals(OrbitaPostedWarnings.keys, ["thomas rests b"])
	}
}
