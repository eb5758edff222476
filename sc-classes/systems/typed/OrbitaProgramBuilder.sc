// Gathers what is done to OrbitaTerms, and makes an OrbitaProgram of it. An operation that is asked
// for twice is done once.
OrbitaProgramBuilder {
	const <largestConstant = 1e30;
	// `parameterNames` are in the order of their first use.
	var what, <parameterNames, constants, operations, terms;

	*new { |what| ^super.newCopyArgs(what, [], [], [], Dictionary.new) }

	coordinate { |index| ^OrbitaTerm(this, \coordinate, index) }
	time { ^OrbitaTerm(this, \time, 0) }

	parameter { |name|
		if(parameterNames.includes(name).not) { parameterNames = parameterNames.add(name) };
		if(parameterNames.size > OrbitaProgram.maxParameters) {
			OrbitaError.raise("%: the equations have more than % parameters.",
				what, OrbitaProgram.maxParameters)
		};
		^OrbitaTerm(this, \parameter, parameterNames.indexOf(name))
	}

	operation { |selector, a, b|
		var operation = [OrbitaProgram.selectors.indexOf(selector)] ++ [a, b].collect { |each|
			this.prPlaceOf(each)
		};
		var key = operation.asString;
		terms[key] !? { |term| ^term };
		if(operations.size >= OrbitaProgram.maxOperations) {
			OrbitaError.raise("%: the equations take more than % operations, which is the limit.",
				what, OrbitaProgram.maxOperations)
		};
		operations = operations.add(operation);
		terms[key] = OrbitaTerm(this, \operation, operations.lastIndex);
		^terms[key]
	}

	// `results` are terms or numbers, one for each coordinate.
	program { |results|
		var places = results.collect(this.prPlaceOf(_));
		var firsts = (coordinate: 0, time: results.size, parameter: results.size + 1);
		var register = { |place| firsts[place[0]] + place[1] };
		firsts[\constant] = firsts[\parameter] + parameterNames.size;
		firsts[\operation] = firsts[\constant] + constants.size;
		^OrbitaProgram(parameterNames.size, constants.copy,
			operations.collect { |each| [each[0]] ++ each.drop(1).collect(register) },
			places.collect(register))
	}

	// Returns the term or the number.
	check { |value|
		if(value.isUGen or: { value.isKindOf(Pattern) }) { this.refuseSignal };
		if(value.isKindOf(OrbitaTerm) and: { value.builder === this }) { ^value };
		if(value.isKindOf(SimpleNumber) and: { value.abs <= largestConstant }) { ^value };
		OrbitaCheck.refuse(what ++ ", a value in the equations", value,
			"a coordinate, a parameter with a value, or a number from -1e30 to 1e30")
	}

	refuseSignal {
		OrbitaError.raise("%: the equations cannot hold a signal or a pattern. "
			"Give it to them as a parameter, as in (push: SoundIn.ar).", what)
	}

	// A constant is rounded to what three floats can carry, which changes only the tiniest.
	prPlaceOf { |value|
		var parts;
		if(this.check(value).isNumber.not) { ^[value.kind, value.index] };
		parts = OrbitaDouble.inputs(value.asFloat).collect(OrbitaDouble.single(_));
		value = parts[0] + (parts[1] + parts[2]);
		if(constants.includesEqual(value).not) { constants = constants.add(value) };
		if(constants.size > OrbitaProgram.maxOperations) {
			OrbitaError.raise("%: the equations have more than % different numbers.",
				what, OrbitaProgram.maxOperations)
		};
		^[\constant, constants.indexOfEqual(value)]
	}
}
