// The rules and the axiom of an L-system. Symbols are numbered, and a word is an Array of numbers.
OrbitaGrammar {
	const <maxGeneration = 1000;
	// For each symbol: nil, or its alternative words, and their shares, which add up to 1.
	var <symbols, <axiom, <words, <shares, numbers;

	*new { |rules, axiom|
		^super.newCopyArgs([], nil, [], [], IdentityDictionary.new).init(rules, axiom)
	}

	// The keys and values of a Dictionary or of an Array of Associations, each key as a Symbol.
	*pairsOf { |what, table|
		var seen = IdentitySet.new;
		if(table.isKindOf(Dictionary)) { table = table.asAssociations };
		if(table.isKindOf(Array).not or: { table.every(_.isKindOf(Association)).not }) {
			OrbitaCheck.refuse(what, table,
				"an Event, a Dictionary or an Array of Associations, with symbols as keys")
		};
		^table.collect { |pair|
			var symbol = this.checkSymbol(what + "key", pair.key);
			if(seen.includes(symbol)) {
				OrbitaError.raise("%: the symbol % is there twice.", what, symbol.cs)
			};
			seen.add(symbol);
			[symbol, pair.value]
		}.sort { |a, b| a[0] <= b[0] }
	}

	*checkSymbol { |what, item|
		if([Symbol, Char, String, Integer].any(item.isKindOf(_)).not) {
			OrbitaCheck.refuse(what, item, "a Symbol, a character or a whole number")
		};
		^item.asSymbol
	}

	init { |rules, firstWord|
		axiom = this.prWord("ChaosLSystem axiom", firstWord);
		if(axiom.isEmpty) {
			OrbitaCheck.refuse("ChaosLSystem axiom", firstWord, "at least one symbol")
		};
		this.class.pairsOf("ChaosLSystem rules", rules).do { |pair| this.prAddRule(*pair) }
	}

	isDeterministic { ^words.every { |alternatives| alternatives.size < 2 } }

	// How often each symbol stands in a generation; with alternatives, on average.
	counts { |generation|
		var counts = 0.0 ! symbols.size;
		axiom.do { |symbol| counts[symbol] = counts[symbol] + 1 };
		generation.do { counts = this.prNextCounts(counts) };
		^counts
	}

	prNextCounts { |counts|
		var next = 0.0 ! symbols.size;
		counts.do { |count, symbol|
			(words[symbol] ? [[symbol]]).do { |word, i|
				var uses = count * (shares[symbol] ? #[1])[i];
				word.do { |child| next[child] = next[child] + uses }
			}
		};
		^next
	}

	prAddRule { |symbol, successor|
		var what = "ChaosLSystem rule for" + symbol.cs, number = this.prNumber(symbol);
		var isWeighted = successor.isKindOf(Array) and: { successor.any(_.isKindOf(Association)) };
		var alternatives = if(isWeighted) { successor } { [successor -> 1] };
		var parsed;
		if(alternatives.every(this.prHasWeight(_)).not
			or: { alternatives.every { |each| each.value == 0 } }) {
			OrbitaCheck.refuse(what, successor,
				"one word, or an Array of word -> weight, with weights of 0 or more and not all 0")
		};
		alternatives = alternatives.select { |each| each.value > 0 };
		// Parsing may number new symbols, and so replace `words`.
		parsed = alternatives.collect { |each| this.prWord(what, each.key) };
		words[number] = parsed;
		shares[number] = alternatives.collect { |each| each.value.asFloat }.normalizeSum
	}

	prHasWeight { |alternative|
		^alternative.isKindOf(Association) and: { OrbitaCheck.isNumber(alternative.value) }
		and: { alternative.value >= 0 }
	}

	prWord { |what, word|
		var items = case
			{ word.isString } { word.as(Array).reject(_.isSpace) }
			{ word.isSequenceableCollection } { word.as(Array) }
			{ [word] };
		^items.collect { |item| this.prNumber(this.class.checkSymbol(what, item)) }
	}

	prNumber { |symbol|
		^numbers[symbol] ?? {
			numbers[symbol] = symbols.size;
			symbols = symbols.add(symbol);
			words = words.add(nil);
			shares = shares.add(nil);
			numbers[symbol]
		}
	}
}
