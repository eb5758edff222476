// One playing of an Event or a Pattern in a score, with a random generator of its own.
//
// Each synth's seed comes from the number of those before it, item by item. So an excerpt has to
// know how many more a pattern starts after the excerpt's end.
OrbitaScoreEvents {
	var server, item, recorder, keys, stream, thread, step;

	*new { |server, item, seed, tempo| ^super.newCopyArgs(server, item).init(seed, tempo) }

	init { |seed, tempo|
		recorder = OrbitaEventRecorder("ChaosScore", tempo);
		keys = OrbitaEventKeys.for(server, OrbitaCallback(recorder, \keep));
		keys.putPairs([\synthLib, server.library, \orbitaIsScored, true]);
		thread = OrbitaSeed.stream(seed, OrbitaCallback(this, \prRecord))
	}

	// Returns OrbitaTimedMessages. `limit` is in seconds, and may be nil, as may the skipper.
	record { |limit, skipper|
		step = [limit, skipper];
		^thread.next
	}

	seconds { ^recorder.seconds }
	tempo { ^recorder.tempo }

	// The synths that it has still to start. One with no end has no whole render, and gives 0.
	countRest { |skipper|
		var rest = try { this.record(nil, skipper) } { |error|
			if(error.isKindOf(OrbitaError)) { [] } { error.throw }
		};
		^rest.sum { |each|
			case
				{ each.message[0] == \server } { each.message[2] }
				{ OrbitaTimedMessage.startsSynth(each.message) } { 1 }
				{ 0 }
		}
	}

	// For the usual patterns, this tells at once what drawing from them would find out.
	*isEndless { |pattern|
		var all = { |parts| parts.every(this.isEndless(_)) }, count;
		if(pattern.isKindOf(Pattern).not) { ^true };
		count = pattern.tryPerform(\repeats) ?? { pattern.tryPerform(\length) };
		^switch(pattern.class,
			Pbind, { all.(pattern.patternpairs) },
			Pmono, { all.(pattern.patternpairs) },
			Pbindf, { all.([pattern.pattern] ++ pattern.patternpairs) },
			Pchain, { all.(pattern.patterns) },
			Ppar, { count == inf or: { pattern.list.any(this.isEndless(_)) } },
			Pdup, { all.([pattern.pattern, pattern.n]) },
			Pbinop, { all.([pattern.a, pattern.b]) },
			Pbus, { this.isEndless(pattern.pattern) },
			Pfx, { this.isEndless(pattern.pattern) },
			Pkey, { true },
			{ count == inf }
		)
	}

	prRecord {
		server.clock = recorder;
		stream = stream ?? { if(item.isKindOf(Event)) { Pseq([item]) } { item }.asStream };
		^recorder.record(stream, Event.default.putAll(keys), keys, *step)
	}
}
