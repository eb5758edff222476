// The rules and the axiom of an L-system. Symbols are numbered, and a word is an Array of numbers.
OrbitaGrammar {
	const <maxGeneration = 1000, modulus = 2147483647.0;
	// For each symbol: nil, or its alternative words, and their shares, which add up to 1.
	var <symbols, axiom, words, shares, numbers;

	*new { |rules, axiom| ^super.newCopyArgs([], nil, [], [], IdentityDictionary.new).prInit(rules, axiom) }

	// A Dictionary's keys and values, or those of an Array of Associations, with each key as a Symbol.
	*pairsOf { |what, table|
		var pairs = case
			{ table.isKindOf(Dictionary) } { table.asAssociations }
			{ table.isKindOf(Array) and: { table.every(_.isKindOf(Association)) } } { table }
			{ OrbitaCheck.refuse(what, table, "an Event, a Dictionary or an Array of Associations, with symbols as keys") };
		var seen = IdentitySet.new;
		^pairs.collect { |pair|
			var symbol = this.prSymbol(what + "key", pair.key);
			if(seen.includes(symbol)) { OrbitaError.raise("%: the symbol % is there twice.", what, symbol.cs) };
			seen.add(symbol);
			[symbol, pair.value]
		}.sort { |a, b| a[0] <= b[0] }
	}

	isDeterministic { ^words.every { |alternatives| alternatives.size < 2 } }

	// How often each symbol stands in a generation; with alternatives, on average.
	counts { |generation|
		var counts = 0.0 ! symbols.size;
		axiom.do { |symbol| counts[symbol] = counts[symbol] + 1 };
		generation.do {
			var next = 0.0 ! symbols.size;
			counts.do { |count, symbol|
				(words[symbol] ? [[symbol]]).do { |word, i|
					word.do { |child| next[child] = next[child] + (count * (shares[symbol] ? #[1])[i]) }
				}
			};
			counts = next
		};
		^counts
	}

	// A function that returns the generation's symbols in turn, and then nil. It keeps one word for
	// each depth. Each depth draws from its own generator, so a generation rewrites the one before.
	walker { |generation, seed|
		var stack = Array.newClear(generation + 1).put(0, axiom), places = 0 ! (generation + 1), depth = 0;
		var dice = OrbitaSeed.use(seed, { Array.fill(generation, { 1000000000.rand + 1.0 }) });
		^{
			var found, symbol;
			while { found.isNil and: { depth >= 0 } } {
				symbol = stack[depth][places[depth]];
				places[depth] = places[depth] + 1;
				case
					{ symbol.isNil } { depth = depth - 1 }
					{ depth == generation or: { words[symbol].isNil } } { found = symbol }
					{
						stack[depth + 1] = if(words[symbol].size == 1) { words[symbol][0] } { this.prDraw(symbol, dice, depth) };
						depth = depth + 1;
						places[depth] = 0
					}
			};
			found
		}
	}

	prDraw { |symbol, dice, depth|
		var left;
		dice[depth] = dice[depth] * 48271 % modulus;
		left = dice[depth] / modulus;
		^words[symbol][shares[symbol].detectIndex { |share| (left = left - share) < 0 } ? 0]
	}

	prInit { |rules, firstWord|
		axiom = this.prWord("ChaosLSystem axiom", firstWord);
		if(axiom.isEmpty) { OrbitaCheck.refuse("ChaosLSystem axiom", firstWord, "at least one symbol") };
		this.class.pairsOf("ChaosLSystem rules", rules).do { |pair| this.prAddRule(*pair) }
	}

	prAddRule { |symbol, successor|
		var what = "ChaosLSystem rule for" + symbol.cs, number = this.prNumber(symbol), alternatives, parsed;
		var isWeighted = successor.isKindOf(Array) and: { successor.any(_.isKindOf(Association)) };
		alternatives = if(isWeighted) { successor } { [successor -> 1] };
		if(alternatives.every { |each| each.isKindOf(Association) and: { OrbitaCheck.isNumber(each.value) } and: { each.value >= 0 } }.not
			or: { alternatives.every { |each| each.value == 0 } }) {
			OrbitaCheck.refuse(what, successor, "one word, or an Array of word -> weight, with weights of 0 or more and not all 0")
		};
		alternatives = alternatives.select { |each| each.value > 0 };
		parsed = alternatives.collect { |each| this.prWord(what, each.key) };
		words[number] = parsed;
		shares[number] = alternatives.collect { |each| each.value.asFloat }.normalizeSum
	}

	prWord { |what, word|
		var items = case
			{ word.isString } { word.as(Array).reject(_.isSpace) }
			{ word.isSequenceableCollection } { word.as(Array) }
			{ [word] };
		^items.collect { |item| this.prNumber(this.class.prSymbol(what, item)) }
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

	*prSymbol { |what, item|
		if([Symbol, Char, String, Integer].any(item.isKindOf(_)).not) {
			OrbitaCheck.refuse(what, item, "a symbol: a Symbol, a character or a whole number")
		};
		^item.asSymbol
	}
}
