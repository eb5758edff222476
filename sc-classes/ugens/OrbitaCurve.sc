// The curves of Env: a shape's name, or a number for the curvature.
OrbitaCurve {
	const curvatureShape = 5;

	*isCurve { |curve| ^OrbitaCheck.isNumber(curve) or: { Env.shapeNames[curve].notNil } }

	*check { |what, curve|
		if(this.isCurve(curve).not) {
			OrbitaCheck.refuse(what, curve, "a number for the curvature, or one of "
				++ OrbitaCheck.list(#[step, hold, lin, exp, sin, wel, sqr, cub]))
		};
		^curve
	}

	*shape { |curve| ^Env.shapeNames[curve] ? curvatureShape }

	*curvature { |curve| ^if(curve.isKindOf(Symbol)) { 0 } { curve } }

	// The level at a phase from 0 to 1, as the plugin plays it. Where Env has no answer, \exp is
	// linear, and \sqr and \cub keep the sign.
	*at { |curve, from, to, phase|
		^switch(this.shape(curve),
			0, { to },
			1, { blend(from, to, phase) },
			2, { if(from * to > 0) { from * (to / from).pow(phase) } { blend(from, to, phase) } },
			3, { blend(from, to, 1 - cos(pi * phase) / 2) },
			4, { blend(from, to, this.prWelch(from < to, phase)) },
			5, { blend(from, to, this.prBend(curve, phase)) },
			6, { this.prBlendRoots(from, to, phase, 2) },
			7, { this.prBlendRoots(from, to, phase, 3) },
			{ from }
		)
	}

	// The curve that draws the same line backwards.
	*mirror { |curve|
		^case
			{ curve.isNumber } { 0 - curve }
			{ curve == \step } { \hold }
			{ curve == \hold } { \step }
			{ curve }
	}

	// The cubic with these slopes at its ends, each for the whole phase.
	*hermite { |from, to, firstSlope, lastSlope, phase|
		var rise = to - from;
		var cubic = firstSlope + lastSlope - (2 * rise);
		var square = 3 * rise - (2 * firstSlope) - lastSlope;
		^((cubic * phase + square) * phase + firstSlope) * phase + from
	}

	*prWelch { |isRising, phase| ^if(isRising) { sin(0.5pi * phase) } { 1 - cos(0.5pi * phase) } }

	*prBlendRoots { |from, to, phase, power|
		var root = blend(this.prWarp(from, 1 / power), this.prWarp(to, 1 / power), phase);
		^this.prWarp(root, power)
	}

	*prWarp { |x, power| ^x.abs.pow(power) * x.sign }

	*prBend { |curvature, phase|
		if(curvature.abs < 1e-4) { ^phase };
		if(curvature > 0) { ^1 - this.prBend(curvature.neg, 1 - phase) };
		^1 - exp(curvature * phase) / (1 - exp(curvature))
	}
}
