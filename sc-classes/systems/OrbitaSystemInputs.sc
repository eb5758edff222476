// A ChaosSystem as the last inputs of a UGen.
OrbitaSystemInputs {
	// How the server comes by a map's range.
	const <given = 0, <surveyed = 1, <followed = 2;

	// For MapChaos and Dchaos, as plugins/ugens/system_inputs.hpp and its typed twin read them.
	*ofMap { |system, isScaled = true|
		var equation = system.equation, head = [equation.number], numCoordinates = 2, doubles;
		if(system.isFlow) {
			OrbitaError.raise("ChaosSystem % is a flow: play it with ChaosFlow. "
				"MapChaos and Dchaos take a map: one from ChaosSystem.map, or one of %.",
				system.name, OrbitaCheck.list(ChaosSystem.mapNames))
		};
		if(equation.isTyped) {
			head = head ++ equation.program.inputs;
			numCoordinates = system.init.size
		};
		doubles = if(isScaled) { system.range } { equation.range }
		++ this.prValues(system, numCoordinates, \signal);
		^head ++ if(isScaled) { this.prRangeKind(system) } { given }
		++ doubles.collect(OrbitaDouble.inputs(_)).flatten
	}

	// For ChaosFlow. A typed flow has its program after its number, and just its own coordinates.
	*ofFlow { |system|
		var equation = system.equation, head = [equation.number], numCoordinates = 3;
		if(system.isFlow.not) {
			OrbitaError.raise("ChaosSystem % is a map: play it with MapChaos. "
				"ChaosFlow takes a flow: one from ChaosSystem.flow, or one of %.",
				system.name, OrbitaCheck.list(ChaosSystem.flowNames))
		};
		if(equation.isTyped) {
			head = head ++ equation.program.inputs;
			numCoordinates = system.init.size
		};
		^head ++ this.prValues(system, numCoordinates, \continuous)
	}

	// A built-in map has a range that serves for all its parameters.
	*prRangeKind { |system|
		^case
			{ system.isConstant } { given }
			{ system.parameterValues.every(_.isNumber) } { surveyed }
			{ system.equation.isTyped } { followed }
			{ given }
	}

	// So many coordinates of the start, and then the parameters. `check` names the method of
	// OrbitaCheck that each has to pass.
	*prValues { |system, numCoordinates, check|
		var what = "ChaosSystem %, on the server".format(system.name);
		^(system.init.extend(numCoordinates, 0) ++ system.parameterValues).collect { |value|
			OrbitaCheck.perform(check, what, value.asUGenInput.unbubble)
		}
	}
}

// Where the parts of a map are among the inputs of a MapChaos or a Dchaos.
OrbitaMapInputs {
	// `map` is an OrbitaMap or an OrbitaProgram, and the others are indices. `end` is that of the
	// input after the map's.
	var <map, <rangeKind, <range, <start, <parameters, <end;

	// `first` is the index of the map's number. Returns nil if that names no map.
	*new { |ugen, first|
		var number = ugen.inputs[first], map;
		if(number == -1) {
			map = OrbitaProgram.fromInputs(ugen.inputs.drop(first + 1));
			^this.prNew(map, first + 1 + map.inputs.size, map.numCoordinates, map.numParameters)
		};
		map = if(number.isNumber) { OrbitaMaps.all[number] } ?? { ^nil };
		^this.prNew(map, first + 1, 2, map.parameterNames.size)
	}

	isTyped { ^map.isKindOf(OrbitaProgram) }

	*prNew { |map, rangeKind, numCoordinates, numParameters|
		var start = rangeKind + 7, parameters = 3 * numCoordinates + start;
		^super.newCopyArgs(map, rangeKind, rangeKind + 1, start, parameters,
			3 * numParameters + parameters)
	}
}
