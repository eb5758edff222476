// What a controller has asked for and is still to be done. However much comes, little is done.
OrbitaInbox {
	var complaints, keys, jobs, presses;

	*new { |who| ^super.newCopyArgs(OrbitaThrottledWarnings(who), List.new, IdentityDictionary.new, IdentityDictionary.new) }

	// It takes the place of an earlier job with this key.
	put { |key, function|
		if(jobs[key].isNil) { keys.add(key) };
		jobs[key] = function
	}

	// Presses with less than `gap` seconds between them count as one.
	press { |key, function, gap = 0.15|
		var now = Main.elapsedTime;
		if(now - (presses[key] ? -inf) >= gap) { this.put(key, function) };
		presses[key] = now
	}

	work {
		var due = keys.collect(jobs[_]);
		keys.clear;
		jobs.clear;
		due.do(complaints.guard(_))
	}
}
