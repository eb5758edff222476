// A function as code that stands alone. The variables from outside it are declared around it, with
// the values that they have now.
//
// sclang keeps no text of a function that uses such variables, but it does keep the text of the
// outermost one, which may be all that was evaluated. To find the function in there, that text is
// compiled once more, with a mark in each pair of braces that tells where it stands.
OrbitaFunctionCode {
	// A mark is this number plus the place of the opening brace.
	const markBase = 7e15;
	// The slots of a Frame.
	const definitionSlot = 0, contextSlot = 2, firstVariable = 5;
	var function;

	*new { |function| ^super.newCopyArgs(function) }

	code {
		var text = function.def.sourceCode ?? { this.prFindText }, tokens, variables;
		if(text.isNil) {
			^OrbitaCode.lose("a function that a method has made from its variables",
				"Write a function that needs no variables from outside it.")
		};
		tokens = OrbitaTokens(text);
		variables = this.prVariables(tokens.names.difference(this.prDeclaredIn(function.def)));
		if(tokens.environmentNames.notEmpty) {
			OrbitaCode.warn("a function reads %, which the code does not set. Keep that too.",
				tokens.environmentNames.join(", "))
		};
		if(variables.isEmpty) { ^text };
		^"{ var %; % }.value".format(variables.join(", "), text)
	}

	prChildrenOf { |def| ^def.selectors.asArray.select(_.isKindOf(FunctionDef)) }
	prOwnNames { |def| ^def.argNames.as(Array) ++ def.varNames.as(Array) }

	prDeclaredIn { |def|
		^this.prOwnNames(def) ++ this.prChildrenOf(def).collect(this.prDeclaredIn(_)).flatten
	}

	// A declaration for each of these names that is a variable outside the function.
	prVariables { |names|
		^names.collect { |name|
			this.prLookUp(name) !? { |value| "% = (%)".format(name, OrbitaCode.of(value.value)) }
		}.reject(_.isNil)
	}

	// Returns a Ref, or nil. The interpreter's s is left to be the default server.
	prLookUp { |name|
		var frame = if(function.def.sourceCode.isNil) { function.instVarAt(\context) }, def, index;
		while { frame.class === Frame } {
			def = frame.instVarAt(definitionSlot);
			index = this.prOwnNames(def).indexOf(name);
			index !? { ^Ref(frame.instVarAt(firstVariable + index)) };
			frame = if(def.sourceCode.isNil) { frame.instVarAt(contextSlot) }
		};
		if(name.asString.size > 1 or: { name == \s }) { ^nil };
		^Ref(thisProcess.interpreter.perform(name))
	}

	prFindText {
		var def = function.def, way = [], tokens, mark;
		while { def.sourceCode.isNil } {
			if(def.context.isNil or: { def.context.isKindOf(Method) }) { ^nil };
			way = [this.prChildrenOf(def.context).indexOf(def)] ++ way;
			def = def.context
		};
		tokens = OrbitaTokens(def.sourceCode);
		def = this.prCompileMarked(tokens, def);
		way.do { |index| def = def !? { index !? { this.prChildrenOf(def)[index] } } };
		if(def.isNil or: { def.argNames != function.def.argNames }) { ^nil };
		mark = def.constants.asArray.select { |each| each.isFloat and: { each >= markBase } }.last;
		^mark !? { tokens.blockAt((mark - markBase).asInteger) }
	}

	// The text of a function has its braces, and that of a whole evaluation has none.
	prCompileMarked { |tokens, original|
		var def = tokens.withEndings { |start| (markBase + start).asStringPrec(17) ++ ".0" }
		.compile !? (_.def);
		^if(def.isNil or: { tokens.isOneBlock.not }) { def } { this.prChildrenOf(def).first }
	}
}
