// The systems that are given as text. Each has its name, its kind, its equations, its parameters,
// its start, and the parameter that a diagram varies with its range. The last number is its largest
// Lyapunov exponent in appendix A of Sprott's Chaos and Time-Series Analysis, which a test checks.
OrbitaCatalogue {
	classvar made;

	*entries {
		^#[
			// Lozi, 1978
			[lozi, map, "x' = 1 - a |x| + b y; y' = x",
				[a, 1.7, b, 0.5], [-0.1, 0.1], [a, 1, 1.7], 0.47023],
			// Nusse and Yorke, 1994
			[tinkerbell, map, "x' = x^2 - y^2 + a x + b y; y' = 2 x y + c x + d y",
				[a, 0.9, b, -0.6, c, 2, d, 0.5], [0, 0.5], [a, 0.4, 0.9], 0.18997],
			// Whitehead and MacDonald, 1984
			[burgers, map, "x' = a x - y^2; y' = b y + x y",
				[b, 1.75, a, 0.75], [-0.1, 0.1], [b, 1.3, 1.75], 0.12076],
			// Ricker, 1954
			[ricker, map, "x' = a x exp(-x)", [a, 20], [0.1], [a, 5, 30], 0.384846],
			// Arnold, 1965
			[circle, map, "x' = x + omega - k / (2 pi) sin(2 pi x) mod 1",
				[k, 2, omega, 0.5], [0.1], [k, 0.5, 3], 0.353863],
			// Ueda, 1979
			[ueda, flow, "x' = y; y' = -x^3 - b y + a sin(omega t)",
				[a, 7.5, b, 0.05, omega, 1], [2.5, 0], [a, 5, 12], 0.1034],
			// Moon and Holmes, 1979
			[forcedDuffing, flow, "x' = y; y' = x - x^3 - b y + a sin(omega t)",
				[a, 0.4, b, 0.25, omega, 1], [0.2, 0], [a, 0.2, 0.5], 0.1572],
			// Chen and Ueta, 1999
			[chen, flow, "x' = a (y - x); y' = (c - a) x - x z + c y; z' = x y - b z",
				[c, 28, a, 35, b, 3], [-10, 0, 37], [c, 21, 29], 2.0272],
			// Lorenz, 1984
			[hadley, flow,
				"x' = -y^2 - z^2 - a x + a f; y' = x y - b x z - y + g; z' = b x y + x z - z",
				[f, 8, a, 0.25, b, 4, g, 1], [0, 0, 1.3], [f, 4.5, 9], 0.1665],
			// Halvorsen, in Sprott, 2003
			[halvorsen, flow,
				"x' = -a x - 4y - 4z - y^2; y' = -a y - 4z - 4x - z^2; z' = -a z - 4x - 4y - x^2",
				[a, 1.27], [-5, 0, 0], [a, 1.27, 2.2], 0.7899],
			// Arneodo, Coullet and Tresser, 1981
			[arneodo, flow, "x' = a (x - y); y' = -4 a y + x z + m x^3; z' = -d a z + x y + b z^2",
				[a, 1.8, b, -0.07, d, 1.5, m, 0.02], [0.5, 0, 0], [a, 1.3, 1.8], 0.1634],
			// Shaw, 1981
			[burkeShaw, flow, "x' = -u (x + y); y' = -u x z - y; z' = u x y + v",
				[v, 13, u, 10], [0.6, 0, 0], [v, 2, 14], 2.2499]
		]
	}

	// `kind` is \flow or \map.
	*namesOf { |kind| ^this.entries.select { |entry| entry[1] == kind }.collect(_.first) }

	*at { |name|
		var entry = this.entries.detect { |each| each[0] == name } ?? { ^nil };
		made = made ?? { IdentityDictionary.new };
		made[name] ?? { made[name] = this.prEquationOf(*entry) };
		^made[name]
	}

	*prEquationOf { |name, kind, text, parameters, init, sweep|
		var names, defaults, typed;
		#names, defaults = if(parameters.isEmpty) { #[[], []] } { parameters.clump(2).flop };
		typed = OrbitaTypedEquations(name, text, kind == \flow, names, nil, true);
		^(if(kind == \flow) { OrbitaTypedFlow } { OrbitaTypedMap })
		.new(name, typed, defaults.asFloat, init.asFloat, sweep)
	}
}
