// The built-in maps. A map's place here is stored in SynthDefs.
// The functions in it live for good, so they name this class and never use `this`.
OrbitaMaps {
	classvar all;

	*names { ^this.all.collect(_.name) }

	*all { ^all ?? { all = this.prCatalogue } }

	*prCatalogue {
		^[
			OrbitaMap(\logistic, [r: 3.9], init: [0.3],
				range: [0.0, 1.0], sweep: [\r, 2.8, 4], revival: [0.1, 0.9, 0.0],
				step: { |x, y, p| [p[0] * x * (1 - x), 0.0] },
				hasEscaped: { |x, y, p| p[0].abs * (x.abs - 1) > 1 }
			),
			OrbitaMap(\henon, [a: 1.4, b: 0.3], init: [-0.1, 0.0],
				range: [-1.5, 1.5], sweep: [\a, 0.2, 1.4], revival: [-0.2, 0.2, 0.0],
				step: { |x, y, p| [1 - (p[0] * x * x) + (p[1] * y), x] },
				hasEscaped: { |x, y, p|
					x.abs >= y.abs and: { p[0].abs * x * x > ((1 + p[1].abs) * x.abs + 1) }
				}
			),
			OrbitaMap(\cubic, [a: 3.818], init: [-0.02599],
				range: [-1.0, 1.0], sweep: [\a, 1.5, 4], revival: [-0.9, 0.9, 0.0],
				step: { |x, y, p| [(p[0] * x * x * x) + ((1 - p[0]) * x), 0.0] },
				hasEscaped: { |x, y, p| p[0].abs * x * x > (1 + (1 - p[0]).abs) }
			),
			OrbitaMap(\duffing, [a: 2.75, b: 0.2], init: [1.5, 0.5],
				range: [-1.75, 1.75], sweep: [\a, 2, 2.77], revival: [0.1, 0.9, 0.5],
				step: { |x, y, p| [y, (p[0] * y) - (p[1] * x) - (y * y * y)] },
				hasEscaped: { |x, y, p| y.abs >= x.abs and: { y * y > (1 + p[0].abs + p[1].abs) } }
			),
			OrbitaMap(\tent, [mu: 1.97], init: [0.101562],
				range: [0.0, 1.0], sweep: [\mu, 1, 2], revival: [0.1, 0.9, 0.0],
				step: { |x, y, p| [p[0] * min(x, 1 - x), 0.0] },
				hasEscaped: { |x, y, p| p[0] > 1 and: { x < 0 } }
			),
			OrbitaMap(\sine, [r: 0.99], init: [0.101562],
				range: [0.0, 1.0], sweep: [\r, 0.6, 1], revival: [0.1, 0.9, 0.0],
				step: { |x, y, p| [OrbitaMaps.sinPi(p[0] * x), 0.0] },
				hasEscaped: { false }
			),
			OrbitaMap(\teager, [], init: [-0.5, 1.0],
				range: [-2.0, 2.0], sweep: [\x0, -0.95, -0.05], revival: [-0.6, -0.4, 1.0],
				step: { |x, y, p, k| [k * x - y + 1, x] },
				hasEscaped: { |x, y, p, k| (k.abs < 2).not },
				invariant: { |x, y| (x * (x - 1) / y + y - 1) / x }
			),
			OrbitaMap(\teagerUnit, [], init: [-1.25, 1.0],
				range: [-1.5, 1.5], sweep: [\x0, -1.9, -0.1], revival: [-1.35, -1.15, 1.0],
				step: { |x, y, p, k| [k * x - y, x] },
				hasEscaped: { |x, y, p, k| (k.abs < 2).not },
				invariant: { |x, y| ((x * x - 1) / y + y) / x }
			),
			OrbitaMap(\ikeda, [u: 0.9], init: [0.1, 0.1],
				range: [-0.4, 1.8], sweep: [\u, 0.3, 0.9], revival: [0.1, 0.9, 0.0],
				step: { |x, y, p|
					var angle = 0.4 - (6 / (x * x + (y * y) + 1)) / pi;
					var sine = OrbitaMaps.sinPi(angle), cosine = OrbitaMaps.sinPi(angle + 0.5);
					[x * cosine - (y * sine) * p[0] + 1, x * sine + (y * cosine) * p[0]]
				},
				hasEscaped: { |x, y, p| p[0].abs - 1 * max(x.abs, y.abs) > 1 }
			)
		]
	}

	// sin(pi * t) from plain arithmetic, as library sines round differently on different systems.
	*sinPi { |t|
		var whole = (t + 0.5).floor, angle = pi * (t - whole), square = angle * angle;
		var sum = 1.0, k = 20, sine;
		while { k >= 2 } {
			sum = 1 - (square * sum * (1.0 / (k * (k + 1))));
			k = k - 2
		};
		sine = (angle * sum).clip(-1.0, 1.0);
		^if(whole == (2 * (whole / 2).floor)) { sine } { sine.neg }
	}
}

+ ChaosSystem {
	*logistic { |r, x0| ^this.new(\logistic, (r: r), [x0]) }
	*henon { |a, b, x0, y0| ^this.new(\henon, (a: a, b: b), [x0, y0]) }
	*cubic { |a, x0| ^this.new(\cubic, (a: a), [x0]) }
	*duffing { |a, b, x0, y0| ^this.new(\duffing, (a: a, b: b), [x0, y0]) }
	*tent { |mu, x0| ^this.new(\tent, (mu: mu), [x0]) }
	*sine { |r, x0| ^this.new(\sine, (r: r), [x0]) }
	*teager { |x0, y0| ^this.new(\teager, nil, [x0, y0]) }
	*teagerUnit { |x0, y0| ^this.new(\teagerUnit, nil, [x0, y0]) }
	*ikeda { |u, x0, y0| ^this.new(\ikeda, (u: u), [x0, y0]) }
}
