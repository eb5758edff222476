// Warnings of slips that do no harm. Each is posted once, however often its line is evaluated.
OrbitaWarning {
	// After so many different ones it starts afresh, so that a long show gathers no more.
	const mostKept = 1000;
	classvar posted;

	// Warnings with the same `key` count as one. The rest is as for String's format.
	*once { |key, text ... args|
		key = key.asString;
		if(posted.isNil or: { posted.size >= mostKept }) { posted = Set.new };
		if(posted.includes(key)) { ^this };
		posted.add(key);
		text.format(*args).warn
	}

	*forget { posted = nil }
}
