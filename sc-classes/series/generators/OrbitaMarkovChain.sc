// The transitions of a series.
//
// A walk goes along the series itself. At each step it jumps to any place that has the same last
// states, and takes what follows there. That draws each transition as often as it was seen, and
// brings the value's own duration and curve along.
OrbitaMarkovChain {
	const mostExactStates = 128, usualLevels = 16;
	// `contexts` has a number for the states that lead up to each place, and `followers` the places
	// that come after each such number.
	var order, <numStates, contexts, followers;

	*new { |series, order, levels| ^super.newCopyArgs(order).init(series, levels) }

	init { |series, levels|
		var states = this.prStates(series, levels);
		numStates = states.maxItem + 1;
		contexts = states;
		(order - 1).do {
			contexts = this.prNumbered(states.collect { |state, i|
				(contexts[i - 1] ? 0).asFloat * numStates + state
			})
		};
		followers = Array.fill(contexts.maxItem + 1, #[]);
		(order .. states.size - 1).do { |place|
			var context = contexts[place - 1], known = followers[context];
			followers[context] = if(known.isEmpty) { [place] } { known.add(place) }
		}
	}

	// An endless stream of places in the series.
	walk { |seed| ^Routine(OrbitaCallback(this, \prWalk, seed).asFunction) }

	// It opens as the series does, and does so again where nothing has ever followed.
	prWalk { |seed|
		var place = -1;
		thisThread.randSeed = seed;
		loop {
			place = if(place < (order - 1)) {
				place + 1
			} {
				followers[contexts[place]].choose ? 0
			};
			place.yield
		}
	}

	// Few different values are each a state. Many are sorted into levels of equal width.
	prStates { |series, levels|
		var count = levels ? usualLevels;
		var exact = if(levels.isNil) { this.prNumbered(series.values + 0.0) };
		if(exact.notNil and: { exact.maxItem < mostExactStates }) { ^exact };
		^this.prNumbered(series.range(0, count).values.collect { |level|
			level.floor.min(count - 1.0)
		})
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
