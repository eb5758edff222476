// A Lindenmayer system whose symbols stand for values. Immutable.
ChaosLSystem {
	var grammar, lexicon, <seed;

	*new { |rules, axiom, dictionary, seed|
		var grammar = OrbitaGrammar(rules, axiom);
		var lexicon = OrbitaLexicon(grammar.symbols, dictionary);
		^super.newCopyArgs(grammar, lexicon, OrbitaSeed.check("ChaosLSystem seed", seed ? 0))
	}

	*ruleSet { |which = 0, levels = 3, ratio = 1, seed = 0|
		var dictionary = this.clusters(levels, ratio, seed), rules, axiom;
		#rules, axiom = OrbitaRuleSets(levels.asInteger).at(which);
		^this.new(rules, axiom, dictionary, seed)
	}

	*ruleSetNames { ^OrbitaRuleSets.names }

	*clusters { |levels = 3, ratio = 1, seed = 0|
		var highest;
		levels = OrbitaCheck.whole("ChaosLSystem levels", levels, 1, 16);
		highest = (1e7 ** (levels - 1).max(1).reciprocal).min(100).trunc(0.01);
		OrbitaCheck.between("ChaosLSystem ratio, for % levels".format(levels),
			ratio, 0.01, highest);
		seed = OrbitaSeed.check("ChaosLSystem seed", seed);
		^OrbitaSeed.use(seed, { OrbitaRuleSets(levels).clusters(ratio) })
	}

	*maxSize { ^ChaosSeries.maxSize }

	numSymbols { |generation| ^this.prCounts(generation).sum }

	symbols { |generation|
		var result = [], word, symbol;
		this.prLimit(generation, this.numSymbols(generation), grammar.isDeterministic, "symbols");
		word = OrbitaWordStream(grammar, generation.asInteger, seed);
		while { (symbol = word.next).notNil } {
			if(result.size == ChaosSeries.maxSize) {
				this.prRefuse(generation, "more than % symbols".format(result.size))
			};
			result = result.add(grammar.symbols[symbol])
		};
		^result
	}

	values { |generation|
		var values = [];
		this.prEachPhrase(generation, { |phrase| values = this.prAppend(values, phrase) });
		^values
	}

	// A fragment brings its own segments. All others come from the arguments.
	series { |generation, durs = 1, curves = \lin|
		var values = [], fragments = [], plain;
		this.prEachPhrase(generation, { |phrase|
			if(phrase.isKindOf(ChaosSeries)) { fragments = fragments.add(values.size).add(phrase) };
			values = this.prAppend(values, phrase)
		});
		if(values.isEmpty) {
			OrbitaError.raise("ChaosLSystem: generation % has no values, so it makes no series.",
				generation)
		};
		plain = ChaosSeries(values, durs, curves);
		durs = plain.durs;
		curves = plain.curves;
		fragments.pairsDo { |first, fragment|
			fragment.durs.do { |dur, i| durs[first + i] = dur };
			fragment.curves.do { |curve, i| curves[first + i] = curve }
		};
		^ChaosSeries.newUnchecked(values, durs, curves)
	}

	timeIndex { |generation, duration|
		var durs = this.values(generation);
		OrbitaSeriesSource.checkDurs("ChaosLSystem timeIndex:", durs);
		if(duration.isNil) { ^durs };
		OrbitaCheck.duration("ChaosLSystem timeIndex duration", duration);
		^durs * (duration / durs.sum(_.asFloat))
	}

	pattern { |generation|
		var size = lexicon.measure(this.prCounts(generation))[0];
		^Prout(OrbitaCallback(this, \prEmbed, generation, size).asFunction)
	}

	storeOn { |stream|
		var symbols = grammar.symbols, rules = [], dictionary = [];
		symbols.do { |symbol, i|
			grammar.words[i] !? { |words|
				var weighted = words.collect { |word, j| symbols[word] -> grammar.shares[i][j] };
				rules = rules.add(symbol -> if(words.size > 1) { weighted } { weighted[0].key })
			};
			lexicon.entries[i] !? { |entry| dictionary = dictionary.add(symbol -> entry) }
		};
		stream << OrbitaCode.call("ChaosLSystem", nil, rules, symbols[grammar.axiom], dictionary,
			seed)
	}

	printOn { |stream| stream << "ChaosLSystem(" << OrbitaCheck.describe(grammar.symbols) << ")" }

	// For Orbita's own classes: refuses a generation that is too large, without expanding it.
	checkSize { |generation|
		var counts = this.prCounts(generation), size, isExact;
		#size, isExact = lexicon.measure(counts);
		this.prLimit(generation, size, isExact and: { grammar.isDeterministic }, "values");
		this.prLimit(generation, counts.sum, grammar.isDeterministic, "symbols")
	}

	prCounts { |generation|
		var highest = OrbitaGrammar.maxGeneration;
		^grammar.counts(OrbitaCheck.whole("ChaosLSystem generation", generation, 0, highest))
	}

	// A generation of silent symbols is not expanded, as it could take for ever to give nothing.
	prEmbed { |generation, size, inval|
		var phrases = this.prPhrases(generation), phrase;
		while { size > 0 and: { (phrase = phrases.next).notNil } } {
			this.prValuesOf(phrase).do { |value| inval = value.yield }
		};
		^inval
	}

	prValuesOf { |phrase| ^if(phrase.isKindOf(ChaosSeries)) { phrase.values } { phrase } }

	// Array's addAll takes a time that grows with the receiver.
	prAppend { |values, phrase|
		this.prValuesOf(phrase).do { |value| values = values.add(value) };
		^values
	}

	prPhrases { |generation|
		var word = OrbitaWordStream(grammar, generation.asInteger, seed);
		var phrases = OrbitaPhraseStream(lexicon, word);
		^OrbitaSeed.stream(OrbitaSeed.mix(seed), phrases)
	}

	prEachPhrase { |generation, function|
		var total = 0, phrases, phrase;
		this.checkSize(generation);
		phrases = this.prPhrases(generation);
		while { (phrase = phrases.next).notNil } {
			total = total + phrase.size;
			if(total > ChaosSeries.maxSize) {
				this.prRefuse(generation, "more than % values".format(ChaosSeries.maxSize))
			};
			function.value(phrase)
		}
	}

	prLimit { |generation, size, isExact, unit|
		var number;
		if(size > ChaosSeries.maxSize) {
			number = if(size < inf) { size.round.asStringPrec(15) } { "more than 1e308" };
			this.prRefuse(generation, "%% %".format(if(isExact) { "" } { "about " }, number, unit))
		}
	}

	prRefuse { |generation, size|
		OrbitaError.raise("ChaosLSystem: generation % would have %, and the limit is %. "
			"Take an earlier generation, or use the method pattern, which has no limit.",
			generation, size, ChaosSeries.maxSize)
	}
}
