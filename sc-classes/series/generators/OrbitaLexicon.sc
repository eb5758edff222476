// What the symbols of an L-system stand for. A phrase is an Array of numbers, or a ChaosSeries.
OrbitaLexicon {
	// For each symbol's number: a phrase, or a pattern, stream or function of phrases, or nil.
	var symbols, <entries;

	*new { |symbols, dictionary|
		var table = IdentityDictionary.new;
		OrbitaGrammar.pairsOf("ChaosLSystem dictionary", dictionary ? []).do { |pair|
			var symbol = pair[0], entry = pair[1];
			table[symbol] = if(this.prVaries(entry)) { entry } { this.asPhrase(symbol, entry) }
		};
		^super.newCopyArgs(symbols, symbols.collect(table[_]))
	}

	*asPhrase { |symbol, entry|
		if(OrbitaCheck.isNumber(entry)) { ^[entry] };
		if(entry.isKindOf(ChaosSeries)) { ^entry };
		if(entry.isKindOf(Env)) { ^ChaosSeries.fromEnv(entry) };
		if(OrbitaCheck.isList(entry) and: { entry.every(OrbitaCheck.isNumber(_)) }) {
			^Array.newFrom(entry)
		};
		^OrbitaCheck.refuse("ChaosLSystem dictionary, the entry for" + symbol.cs, entry,
			"a number, an Array of numbers, an Env or a ChaosSeries, "
			"or a pattern or a function that gives those")
	}

	asPhrase { |number, entry| ^this.class.asPhrase(symbols[number], entry) }

	// The number of values for these counts of each symbol, and whether that is exact.
	measure { |counts|
		var used = counts.selectIndices(_ > 0);
		var missing = used.select { |i| entries[i].isNil };
		var total;
		if(missing.notEmpty) {
			OrbitaError.raise("ChaosLSystem: the dictionary has no entry for %. "
				"If a symbol is to be silent, give it the entry [].",
				symbols[missing].collect(_.cs).join(", "))
		};
		total = used.sum { |i|
			var size = this.prSize(entries[i]);
			if(size > 0) { counts[i] * size } { 0 }
		};
		^[total, used.every { |i| entries[i].isKindOf(AbstractFunction).not }]
	}

	// A pattern that picks from a list gives its items' mean, and what else varies counts as one.
	prSize { |entry|
		if(entry.isKindOf(ListPattern)) { ^entry.list.collect(this.prSize(_)).mean };
		^if(entry.isKindOf(Array) or: { entry.isKindOf(ChaosSeries) }) { entry.size } { 1 }
	}

	*prVaries { |entry|
		^entry.isKindOf(Pattern) or: { entry.isKindOf(Stream) } or: { entry.isFunction }
	}
}
