// Reads the right sides of OrbitaStatements, with the precedence of mathematics, into an
// OrbitaProgram. No part of the text is ever evaluated as code.
OrbitaEquationParser {
	const maxDepth = 32, longestWord = 64;
	// Each word, and its operation.
	const functions = #[
		sin, sin, cos, cos, tan, tan, tanh, tanh, atan, atan, arctan, atan, exp, exp, log, log,
		ln, log, sqrt, sqrt, abs, abs, sign, sign, sgn, sign, floor, floor, sinh, sinh, cosh, cosh,
		min, min, max, max, mod, mod, pow, pow
	];
	const ofTwo = #[min, max, mod, pow];
	// These are never taken for a product of shorter names.
	const lacking = #["asin", "acos", "asinh", "acosh", "atanh"];
	// `defaults` has the parameters that the text itself gives a number.
	var text, isFlow, given, <coordinateNames, <defaults, <program, builder, bodies, known;
	// `values` are those of the statements that have been read, and `open` the ones being read.
	var values, open, tokens, place, depth = 0, isInBars = false;

	// `given` are the names that have values from outside. With `keepsAll`, they all become
	// parameters, in their order.
	*new { |what, string, isFlow, given, keepsAll = false|
		^super.newCopyArgs(OrbitaEquationText(what, string), isFlow, given).init(keepsAll)
	}

	parameterNames { ^builder.parameterNames }

	init { |keepsAll|
		var statements = OrbitaStatements(text, isFlow);
		coordinateNames = statements.coordinateNames;
		bodies = IdentityDictionary.new;
		(statements.equations ++ statements.definitions).do(bodies.add(_));
		known = coordinateNames ++ given ++ statements.definitions.collect(_.key) ++ #['pi', e]
		++ (if(isFlow) { #[t] }) ++ functions;
		builder = OrbitaProgramBuilder(text.what);
		if(keepsAll) { given.do(builder.parameter(_)) };
		defaults = Event.new;
		values = IdentityDictionary.new;
		open = IdentitySet.new;
		program = builder.program(coordinateNames.collect(this.prValueOf(_)));
		statements.definitions.reject { |each| values.includesKey(each.key) }.do { |each|
			text.refuse(each.value[0].at, "% is defined here, but no equation uses it. If it is a "
				"coordinate, write %' =.", each.key, each.key)
		}
	}

	prValueOf { |name, token|
		var outer = [tokens, place, isInBars];
		values[name] !? { |value| ^value };
		if(open.includes(name)) { text.refuse(token.at, "% is defined by way of itself.", name) };
		open.add(name);
		tokens = bodies[name].collect(this.prSplit(_)).flatten;
		place = 0;
		isInBars = false;
		values[name] = this.prExpression;
		if(place < tokens.lastIndex) { this.prUnexpected };
		#tokens, place, isInBars = outer;
		^values[name]
	}

	// A word such as xz is a product of the names that it is made of.
	prSplit { |token|
		var word = token.text, splits;
		if(token.isName.not or: { known.any { |name| name.asString == word } }) { ^[token] };
		if(word.size > longestWord or: { lacking.includesEqual(word) }) { this.prUnknown(token) };
		splits = (nil ! word.size).add([]);
		word.size.reverseDo { |i|
			var name = known.collect(_.asString).select { |each|
				word.containsStringAt(i, each) and: { splits[i + each.size].notNil }
			}.maxItem(_.size);
			splits[i] = name !? {
				var at = token.at + i;
				[OrbitaToken(name, at, at + name.size)] ++ splits[i + name.size]
			}
		};
		^splits[0] ?? { this.prUnknown(token) }
	}

	prUnknown { |token|
		text.refuse(token.at, "the word \"%\" is not known. If it is a parameter, give it a value "
			"in params. The coordinates are %, and the functions are sin, cos, tan, tanh, atan, "
			"exp, log, sqrt, abs, sign, min, max, floor and mod.",
			token.text.keep(longestWord), coordinateNames.join(", "))
	}

	prUnexpected {
		var token = tokens[place];
		text.refuse(token.at, case
			{ token.text.isEmpty } { "the equation ends too soon." }
			{ token.isFigure } { "put * or ^ before this number." }
			{ "this was not expected here." })
	}

	prSees { |word, ahead = 0| ^tokens.clipAt(place + ahead).text == word }

	// Returns the token if it is one of these, and then passes it.
	prTake { |... words|
		if(words.includesEqual(tokens[place].text).not) { ^nil };
		place = place + 1;
		^tokens[place - 1]
	}

	prApply { |token, selector, a, b|
		^this.prChecked(token, OrbitaTerm.apply(selector, a, b))
	}

	prChecked { |token, value|
		if(value.isNumber and: { (value.abs <= OrbitaProgramBuilder.largestConstant).not }) {
			text.refuse(token.at, "this gives %, and a number must be from -1e30 to 1e30.", value)
		};
		^value
	}

	// As in a paper, "mod 1" or "(mod 1)" at the end takes all that is before it.
	prExpression {
		var value = this.prSum, token;
		if(this.prSeesModulus) {
			token = this.prTake("(");
			value = this.prApply(this.prTake("mod"), \mod, value, this.prSum);
			token !? this.prClose(_)
		};
		^value
	}

	prSeesModulus {
		var ahead = this.prSees("(").binaryValue, level = 0;
		if(this.prSees("mod", ahead).not or: { this.prIsVariable(\mod) }) { ^false };
		// The function has a comma in its brackets.
		tokens.drop(place + ahead + 1).do { |token|
			level = level + token.opens.binaryValue - token.closes.binaryValue;
			if(level <= 0) { ^true };
			if(level == 1 and: { token.text == "," }) { ^false }
		};
		^true
	}

	prSum {
		var value = this.prProduct, token;
		while { (token = this.prTake("+", "-")).notNil } {
			value = this.prApply(token, token.text.asSymbol, value, this.prProduct)
		};
		^value
	}

	prProduct {
		var value = this.prSigned, token;
		while { (token = this.prTake("*", "/", "%")).notNil or: { this.prSeesFactor } } {
			if(token.isNil) { this.prRefuseLabel };
			value = if(token.isNil) { this.prApply(tokens[place], '*', value, this.prPower) } {
				this.prApply(token, token.text.asSymbol, value, this.prSigned)
			};
			if(token.notNil and: { token.text == "/" }) { this.prWarnOfDivisor(token) }
		};
		^value
	}

	prRefuseLabel {
		if(this.prSees("(") and: { tokens[place + 1].isFigure } and: { this.prSees("", 3) }) {
			text.refuse(tokens[place].at, "if this is the equation's number in a paper, leave it "
				"out. If it is a factor, put * before it.")
		}
	}

	prWarnOfDivisor { |token|
		var between = text.plain.copyRange(tokens[place - 1].end, tokens[place].at);
		if(this.prSeesFactor and: { between.includes($ ).not }) {
			OrbitaWarning.once("divisor" + text.plain, "%: in \"%\", only % divides, and what "
				"follows it multiplies. Use brackets to say what you mean.", text.what,
				text.plain.copyRange(token.at, tokens[place].end - 1)
				.replace(OrbitaEquationText.gap, ""), tokens[place - 1].text)
		}
	}

	// Whether something follows that multiplies with no sign, as in 2x.
	prSeesFactor {
		var token = tokens[place];
		^token.isName or: { token.opens } or: { token.text == "|" and: isInBars.not }
		and: { this.prSeesModulus.not }
	}

	prSigned {
		var isNegative = false, token;
		while { (token = this.prTake("+", "-")).notNil } {
			isNegative = isNegative xor: (token.text == "-")
		};
		^if(isNegative) { this.prPower.neg } { this.prPower }
	}

	prPower {
		var isE = this.prSees("e") and: { this.prIsVariable(\e).not }, value, token;
		depth = depth + 1;
		if(depth > maxDepth) {
			text.refuse(tokens[place].at, "this is nested more than % deep.", maxDepth)
		};
		value = this.prAtom;
		if((token = this.prTake("^")).notNil) {
			value = if(isE) { this.prApply(token, \exp, this.prSigned) } {
				this.prApply(token, \pow, value, this.prSigned)
			}
		};
		depth = depth - 1;
		^value
	}

	prAtom {
		var token = tokens[place], name = if(token.isName) { token.text.asSymbol };
		if((token.isName or: token.isFigure or: token.opens or: { token.text == "|" }).not) {
			this.prUnexpected
		};
		place = place + 1;
		if(token.isFigure) { ^this.prChecked(token, token.text.asFloat) };
		if(token.opens) { ^this.prInside(token, 1).first };
		if(token.text == "|") { ^this.prInside(token, 1).first.abs };
		if(functions.includes(name) and: { this.prIsVariable(name).not or: { this.prSees("(") } }) {
			^this.prCall(token, functions.clump(2).detect { |pair| pair[0] == name }[1])
		};
		^this.prVariable(token, name)
	}

	// So many expressions, up to what closes the token.
	prInside { |token, count|
		var outer = isInBars, all;
		isInBars = token.text == "|";
		all = [this.prExpression];
		while { all.size < count and: { this.prTake(",").notNil } } {
			all = all.add(this.prExpression)
		};
		if(all.size < count) { text.refuse(tokens[place].at, "this function takes two values.") };
		this.prClose(token);
		isInBars = outer;
		^all
	}

	prClose { |token|
		var sign = #[")", "]", "}", "|"]["([{|".indexOf(token.text[0])];
		if(this.prTake(sign).notNil) { ^this };
		if(this.prSees("")) { text.refuse(token.at, "this has no % to close it.", sign) };
		this.prUnexpected
	}

	// With no brackets it takes the factors up to the next function, as in sin 2x cos y.
	prCall { |token, selector|
		var caret = this.prTake("^"), exponent = caret !? { this.prExponentOfCall(caret) }, value;
		var bracket = this.prTake("(", "[", "{"), count = ofTwo.includes(selector).binaryValue + 1;
		if(bracket.isNil and: { count == 2 }) {
			text.refuse(token.at, "write this as %(a, b).", token.text)
		};
		value = if(bracket.isNil) { [this.prFactors] } { this.prInside(bracket, count) };
		value = this.prApply(token, selector, *value);
		^if(caret.isNil) { value } { this.prApply(caret, \pow, value, exponent) }
	}

	prExponentOfCall { |caret|
		var exponent = if(this.prSees("-").not) { this.prPower };
		if(exponent.isNumber.not or: { exponent < 0 }) {
			text.refuse(caret.at, "only a positive number may stand here, as in sin^2 x.")
		};
		^exponent
	}

	prFactors {
		var value = this.prSigned;
		while { this.prSeesFactor and: { functions.includes(tokens[place].text.asSymbol).not } } {
			value = this.prApply(tokens[place], '*', value, this.prPower)
		};
		^value
	}

	prIsVariable { |name| ^given.includes(name) or: { bodies.includesKey(name) } }

	prVariable { |token, name|
		var index = coordinateNames.indexOf(name);
		if(index.notNil) { ^this.prCoordinate(token, name, index) };
		if(bodies.includesKey(name)) { ^this.prDefined(token, name) };
		if(given.includes(name)) { ^builder.parameter(name) };
		^switch(name, \pi, { pi }, \e, { 1.exp }, { builder.time })
	}

	// With a prime it is what its own equation gives. It may be written as x(t).
	prCoordinate { |token, name, index|
		var isPrimed = this.prTake("'").notNil;
		if(#["(", "t", ")"].every { |word, i| this.prSees(word, i) }) { place = place + 3 };
		^if(isPrimed) { this.prValueOf(name, token) } { builder.coordinate(index) }
	}

	// A definition by numbers alone makes a parameter.
	prDefined { |token, name|
		var value = this.prValueOf(name, token);
		if(value.isNumber) { defaults[name] = value };
		^if(value.isNumber or: { given.includes(name) }) { builder.parameter(name) } { value }
	}
}
