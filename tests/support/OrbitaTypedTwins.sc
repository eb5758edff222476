// Typed systems, each beside the built-in one that has its equations, and all the places where a
// system can be used. A use gives numbers or a signal, which must agree between the two.
OrbitaTypedTwins {
	// The typed one, the built-in one, a parameter with another value for it, and how near they
	// must be. Maps have the same bits. The flows are periodic, as each is solved in its own steps.
	*pairs {
		var sweep = { |system, twin| system.sweep(*twin.sweepRange) };
		^[
			[ChaosSystem.map("xₙ₊₁ = r xₙ (1 − xₙ)", 0.3, (r: 3.9)),
				ChaosSystem.logistic, \r, 3.7, 0],
			[ChaosSystem.map({ |x, y, a = 1.4, b = 0.3| [1 - (a * x * x) + (b * y), x] },
				[-0.1, 0]), ChaosSystem.henon, \a, 1.2, 0],
			[ChaosSystem.flow("dx/dt = y; dy/dt = ε(1 − x²)y − x", [2, 0], (epsilon: 2)),
				ChaosSystem.vanDerPol, \epsilon, 1, 0.02],
			[ChaosSystem.flow({ |x, y, z, a = 0.2, b = 0.2, c = 2.5|
				[y.neg - z, a * y + x, x - c * z + b]
			}, [0, -4, 0.03]), ChaosSystem.rossler(2.5, y0: -4), \c, 2.7, 0.02]
		].do { |row| row[0] = sweep.(row[0], row[1]) }
	}

	// Each function gets a system, a parameter's name and another value, and returns numbers.
	*inLanguage {
		var dt = { |system| if(system.isFlow) { 0.1 } };
		var moving = { |system, name, value| system.with(name, Pseq([value, value * 0.99], inf)) };
		^[
			states: { |system| system.states(100, dt.(system)).flat },
			range: { |system| system.range },
			with: { |system, name, value| system.with(name, value).orbit(50, dt.(system)) },
			pattern: { |system| Pchaos(system, 0, 1, 100, dt.(system)).asStream.all },
			patternAsParameter: { |... args|
				Pchaos(moving.(*args), length: 50, dt: dt.(args[0])).asStream.all
			},
			transformations: { |system|
				ChaosSeries(Pchaos(system, dt: dt.(system)), size: 40)
				.retrograde.invert.range.values
			},
			notes: { |system| ChaosNotes(system, 20, dt.(system)).midinotes / 127 },
			code: { |system| system.cs.interpret.orbit(50, dt.(system)) },
			exponents: { |system| system.lyapunov.round(1e-4) },
			diagram: { |system, name, value|
				ChaosDiagram(system, name, value * 0.9, value, 2).values.collect(_.maxItem)
			}
		]
	}

	// These return signals from -1 to 1, inside a SynthDef.
	*onServer {
		var play = { |system|
			if(system.isFlow) { ChaosFlow.ar(system, 5) } { MapChaos.ar(system, 0.01, -1, 1) }
		};
		^[
			ugen: play,
			demand: { |system|
				if(system.isFlow) { [] } { Duty.ar(0.001, 0, Dchaos(system, -1, 1)) }
			},
			signalAsParameter: { |system, name, value|
				var moving = system.with(name, Line.kr(value, value * 0.99, 1));
				if(system.isFlow) { play.(moving) } { Duty.ar(0.001, 0, Dchaos(moving)) }
			},
			gesture: { |system| ChaosGesture.ar(5, system) }
		]
	}
}
