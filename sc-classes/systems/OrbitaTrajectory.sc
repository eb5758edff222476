// A point that moves along a flow, a time `dt` at each step. Within a step it takes Runge and
// Kutta's steps of fourth order, as short as their accuracy needs.
OrbitaTrajectory {
	const farthest = 1e6, nudge = 1e-6;
	// A flow that needs more strides for one step is too stiff to follow.
	const mostStrides = 200000;
	// It has run away if it needs a stride below `shortest`. A leap is at most `longest`.
	var flow, start, dt, shortest, longest, <>tolerance = 1e-8, <state, <x, stride;
	// The `slope` at the state, after a step, holds for the very Array `parametersOfSlope`.
	var field, arithmetic, <slope, parametersOfSlope;
	// No stride is short enough for a slope that jumps, so one of this length is taken as it is. It
	// grows while the orbit slides along the jump.
	var leastAtJump;

	*new { |flow, start, dt, shortest, longest|
		^super.newCopyArgs(flow, flow.stateAt(start), dt, shortest, longest).init
	}

	init {
		field = flow.field;
		arithmetic = flow.arithmetic;
		this.restart
	}

	// The true next point. Once the orbit has run away, that is inf.
	stepFreely { |parameters|
		var left = dt, count = 0;
		while { left > 0 and: { x < inf } } {
			left = left - this.prStride(parameters, min(stride, left));
			count = count + 1;
			if(count > mostStrides) { this.prRunAway }
		}
	}

	// The same, but a runaway starts again, and a point that stands still is nudged.
	step { |parameters|
		var old = state;
		this.stepFreely(parameters);
		if(x == inf) { ^this.restart };
		if(x == old[0] and: { state[1] == old[1] }) {
			state = state.copy.put(0, x = x + nudge);
			parametersOfSlope = nil
		}
	}

	// One step, as long as its accuracy allows. Returns its time, or 0 if the orbit has run away.
	leap { |parameters|
		var h = 0;
		while { h == 0 and: { x < inf } } { h = this.prStride(parameters, min(stride, longest)) };
		^if(x < inf) { h } { 0 }
	}

	// The point at which the function `height` is 0. Its sign has changed within the last leap,
	// which began at `from` and took the time h.
	crossing { |from, h, parameters, height|
		var early = 0, late = h, low = height.value(from), high = height.value(state);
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
		^point.keep(flow.numMeasured)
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
		state = start;
		x = start[0];
		stride = dt;
		leastAtJump = if(flow.canJump) { 2 * shortest };
		parametersOfSlope = nil
	}

	prRunAway {
		x = inf;
		state = inf ! state.size
	}

	// Tries a step of length h, and returns h, or 0 if it was too long. The error is estimated from
	// the slope at the step's end.
	prStride { |p, h|
		var next, tried, ahead, error;
		if(p !== parametersOfSlope) {
			slope = arithmetic.slope.value(field, state, p);
			parametersOfSlope = p
		};
		#next, tried = arithmetic.step.value(field, state, p, h, slope);
		ahead = arithmetic.slope.value(field, next, p);
		error = arithmetic.distance.value(ahead, tried);
		error = error * (h / 6) / tolerance / arithmetic.size.value(state, 1);
		case
			{ error <= 1 } {
				if(h >= stride) { stride = h * (0.9 / error.max(1e-4).sqrt.sqrt).min(2) };
				if(leastAtJump.notNil and: { 4 * h > dt }) { leastAtJump = 2 * shortest }
			}
			{ leastAtJump.notNil and: { h <= leastAtJump } and: { error < inf } } {
				stride = leastAtJump = min(2 * leastAtJump, min(dt, longest) / 32).max(2 * shortest)
			}
			{
				stride = h / 2;
				if(stride < shortest) { this.prRunAway };
				^0
			};
		state = next;
		slope = ahead;
		x = next[0];
		if((arithmetic.size.value(next, 0) < farthest).not) { this.prRunAway };
		^h
	}
}
