// The survey of a flow. Neighbouring orbits, set square again every few steps, give the stretching
// along all directions but the last, and the divergence of the field gives the sum of all. A cycle
// ends at each peak along the flow's output axis.
OrbitaFlowSurvey : OrbitaSurvey {
	const nudge = 1e-6, stepsApart = 5;
	// For each cycle.
	const leastChaos = 0.01;
	var neighbours, peaks, numCycles = 0, extent, slope, divergence;

	numRounds { ^24 }
	numConfirmations { ^4 }

	// The start is nudged, as it may be an unstable fixed point.
	begin { |start|
		var state = start.copy.extend(3, 0.0) + [nudge, 0, 0];
		point = equation.pointAt(state).tolerance_(1e-5);
		neighbours = #[[0.6, 0.8, 0], [0.48, -0.36, 0.8]].keep(start.size - 1)
		.collect { |direction| direction * nudge + state };
		this.prReadField(state)
	}

	forget {
		super.forget;
		numCycles = 0
	}

	// Returns false if the orbit has run away.
	measure { |steps|
		var lowest = inf, highest = -inf;
		peaks = [];
		(steps div: stepsApart).do {
			stepsApart.do { if(this.prStep.not) { ^false } };
			lowest = min(lowest, point.x);
			highest = max(highest, point.x);
			this.prSquare
		};
		extent = highest - lowest;
		^true
	}

	findRepeat { |tolerance = 2e-3|
		if(this.prIsStill) { ^1 };
		^this.class.periodOf(peaks, tolerance * extent)
	}

	// Along a cycle nothing stretches. What was measured there comes of ending elsewhere than at
	// the start.
	endRepeating { |cycles|
		var rates = this.rates;
		if(this.prIsStill) { ^this.prEnd(\fixed) };
		rates[rates.size - 1] = rates.last + rates.first;
		rates[0] = 0.0;
		this.prEnd(\periodic, cycles, rates.sort.reverse)
	}

	// Next to a bifurcation an orbit settles too slowly to repeat closely. In a plane it can only
	// be on its way to a cycle or to a point.
	endOtherwise {
		var largest = this.rates.first * time / numCycles.max(1);
		if(largest < (leastChaos / -4)) { ^this.prEnd(\fixed) };
		if(growth.size == 2) { ^this.endRepeating(1) };
		if(largest > leastChaos) { ^this.prEnd(\chaotic) };
		this.findRepeat(0.03) !? { |cycles| ^this.endRepeating(cycles) };
		this.prEnd(\quasiperiodic)
	}

	prIsStill { ^extent < (1e-4 * (1 + point.state.abs.sum)) and: { this.rates.first < 1e-3 } }

	prStep {
		var from = point.state, wasRising = slope > 0, before = divergence;
		var h = point.leap(parameters), last = growth.size - 1;
		if(h == 0) { ^false };
		this.prReadField(point.state);
		growth[last] = growth[last] + (before + divergence * h / 2);
		time = time + h;
		last.do { |i| neighbours[i] = equation.move(neighbours[i], parameters, h) };
		if(wasRising and: { slope <= 0 }) {
			numCycles = numCycles + 1;
			peaks = peaks.add(point.crossing(from, h, parameters, this.prSlopeAt(_)))
		};
		^true
	}

	prSlopeAt { |state|
		^equation.field.value(state[0], state[1], state[2], parameters)[equation.outputAxis]
	}

	// Notes the slope along the output axis, and the divergence.
	prReadField { |state|
		var field = equation.field, x = state[0], y = state[1], z = state[2];
		var here = field.value(x, y, z, parameters);
		slope = here[equation.outputAxis];
		divergence = (
			field.value(x + nudge, y, z, parameters)[0] - here[0]
			+ field.value(x, y + nudge, z, parameters)[1] - here[1]
			+ field.value(x, y, z + nudge, parameters)[2] - here[2]
		) / nudge
	}

	prSquare {
		var x, y, z, firstX = 0, firstY = 0, firstZ = 0, last = growth.size - 1;
		#x, y, z = point.state;
		last.do { |i|
			var dx = neighbours[i][0] - x, dy = neighbours[i][1] - y, dz = neighbours[i][2] - z;
			var length, stretch;
			var shared = dx * firstX + (dy * firstY) + (dz * firstZ);
			dx = dx - (shared * firstX);
			dy = dy - (shared * firstY);
			dz = dz - (shared * firstZ);
			length = (dx.squared + dy.squared + dz.squared).sqrt;
			if(length == 0) { length = dx = 1e-16 };
			stretch = log(length / nudge);
			growth[i] = growth[i] + stretch;
			growth[last] = growth[last] - stretch;
			firstX = dx / length;
			firstY = dy / length;
			firstZ = dz / length;
			neighbours[i] = [firstX * nudge + x, firstY * nudge + y, firstZ * nudge + z]
		}
	}
}
