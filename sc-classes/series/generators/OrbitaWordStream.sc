// The symbols of one generation of an L-system, by their numbers. It keeps one word for each depth.
// Each depth draws from its own generator, so a generation rewrites the one before.
OrbitaWordStream : Stream {
	const modulus = 2147483647.0;
	var words, shares, generation, stack, places, randomStates, depth = 0;

	*new { |grammar, generation, seed|
		^super.newCopyArgs(
			grammar.words,
			grammar.shares,
			generation,
			Array.newClear(generation + 1).put(0, grammar.axiom),
			0 ! (generation + 1),
			OrbitaSeed.use(seed, { Array.fill(generation, { 1000000000.rand + 1.0 }) })
		)
	}

	next {
		var symbol, alternatives;
		while { depth >= 0 } {
			symbol = stack[depth][places[depth]];
			places[depth] = places[depth] + 1;
			if(symbol.isNil) {
				depth = depth - 1
			} {
				alternatives = words[symbol];
				if(depth == generation or: { alternatives.isNil }) { ^symbol };
				stack[depth + 1] = alternatives[
					if(alternatives.size == 1) { 0 } { this.prDraw(shares[symbol]) }
				];
				depth = depth + 1;
				places[depth] = 0
			}
		};
		^nil
	}

	// An index, with these odds.
	prDraw { |odds|
		var left;
		randomStates[depth] = randomStates[depth] * 48271 % modulus;
		left = randomStates[depth] / modulus;
		^odds.detectIndex { |share| (left = left - share) < 0 } ? 0
	}
}

// The phrase that each symbol of an OrbitaWordStream stands for.
OrbitaPhraseStream : Stream {
	var lexicon, word, entries, streams, uses;

	*new { |lexicon, word|
		var entries = lexicon.entries;
		^super.newCopyArgs(lexicon, word, entries, Array.newClear(entries.size), 0 ! entries.size)
	}

	next {
		var symbol = word.next, entry;
		if(symbol.isNil) { ^nil };
		entry = entries[symbol];
		if(entry.isKindOf(AbstractFunction).not) { ^entry };
		if(entry.isFunction.not) { ^lexicon.asPhrase(symbol, this.prNextItem(symbol)) };
		uses[symbol] = uses[symbol] + 1;
		^lexicon.asPhrase(symbol, entry.value(uses[symbol] - 1))
	}

	// A pattern that has ended starts again.
	prNextItem { |symbol|
		^streams[symbol].next ?? {
			streams[symbol] = OrbitaCallback.call(entries[symbol], \asStream);
			streams[symbol].next
		}
	}
}
