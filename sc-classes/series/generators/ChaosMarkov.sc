// A Markov chain learnt from a series, as a pattern.
//
// It walks along the series itself. At each step it jumps to any place that has the same last
// states, and takes what follows there. That draws each transition as often as it was seen, and
// brings the value's own duration and curve along.
ChaosMarkov : Pattern {
	const mostExactStates = 128, usualLevels = 16;
	// `contexts` has a number for the states that lead up to each place, and `followers` the places
	// that come after each such number.
	var source, <order, <levels, <length, <seed, <numStates, contexts, followers;

	*new { |source, order = 1, levels, length = inf, seed = 0|
		source = if(source.isKindOf(ChaosSystem)) { ChaosSeries(source, size: 2000) } { OrbitaSeriesSource.asSeries(source) };
		order = OrbitaCheck.whole("ChaosMarkov order", order, 1, 16);
		if(source.size <= order) { OrbitaError.raise("ChaosMarkov: order % needs more than the source's % value(s).", order, source.size) };
		^super.newCopyArgs(source, order, levels !? { OrbitaCheck.whole("ChaosMarkov levels", levels, 1, 1000000) },
			OrbitaCheck.count("ChaosMarkov length", length), OrbitaSeed.check("ChaosMarkov seed", seed)).prLearn
	}

	series { |size|
		var places, durs = source.durs, curves = source.curves, arrivals;
		size = OrbitaCheck.whole("ChaosMarkov series size", size ?? { if(length < inf) { length } { source.size } }, 1, ChaosSeries.maxSize);
		places = this.prWalk.nextN(size);
		arrivals = places.drop(1).collect { |place| max(place - 1, 0) };
		^ChaosSeries.newUnchecked(source.values[places], durs[arrivals], curves[arrivals])
	}

	storeArgs { ^[source, order, levels, length, seed] }

	embedInStream { |inval|
		var walk = this.prWalk, values = source.values;
		length.do { inval = values[walk.next].yield };
		^inval
	}

	// It opens as the source does, and does so again where nothing has ever followed.
	prWalk {
		var place = -1;
		^OrbitaSeed.stream(seed, {
			place = if(place < (order - 1)) { place + 1 } { followers[contexts[place]].choose ? 0 }
		})
	}

	prLearn {
		var states = this.prStates;
		numStates = states.maxItem + 1;
		contexts = states;
		(order - 1).do { contexts = this.prNumbered(states.collect { |state, i| (contexts[i - 1] ? 0).asFloat * numStates + state }) };
		followers = Array.fill(contexts.maxItem + 1, #[]);
		(order .. states.size - 1).do { |place|
			var context = contexts[place - 1];
			followers[context] = if(followers[context].isEmpty) { [place] } { followers[context].add(place) }
		}
	}

	// Few different values are each a state. Many are sorted into levels of equal width.
	prStates {
		var count = levels ? usualLevels, exact = if(levels.isNil) { this.prNumbered(source.values + 0.0) };
		if(exact.notNil and: { exact.maxItem < mostExactStates }) { ^exact };
		^this.prNumbered(source.range(0, count).values.collect { |level| level.floor.min(count - 1.0) })
	}

	// Numbers the different keys from 0.
	prNumbered { |keys|
		var numbers = IdentityDictionary.new;
		^keys.collect { |key|
			numbers[key] ?? {
				numbers[key] = numbers.size;
				numbers.size - 1
			}
		}
	}
}
