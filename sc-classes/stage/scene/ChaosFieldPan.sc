// One source in stereo fields: pairs of speakers that form and dissolve on a schedule.
ChaosFieldPan : OrbitaMultiPathPan {
	const <maxFields = 256;
	var pairs;

	*new { |source, fadeTime = 0.1, seed = 0| ^super.newCopyArgs.prSetPairs([]).prSetUp(source, fadeTime, seed) }

	pairs { ^pairs.deepCopy }

	// All of it is set, or none.
	field { |pair, start = 0, duration = 4, pos, dur, fade = 0.5|
		var envelope, number = pairs.size;
		if(OrbitaCheck.isList(pair).not or: { pair.size != 2 }) { OrbitaCheck.refuse("ChaosFieldPan pair", pair, "an Array of two channels") };
		if(number == maxFields) { OrbitaError.raise("ChaosFieldPan: it has % fields, which is the limit.", maxFields) };
		OrbitaCheck.time("ChaosFieldPan start", start);
		fade = OrbitaCheck.duration("ChaosFieldPan fade", fade).min(OrbitaCheck.duration("ChaosFieldPan duration", duration) / 2);
		envelope = ChaosSeries([0, 1, 1, 0], [fade, max(duration - (2 * fade), 1e-9), fade], \wel).translate(start);
		if(pos.isKindOf(ChaosSeries) or: { pos.isKindOf(Env) }) { pos = OrbitaSeriesSource.asSeries(pos).translate(start) };
		this.prChange {
			this.prSetPairs(pairs ++ [OrbitaPath.check("ChaosFieldPan", pair)])
			.lane(this.prNumbered("gain", number), envelope).lane(this.prNumbered("pos", number), pos, dur)
		}
	}

	prInput { ^if(pairs.isEmpty) { OrbitaError.raise("ChaosFieldPan has no field. Give it one with field.") } { super.prInput } }

	prSetPairs { |somePairs|
		pairs = somePairs;
		this.prSetWays(pairs.flatten, pairs.collect { |pair, i| #["pos", "gain"].collect(this.prNumbered(_, i)) }.flatten, #[pos, spread])
	}

	prWays { ^pairs.collect { |pair, i| [pair] ++ #["pos", "gain"].collect(this.prNumbered(_, i)) } }
	prGains { |signals| ^pairs.collect { |pair, i| signals[this.prNumbered("gain", i)] } }
	prLoudness { |signals| ^this.prPowerSum(this.prGains(signals)) }

	prPanDry { |sound, signals, level, out|
		this.prGains(signals).do { |gain, i| PanW.ar(sound, signals[this.prNumbered("pos", i)], 2, pairs[i], level * gain, out, false, law) }
	}
}
