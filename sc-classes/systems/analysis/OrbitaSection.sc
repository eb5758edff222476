// A Poincaré section: the points at which a flow rises through a plane.
OrbitaSection {
	const mostPoints = 100000, transientSteps = 2000;
	// An orbit that has not crossed for so many steps never will.
	const patience = 20000;
	var system, point, <coordinate, <level;

	*new { |system, coordinate, level| ^super.newCopyArgs(system).init(coordinate, level) }

	// Fewer than n if the orbit stops crossing.
	points { |n|
		var parameters = system.parameterValues, points = [], idle = 0, from, h, crossing;
		var height = { |state| state[coordinate] - level };
		n = OrbitaCheck.whole("ChaosSystem section n", n, 1, mostPoints);
		while { points.size < n and: { idle < patience } } {
			from = point.state;
			h = point.leap(parameters);
			if(h == 0) { ^points };
			idle = idle + 1;
			if(height.(from) < 0 and: { height.(point.state) >= 0 }) {
				crossing = point.crossing(from, h, parameters, height);
				points = points.add(crossing.keep(system.init.size));
				idle = 0
			}
		};
		^points
	}

	init { |which, aLevel|
		var equation = system.equation, mean;
		if(system.isFlow.not) {
			OrbitaError.raise("ChaosSystem section: % is a map, and only a flow has a section. "
				"Use states to get a map's points.", system.name)
		};
		which = which ? equation.outputAxis;
		coordinate = equation.coordinate("ChaosSystem section coordinate", which);
		aLevel !? { OrbitaCheck.number("ChaosSystem section level", aLevel) };
		point = system.checkConstant("section").pointAtStart("ChaosSystem section");
		point.tolerance = 1e-5;
		mean = this.prSkipTransient;
		level = aLevel ? mean
	}

	// Returns the coordinate's mean over the transient's second half.
	prSkipTransient {
		var sum = 0, time = 0;
		transientSteps.do { |i|
			var h = point.leap(system.parameterValues);
			if(h > 0 and: { 2 * i > transientSteps }) {
				sum = point.state[coordinate] * h + sum;
				time = time + h
			}
		};
		^sum / time.max(1e-9)
	}
}
