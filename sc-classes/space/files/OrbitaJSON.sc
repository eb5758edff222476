// JSON, with the comments and the last commas that people add to it. An object becomes an
// IdentityDictionary with keys in lower case, whose key \offset says where it starts in the text.
OrbitaJSON {
	var file, tokens, index = 0;

	// The file is an OrbitaLayoutFile, for its errors.
	*parse { |text, file|
		// A row of numbers is one token, as decoders have tens of thousands that nobody asks for.
		var tokens = text.findRegexp("\"(?:[^\"\\\\\n]++|\\\\.){0,4000}+\"?|//[^\n]*+|/\\*.*?(?:\\*/|\\z)|\\[[-+0-9.eE,\\s]*+\\]|[-+.\\w]++|\\S");
		^super.newCopyArgs(file, tokens.reject { |token| token[1][0] == $/ and: { token[1].size > 1 } }).prDocument
	}

	*quote { |text|
		^"\"%\"".format(text.asString.as(Array).collect { |char|
			case { "\"\\".includes(char) } { "\\" ++ char } { char.ascii.inclusivelyBetween(0, 31) } { "\\u" ++ char.ascii.asHexString(4) } { char }
		}.join)
	}

	prDocument {
		var value = this.prValue(0);
		if(index < tokens.size) { this.prRefuse("the end of the file") };
		^value
	}

	prRefuse { |expected|
		var token = tokens[index];
		^file.refuse(file.lineAt((token ? tokens.last ? #[0])[0]), "the JSON is broken: % where % should be.",
			if(token.isNil) { "it ends" } { "it has" + token[1].keep(20).cs }, expected)
	}

	prSkip { |word| ^tokens[index].notNil and: { tokens[index][1] == word } and: { index = index + 1; true } }

	prValue { |depth|
		var token = tokens[index] ?? { this.prRefuse("a value") }, word = token[1], result;
		if(depth >= OrbitaLayoutFile.maxDepth) { file.refuse(file.lineAt(token[0]), "it is nested more than % deep.", OrbitaLayoutFile.maxDepth) };
		if(this.prSkip("{")) {
			result = IdentityDictionary[\offset -> token[0]];
			this.prItems("}", { var key = this.prKey; result[key] = this.prValue(depth + 1) });
			^result
		};
		if(this.prSkip("[")) {
			result = [];
			this.prItems("]", { result = result.add(this.prValue(depth + 1)) });
			^result
		};
		result = case
			{ this.prIsText(word) } { this.prUnquote(word) }
			{ word[0] == $[ } { Ref(word) }
			{ OrbitaCheck.spellsNumber(word) } { word.asFloat }
			{ word == "null" } { nil }
			{ #["true", "false"].includesEqual(word.toLower) } { word.toLower == "true" }
			{ this.prRefuse("a value") };
		index = index + 1;
		^result
	}

	// What a value holds as an Array, or nil if it is none. Numbers may still be texts.
	*itemsOf { |value| ^if(value.isKindOf(Ref)) { value.value.findRegexp("[^][,\\s]+").collect(_[1]) } { if(value.isKindOf(Array)) { value } } }

	prItems { |closing, readItem|
		while { this.prSkip(closing).not } {
			readItem.value;
			if(this.prSkip(",").not and: { (tokens[index] ? #[0, ""])[1] != closing }) { this.prRefuse("a comma or" + closing) }
		}
	}

	prIsText { |word| ^word.size > 1 and: { word.first == $" } and: { word.last == $" } }

	prKey {
		var word = (tokens[index] ? #[0, ""])[1];
		if(this.prIsText(word).not) { this.prRefuse("a name in quotes") };
		index = index + 1;
		if(this.prSkip(":").not) { this.prRefuse("a colon") };
		^word.keep(64).toLower.drop(1).drop(-1).replace("offset", "offset ").asSymbol
	}

	// Escapes beyond ASCII stay as they are spelt.
	prUnquote { |word|
		var from = 1, result = "";
		word.findRegexp("\\\\(?:u00[0-7][0-9a-fA-F]|[^u])").do { |match|
			var escape = match[1], code = if(escape[1] == $u) { escape[4].digit * 16 + escape[5].digit } { (n: 10, t: 9, r: 13)[escape[1].asSymbol] };
			result = result.addAll(word.copyRange(from - 1, match[0] - 1).drop(1)).add(code !? (_.asAscii) ? escape[1]);
			from = match[0] + escape.size
		};
		^result ++ word.drop(from).drop(-1)
	}
}
