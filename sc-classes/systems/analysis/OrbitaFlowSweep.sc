// The columns of a flow's diagram: the peaks of one coordinate, as OrbitaMapSweep gives a map's
// points.
//
// All columns move together, as the samples of Signals, whose arithmetic is far faster than that of
// single numbers. Each has its own step length, and a neighbour that gives its exponent.
OrbitaFlowSweep : OrbitaBackgroundTask {
	const transientRounds = 100, keptRounds = 160, roundSize = 20, stepsApart = 5, farthest = 1e6;
	var flow, coordinate, <values, <exponents, round = 0;
	var parameters, state, slope, h, neighbour, distance, time, tolerance;

	*new { |systems, coordinate|
		^super.newCopyArgs(false, systems[0].equation, coordinate).init(systems)
	}

	progress { ^round / (transientRounds + keptRounds) }

	work {
		if(round == (transientRounds - 2)) { neighbour = this.prBeside(state + #[1, 1, 0]) };
		if(neighbour.isNil) { roundSize.do { this.prStep } } { this.prMeasure };
		round = round + 1;
		if(round == transientRounds) { this.prForget };
		if(round == (transientRounds + keptRounds)) { this.prEnd }
	}

	init { |systems|
		var size = systems.size;
		parameters = systems.collect(_.parameterValues).flop.collect { |column|
			if(column.every(_ == column[0])) { column[0] } { Signal.newFrom(column) }
		};
		state = Array.fill(3, { |axis| Signal.fill(size, { |i| systems[i].init[axis] ? 0 }) });
		// The start may be an unstable fixed point.
		state[0] = state[0] + 1e-4;
		slope = flow.field.value(state[0], state[1], state[2], parameters);
		h = Signal.fill(size, flow.dt / 16);
		// Where no attractor takes errors back, they add up.
		tolerance = if(flow.picksStart) { 1e-6 } { 1e-4 };
		this.prForget
	}

	prForget {
		values = Array.fill(h.size, { [] });
		exponents = 0.0 ! h.size;
		time = Signal.newClear(h.size)
	}

	prSize { ^state[0].abs + state[1].abs + state[2].abs + 1 }

	// No step is taken back, so the error aimed at is well below what would do harm.
	prStep {
		var moved = flow.rungeKutta(state[0], state[1], state[2], parameters, h, slope);
		var ahead = flow.field.value(moved[0], moved[1], moved[2], parameters);
		var tried = moved[3], error, factor;
		if(round >= transientRounds) {
			this.prNotePeaks(
				state[coordinate], moved[coordinate], slope[coordinate], ahead[coordinate]
			)
		};
		state = moved.keep(3);
		slope = ahead;
		error = (ahead[0] - tried[0]).abs + (ahead[1] - tried[1]).abs + (ahead[2] - tried[2]).abs;
		error = error * h / this.prSize;
		factor = 0.9 * sqrt(sqrt(6 * tolerance)) / error.max(1e-12).sqrt.sqrt;
		h = (h * factor.max(0.3).min(1.2)).min(4 * flow.dt)
	}

	prMeasure {
		var stretch = 1;
		(roundSize div: stepsApart).do {
			stepsApart.do {
				neighbour = flow.move(neighbour, parameters, h);
				time = time + h;
				this.prStep
			};
			stretch = this.prDistanceTo(neighbour) / distance * stretch;
			neighbour = this.prBeside(neighbour)
		};
		stretch.do { |factor, i| exponents[i] = exponents[i] + factor.max(1e-30).log }
	}

	prDistanceTo { |other|
		var dx = other[0] - state[0], dy = other[1] - state[1], dz = other[2] - state[2];
		^(dx.squared + dy.squared + dz.squared).sqrt.max(1e-12)
	}

	// The point towards another that is as near as 32 bits allow.
	prBeside { |other|
		var part;
		distance = this.prSize * 2e-4;
		part = distance / this.prDistanceTo(other);
		^Array.fill(3, { |i| other[i] - state[i] * part + state[i] })
	}

	// Where the slope has turned downwards, the peak is that of Hermite's cubic through the step.
	prNotePeaks { |from, to, rise, fall|
		var signChanges = rise.sign - fall.sign, i, phase, peak;
		while { (i = signChanges.indexOf(2.0)).notNil } {
			phase = rise[i] / (rise[i] - fall[i]);
			peak = OrbitaCurve.hermite(from[i], to[i], rise[i] * h[i], fall[i] * h[i], phase);
			values[i] = values[i].add(peak);
			signChanges[i] = 0
		}
	}

	prEnd {
		this.prSize.do { |size, i|
			var stays = size < farthest;
			exponents[i] = if(stays) { exponents[i] / time[i] } { inf };
			if(stays.not) { values[i] = [] };
			if(stays and: { values[i].isEmpty }) { values[i] = [state[coordinate][i]] }
		};
		isDone = true
	}
}
