// A point that moves along the orbit of a typed map, as an OrbitaOrbit does for a built-in one.
// The twin of plugins/dsp/maps/typed_orbit.cpp, which gives the reasons for its rules.
OrbitaTypedOrbit {
	const farthest = 1e6, standstill = 1e-15, narrowestRange = 1e-9;
	const goldenStep = 0.6180339887498949, revivalReach = 0.1, leastSize = 0.01;
	const nudge = 1e-8, neighbourSteps = 64, mostGrowth = 1e5, neighbourStepsPerStep = 8;
	// `stableFor` are the parameters under which the point that it rests on was found stable.
	var function, <start, fallbackRange, <state, revivalPhase = 0.0, stepsToWait = 0, stableFor;
	var <numRevivals = 0, <hasRunAway = false, <hasJustRunAway = false;

	*new { |program, start, fallbackRange|
		start = start.collect(_.asFloat);
		^super.newCopyArgs(program.function, start, fallbackRange, start)
	}

	// The parts of a direction that no symmetry of a map is likely to share.
	*slant { |index| ^pi / (pi + index) }

	x { ^state[0] }

	wholeState { ^state ++ [revivalPhase, stepsToWait, stableFor.notNil.binaryValue] }

	// The true next point, wherever it is.
	stepFreely { |parameters| state = function.value(state, parameters) }

	// The next point, or a new start if the orbit has died on an unstable fixed point or run away.
	step { |parameters|
		var next = function.value(state, parameters), i = state.size, stands = true, value;
		if(stepsToWait > 0) { stepsToWait = stepsToWait - 1 };
		while { i > 0 } {
			i = i - 1;
			value = next[i];
			if(value.abs <= farthest) {
				if(stands) { stands = (value - state[i]).abs <= standstill }
			} {
				hasRunAway = hasJustRunAway = true;
				^this.prRevive
			}
		};
		hasJustRunAway = false;
		state = next;
		if(stands) { this.prRest(parameters) } { stableFor = nil }
	}

	// Takes so many steps, or comes to rest. Returns the lowest and highest x, or the fallback if
	// they hardly differ.
	measureRange { |parameters, steps|
		var extremes = OrbitaExtremes(state[0]), hasEverRunAway = false, range;
		while { steps > 0 and: { stableFor.isNil } } {
			this.step(parameters);
			extremes.add(state[0], hasJustRunAway);
			if(hasJustRunAway) { hasEverRunAway = true };
			steps = steps - 1
		};
		range = if(hasEverRunAway) { extremes.settled } { extremes.all };
		^if(range[1] - range[0] > narrowestRange) { range } { fallbackRange }
	}

	// Whether it has all but reached a stable fixed point.
	isAtRest { |parameters|
		^(function.value(state, parameters) - state).abs.sum < narrowestRange
		and: { this.copy.isStable(parameters) }
	}

	// Whether a neighbour stays near the point. The next such test has to wait for a while.
	isStable { |parameters|
		var size = (state.abs.maxItem + 1) * nudge, limit = size * mostGrowth;
		var neighbour = state.collect { |value, i| this.class.slant(i) * size + value };
		var early = size, late = 0.0;
		neighbourSteps.do { |count|
			neighbour = function.value(neighbour, parameters);
			stepsToWait = count div: neighbourStepsPerStep + 1;
			neighbour.do { |value, i|
				var distance = (value - state[i]).abs;
				if((distance <= limit).not) { ^false };
				if(2 * count < neighbourSteps) {
					early = max(early, distance)
				} {
					late = max(late, distance)
				}
			}
		};
		^late <= (2 * early)
	}

	prRest { |parameters|
		if(stableFor == parameters) { ^this };
		stableFor = nil;
		if(stepsToWait > 0) { ^this };
		if(this.isStable(parameters)) { stableFor = parameters.copy } { this.prRevive }
	}

	prRevive {
		var way;
		numRevivals = numRevivals + 1;
		stableFor = nil;
		revivalPhase = revivalPhase + goldenStep;
		revivalPhase = revivalPhase - revivalPhase.floor;
		way = (2 * revivalPhase - 1) * revivalReach;
		state = start.collect { |value, i|
			way * this.class.slant(i) * max(value.abs, leastSize) + value
		}
	}
}
