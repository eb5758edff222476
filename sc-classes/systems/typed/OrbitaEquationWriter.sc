// Writes an OrbitaProgram as equations with no spaces, which read as the same operations again.
OrbitaEquationWriter {
	// How tightly a text holds together: a sum, a product, or one thing.
	const sum = 0, product = 1, whole = 2;
	// For each register, its text and its tightness.
	var program, texts, definitions, prefix;

	*textOf { |program, coordinateNames, parameterNames|
		^super.newCopyArgs(program).write(coordinateNames, parameterNames)
	}

	// What is used twice gets a name.
	write { |coordinateNames, parameterNames|
		var names = (coordinateNames ++ [\t] ++ parameterNames).collect(_.asString);
		var uses = this.prCountUses;
		prefix = "u";
		while { names.any(_.beginsWith(prefix)) } { prefix = prefix ++ "u" };
		texts = names.collect([_, whole]) ++ program.constants.collect { |constant|
			[OrbitaDouble.code(constant), if(constant < 0) { sum } { whole }]
		};
		program.operations.do { |operation|
			var text = this.prTextOf(*operation);
			texts = texts.add(if(uses[texts.size] > 1) { this.prDefine(text[0]) } { text })
		};
		^(program.results.collect { |each, i| names[i] ++ "'=" ++ texts[each][0] } ++ definitions)
		.join(";")
	}

	prCountUses {
		var uses = 0 ! (program.firstOperation + program.operations.size);
		program.results.do { |register| uses[register] = uses[register] + 1 };
		program.operations.reverseDo { |operation, i|
			var count = if(operation[0] < OrbitaProgram.firstUnary) { 2 } { 1 };
			if(uses[uses.lastIndex - i] > 0) {
				operation[1..count].do { |register| uses[register] = uses[register] + 1 }
			}
		};
		^uses
	}

	prDefine { |text|
		var name = prefix ++ (definitions.size + 1);
		definitions = definitions.add(name ++ "=" ++ text);
		^[name, whole]
	}

	prTextOf { |code, a, b|
		var selector = OrbitaProgram.selectors[code], level = if(code < 2) { sum } { product };
		^case
			{ code < 4 } {
				[this.prOperand(a, level) ++ selector ++ this.prOperand(b, level + 1), level]
			}
			{ selector == \neg } { ["-" ++ this.prOperand(a, whole), sum] }
			{ code < OrbitaProgram.firstUnary } {
				["%(%,%)".format(selector, texts[a][0], texts[b][0]), whole]
			}
			{ ["%(%)".format(selector, texts[a][0]), whole] }
	}

	prOperand { |register, level|
		var text = texts[register];
		^if(text[1] < level) { "(" ++ text[0] ++ ")" } { text[0] }
	}
}
