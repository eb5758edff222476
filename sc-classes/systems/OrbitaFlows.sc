// The built-in flows. A flow's place here is stored in SynthDefs.
// The functions in it live for good, so they name this class and never use `this`.
OrbitaFlows {
	classvar all;

	*names { ^this.all.collect(_.name) }

	*all { ^all ?? { all = this.prCatalogue } }

	*prCatalogue {
		^[
			OrbitaFlow(\vanDerPol, [epsilon: 2],
				init: [2.0, 0.0], range: [-2.03, 2.03], sweep: [\epsilon, 0.1, 10], dt: 0.1,
				text: "x' = y; y' = epsilon (1 - x^2) y - x",
				field: { |x, y, z, p| [y, p[0] * (1 - (x * x)) * y - x, 0.0] }
			),
			OrbitaFlow(\chua,
				[
					alpha: 30.1, beta: 95.721132, gamma: -0.8982235,
					h1: -0.8415410391, h3: -0.0375582129, kappa: -1
				],
				init: [1.0, 0.0, 2.0], range: [-2.9, 2.9], sweep: [\alpha, 25, 37], dt: 0.01,
				outputAxis: 2,
				text: "x' = kappa alpha (y - x - h1 x - h3 x^3); y' = kappa (x - y + z); "
				"z' = -kappa (beta y + gamma z)",
				field: { |x, y, z, p|
					[
						p[5] * p[0] * (y - x - (p[3] * x) - (p[4] * x * x * x)),
						p[5] * (x - y + z),
						p[5].neg * (p[1] * y + (p[2] * z))
					]
				}
			),
			OrbitaFlow(\lorenz, [r: 28, sigma: 10, b: 8 / 3],
				init: [-6.0, -8.0, 21.0], range: [-20.0, 20.0], sweep: [\r, 20, 180], dt: 0.01,
				outputAxis: 2,
				text: "x' = sigma (y - x); y' = r x - y - x z; z' = x y - b z",
				field: { |x, y, z, p| [p[1] * (y - x), p[0] * x - y - (x * z), x * y - (p[2] * z)] }
			),
			OrbitaFlow(\rossler, [c: 5.7, a: 0.2, b: 0.2],
				init: [0.0, -6.0, 0.03], range: [-9.5, 11.5], sweep: [\c, 2.5, 8], dt: 0.1,
				text: "x' = -y - z; y' = x + a y; z' = b + z (x - c)",
				field: { |x, y, z, p| [y.neg - z, p[1] * y + x, x - p[0] * z + p[2]] }
			),
			OrbitaFlow(\lotkaVolterra, [depth: 0.5, a: 1, b: 1, c: 1, d: 1],
				init: [1.0, 1.0], range: [0.0, 6.7], sweep: [\depth, 0, 1], dt: 0.1,
				picksStart: true,
				text: "x' = x (a - b y); y' = y (d x - c)",
				field: { |x, y, z, p| [x * (p[1] - (p[2] * y)), y * (p[4] * x - p[3]), 0.0] },
				prepare: { |p, start| OrbitaFlows.pickOrbit(p, start) }
			),
			OrbitaFlow(\chuaClassic,
				[alpha: 9, beta: 100 / 7, gamma: 0, a: -8 / 7, b: -5 / 7, scrolls: 2],
				init: [0.7, 0.0, 0.0], range: [-2.3, 2.3], sweep: [\alpha, 7.5, 10.5], dt: 0.05,
				outputAxis: 2,
				text: "x' = alpha (y - (b + 1) u - (a - b) min(max(u, -1), 1)); y' = x - y + z; "
				"z' = -beta y - gamma z; last = min(max(floor(scrolls + 0.5), 2), 8) - 2; "
				"spacing = 2 |a + 1| / max(|b + 1|, 0.001) + 2; "
				"place = min(max(floor(x / spacing + last / 2 + 0.5), 0), last); "
				"u = x - spacing (place - last / 2)",
				field: { |x, y, z, p|
					[
						p[0] * (y - OrbitaFlows.zigzag(x, p[3] + 1, p[4] + 1, p[5])),
						x - y + z,
						(p[1] * y + (p[2] * z)).neg
					]
				},
				prepare: { |p| OrbitaFlows.fitScrolls(p) }
			),
			OrbitaFlow(\thomas, [b: 0.18],
				init: [2.4, 0.4, -1.0], range: [-4.4, 4.4], sweep: [\b, 0.1, 0.33], dt: 0.2,
				text: "x' = sin y - b x; y' = sin z - b y; z' = sin x - b z",
				field: { |x, y, z, p| [y.sin - (p[0] * x), z.sin - (p[0] * y), x.sin - (p[0] * z)] }
			)
		]
	}

	// x plus the diode's current: it falls for 1 to either side of each point between two scrolls.
	*zigzag { |x, inner, outer, scrolls|
		var last = scrolls.round.clip(2, 8).asInteger - 2;
		var spacing = inner.abs * 2 / outer.abs.max(1e-3) + 2, distance = x;
		last.do { |i|
			distance = distance - (sign(x - (i + 0.5 - (last / 2) * spacing)) * (spacing * 0.5))
		};
		^outer * distance + (inner - outer * distance.clip(-1.0, 1.0))
	}

	// With the classic slope, an orbit would stay in one of the inner scrolls.
	*fitScrolls { |p|
		if(p[5].isNumber) { OrbitaCheck.whole("ChaosSystem chuaClassic scrolls", p[5], 2, 8) };
		if((p[5] ? 2) != 2) { p[3] = p[3] ? (-9 / 7) }
	}

	// A depth and a start each pick an orbit. A start that is given sets the depth, else the depth
	// sets the start: where the prey is at its peak, e^(0.02 + 1.88 depth) times its resting value.
	*pickOrbit { |p, start|
		var coefficients = p.drop(1).collect { |value| value ? 1 }, a, b, c, d, depth;
		#a, b, c, d = coefficients;
		if((coefficients ++ start).any { |value| value.isNumber and: { value <= 0 } }) {
			OrbitaError.raise("ChaosSystem lotkaVolterra: a, b, c and d are % and init is %. "
				"All must be positive.", coefficients, start)
		};
		if(start.every(_.isNil)) {
			if(p.any { |value| value.notNil and: { value.isNumber.not } }) { ^this };
			start.overWrite([c / d * exp(0.02 + (1.88 * (p[0] ? 0.5))), a / b]);
			^this
		};
		if((coefficients ++ start).every(_.isNumber).not) {
			OrbitaCheck.refuse("ChaosSystem lotkaVolterra init", start,
				"two numbers, with numbers for a, b, c and d. "
				"To change the orbit, leave it out and change depth")
		};
		depth = this.prDepthThrough(start, a, b, c, d);
		if(p[0].isNumber.not or: { (p[0] - depth).abs > 1e-9 }) { p[0] = depth }
	}

	// Newton's method finds the peak that has the same conserved quantity as the start.
	*prDepthThrough { |start, a, b, c, d|
		var excess = { |u| u.exp - 1 - u };
		var conserved = excess.(log(start[0] * d / c)) + (a / c * excess.(log(start[1] * b / a)));
		var peak = log(2 * conserved + 3);
		40.do { peak = peak - (excess.(peak) - conserved / (peak.exp - 1).max(1e-9)) };
		^peak - 0.02 / 1.88
	}
}

+ ChaosSystem {
	*vanDerPol { |epsilon, x0, y0| ^this.new(\vanDerPol, (epsilon: epsilon), [x0, y0]) }

	*chua { |alpha, x0, y0, z0| ^this.new(\chua, (alpha: alpha), [x0, y0, z0]) }

	*chuaClassic { |alpha, beta, scrolls, x0, y0, z0|
		^this.new(\chuaClassic, (alpha: alpha, beta: beta, scrolls: scrolls), [x0, y0, z0])
	}

	*lorenz { |r, sigma, b, x0, y0, z0|
		^this.new(\lorenz, (r: r, sigma: sigma, b: b), [x0, y0, z0])
	}

	*rossler { |c, a, b, x0, y0, z0| ^this.new(\rossler, (c: c, a: a, b: b), [x0, y0, z0]) }

	*lotkaVolterra { |depth, a, b, c, d, x0, y0|
		^this.new(\lotkaVolterra, (depth: depth, a: a, b: b, c: c, d: d), [x0, y0])
	}

	*thomas { |b, x0, y0, z0| ^this.new(\thomas, (b: b), [x0, y0, z0]) }
}
