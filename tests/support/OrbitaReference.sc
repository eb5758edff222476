// Expected values, from the equations as they are published.
OrbitaReference {
	*gains { |numChannels, path, pos, spread, law = \power, closed = false|
		var n = path.size, k = spread.max(1), gains = 0.0 ! numChannels;
		pos = if(closed) { pos % 1 } { pos.clip(0.0, 1.0) };
		path.do { |channel, j|
			var distance = if(closed) { (pos * n - j).wrap2(n / 2) } { pos * (n - 1) - j };
			var angle = (pos * (n * pi / k + pi)) - (j * pi / k);
			gains[channel] = gains[channel] + if(law == \sine and: { closed.not }) {
				if(angle.inclusivelyBetween(0, pi)) { sin(angle) } { 0 }
			} {
				if(distance.abs < (k / 2)) { cos(pi * distance / k) } { 0 }
			}
		};
		^if(law == \power) { gains / gains.squared.sum.sqrt } { gains }
	}

	// Each map's step, parameters and start.
	*maps {
		^(
			logistic: [{ |x, y, r| [r * x * (1 - x)] }, [3.9], [0.3]],
			henon: [{ |x, y, a, b| [1 - (a * x.squared) + (b * y), x] }, [1.4, 0.3], [-0.1, 0]],
			cubic: [{ |x, y, a| [(a * x.cubed) + ((1 - a) * x)] }, [3.818], [-0.02599]],
			duffing: [
				{ |x, y, a, b| [y, (b.neg * x) + (a * y) - y.cubed] }, [2.75, 0.2], [1.5, 0.5]
			],
			tent: [{ |x, y, mu| [mu * min(x, 1 - x)] }, [1.97], [0.101562]],
			sine: [{ |x, y, r| [sin(pi * r * x)] }, [0.99], [0.101562]],
			teager: [{ |x, y| [x * (x - 1) / y, x] }, [], [-0.5, 1]],
			teagerUnit: [{ |x, y| [(x.squared - 1) / y, x] }, [], [-1.25, 1]],
			ikeda: [{ |x, y, u|
				var turn = Polar(u, 0.4 - (6 / (1 + x.squared + y.squared))).asComplex;
				var z = Complex(x, y) * turn + 1;
				[z.real, z.imag]
			}, [0.9], [0.1, 0.1]]
		)
	}

	*logistic { |r, x, count| ^[x] ++ Array.fill(count - 1, { x = r * x * (1 - x) }) }

	// Reyes's three: a, b, x, y and the notes.
	*henonNotes {
		^#[
			[
				1.85039, 0.00393701, 0.63135448, 0.18940634,
				[79, 110, 44, 101, 72, 115, 27, 63, 116, 24, 53, 111, 43, 99, 76, 113]
			],
			[
				1.56693, -0.011811, 0.63135448, 0.18940634,
				[85, 105, 68, 116, 39, 94, 92, 95, 90, 98, 84, 106, 67, 116, 38, 93]
			],
			[
				1.01, -0.09, 0, 0,
				[117, 65, 112, 74, 111, 75, 111, 75, 111, 76, 111, 76, 111, 76, 111, 76]
			]
		]
	}

	*asNotes { |orbit|
		^orbit.as(Array).drop(1).collect { |x| (102.25 * (x + 1) / 2 + 15).floor.asInteger }
	}
}
