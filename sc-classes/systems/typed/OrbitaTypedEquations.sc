// Makes the equation of a typed system from a user's text or Function. An OrbitaTypedFlow or an
// OrbitaTypedMap keeps it, as its `typed`.
OrbitaTypedEquations {
	const mostKept = 100;
	// A live coder evaluates the same line again and again.
	classvar parsed;
	// `defaults` are those that the text or the Function gives.
	var <text, <program, <coordinateNames, <parameterNames, <defaults;

	// `given` are the names of the parameters that have values.
	*new { |what, equations, isFlow, given, numCoordinates, keepsAll = false|
		var defaults = Event.new, key;
		if(equations.isFunction) {
			equations = this.prTrace(what, equations, isFlow, given, numCoordinates, defaults);
			given = given ++ defaults.keys.asArray.sort
		};
		if(equations.isKindOf(Array) and: { equations.notEmpty and: equations.every(_.isString) }) {
			equations = equations.join("\n")
		};
		if(OrbitaCheck.isText(equations).not) {
			OrbitaCheck.refuse(what + "equations", equations, "a String or a Function")
		};
		key = [equations.asString.copy, isFlow, given, keepsAll];
		if(parsed.isNil or: { parsed.size >= mostKept }) { parsed = Dictionary.new };
		parsed[key] ?? { parsed[key] = OrbitaEquationParser(what, *key) };
		^super.newCopyArgs(key[0], parsed[key].program, parsed[key].coordinateNames,
			parsed[key].parameterNames, defaults.putAll(parsed[key].defaults))
	}

	// The same for all systems that differ only in their numbers.
	form { ^[program, coordinateNames, parameterNames] }

	plainText { ^OrbitaEquationWriter.textOf(program, coordinateNames, parameterNames) }

	// Calls the Function once, on OrbitaTerms, and returns its equations as text. It puts the
	// defaults of its arguments into the Event.
	*prTrace { |what, function, isFlow, given, size, defaults|
		var builder = OrbitaProgramBuilder(what), def = function.def, arguments, results;
		var names = def.argNames.asArray.collect(OrbitaEquationText.nameOf(_));
		if(def.varArgs or: { size.inclusivelyBetween(1, names.size).not }) {
			OrbitaError.raise("%: init has % value(s), and the function has the arguments %. Give "
				"a value for each coordinate, and name those first, as in { |x, y, a = 1| ... }.",
				what, size, names)
		};
		arguments = names.collect { |name, i|
			var default = def.prototypeFrame[i];
			case
				{ i < size } { builder.coordinate(i) }
				{ isFlow and: { name == \t } } { builder.time }
				{ default.isNumber or: { given.includes(name) } } {
					if(default.isNumber) { defaults[name] = default };
					builder.parameter(name)
				}
		};
		results = this.prCall(what, function, arguments, names).asArray;
		if(results.size != size) {
			OrbitaError.raise("%: the function returns % value(s), but init has %. Both need one "
				"for each coordinate.", what, results.size, size)
		};
		^OrbitaEquationWriter.textOf(builder.program(results), names.keep(size),
			builder.parameterNames)
	}

	// An argument that is left nil may have an expression as its default.
	*prCall { |what, function, arguments, names|
		var missing = names[arguments.selectIndices(_.isNil)], results, failure;
		if(missing.isEmpty) { ^function.valueArray(arguments) };
		try { results = function.valueArray(arguments) } { |error| failure = error };
		if(failure.isNil) { ^results };
		OrbitaError.raise("%: the function failed, and its argument(s) % have no value. Give each "
			"a default or a value in params, or add a value to init if it is a coordinate.",
			what, missing.join(", "))
	}
}
