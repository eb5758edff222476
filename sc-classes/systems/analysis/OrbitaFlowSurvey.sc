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
		var state = equation.stateAt(start), directions = #[[0.6, 0.8], [0.48, -0.36, 0.8]];
		state[0] = state[0] + nudge;
		point = equation.pointAt(state).tolerance_(1e-5);
		neighbours = Array.fill(start.size - 1, { |i|
			var direction = directions[i] ?? { (0 ! (i + 1)).add(1) };
			equation.stateAt(direction) * nudge + state
		});
		this.prReadField(state, equation.slopeAt(state, parameters))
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
		if(equation.isForced) { ^this.prEnd(\periodic, cycles) };
		rates[rates.size - 1] = rates.last + rates.first;
		rates[0] = 0.0;
		this.prEnd(\periodic, cycles, rates.sort.reverse)
	}

	// Next to a bifurcation an orbit settles too slowly to repeat closely. In a plane it can only
	// be on its way to a cycle or to a point, unless it is forced.
	endOtherwise {
		var largest = this.rates.first * time / numCycles.max(1);
		if(equation.isForced.not) {
			if(largest < (leastChaos / -4)) { ^this.prEnd(\fixed) };
			if(growth.size == 2) { ^this.endRepeating(1) }
		};
		if(largest > leastChaos) { ^this.prEnd(\chaotic) };
		this.findRepeat(0.03) !? { |cycles| ^this.endRepeating(cycles) };
		this.prEnd(\quasiperiodic)
	}

	prIsStill {
		var size = equation.arithmetic.size.value(point.state, 1);
		^extent < (1e-4 * size) and: { this.rates.first < 1e-3 }
	}

	prStep {
		var from = point.state, wasRising = slope > 0, before = divergence;
		var h = point.leap(parameters), last = growth.size - 1;
		if(h == 0) { ^false };
		this.prReadField(point.state, point.slope);
		growth[last] = growth[last] + (before + divergence * h / 2);
		time = time + h;
		last.do { |i| neighbours[i] = equation.move(neighbours[i], parameters, h) };
		if(wasRising and: { slope <= 0 }) {
			numCycles = numCycles + 1;
			peaks = peaks.add(point.crossing(from, h, parameters, this.prSlopeAt(_)))
		};
		^true
	}

	prSlopeAt { |state| ^equation.slopeAt(state, parameters)[equation.outputAxis] }

	// Notes the slope along the output axis, and the divergence. `here` is the field at the state.
	prReadField { |state, here|
		var field = equation.field, slopeAt = equation.arithmetic.slope, beside = state.copy;
		var i = neighbours.size;
		slope = here[equation.outputAxis];
		divergence = 0;
		while { i >= 0 } {
			beside[i] = state[i] + nudge;
			divergence = slopeAt.value(field, beside, parameters)[i] - here[i] / nudge + divergence;
			beside[i] = state[i];
			i = i - 1
		}
	}

	// Gram and Schmidt's method.
	prSquare {
		var state = point.state, last = growth.size - 1, square = [];
		var dot = equation.arithmetic.dot, along = equation.arithmetic.along;
		last.do { |i|
			var way = along.value(neighbours[i], -1, state), length, stretch;
			square.do { |other| way = along.value(way, dot.value(way, other).neg, other) };
			length = dot.value(way, way).sqrt;
			if(length == 0) { way = way.put(i, length = 1e-16) };
			stretch = log(length / nudge);
			growth[i] = growth[i] + stretch;
			growth[last] = growth[last] - stretch;
			way = along.value(0 ! state.size, 1 / length, way);
			square = square.add(way);
			neighbours[i] = along.value(state, nudge, way)
		}
	}
}
