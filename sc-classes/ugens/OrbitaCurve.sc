// The curves of Env: a shape's name, or a number for the curvature.
OrbitaCurve {
	const curvatureShape = 5;

	*check { |what, curve|
		if((OrbitaCheck.isNumber(curve) or: { Env.shapeNames[curve].notNil }).not) {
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
		var warp = { |x, power| x.abs.pow(power) * x.sign };
		var bend = { |power| warp.(blend(warp.(from, 1 / power), warp.(to, 1 / power), phase), power) };
		^switch(this.shape(curve),
			2, { if(from * to > 0) { from * (to / from).pow(phase) } { blend(from, to, phase) } },
			6, { bend.(2) },
			7, { bend.(3) },
			{ Env([from, to], [1], curve).at(phase) }
		)
	}
}
