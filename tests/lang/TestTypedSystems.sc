// Equations as text and as Functions, in sclang.
TestTypedSystems : OrbitaTest {
	// What the right side gives at x = 0.7, y = -1.3, with a = 2, b = 3 and sigma = 5.
	valueOf { |right|
		var params = (a: 2, b: 3, sigma: 5);
		var system = ChaosSystem.typed(\map, "x' = %; y' = y".format(right), nil, params, true);
		^system.equation.program.function.([0.7, -1.3], system.parameterValues).first
	}

	test_theTextHasThePrecedenceOfMathematics {
		var x = 0.7, y = -1.3;
		[
			"1 + 2 * x - y / 4", 1 + 1.4 + 0.325, "-x^2", -0.49, "2^-x", 2 ** -0.7,
			"2^3^2", 512, "x**3", 0.343, "y^-2", 1 / 1.69, "x^1.5", x ** 1.5, "x^y", x ** y,
			"a - b - x", -1.7, "a / b / x", 2 / 3 / x, "x - -y", -0.6, "+x", x,
			"2x", 1.4, "2 x y", -1.82, "xy", -0.91, "abx", 4.2, "a(x + y)", -1.2, "2x^2", 0.98,
			"(x + 1)(y - 1)", -3.91, "x(b - y)", 3.01, "8/3 x", 8 / 3 * x, "[x + {y}]a", -1.2,
			"x²y", -0.637, "y³ − x⁻¹", -2.197 - (1 / x), "σx", 3.5, "σ·x×y", -4.55, "2πx", 2pi * x,
			"𝑎𝑥 + 𝜎", 6.4, "1e-3x", 0.0007, ".5x", 0.35, "2e", 2 * 1.exp, "e^-x", x.neg.exp,
			"e^{xy}", exp(x * y), "√x", x.sqrt, "a|y|", 2.6, "||y| - 2| x", 0.49, "|x| |y|", 0.91,
			"sin x cos y", x.sin * y.cos, "sin 2x - y", 1.4.sin - y, "sin(x) y", x.sin * y,
			"sin²x", x.sin.squared, "sin(x)^2", x.sin.squared, "xsin(y)", x * y.sin,
			"tan(x) + tanh(y) + atan(y)", x.tan + y.tanh + y.atan, "ln x + log(b)", 2.1.log,
			"exp(y) sqrt(b)", y.exp * 3.sqrt, "sign(y) + sgn(0 x) + abs(y)", 0.3,
			"min(x, y) + 2 max(x, y)", 0.1, "floor(y)", -2, "mod(y, 1)", 0.7, "1 + y % 1", 1.7,
			"1 + x mod 1", 0.7, "x + b (mod 2)", 1.7, "a mod(y, 1)", 1.4, "x // y", x,
			"cosh(x) - sinh(x)", x.neg.exp, "x +\n y\n - 1", -1.6, "y' + x", -0.6,
			"u u; u = x + 1", 2.89
		].pairsDo { |text, value| this.assertClose(this.valueOf(text), value, 1e-12, text) }
	}

	test_aFlowReadsAsPapersWriteIt {
		var start = [-6, -8, 21], wanted = ChaosSystem.lorenz.states(20, 0.01).flat;
		var params = (sigma: 10, rho: 28, beta: 8 / 3);
		[
			"x' = sigma*(y - x); y' = x*(rho - z) - y; z' = x*y - beta*z",
			"dx/dt = σ(y − x),\r\ndy/dt = x(ρ − z) − y,\r\ndz/dt = xy − βz.",
			"x' = σ(y - x),  (1a)\ny' = ρx - y - xz\t\t(1b)\nz' = xy - βz. (2.3)",
			"ẋ = σ (y – x), ẏ = ρx − y − xz, ż = −βz + xy",
			"x′(t) = σ(y(t) - x(t))\n\n# a comment\nd/dt y = ρx-y-xz\nz_dot = xy - βz;",
			"x₁' = σ(x₂ − x₁); x_2' = ρx1 − x2 − x₁x₃; dx3/dτ = x1x2 − βx_{3}",
			["dx = sigma * (y - x)", "dy = x * (rho - z) - y", "dz = x * y - beta * z"],
			{ |x, y, z, sigma, rho, beta| [y - x * sigma, rho - z * x - y, x * y - (beta * z)] }
		].do { |text|
			var states = ChaosSystem.flow(text, start, params).states(20, 0.01);
			this.assertClose(states.flat, wanted, 1e-6, text)
		};
		[
			["x' = σ(y-x); y' = ρx-y-xz; z' = xy-βz\nwhere σ = 10, ρ = 28, β = 8/3", nil],
			["x' = σ(y-x); y' = ρx-y-xz; z' = xy-βz; ρ = 5", ('σ': 10, 'ρ': 28, beta: 8 / 3)]
		].do { |pair| this.assertEquals(ChaosSystem.flow(pair[0], start, pair[1]).params, params) }
	}

	test_aMapHasTheBitsOfItsArithmetic {
		var state = [0.1, 0.1], wanted = [state] ++ Array.fill(2000, {
			state = [1 - (1.4 * (state[0] * state[0])) + (0.3 * state[1]), state[0]]
		});
		[
			"x' = 1 - a x^2 + b y; y' = x", "x[n+1] = 1 - a*x[n]**2 + b*y[n]\ny[n+1] = x[n]",
			"xₙ₊₁ = 1 − axₙ² + byₙ, yₙ₊₁ = xₙ", "x_{k+1} = 1 - ax_k^2 + by_{k}; y_{k + 1} = x_k",
			"x(n+1) = 1 - a x(n)^2 + b y(n); y(n+1) = x(n)", "x = 1 - a x² + b y; y = x",
			{ |x, y, a, b| [1 - (a * x.squared) + (b * y), x] }
		].do { |text|
			var system = ChaosSystem.map(text, [0.1, 0.1], (a: 1.4, b: 0.3));
			this.assert(system.states(2000) == wanted, text)
		}
	}

	test_aFunctionGivesWhatItGivesForNumbers {
		[
			{ |x, y, a = 1.7| [(x - y).cubed / a.neg, x.clip(0, 0.5) + y.wrap(0, 1) - -2] },
			{ |x, y| var s = (x * y).sin; [s * s + s, 1 - (2 - (s / (x / y)))] },
			{ |x, y| [x, y].abs ** 1.5 + [y % 0.3, hypot(x, y).ceil] * 1e-20 },
			{ |x, y, b = (8 / 3)| [min(x, b) * pi, 0.1] },
			{ |u, u1, e = 2, min = 3| var both = u + u1; [both * e, both / min] }
		].do { |function|
			var system = ChaosSystem.typed(\map, function, [0.7, -1.3]);
			this.assertClose(system.states(1).last / function.(0.7, -1.3), 1, 1e-14, function.cs)
		}
	}

	// x' = cos(2t) from 0 is sin(2t) / 2.
	test_aFlowKnowsTheTime {
		["x' = cos 2t", { |x, t| cos(2 * t) }].do { |text|
			var system = ChaosSystem.flow(text, 0);
			this.assertClose(system.orbit(50, 0.1), { |i| sin(0.2 * i) / 2 }, 1e-6, text)
		};
		ChaosSystem.flow("x' = y; y' = -x - 0.5y + sin 2t", [0, 0]).do { |system|
			this.assertEquals([system.regime, system.period], [\periodic, 1]);
			this.assertClose(system.lyapunov, -0.25, 0.005, "half of the damping")
		}
	}

	// A ball that a steady force pulls towards 0, and a weight that friction stops in the end.
	test_aSlopeMayJump {
		var ball = ChaosSystem.flow("x' = y; y' = -sign(x)", [0.5, 0]);
		var weight = ChaosSystem.typed(\flow, "x' = y; y' = -x - 0.3 sign(y)", [1, 0]);
		this.assertClose(ball.orbit(24, 0.5), #[0.5, 0.375, 0, -0.375, -0.5, -0.375, 0, 0.375]
			.wrapExtend(25), 1e-3, "parabolas");
		this.assertClose(weight.orbit(4, pi), #[1, -0.4, -0.2, -0.2, -0.2], 0.01, "the turns");
		this.assertBetween(2pi / weight.equation.dt, 30, 120, "steps in a cycle")
	}

	test_aShortcutTakesParametersAndThenAStart {
		this.assertEquals(ChaosSystem.lozi(1.5, nil, 0.2), ChaosSystem(\lozi, (a: 1.5), [0.2]));
		this.assertRefuses({ ChaosSystem.lozi(1, 1, 1, 1, 1) }, "init")
	}

	// Six rings, of which each turns at a speed of its own and shrinks at a tenth of that.
	test_twelveCoordinatesAndThirtyTwoParameters {
		var params = Event.newFrom((1..32).collect { |i| ["p" ++ i, i] }.flatten);
		var lines = (1..6).collect { |i|
			"a#' = -p# (b# + a#/10); b#' = p# (a# - b#/10)".replace("#", i.asString)
		};
		var rest = (7..32).collect("p" ++ _).join("+");
		var system = ChaosSystem.flow(lines.join("\n") + "+ 0 (%)".format(rest),
			#[1, 0].wrapExtend(12), params);
		this.assertClose(system.states(1, 1).last,
			(1..6).collect { |i| [i.cos, i.sin] * exp(i / -10) }.flat, 1e-5);
		this.assertEquals(system.with(\b60, 2).init.last, 2);
		this.assertRefuses({ ChaosSystem.flow(lines ++ ["c' = 1"], 0 ! 13, params) }, "13", "12");
		params[\p33] = 1;
		rest = (1..33).collect("p" ++ _).join("+");
		this.assertRefuses({ ChaosSystem.map("x' =" + rest, 0, params) }, "more than 32 parameters")
	}

	test_rangesAndTimeStepsAreFoundAtAnyScale {
		var rising = Pseq([3.2, 3.9].dupEach(500));
		#[[0.01, 1000], [1, 1], [1000, 0.01]].do { |pair|
			var system = ChaosSystem.flow("x' = w y; y' = -w x", [pair[0], 0], (w: pair[1]));
			this.assertClose(system.range / pair[0], #[-1, 1], 0.02, pair);
			this.assertBetween(2pi / pair[1] / system.equation.dt, 30, 120, "steps in a cycle")
		};
		this.assertClose(ChaosSystem.map("x' = r x (1 - x)", 0.3, (r: 3.8)).range,
			[3.8 * 0.95 * 0.05, 0.95], 1e-3, "a map");
		this.assertClose(ChaosSystem.map("x' = r x (1 - x)", 0.3, (r: rising)).range[1],
			3.9 / 4, 1e-3, "a pattern")
	}

	test_itWorksWhereABuiltInOneDoes {
		OrbitaTypedTwins.pairs.do { |row, i|
			OrbitaTypedTwins.inLanguage.pairsDo { |use, function|
				var values = row.keep(2).collect(function.(_, row[2], row[3]));
				this.assertClose(values[0], values[1], row.last, use + i)
			}
		}
	}

	test_theExplorerGivesCodeThatPlaysIt {
		OrbitaTypedTwins.pairs.do { |row|
			var explorer = ChaosExplorer(row[0]).select(row[3]), system = explorer.system;
			var def = explorer.code.drop(-5).interpret.asSynthDef;
			var ugen = def.children.detect { |each| [MapChaos, ChaosFlow].includes(each.class) };
			this.assertEquals(system, row[0].with(row[2], row[3]));
			this.assert(ugen.inputs.find(system.equation.program.inputs).notNil, "its program");
			explorer.close
		}
	}

	test_sprottsExponents {
		OrbitaSprott.cases.drop(1).do { |case|
			this.assertClose(OrbitaSprott.systemOf(case).lyapunov.first, case[2], 0.01, case[0])
		}
	}

	test_aSweepSetsWhatADiagramMoves {
		var map = ChaosSystem.map("x' = c + r x (1 - x)", 0.3, (r: 3.9, c: 0)).sweep(\r, 3, 3.2);
		var diagram = ChaosDiagram(map.with(\x0, 0.4), numColumns: 3);
		var root = sqrt(3.2 + 1 * (3.2 - 3));
		this.assertEquals([diagram.parameter, diagram.from, diagram.to], [\r, 3, 3.2]);
		this.assertClose(diagram.values.last.keep(2).sort, 4.2 + [root.neg, root] / 6.4, 1e-9);
		this.assertEquals(ChaosDiagram(ChaosSystem.lorenz.sweep(\sigma, 15, 5)).from, 5);
		this.assertRefuses({ map.sweep(\q, 0, 1) }, "q", "\\r");
		this.assertRefuses({ map.sweep(\r, 1) }, "sweep hi")
	}

	test_aMistakeIsPointedAt {
		[
			"x' = y\ny' = σ(rho − x)", ["line 2, column 8", "\"rho\"", "(rho − x)\n           ^"],
			"x' = asin(y); y' = a", ["\"asin\""], "x' = x2; y' = x", ["\"x2\""],
			"x' = x 2; y' = x", ["column 8", "* or ^"], "x' = (y; y' = x", ["column 6", "no )"],
			"x' = y); y' = x", ["column 7"], "x' = y +; y' = x", ["ends too soon"],
			"x' = y y' = x", ["semicolon"], "y; -x", ["no equals sign"], "", ["0 equations"],
			"x'' = -x", ["x' = y; y' = f"], "x' = y; x' = x", ["already"],
			"x' = min(x); y' = x", ["two values"], "x' = 1/0; y' = x", ["column 7", "inf"],
			"x' = y'; y' = x'", ["itself"], "x' = y; y' = x; z = x", ["z' ="],
			"x' = x(t - 1); y' = x", ["past"], "x[n+1] = y[n]; y[n+1] = x[n]", ["ChaosSystem.map"],
			"x' = y; y' = x; z' = 1", ["3 value(s)", "x, y, z"], "x' = y € 2; y' = x", ["column 8"],
			"x' = 0.exit; y' = x", ["\"exit\""], "x' = \"a\".postln; y' = x", ["column 6"],
			{ |x, y| [if(x < 0) { 1 } { 2 }, x] }, ["<", "sign"], { |x, y| [y] }, ["returns 1"],
			{ |x, y, q| [y * q, x] }, ["q", "no value"], { |x| [x, x] }, ["init has 2"],
			{ |x, y| [x.rand, y] }, ["rand"], { |x, y| [x + Pseq([1]), y] }, ["as a parameter"],
			{ |x, y| [(x == 0).binaryValue, y] }, ["=="],
			"x' = y (1)\ny' = x", ["number in a paper"],
			42, ["a String or a Function"]
		].pairsDo { |text, words|
			var params = if(text.isString) { (a: 1, sigma: 1) };
			this.assertRefuses({ ChaosSystem.flow(text, [1, 1], params) }, *words)
		};
		this.assertRefuses({ ChaosSystem.map("dx/dt = x", 1) }, "ChaosSystem.flow");
		this.assertRefuses({ ChaosSystem.map("x' = x + t", 1) }, "\"t\"");
		this.assertRefuses({ ChaosSystem.map("x' = x") }, "init", "one for each of x");
		this.assertRefuses({ ChaosSystem.map("x' = x", 1, (x: 1)) }, "belongs in init");
		this.assertRefuses({ ChaosSystem.map("x' = a", 1, (a: "one")) }, "map a", "one");
		this.assertRefuses({ ChaosSystem.map("x' = a", 1, [1]) }, "an Event")
	}

	test_whatIsPastALimitIsRefused {
		[
			"x' = x" ++ String.fill(10000, $ ), "10000",
			"x' =" + String.fill(40, $() ++ "x" ++ String.fill(40, $)), "32 deep",
			"x' = x" ++ ("^x" ! 4000).join, "32 deep",
			"x' =" + ("sin " ! 2000).join ++ "x", "32 deep",
			"x' = x" ++ ("+x" ! 4000).join, "200 operations", "x' =" + String.fill(9000, $x), "xxx",
			{ |x| inf.do { x = x + 1 } }, "200 operations"
		].pairsDo { |text, word| this.assertRefuses({ ChaosSystem.map(text, 1) }, word) };
		this.assertEquals(ChaosSystem.typed(\map, "x' = x" ++ (1..200).collect("+" ++ _).join, 1)
			.orbit(1).last, 20101, "at the limit")
	}

	// A Routine's stack has 512 slots, and this program is some 1,200 inputs.
	test_theLongestProgramFitsIntoEveryUGen {
		var text = "x' = x" ++ (1..200).collect("+" ++ _).join;
		[ChaosOsc, \flow, ChaosFlow, \flow, MapChaos, \map].pairsDo { |class, kind|
			var system = ChaosSystem.typed(kind, text, 1), wanted = system.equation.program.inputs;
			var def = SynthDef(\long, { Out.ar(0, class.ar(system)) });
			this.assert(def.children.any { |ugen| ugen.inputs.find(wanted).notNil }, class.name)
		}
	}

	test_damagedTextGivesOnlyOurErrors {
		[
			"dx/dt = σ(y − x) + |z|² mod 3\nẏ = sin²x cos 2t - min(x, u)\n"
			"z' = e^-xy; u = x/b, b = 2",
			"x_{n+1} = 1 − σxₙ² + y[n] (mod 1); y[n+1] = pow(x[n+1], 2.5e-1)"
		].do { |text, i|
			3.do {
				this.assertSurvivesDamage(text, { |damaged|
					ChaosSystem.typed(#[flow, map][i], damaged, nil, (sigma: 2), true)
					.equation.program.function.value(0.5 ! 4, 0.5 ! 2)
				})
			}
		}
	}

	test_slipsAreWarnedOf {
		[
			{ ChaosSystem.map("x' = x/2a + 1 mod 1", 0.3, (a: 7.3)) }, "divisor",
			{ ChaosSystem.map("x' = 3.9 x (1 - x)", 0.3, (r: 3.9)) }, "unused r",
			{ ChaosSystem.map("x' = 5 x (1 - x)", 0.3) }, "runsAway",
			{ ChaosSystem.flow("x' = x^2", 1) }, "runsAway",
			{ ChaosSystem.flow("x' = y; y' = -x - y", [1, 0]) }, "rests"
		].pairsDo { |function, word|
			var keys = OrbitaPostedWarnings.during(function);
			this.assertEquals(keys.size, 1, keys);
			this.assertMentions(keys.join, [word])
		}
	}

	test_nothingKeepsAFrame {
		this.assertEquals(OrbitaFrames.unsafeAfter {
			[
				ChaosSystem.flow("x' = y; y' = -x^3 + sin 3t", [1, 0]),
				ChaosSystem.map({ |x, k = 1.9| 1 - (k * x * x) }, 0.1)
			].collect { |system| [system, system.range, Pchaos(system).asStream.reset] }
		}, [])
	}
}
