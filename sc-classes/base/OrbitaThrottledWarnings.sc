// Warnings that may come by the thousand. While they keep coming, the pause between two that are
// posted doubles.
OrbitaThrottledWarnings {
	const firstPause = 2, calm = 60;
	var who, <count = 0, unposted = 0, pause = 0, nextPost = 0, last = -inf;

	*new { |who| ^super.newCopyArgs(who) }

	// `text` is a function, so that what is not posted costs little.
	add { |text|
		var now = Main.elapsedTime;
		if(now - last > calm) { pause = 0; nextPost = 0 };
		last = now;
		count = count + 1;
		if(now < nextPost) { unposted = unposted + 1; ^this };
		"%: %%".format(who, text.value, if(unposted > 0) { " (And % more since the last warning.)".format(unposted) } { "" }).warn;
		pause = max(2 * pause, firstPause);
		nextPost = now + pause;
		unposted = 0
	}

	guard { |function| try(function) { |error| this.add { OrbitaError.textOf(error) } } }
}
