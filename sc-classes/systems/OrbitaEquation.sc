// What maps and flows have in common. `range` is what fills lo..hi when an orbit's own is not known.
OrbitaEquation {
	var <name, <parameterNames, <defaults, <init, <range;

	*new { |name, parameters, init, range ... more|
		var pairs = parameters.clump(2);
		^super.newCopyArgs(name, pairs.collect(_.first), pairs.collect(_.last), init, range, *more)
	}

	*all { ^OrbitaMaps.all ++ OrbitaFlows.all }

	*at { |name|
		var all = this.all, names = all.collect(_.name);
		^all[names.indexOf(OrbitaCheck.choice("ChaosSystem name", name, names))]
	}

	// Takes the parameters and the start with nil for what was left out, and returns both whole.
	complete { |parameters, start|
		^[parameters.collect { |value, i| value ? defaults[i] }, start.collect { |value, i| value ? init[i] }]
	}

	// Takes a start of numbers.
	checkStart { |what, start|
		if(start.abs.maxItem > 1e6) { OrbitaCheck.refuse(what, start, "from -1e6 to 1e6") }
	}
}
