// What the symbols of an L-system stand for. A phrase is an Array of numbers, or a ChaosSeries.
OrbitaLexicon {
	var symbols, entries;

	*new { |symbols, dictionary|
		var table = IdentityDictionary.new;
		OrbitaGrammar.pairsOf("ChaosLSystem dictionary", dictionary ? []).do { |pair|
			var entry = pair[1];
			table[pair[0]] = if(entry.isKindOf(Pattern) or: { entry.isKindOf(Stream) } or: { entry.isFunction }) { entry } { this.prPhrase(pair[0], entry) }
		};
		^super.newCopyArgs(symbols, symbols.collect(table[_]))
	}

	// The number of values for these counts of each symbol, and whether that is exact.
	measure { |counts|
		var used = counts.selectIndices(_ > 0), missing = used.select { |i| entries[i].isNil };
		if(missing.notEmpty) {
			OrbitaError.raise("ChaosLSystem: the dictionary has no entry for %. Give a symbol that is to be silent the entry [].",
				symbols[missing].collect(_.cs).join(", "))
		};
		^[used.sum { |i| if(this.prSize(entries[i]) > 0) { counts[i] * this.prSize(entries[i]) } { 0 } },
			used.every { |i| entries[i].isKindOf(AbstractFunction).not }]
	}

	// A function from a symbol's number to its next phrase. A pattern that has ended starts again.
	reader {
		var streams = Array.newClear(entries.size), uses = 0 ! entries.size;
		^{ |i|
			var entry = entries[i];
			case
				{ entry.isKindOf(AbstractFunction).not } { entry }
				{ entry.isFunction } { uses[i] = uses[i] + 1; this.class.prPhrase(symbols[i], entry.value(uses[i] - 1)) }
				{ this.class.prPhrase(symbols[i], streams[i].next ?? { streams[i] = entry.asStream; streams[i].next }) }
		}
	}

	// A pattern that picks from a list gives its items' mean, and what else varies counts as one.
	prSize { |entry|
		if(entry.isKindOf(ListPattern)) { ^entry.list.collect { |item| if(item.isNumber) { 1 } { this.prSize(item) } }.mean };
		^if(entry.isKindOf(Array) or: { entry.isKindOf(ChaosSeries) }) { entry.size } { 1 }
	}

	*prPhrase { |symbol, entry|
		if(OrbitaCheck.isNumber(entry)) { ^[entry] };
		if(entry.isKindOf(ChaosSeries) or: { entry.isKindOf(Env) }) { ^OrbitaSeriesSource.asSeries(entry) };
		if(OrbitaSeriesSource.isList(entry) and: { entry.every(OrbitaCheck.isNumber(_)) }) { ^Array.newFrom(entry) };
		^OrbitaCheck.refuse("ChaosLSystem dictionary, the entry for" + symbol.cs, entry,
			"a number, an Array of numbers, an Env or a ChaosSeries, or a pattern or a function that gives those")
	}
}
