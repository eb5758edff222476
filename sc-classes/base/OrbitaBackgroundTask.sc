// A long computation in small pieces, which can run at once or between other things. A subclass has
// `work`, which does a piece, and sets isDone with the last.
OrbitaBackgroundTask {
	// The longest that it keeps the interpreter at a time, and the pause after that, in seconds.
	const timeSlice = 0.015, pause = 0.001;
	var <isDone = false;

	work { ^this.subclassResponsibility(thisMethod) }

	finish { while { isDone.not } { this.work } }

	// Works on AppClock, through Cmd-period too, and calls `afterSlice` with this task after each
	// time slice, the last included. Returns an object that answers `stop`.
	start { |afterSlice|
		var slice = OrbitaCallback(this, \prWorkOneSlice, afterSlice);
		^OrbitaCallback.call(SkipJack, \new, slice, pause, false, "Orbita", AppClock)
	}

	prWorkOneSlice { |afterSlice, skipJack|
		var end = Main.elapsedTime + timeSlice, wasLast;
		while { isDone.not and: { Main.elapsedTime < end } } { this.work };
		wasLast = isDone;
		afterSlice.value(this);
		if(wasLast) { skipJack.stop }
	}
}
