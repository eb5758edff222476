// The orbits of Soria's thesis, under its own names and in its own shapes.
Map_Chaos {
	logistic { |iteration = 150, initCondition, controlParameter|
		^ChaosSystem.logistic(controlParameter, initCondition).orbit(iteration)
	}

	// The two starting values are the first two of the series, the older one first.
	henon { |a, b, init_x = -0.1, init_y = 0, it = 150|
		var system = ChaosSystem.henon(a, b, init_y, init_x);
		^[system.init[1]] ++ system.orbit(it)
	}

	cubic { |lambda = 2.59, init = 0.101562, it = 150| ^ChaosSystem.cubic(lambda, init).orbit(it) }
	tent { |lambda = 1.97, init = 0.101562, it = 150| ^ChaosSystem.tent(lambda, init).orbit(it) }
	sine { |lambda = 0.99, init = 0.101562, it = 150| ^ChaosSystem.sine(lambda, init).orbit(it) }

	duff { |a = 2.75, b = 0.2, x_init = 1.5, y_init = 0.5, it = 150|
		^ChaosSystem.duffing(a, b, x_init, y_init).states(it).collect(_.last)
	}

	linden { |dict_num = 3, ratio = 1, iterations = 4, seed|
		var highest = OrbitaGrammar.maxGeneration, systems;
		iterations = OrbitaCheck.whole("Map_Chaos linden iterations", iterations, 1, highest);
		seed = seed ?? { OrbitaSeed.highest.rand };
		systems = ChaosLSystem.ruleSetNames.collect(ChaosLSystem.ruleSet(_, dict_num, ratio, seed));
		systems.do(_.checkSize(iterations));
		^systems.collect { |system| Array.fill(iterations, { |i| system.values(i + 1) }) }
	}
}
