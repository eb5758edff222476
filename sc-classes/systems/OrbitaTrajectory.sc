// A point that moves along a flow, a time `dt` at each step. Within a step it takes Runge and
// Kutta's steps of fourth order, as short as their accuracy needs.
OrbitaTrajectory {
	const farthest = 1e6, nudge = 1e-6;
	var flow, start, dt, <>tolerance = 1e-8, <x, y, z, stride;

	*new { |flow, start, dt| ^super.newCopyArgs(flow, start, dt).restart }

	state { ^[x, y, z] }

	// The true next point. Once the orbit has run away, that is inf.
	stepFreely { |parameters|
		var left = dt;
		while { left > 0 and: { x < inf } } {
			left = left - this.prStride(parameters, min(stride, left))
		}
	}

	// The same, but a runaway starts again, and a point that stands still is nudged.
	step { |parameters|
		var oldX = x, oldY = y;
		this.stepFreely(parameters);
		if(x == inf) { ^this.restart };
		if(x == oldX and: { y == oldY }) { x = x + nudge }
	}

	// One step, as long as its accuracy allows. Returns its time, or 0 if the orbit has run away.
	leap { |parameters|
		var h = 0;
		while { h == 0 and: { x < inf } } {
			h = this.prStride(parameters, min(stride, 4 * flow.dt))
		};
		^if(x < inf) { h } { 0 }
	}

	// The point at which the function `height` is 0. Its sign has changed within the last leap,
	// which began at `from` and took the time h.
	crossing { |from, h, parameters, height|
		var early = 0, late = h, low = height.value(from), high = height.value(this.state);
		var point = from, time, level;
		5.do {
			if(low != high) {
				time = (early + (late - early * low / (low - high))).clip(0.0, h);
				point = flow.move(from, parameters, time);
				level = height.value(point);
				early = late;
				low = high;
				late = time;
				high = level
			}
		};
		^point.keep(3)
	}

	// Returns the lowest and highest x of so many steps, or the flow's range if they hardly differ.
	measureRange { |parameters, steps|
		var lowest = x, highest = x;
		tolerance = 1e-4;
		steps.do {
			this.step(parameters);
			lowest = min(lowest, x);
			highest = max(highest, x)
		};
		^if(highest - lowest > (100 * nudge)) { [lowest, highest] } { flow.range }
	}

	restart {
		#x, y, z = start ++ 0.0;
		stride = dt
	}

	// Tries a step of length h, and returns h, or 0 if it was too long. The error is estimated from
	// the slope at the step's end.
	prStride { |p, h|
		var field = flow.field, error, newX, newY, newZ, a, d;
		#newX, newY, newZ, d = flow.rungeKutta(x, y, z, p, h, field.value(x, y, z, p));
		a = field.value(newX, newY, newZ, p);
		error = (a[0] - d[0]).abs + (a[1] - d[1]).abs + (a[2] - d[2]).abs;
		error = error * (h / 6) / tolerance / (1 + x.abs + y.abs + z.abs);
		if((error <= 1).not) {
			stride = h / 2;
			if(stride < (flow.dt * 1e-4)) { x = y = z = inf };
			^0
		};
		if(h >= stride) { stride = h * (0.9 / error.max(1e-4).sqrt.sqrt).min(2) };
		if(newX.abs + newY.abs + newZ.abs < farthest) {
			x = newX;
			y = newY;
			z = newZ
		} {
			x = y = z = inf
		};
		^h
	}
}
