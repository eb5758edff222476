// Calls a callback again and again on AppClock, through errors and Cmd-period, until it is stopped.
OrbitaTicker {
	var callback, warnings, skipJack, isStopped = false, isTicking = false;

	*new { |interval, callback|
		^super.newCopyArgs(callback, OrbitaThrottledWarnings("Orbita")).init(interval)
	}

	init { |interval|
		var tick = OrbitaCallback(this, \prTick);
		skipJack = OrbitaCallback.call(SkipJack, \new, tick, interval, false, "Orbita", AppClock)
	}

	// The callback runs in a thread within the SkipJack's, which must not be stopped meanwhile.
	stop {
		isStopped = true;
		if(isTicking.not) { skipJack.stop }
	}

	// A SkipJack that has been stopped may still make one call.
	prTick {
		if(isStopped) { ^this };
		isTicking = true;
		warnings.guard(callback);
		isTicking = false;
		if(isStopped) { skipJack.stop }
	}
}
