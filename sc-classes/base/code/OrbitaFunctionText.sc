// Finds the text of a function that uses variables from outside it, which sclang does not keep.
//
// It looks through the texts that the function may have come from. Each is compiled, and never run,
// to see whether it gives a function with the same instructions. That text is then compiled once
// more, with a mark in each pair of braces that tells where it stands.
OrbitaFunctionText {
	// A mark is this number plus the place of the opening brace.
	const markBase = 7e15;
	const mostKept = 1000;
	// The latest of the evaluations that have made such functions.
	classvar evaluated;

	*initClass { StartUp.add(this) }

	*doOnStartUp {
		var interpreter = thisProcess.interpreter;
		interpreter.codeDump = interpreter.codeDump.addFunc(OrbitaCallback(this, \prKeep))
	}

	// Returns nil if it is not found.
	*of { |def|
		var outermost = def;
		while { outermost.sourceCode.isNil } {
			outermost = outermost.context;
			if(outermost.isNil or: { outermost.isKindOf(Method) }) { ^nil }
		};
		this.prTextsOf(outermost).do { |text| this.prFind(def, text) !? { |found| ^found } };
		^nil
	}

	*namesIn { |def| ^def.argNames.as(Array) ++ def.varNames.as(Array) }

	// It and all the definitions inside it.
	*family { |def|
		^[def] ++ def.selectors.asArray.select(_.isKindOf(FunctionDef)).collect(this.family(_))
		.flatten
	}

	*prIsOpen { |def| ^def.sourceCode.isNil }

	*prKeep { |text, result, function|
		if(function.isFunction and: { this.family(function.def).any(this.prIsOpen(_)) }) {
			evaluated = ([text] ++ evaluated).keep(mostKept)
		}
	}

	// Of a whole evaluation, sclang keeps only what follows the start of its last block.
	*prTextsOf { |def|
		var ending = def.sourceCode, path = thisProcess.nowExecutingPath, texts, names;
		var block = OrbitaTokens(ending).blockAt(0);
		texts = [thisProcess.interpreter.cmdLine] ++ evaluated;
		if(path.notNil and: { File.type(path) == \regular }) {
			texts = texts.add(File.readAllString(path))
		};
		texts = texts.select { |text| text.isString and: { text.contains(ending) } };
		if(block.isNil) { ^texts };
		names = this.namesIn(def).join(", ");
		^[if(names.isEmpty) { block } { "var %; %".format(names, block) }] ++ texts
	}

	*prFind { |def, text|
		var tokens = OrbitaTokens(text), family = this.prCompile(text), index, mark;
		index = family.detectIndex(this.prAreSame(def, _)) ?? { ^nil };
		family = this.prCompile(tokens.withEndings { |start|
			OrbitaDouble.code(markBase + start)
		});
		// The later marks are those of the blocks that have been compiled into it.
		mark = (family[index] !? (_.constants)).asArray.select { |each|
			each.isFloat and: { each >= markBase }
		}.minItem;
		^mark !? { tokens.blockAt((mark - markBase).asInteger) }
	}

	*prCompile { |text| ^text.compile !? { |function| this.family(function.def) } ? [] }

	*prAreSame { |def, other| ^this.prEssence(def) == this.prEssence(other) }

	*prEssence { |def|
		^this.family(def).collect { |each|
			[each.code, each.constants, each.prototypeFrame, this.namesIn(each),
				each.selectors.asArray.reject(_.isKindOf(FunctionDef))]
		}
	}
}
