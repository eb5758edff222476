// The equations of an OrbitaEquationText, each cut into its name and the tokens of its right side.
// One whose name has no prime defines a parameter or a part of the others.
OrbitaStatements {
	// A comment, or the number that a paper sets well apart from its equation.
	const remark = "(?://|#)[^\\n]*|[ ,.;] +\\(\\d[\\d.]*[a-z]?\\)(?= *\\n)";
	// `equations` and `definitions` are Associations of a name and OrbitaTokens, whose last is the
	// end of the statement.
	var text, isFlow, <equations, <definitions;

	*new { |text, isFlow| ^super.newCopyArgs(text, isFlow, [], []).init }

	coordinateNames { ^equations.collect(_.key) }

	init {
		this.prStatements.do(this.prAdd(_));
		if(equations.isEmpty) { this.prTakeDefinitionsForEquations };
		if(equations.size.inclusivelyBetween(1, OrbitaProgram.maxCoordinates).not) {
			OrbitaError.raise("%: there are % equations. Give from 1 to %, one for each "
				"coordinate, as in \"x' = y; y' = -x\".",
				text.what, equations.size, OrbitaProgram.maxCoordinates)
		}
	}

	// As in a program's "x = ..." or "dx = ...".
	prTakeDefinitionsForEquations {
		var haveD = definitions.every { |each| "^d.".matchRegexp(each.key.asString) };
		equations = definitions.collect { |each|
			(if(haveD) { each.key.asString.drop(1).asSymbol } { each.key }) -> each.value
		};
		definitions = []
	}

	// A comma ends a statement too, outside brackets. A line's end does not, next to an operator.
	prStatements {
		var tokens = this.prTokens, all = [], current = [], depth = 0;
		var operators = #["+", "-", "*", "/", "^", "="];
		tokens.do { |token, i|
			var isLineEnd = token.text == "\n", ends = token.text == ";" or: isLineEnd;
			var goesOn = isLineEnd and: { current.notEmpty } and: { i < tokens.lastIndex } and: {
				[current.last, tokens[i + 1]].any { |each| operators.includesEqual(each.text) }
			};
			if(token.opens) { depth = depth + 1 };
			if(token.closes) { depth = depth - 1 };
			case
				{ goesOn } { }
				{ ends or: { token.text == "," and: { depth == 0 } } } {
					if(current.last.notNil and: { current.last.text == "." }) { current.pop };
					if(current.notEmpty) { all = all.add(current.add(OrbitaToken("", token.at))) };
					current = [];
					depth = 0
				}
				{ current = current.add(token) }
		};
		^all
	}

	// A map's x[n+1] becomes x', and its x[n] becomes x.
	prTokens {
		var plain = text.plain ++ "\n", gap = OrbitaEquationText.gap;
		var found = plain.findRegexp("[\\[({] *([a-z]) *\\+ *1 *[\\])}] *=");
		var letter = found[1] !? (_.last), open = if(letter.isNil) { "\\[{" } { "\\[({" };
		var bracket = { |inside| "_?[%] *% *[\\])}]".format(open, inside) };
		var next = bracket.((letter ? "n") ++ " *\\+ *1"), now = bracket.(letter ? "n");
		var suffix = "_(?:\\{\\d+\\}|%[A-Za-z0-9]+)".format(letter !? "(?!%)".format(_) ? "");
		var name = "[A-Za-z][A-Za-z0-9]*(?:%\\d+)?(?:%?%)*".format(gap, gap, suffix);
		var number = "(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?", tokens = [];
		if(isFlow and: { letter.notNil }) {
			text.refuse(found[0][0], "this is a step of a map. Use ChaosSystem.map.")
		};
		this.prRefusePast(plain, if(isFlow) { "t" } { letter ? "n" });
		now = if(isFlow) { "(?!)" } { now ++ (letter !? ("|_" ++ _) ? "") };
		next = if(isFlow) { "(?!)" } { next };
		plain.findRegexp([remark, next, now, name, number, "\\*\\*|[^ %]".format(gap)]
			.join("|")).do { |match|
			var word = match[1], is = { |pattern| "\\A(?:%)\\z".format(pattern).matchRegexp(word) };
			word = case
				{ word[0].isAlpha } { OrbitaEquationText.nameOf(word.replace(gap, "")).asString }
				{ word[0] == $# or: { word.beginsWith("//") } } { nil }
				{ word.size > 1 and: { word[1] == $  } and: { " ,.;".includes(word[0]) } } { nil }
				{ word.size == 1 or: { word[0].isDecDigit } } { word }
				{ word == "**" } { "^" }
				{ is.(next) } { "'" }
				{ is.(now).not } { word };
			word !? { tokens = tokens.add(OrbitaToken(word, match[0], match[0] + match[1].size)) }
		};
		^tokens
	}

	prRefusePast { |plain, letter|
		var found = plain.findRegexp("(?<![A-Za-z])[xyzuvw]_?[\\[({] *% *-".format(letter));
		if(found.notEmpty) {
			text.refuse(found[0][0], "an equation cannot look into the past. In a map, keep the "
				"last value in one more coordinate, as in y' = x.")
		}
	}

	prAdd { |tokens|
		var sign, left, name;
		if(#["where", "with", "and"].includesEqual(tokens[0].text) and: { tokens[1].isName }) {
			tokens = tokens.drop(1)
		};
		sign = tokens.detectIndex { |token| token.text == "=" } ?? {
			text.refuse(tokens[0].at, "this has no equals sign. Write each equation as in x' = y.")
		};
		tokens.drop(sign + 1).do(this.prCheckSign(_));
		left = tokens.keep(sign).collect(_.text).join.replace("(t)", "");
		name = this.prCoordinateIn(left, tokens[0].at);
		if(name.isNil and: { sign != 1 or: { tokens[0].isName.not } }) {
			text.refuse(tokens[0].at, "the left side must be one coordinate, as in %.%",
				if(isFlow) { "x' or dx/dt" } { "x' or x[n+1]" },
				if(left.contains("''")) { " Write x'' = f as x' = y; y' = f." } { "" })
		};
		if((equations ++ definitions).any { |each| each.key == (name ? left).asSymbol }) {
			text.refuse(tokens[0].at, "% has an equation already.", name ? left)
		};
		tokens = (name ? left).asSymbol -> tokens.drop(sign + 1);
		if(name.isNil) { definitions = definitions.add(tokens) } {
			equations = equations.add(tokens)
		}
	}

	prCheckSign { |token|
		if(token.text == "=") {
			text.refuse(token.at, "put a semicolon or a new line between two equations.")
		};
		if(token.isName or: token.isFigure or: { token.text.isEmpty }) { ^this };
		if("+-*/%^()[]{}|,'".includes(token.text[0]).not) {
			text.refuse(token.at, "equations have no such sign.")
		}
	}

	// The name in x', dx/dt, d/dt x or xdot, or nil.
	prCoordinateIn { |left, at|
		#["(%)'", "d(%)/d\\w+", "d/dt(%)", "(%?)_?dot"].do { |form, i|
			var found = left.findRegexp("^" ++ form.format("[A-Za-z]\\w*") ++ "$");
			if(found.notEmpty) {
				if(i > 0 and: isFlow.not) {
					text.refuse(at, "this is a rate of change. Use ChaosSystem.flow.")
				};
				^found[1][1]
			}
		};
		^nil
	}
}

// A name, a number or a sign, and where it begins and ends in the plain text.
OrbitaToken {
	var <text, <at, <end;

	*new { |text, at, end| ^super.newCopyArgs(text, at, end ? at) }

	isName { ^text.notEmpty and: { text[0].isAlpha } }
	isFigure { ^text.any(_.isDecDigit) and: { this.isName.not } }
	opens { ^#["(", "[", "{"].includesEqual(text) }
	closes { ^#[")", "]", "}"].includesEqual(text) }
}
