// A function as code that stands alone. The variables from outside it are declared around it, with
// the values that they have now.
OrbitaFunctionCode {
	// The slots of a Frame.
	const definitionSlot = 0, contextSlot = 2, firstVariable = 5;

	*of { |function|
		var def = function.def, text = def.sourceCode ?? { OrbitaFunctionText.of(def) };
		var tokens, own, variables;
		if(text.isNil) {
			^OrbitaCode.lose("a function whose text sclang has not kept", "It uses variables from "
				"outside it. Write their values into it, or make them its arguments.")
		};
		tokens = OrbitaTokens(text);
		own = OrbitaFunctionText.family(def).collect(OrbitaFunctionText.namesIn(_)).flatten;
		variables = tokens.names.select { |name|
			OrbitaFunctionText.namesIn(def).includes(name).not
			and: { own.includes(name).not or: { this.prInFrames(function, name).notNil } }
		}.collect(this.prDeclaration(function, _)).reject(_.isNil);
		if(tokens.environmentNames.notEmpty) {
			OrbitaCode.warn("a function reads %, which the code does not set. Keep that too.",
				tokens.environmentNames.join(", "))
		};
		if(variables.isEmpty) { ^text };
		^"{ var %; % }.value".format(variables.join(", "), text)
	}

	// The OrbitaCallback that has made the function, or nil.
	*callbackOf { |function|
		var maker = if(function.isFunction) { function.def.context };
		if(maker.isKindOf(Method).not or: { maker.ownerClass !== OrbitaCallback }) { ^nil };
		^function.instVarAt(\context).instVarAt(firstVariable)
	}

	*prDeclaration { |function, name|
		var variable = this.prInFrames(function, name) ?? { this.prInInterpreter(name) };
		^variable !? { "% = (%)".format(name, OrbitaCode.of(variable.value)) }
	}

	// These two return a Ref, or nil.
	*prInFrames { |function, name|
		var frame = if(function.def.sourceCode.isNil) { function.instVarAt(\context) }, def, index;
		while { frame.class === Frame } {
			def = frame.instVarAt(definitionSlot);
			index = OrbitaFunctionText.namesIn(def).indexOf(name);
			index !? { ^Ref(frame.instVarAt(firstVariable + index)) };
			frame = if(def.sourceCode.isNil) { frame.instVarAt(contextSlot) }
		};
		^nil
	}

	// The variable s is left to be the default server.
	*prInInterpreter { |name|
		if(name.asString.size > 1 or: { name == \s }) { ^nil };
		^thisProcess.interpreter.perform(name) !? Ref(_)
	}
}
