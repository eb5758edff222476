// A Markov chain learnt from a series, as a pattern.
ChaosMarkov : Pattern {
	const valuesOfSystem = 2000;
	var source, <order, <levels, <length, <seed, chain;

	*new { |source, order = 1, levels, length = inf, seed = 0|
		if(source.isKindOf(ChaosSystem)) { source = ChaosSeries(source, size: valuesOfSystem) };
		source = OrbitaSeriesSource.asSeries(source);
		order = OrbitaCheck.whole("ChaosMarkov order", order, 1, 16);
		if(source.size <= order) {
			OrbitaError.raise("ChaosMarkov: the source has % value(s), and order % needs more. "
				"Give a longer source or a lower order.", source.size, order)
		};
		levels = levels !? { OrbitaCheck.whole("ChaosMarkov levels", levels, 1, 1000000) };
		length = OrbitaCheck.count("ChaosMarkov length", length);
		seed = OrbitaSeed.check("ChaosMarkov seed", seed);
		^super.newCopyArgs(source, order, levels, length, seed,
			OrbitaMarkovChain(source, order, levels))
	}

	numStates { ^chain.numStates }

	series { |size|
		var places, segments;
		size = size ?? { if(length < inf) { length } { source.size } };
		size = OrbitaCheck.whole("ChaosMarkov series size", size, 1, ChaosSeries.maxSize);
		places = chain.walk(seed).nextN(size);
		segments = places.drop(1).collect { |place| max(place - 1, 0) };
		^ChaosSeries.newUnchecked(
			source.values[places],
			source.durs[segments],
			source.curves[segments]
		)
	}

	storeArgs { ^[source, order, levels, length, seed] }

	asStream { ^Routine(OrbitaCallback(this, \embedInStream).asFunction) }

	embedInStream { |inval|
		var walk = chain.walk(seed), values = source.values;
		length.do { inval = values[walk.next].yield };
		^inval
	}
}
