// A lane as words in a file of settings: a number, or a system's name and then names with values.
OrbitaLaneWords {
	// Returns nil for a lane that is code, a series or a NodeProxy.
	*of { |lane|
		var system = lane !? (_.shape), equation;
		if(system.isNumber) { ^[system] };
		if(system.isKindOf(ChaosSystem).not or: { system.isConstant.not }) { ^nil };
		equation = system.equation;
		^[system.name] ++ [
			equation.parameterNames ++ equation.startNames ++ #[dur, lo, hi, curve],
			system.parameterValues ++ system.init ++ [lane.dur, lane.lo, lane.hi, lane.curve]
		].flop.select { |pair| pair[1].isNumber or: { pair[1].isKindOf(Symbol) } }.flatten
	}

	// A time index or a curve that the words lack stays as it is.
	*apply { |source, name, words|
		var values = Event.new, equation, system, old;
		if(words.size == 1 and: { words[0].isNumber }) { ^source.lane(name, words[0]) };
		if(words.size.even) { OrbitaCheck.refuse("The value", words, "a number, or a system's name and then names with values") };
		equation = OrbitaEquation.at(words[0]);
		words.drop(1).pairsDo { |key, value|
			key = OrbitaCheck.choice("The word", key, equation.parameterNames ++ equation.startNames ++ #[dur, lo, hi, curve]);
			values[key] = if(key == \curve and: { value.isString }) { value.asSymbol } { OrbitaCheck.number(key.asString, value) }
		};
		system = ChaosSystem(equation.name, values.select { |value, key| equation.parameterNames.includes(key) }, values.atAll(equation.startNames));
		old = source.prLane(name) !? (_.withSystem(system));
		source.lane(name, system, values[\dur] ?? { old !? (_.dur) }, values[\lo], values[\hi], values[\curve] ?? { old !? (_.curve) })
	}
}
