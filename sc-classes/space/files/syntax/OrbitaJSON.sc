// JSON, with the comments and the trailing commas that people add to it. An object becomes an
// IdentityDictionary with keys in lower case, whose key \offset says where it starts in the text.
OrbitaJSON {
	// A token is its offset in the text, and its word.
	var file, tokens, index = 0;

	// The file is an OrbitaLayoutFile, for its errors.
	*parse { |text, file|
		var string = "\"(?:[^\"\\\\\n]++|\\\\.){0,4000}+\"?";
		var comment = "//[^\n]*+|/\\*.*?(?:\\*/|\\z)";
		// A row of numbers is one token, as decoders have tens of thousands that nobody asks for.
		var numbers = "\\[[-+0-9.eE,\\s]*+\\]";
		var tokens = text.findRegexp([string, comment, numbers, "[-+.\\w]++", "\\S"].join("|"));
		tokens = tokens.reject { |token| token[1][0] == $/ and: { token[1].size > 1 } };
		^super.newCopyArgs(file, tokens).readDocument
	}

	*quote { |text|
		var escaped = text.asString.as(Array).collect { |char|
			case
				{ "\"\\".includes(char) } { "\\" ++ char }
				{ char.ascii.inclusivelyBetween(0, 31) } { "\\u" ++ char.ascii.asHexString(4) }
				{ char }
		};
		^"\"%\"".format(escaped.join)
	}

	// What a value holds as an Array, or nil if it is not one. Numbers may still be texts.
	*itemsOf { |value|
		if(value.isKindOf(Ref)) { ^value.value.findRegexp("[^][,\\s]+").collect(_[1]) };
		^if(value.isKindOf(Array)) { value }
	}

	readDocument {
		var value = this.prValue(0);
		if(index < tokens.size) { this.prRefuse("the end of the file") };
		^value
	}

	prRefuse { |expected|
		var token = tokens[index], offset = (token ? tokens.last ? #[0])[0];
		var found = if(token.isNil) { "it ends" } { "it has" + token[1].keep(20).cs };
		^file.refuse(file.lineAt(offset), "the JSON is broken: % where % should be.",
			found, expected)
	}

	prNextWord { ^if(index < tokens.size) { tokens[index][1] } { "" } }

	// Passes over the word if it comes next, and says whether it did.
	prSkip { |word|
		if(this.prNextWord != word) { ^false };
		index = index + 1;
		^true
	}

	prValue { |depth|
		var token = tokens[index] ?? { this.prRefuse("a value") }, word = token[1], result;
		if(depth >= OrbitaLayoutFile.maxDepth) { file.refuseDepth(token[0]) };
		if(this.prSkip("{")) {
			result = IdentityDictionary[\offset -> token[0]];
			this.prItems("}", { result.put(this.prKey, this.prValue(depth + 1)) });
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

	prItems { |closing, readItem|
		while { this.prSkip(closing).not } {
			readItem.value;
			if(this.prSkip(",").not and: { this.prNextWord != closing }) {
				this.prRefuse("a comma or" + closing)
			}
		}
	}

	prIsText { |word| ^word.size > 1 and: { word.first == $" } and: { word.last == $" } }

	prKey {
		var word = this.prNextWord;
		if(this.prIsText(word).not) { this.prRefuse("a name in quotes") };
		index = index + 1;
		if(this.prSkip(":").not) { this.prRefuse("a colon") };
		^word.keep(64).toLower.drop(1).drop(-1).replace("offset", "offset ").asSymbol
	}

	// Escapes beyond ASCII stay as they are spelt.
	prUnquote { |word|
		var from = 1, result = "";
		word.findRegexp("\\\\(?:u00[0-7][0-9a-fA-F]|[^u])").do { |match|
			var before = word.copyRange(from - 1, match[0] - 1).drop(1);
			result = result.addAll(before).add(this.prUnescape(match[1]));
			from = match[0] + match[1].size
		};
		^result ++ word.drop(from).drop(-1)
	}

	prUnescape { |escape|
		^switch(escape[1],
			$u, { (escape[4].digit * 16 + escape[5].digit).asAscii },
			$n, { Char.nl },
			$t, { Char.tab },
			$r, { Char.ret },
			{ escape[1] }
		)
	}
}
