// Warnings that may come by the thousand. While they keep coming, the pause between two that are
// posted doubles.
OrbitaThrottledWarnings {
	// In seconds. After `calm` without a warning, the pauses start afresh.
	const firstPause = 2, calm = 60;
	var who, <count = 0, unposted = 0, pause = 0, nextPost = 0, last = -inf;

	*new { |who| ^super.newCopyArgs(who) }

	// `text` may be a function, so that what is not posted costs little.
	add { |text|
		var now = Main.elapsedTime;
		if(now - last > calm) {
			pause = 0;
			nextPost = 0
		};
		last = now;
		count = count + 1;
		if(now < nextPost) { unposted = unposted + 1 } { this.prPost(text.value, now) }
	}

	// Calls a function or a callback, which must not wait, and turns its error into a warning.
	// A caught error can leave slots on the stack of its thread for good, and a Routine has only
	// 512. So each call gets a thread of its own.
	guard { |function|
		Routine {
			try { function.value } { |error| this.add { OrbitaError.textOf(error) } }
		}.next
	}

	prPost { |text, now|
		var more = if(unposted > 0) { " (And % more since the last warning.)".format(unposted) };
		"%: %%".format(who, text, more ? "").warn;
		pause = max(2 * pause, firstPause);
		nextPost = now + pause;
		unposted = 0
	}
}
