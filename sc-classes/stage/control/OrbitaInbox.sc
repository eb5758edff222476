// What a controller has asked for and is still to be done. However much comes, little is done.
OrbitaInbox {
	var warnings, keys, jobs, presses;

	*new { |who|
		^super.newCopyArgs(OrbitaThrottledWarnings(who), List.new, IdentityDictionary.new,
			IdentityDictionary.new)
	}

	// It takes the place of an earlier callback with this key.
	put { |key, callback|
		if(jobs[key].isNil) { keys.add(key) };
		jobs[key] = callback
	}

	// Presses with less than `gap` seconds between them count as one.
	press { |key, callback, gap = 0.15|
		var now = Main.elapsedTime;
		if(now - (presses[key] ? -inf) >= gap) { this.put(key, callback) };
		presses[key] = now
	}

	work {
		var due = keys.collect(jobs[_]);
		keys.clear;
		jobs.clear;
		due.do(warnings.guard(_))
	}
}
