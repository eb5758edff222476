// The operations of a typed system, which sclang and the server both run. docs/formats.md has the
// layout. The registers are the coordinates, the time, the parameters, the constants, and then the
// result of each operation.
OrbitaProgram {
	const version = 1, <maxCoordinates = 12, <maxParameters = 32, <maxOperations = 200;
	// In the order of their codes. Those from `neg` on take one operand.
	const <selectors = #[
		'+', '-', '*', '/', pow, min, max,
		neg, sin, cos, tan, tanh, atan, exp, log, sqrt, abs, sign, floor
	];
	const <firstUnary = 7;
	// An operation is its code and two registers. There is a result for each coordinate.
	var <numParameters, <constants, <operations, <results, function, field;

	*new { |numParameters, constants, operations, results|
		^super.newCopyArgs(numParameters, constants, operations, results)
	}

	// Reads one from the head of an Array of numbers.
	*fromInputs { |numbers|
		var counts = numbers[1..4].asInteger, rest = numbers.drop(5);
		var constants = rest.keep(3 * counts[2]).clump(3).collect { |parts|
			parts[0].asFloat + (parts[1] + parts[2])
		};
		rest = rest.drop(3 * counts[2]).keep(3 * counts[3] + counts[0]).asInteger;
		^this.new(counts[1], constants, rest.drop(counts[0].neg).clump(3), rest.keep(counts[0].neg))
	}

	inputs {
		^[version, results.size, numParameters, constants.size, operations.size]
		++ constants.collect(OrbitaDouble.inputs(_)).flatten ++ operations.flatten ++ results
	}

	numCoordinates { ^results.size }
	firstParameter { ^results.size + 1 }
	firstConstant { ^this.firstParameter + numParameters }
	firstOperation { ^this.firstConstant + constants.size }
	usesTime { ^(operations.collect(_.drop(1)).flatten ++ results).includes(results.size) }

	canJump { ^operations.any { |each| #[sign, floor].includes(selectors[each[0]]) } }

	// { |state, parameters| } gives the results. The time, if it is used, ends the state.
	function {
		^function ?? {
			function = this.prCompile("s, p", { |i| "s[%]".format(i) }, [])
		}
	}

	// { |x, y ... parameters| } gives the slopes of a flow, that of the time too if it is used.
	field {
		var time = if(this.usesTime) { ["1.0"] } { [] };
		var names = Array.fill(results.size + time.size, { |i| "r" ++ i });
		^field ?? { field = this.prCompile(names.add("p").join(", "), names[_], time) }
	}

	== { |that| ^this.compareObject(that, #[numParameters, constants, operations, results]) }
	hash { ^this.instVarHash(#[numParameters, constants, operations, results]) }

	// The code has only numbers and names of our own. sclang allows a function 255 literals.
	prCompile { |arguments, coordinateCode, moreResults|
		var codes = Array.fill(this.firstParameter, { |i| coordinateCode.value(i) })
		++ Array.fill(numParameters, { |i| "p[%]".format(i) })
		++ constants.collect(this.prCodeOf(_));
		var lines = operations.collect { |operation|
			var a = codes[operation[1]], b = codes[operation[2]], code = operation[0];
			var value = case
				{ code >= firstUnary } { a ++ "." ++ selectors[code] }
				// In this order they treat NaN as the server does.
				{ code > 4 } { "%.%(%)".format(b, selectors[code], a) }
				{ code > 3 } { "%.%(%)".format(a, selectors[code], b) }
				{ a + selectors[code] + b };
			codes = codes.add("r" ++ codes.size);
			"var % = %;".format(codes.last, value)
		};
		^"{ |%| % [%] }".format(arguments, lines.join, (codes[results] ++ moreResults).join(", "))
		.interpret
	}

	// sclang's compiler may read a long number one bit off, so those are given by their bits.
	prCodeOf { |constant|
		var code = "(%)".format(OrbitaDouble.code(constant));
		if(code.interpret == constant) { ^code };
		^"Float.from64Bits(%, %)".format(constant.high32Bits, constant.low32Bits)
	}
}
