// The YAML that people write for a list of speakers, in blocks or in brackets. A mapping becomes a
// Dictionary with Strings as keys, whose key \offset says where it starts in the text. Every scalar
// stays a String. sclang's own parser names no line, and an alias of itself crashes it.
OrbitaYAML {
	// Three times what the largest layout needs.
	const mostTokens = 80000;
	// A token is an Event with its word, offset, line and column.
	var file, anchors, tokens, index = 0;

	// The file is an OrbitaLayoutFile, for its errors.
	*parse { |text, file| ^super.newCopyArgs(file, Dictionary.new).split(text).readDocument }

	split { |text|
		var quoted = "\"(?:[^\"\\\\\n]++|\\\\.){0,1000}+\"|'(?:[^'\n]++|''){0,1000}+'";
		var plain = "[^][{},:\\s]++", line = 0, lineStart = 0;
		var matches = text.findRegexp(["\n", "#[^\n]*+", quoted, plain, "\\S"].join("|"));
		if(matches.size > mostTokens) {
			file.refuse(nil, "is too long: the limit for YAML is % words and signs.", mostTokens)
		};
		text.findRegexp("^ *+\t[ \t]*+(?:-\\s|[A-Za-z])").first !? { |match|
			file.refuse(file.lineAt(match[0]), "it is indented with a tab. YAML needs spaces.")
		};
		tokens = [];
		matches.do { |match|
			var offset = match[0], word = match[1], column = offset - lineStart;
			var isMarker = column == 0 and: { word == "---" or: { word == "..." } };
			if(word == "\n") {
				line = line + 1;
				lineStart = offset + 1
			} {
				if(word[0] != $# and: isMarker.not) {
					tokens = tokens.add((word: word, offset: offset, line: line, column: column))
				}
			}
		};
		if(tokens.notEmpty and: { tokens[0][\word] == "%YAML" }) { tokens = tokens.drop(2) }
	}

	readDocument {
		var value = this.prBlock(-1, 0);
		if(index < tokens.size) { this.prRefuse("a key or an item that lines up with the others") };
		^value
	}

	prRefuse { |expected|
		var token = tokens[index];
		var found = if(token.isNil) { "it ends" } { "it has" + token[\word].keep(20).cs };
		^file.refuse(file.lineAt((token ? tokens.last)[\offset]),
			"the YAML is broken: % where % should be.", found, expected)
	}

	prWord { |ahead = 0| ^tokens[index + ahead] !? (_[\word]) ? "" }
	prColumn { ^tokens[index] !? (_[\column]) ? -1 }
	prIsOnSameLine { ^(tokens[index] !? (_[\line])) == tokens[index - 1][\line] }
	prIsScalar { ^index < tokens.size and: { "[]{},:".includes(this.prWord[0]).not } }
	prIsKey { ^this.prIsScalar and: { this.prWord != "-" } and: { this.prWord(1) == ":" } }

	prTake {
		index = index + 1;
		^this.prWord(-1)
	}

	// Passes over the word if it comes next, and says whether it did.
	prSkip { |word|
		if(this.prWord != word) { ^false };
		index = index + 1;
		^true
	}

	// The value of a key or a dash in the column `outer`. A key's list need not be indented.
	prBlock { |outer, depth, isOfKey = false|
		var column = this.prColumn, isItem = this.prWord == "-";
		var isInline = isOfKey and: { this.prIsOnSameLine };
		if(column < outer or: { column == outer and: { (isOfKey and: isItem).not } }) { ^nil };
		this.prCheckDepth(depth);
		^case
			{ this.prWord[0] == $& } {
				this.prAnchor(this.prTake, this.prBlock(outer, depth + 1, isOfKey))
			}
			{ isItem and: isInline.not } { this.prSequence(column, depth) }
			{ this.prIsKey and: isInline.not } { this.prMapping(column, depth) }
			{ "[{*".includes(this.prWord[0]) } { this.prFlow(depth) }
			{ this.prText(outer) }
	}

	prSequence { |column, depth|
		var items = [];
		while { this.prColumn == column and: { this.prSkip("-") } } {
			items = items.add(this.prBlock(column, depth + 1))
		};
		^items
	}

	prMapping { |column, depth|
		var result = Dictionary[\offset -> tokens[index][\offset]];
		while { this.prColumn == column and: { this.prIsKey } } {
			this.prPut(result, this.prKey(result), this.prBlock(column, depth + 1, true))
		};
		^result
	}

	// The rest of the line, or after | or > the lines that are indented.
	prText { |outer|
		var words = [this.prTake], isLong = "|>".includes(words[0][0]);
		while { this.prIsOnSameLine or: { isLong and: { this.prColumn > outer } } } {
			words = words.add(this.prTake)
		};
		^this.prScalar(words.join(" "))
	}

	prFlow { |depth|
		var result, offset = tokens[index] !? (_[\offset]);
		this.prCheckDepth(depth);
		if(this.prSkip("[")) {
			result = [];
			this.prItems("]", { result = result.add(this.prFlow(depth + 1)) });
			^result
		};
		if(this.prSkip("{")) {
			result = Dictionary[\offset -> offset];
			this.prItems("}", { this.prPut(result, this.prKey(result), this.prFlow(depth + 1)) });
			^result
		};
		if(this.prIsScalar.not) { this.prRefuse("a value") };
		if(this.prWord[0] == $&) { ^this.prAnchor(this.prTake, this.prFlow(depth + 1)) };
		if(this.prWord[0] == $*) { ^this.prAlias };
		result = [this.prTake];
		while { this.prIsScalar and: { this.prIsOnSameLine } and: { this.prIsKey.not } } {
			result = result.add(this.prTake)
		};
		^this.prScalar(result.join(" "))
	}

	prItems { |closing, readItem|
		while { this.prSkip(closing).not } {
			readItem.value;
			if(this.prSkip(",").not and: { this.prWord != closing }) {
				this.prRefuse("a comma or" + closing)
			}
		}
	}

	prKey { |mapping|
		var key = this.prScalar(this.prWord) ? "";
		if(this.prIsKey.not) { this.prRefuse("a key and a colon") };
		if(mapping[key].notNil and: { mapping["<<"].isNil }) { this.prRefuse("a new key") };
		index = index + 2;
		^key
	}

	// The key << brings in the keys of another mapping.
	prPut { |mapping, key, value|
		mapping[key] = value;
		if(key == "<<" and: { value.isKindOf(Dictionary) }) {
			value.keysValuesDo { |name, each| mapping[name] = mapping[name] ? each }
		}
	}

	prAnchor { |word, value|
		anchors[word.drop(1)] = value;
		^value
	}

	prAlias {
		var value = anchors[this.prWord.drop(1)] ?? { this.prRefuse("an earlier anchor's name") };
		index = index + 1;
		^value
	}

	prScalar { |word|
		var isQuoted = word.size > 1 and: { "\"'".includes(word[0]) } and: { word.last == word[0] };
		if(isQuoted) { ^word.drop(1).drop(-1) };
		^if(word != "null" and: { word != "~" }) { word }
	}

	prCheckDepth { |depth|
		if(depth >= OrbitaLayoutFile.maxDepth) { file.refuseDepth(tokens.clipAt(index)[\offset]) }
	}
}
