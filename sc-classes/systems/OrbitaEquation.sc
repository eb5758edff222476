// What maps and flows have in common. `range` is what fills lo..hi when an orbit's own is not
// known. `sweep` is what a bifurcation diagram shows by default: a name, and from where to where.
OrbitaEquation {
	var <name, <parameterNames, <defaults, <init, <range, sweep;

	*new { |name, parameters, init, range, sweep ... more|
		var pairs = parameters.clump(2);
		var names = pairs.collect(_.first), defaults = pairs.collect(_.last);
		^super.newCopyArgs(name, names, defaults, init, range, sweep, *more)
	}

	*at { |name|
		name = OrbitaCheck.choice("ChaosSystem name", name, ChaosSystem.names);
		^(OrbitaMaps.all ++ OrbitaFlows.all).detect { |each| each.name == name }
		?? { OrbitaCatalogue.at(name) }
	}

	// Its OrbitaTypedEquations, if it is given by those alone.
	typed { ^nil }
	isTyped { ^this.typed.notNil }
	isUsers { ^name == \flow or: { name == \map } }

	// What SynthDefs know it by. A typed one's program follows.
	number { ^-1 }

	// Equal for equations that differ only in their defaults.
	form { ^if(this.isUsers) { [name] ++ this.typed.form } { name } }

	coordinateNames { ^this.typed !? (_.coordinateNames) ?? { #[x, y, z].keep(init.size) } }

	// x0 for x, unless a parameter has that name.
	startNames {
		var taken = parameterNames.copy;
		if(this.isTyped.not) { ^#[x0, y0, z0].keep(init.size) };
		^this.coordinateNames.collect { |each|
			var startName = (each ++ 0).asSymbol;
			while { taken.includes(startName) } { startName = (startName ++ 0).asSymbol };
			taken = taken.add(startName);
			startName
		}
	}

	// A user's equations have a quarter to either side of their first value.
	sweep {
		var value;
		sweep !? { ^sweep };
		value = (defaults ++ init).first;
		^[(parameterNames ++ this.startNames).first]
		++ (if(value == 0) { #[-0.25, 0.25] } { value.abs * #[-0.25, 0.25] } + value)
	}

	// The name of a parameter or of a start, as it is spelt here.
	checkName { |what, which|
		^OrbitaCheck.choice(what, this.prSpelt(which), parameterNames ++ this.startNames)
	}

	// The coordinate that is heard, and that a diagram shows.
	outputAxis { ^0 }

	// Whether the parameters pick the start.
	picksStart { ^false }

	// A coordinate's number, from its number or its name.
	coordinate { |what, which|
		if(which.isNumber) { ^OrbitaCheck.whole(what, which, 0, init.size - 1) };
		^this.coordinateNames.indexOf(
			OrbitaCheck.choice(what, this.prSpelt(which), this.coordinateNames))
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

	checkStep { |who, step|
		if(step.notNil) {
			OrbitaCheck.refuse(who + "dt", step,
				"left out: % is a map, which has no time step".format(name))
		}
	}

	prSpelt { |word|
		var isPlain = (parameterNames ++ #[x0, y0, z0]).includes(word) or: { this.isUsers.not };
		^if(isPlain or: { OrbitaCheck.isText(word).not }) { word } {
			OrbitaEquationText.nameOf(word)
		}
	}
}
