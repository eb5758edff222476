// A Poincaré section: the points at which a flow rises through a plane.
OrbitaSection {
	const mostPoints = 100000, transientSteps = 2000;
	// An orbit that has not crossed for so many steps never will.
	const patience = 20000;
	var system, point, <coordinate, <level;

	*new { |system, coordinate, level| ^super.newCopyArgs(system).prInit(coordinate, level) }

	// Fewer than n if the orbit stops crossing.
	points { |n|
		var parameters = system.parameterValues, points = [], idle = 0, from, h, height = { |state| state[coordinate] - level };
		n = OrbitaCheck.whole("ChaosSystem section n", n, 1, mostPoints);
		while { from = point.state; points.size < n and: { idle < patience } and: { (h = point.leap(parameters)) > 0 } } {
			idle = idle + 1;
			if(height.(from) < 0 and: { height.(point.state) >= 0 }) {
				points = points.add(point.crossing(from, h, parameters, height).keep(system.init.size));
				idle = 0
			}
		};
		^points
	}

	prInit { |which, aLevel|
		var sum = 0, time = 0;
		if(system.isFlow.not) { OrbitaError.raise("ChaosSystem section: % is a map, which is its own section. Use states.", system.name) };
		coordinate = system.equation.coordinate("ChaosSystem section coordinate", which ? system.equation.outputAxis);
		aLevel !? { OrbitaCheck.number("ChaosSystem section level", aLevel) };
		point = system.checkConstant("section").pointAtStart("ChaosSystem section").tolerance_(1e-5);
		transientSteps.do { |i|
			var h = point.leap(system.parameterValues);
			if(h > 0 and: { 2 * i > transientSteps }) { sum = point.state[coordinate] * h + sum; time = time + h }
		};
		level = aLevel ? (sum / time.max(1e-9))
	}
}
