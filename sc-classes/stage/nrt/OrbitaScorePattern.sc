// A pattern that plays into some buses, from its value on. Its events are recorded when it is known
// how long it plays.
OrbitaScorePattern : OrbitaResource {
	var pattern, seed, clock, start, stem, end;

	*new { |host, pattern, seed, clock, width|
		var buses = host.audioBuses(width);
		^super.new(host, buses.value, nil, [buses]).init(pattern, seed, clock)
	}

	init { |aPattern, aSeed, aClock|
		pattern = aPattern;
		seed = aSeed;
		clock = aClock;
		start = host.now;
		stem = host.stem
	}

	// A note at this very time is left out, however its time has been rounded.
	stopNotes { end = end ?? { host.now - 1e-6 } }

	prGiveBack {
		var until = end ?? { if(host.now < inf) { host.now } };
		host.builder.addPanEvents(start, Pchain(pattern, (out: value)), seed, stem, until, clock)
	}
}
