// Calls a function in a Routine of its own, and catches its error. An error that is caught leaves
// slots on its thread's stack, which has only 512, so a thread that lives on must not catch many.
OrbitaAttempt {
	var function, <error, isDone = false;

	// Returns the error, or nil. The function shares the caller's random generator, and may wait
	// if the caller may.
	*errorOf { |function| ^super.newCopyArgs(function).run.error }

	run {
		var routine = Routine(OrbitaCallback(this, \prTry).asFunction);
		var yielded = routine.next;
		while { isDone.not } { yielded = routine.next(yielded.yield) }
	}

	prTry {
		try(function) { |caught| error = caught };
		isDone = true
	}
}
