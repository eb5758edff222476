// What maps and flows have in common. `range` is what fills lo..hi when an orbit's own is not
// known. `sweep` is what a bifurcation diagram shows by default: a name, and from where to where.
OrbitaEquation {
	var <name, <parameterNames, <defaults, <init, <range, <sweep;

	*new { |name, parameters, init, range, sweep ... more|
		var pairs = parameters.clump(2);
		var names = pairs.collect(_.first), defaults = pairs.collect(_.last);
		^super.newCopyArgs(name, names, defaults, init, range, sweep, *more)
	}

	*all { ^OrbitaMaps.all ++ OrbitaFlows.all }

	*at { |name|
		var all = this.all, names = all.collect(_.name);
		^all[names.indexOf(OrbitaCheck.choice("ChaosSystem name", name, names))]
	}

	coordinateNames { ^#[x, y, z].keep(init.size) }
	startNames { ^#[x0, y0, z0].keep(init.size) }

	// The coordinate that is heard, and that a diagram shows.
	outputAxis { ^0 }

	// Whether the parameters pick the start.
	picksStart { ^false }

	// A coordinate's number, from its number or its name.
	coordinate { |what, which|
		if(which.isNumber) { ^OrbitaCheck.whole(what, which, 0, init.size - 1) };
		^this.coordinateNames.indexOf(OrbitaCheck.choice(what, which, this.coordinateNames))
	}

	// Takes the parameters and the start with nil for what was left out, and returns both whole.
	complete { |parameters, start|
		^[
			parameters.collect { |value, i| value ? defaults[i] },
			start.collect { |value, i| value ? init[i] }
		]
	}

	// Takes a start of numbers.
	checkStart { |what, start|
		if(start.abs.maxItem > 1e6) { OrbitaCheck.refuse(what, start, "from -1e6 to 1e6") }
	}
}
