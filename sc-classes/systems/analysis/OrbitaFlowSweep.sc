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
		if(round == (transientRounds - 2)) { neighbour = this.prBeside(this.prAside) };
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
		state = systems.collect { |each| flow.stateAt(each.init) }.flop.collect(Signal.newFrom(_));
		// The start may be an unstable fixed point.
		state[0] = state[0] + 1e-4;
		slope = flow.slopeAt(state, parameters);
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

	prSize { ^flow.arithmetic.size.value(state, 0) + 1 }

	// A point off the orbit, at the same time.
	prAside {
		var count = flow.init.size;
		^state.collect { |each, i| each + (i < count and: { i != 2 }).binaryValue }
	}

	// No step is taken back, so the error aimed at is well below what would do harm.
	prStep {
		var moved, tried, ahead, error, factor;
		#moved, tried = flow.arithmetic.step.value(flow.field, state, parameters, h, slope);
		ahead = flow.slopeAt(moved, parameters);
		if(round >= transientRounds) {
			this.prNotePeaks(
				state[coordinate], moved[coordinate], slope[coordinate], ahead[coordinate]
			)
		};
		state = moved;
		slope = ahead;
		error = flow.arithmetic.distance.value(ahead, tried) * h / this.prSize;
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
		var way = other.collect { |each, i| each - state[i] };
		^flow.arithmetic.dot.value(way, way).sqrt.max(1e-12)
	}

	// The point towards another that is as near as 32 bits allow.
	prBeside { |other|
		var part;
		distance = this.prSize * 2e-4;
		part = distance / this.prDistanceTo(other);
		^other.collect { |each, i| each - state[i] * part + state[i] }
	}

	// Where the slope has turned downwards, the peak is that of Hermite's cubic through the step.
	prNotePeaks { |from, to, rise, fall|
		var signChanges = rise.sign - fall.sign, i, phase, peak;
		// A slope that no coordinate changes is a plain number.
		if(signChanges.isNumber) { ^this };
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
