// A point that moves along a flow, a time `dt` at each step. Within a step it takes Runge and
// Kutta's steps of fourth order, as short as their accuracy needs.
OrbitaTrajectory {
	const farthest = 1e6, nudge = 1e-6;
	var flow, start, dt, tolerance = 1e-8, <x, y, z, stride;

	*new { |flow, start, dt| ^super.newCopyArgs(flow, start, dt).prRestart }

	state { ^[x, y, z] }

	// The true next point. Once the orbit has run away, that is inf.
	stepFreely { |parameters|
		var left = dt;
		while { left > 0 and: { x < inf } } { left = left - this.prStride(parameters, min(stride, left)) }
	}

	// The same, but a runaway starts again, and a point that stands still is nudged.
	step { |parameters|
		var oldX = x, oldY = y;
		this.stepFreely(parameters);
		if(x == inf) { ^this.prRestart };
		if(x == oldX and: { y == oldY }) { x = x + nudge }
	}

	// Returns the lowest and highest x of so many steps, or the flow's range if they hardly differ.
	survey { |parameters, steps|
		var lowest = x, highest = x;
		tolerance = 1e-4;
		steps.do {
			this.step(parameters);
			lowest = min(lowest, x);
			highest = max(highest, x)
		};
		^if(highest - lowest > (100 * nudge)) { [lowest, highest] } { flow.range }
	}

	prRestart {
		#x, y, z = start ++ 0.0;
		stride = dt
	}

	// Tries a step of length h, and returns h, or 0 if it was too long. The error is estimated from
	// the slope at the step's end.
	prStride { |p, h|
		var field = flow.field, half = h / 2, sixth = h / 6, error, newX, newY, newZ;
		var a = field.value(x, y, z, p);
		var b = field.value(half * a[0] + x, half * a[1] + y, half * a[2] + z, p);
		var c = field.value(half * b[0] + x, half * b[1] + y, half * b[2] + z, p);
		var d = field.value(h * c[0] + x, h * c[1] + y, h * c[2] + z, p);
		newX = b[0] + c[0] * 2 + a[0] + d[0] * sixth + x;
		newY = b[1] + c[1] * 2 + a[1] + d[1] * sixth + y;
		newZ = b[2] + c[2] * 2 + a[2] + d[2] * sixth + z;
		a = field.value(newX, newY, newZ, p);
		error = (a[0] - d[0]).abs + (a[1] - d[1]).abs + (a[2] - d[2]).abs * sixth / tolerance / (1 + x.abs + y.abs + z.abs);
		if((error <= 1).not) {
			stride = h / 2;
			if(stride < (flow.dt * 1e-4)) { x = y = z = inf };
			^0
		};
		if(h >= stride) { stride = h * (0.9 / error.max(1e-4).sqrt.sqrt).min(2) };
		if(newX.abs + newY.abs + newZ.abs < farthest) { x = newX; y = newY; z = newZ } { x = y = z = inf };
		^h
	}
}
