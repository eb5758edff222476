// Thins out the changes that come from a knob. The first after a pause is done at its own logical
// time. Those that follow it wait and are done as one, so they take a small part of sclang's time.
OrbitaThrottle {
	// After so many seconds without a change, a knob has paused, and it has come to rest.
	const pauseTime = 0.2, restTime = 1;
	// The shortest wait after a piece of work, and how many times as long as the work it is.
	const shortestWait = 0.02, waitFactor = 40;
	// `work` gets the latest argument. `settle` is called when the knob has come to rest.
	var work, settle, argument, isWaiting = false, lastTime = -inf, nextTime = -inf;

	*new { |work, settle| ^super.newCopyArgs(work, settle) }

	// One that `isOnGrid` must not be put off for nothing, as that could miss its beat.
	add { |anArgument, isOnGrid|
		var now = Main.elapsedTime, wasResting = now - lastTime >= restTime;
		argument = anArgument;
		lastTime = now;
		if(wasResting) { SystemClock.schedAbs(now + restTime, OrbitaCallback(this, \prCheckRest)) };
		case
			{ isWaiting } { }
			{ now >= nextTime and: isOnGrid } { this.prWork }
			{
				isWaiting = true;
				this.prWaitUntil(if(now < nextTime) { this.prDue } { thisThread.seconds })
			}
	}

	// Does now what is waiting.
	flush {
		if(isWaiting.not) { ^this };
		isWaiting = false;
		try { this.prWork } { |error| error.reportError }
	}

	// Something else has done what was waiting.
	cancel { isWaiting = false }

	prDue { ^min(nextTime, lastTime + pauseTime) }
	prWaitUntil { |time| SystemClock.schedAbs(time, OrbitaCallback(this, \prWake)) }

	prWake {
		if(isWaiting.not) { ^this };
		if(Main.elapsedTime + 0.001 >= this.prDue) { this.flush } { this.prWaitUntil(this.prDue) }
	}

	prWork {
		var start = Main.elapsedTime, end;
		work.value(argument);
		end = Main.elapsedTime;
		nextTime = end + (end - start * waitFactor).max(shortestWait)
	}

	prCheckRest {
		if(Main.elapsedTime - lastTime >= restTime) { ^settle.value };
		SystemClock.schedAbs(lastTime + restTime + 0.01, OrbitaCallback(this, \prCheckRest))
	}
}
