// A stream of what a callback returns, with a random generator of its own. An error in the callback
// is raised in the thread that asked for the value.
OrbitaSeededStream : Stream {
	var seed, callback, routine, failure;

	*new { |seed, callback| ^super.newCopyArgs(seed, callback).init }

	init { routine = Routine(OrbitaCallback(this, \prRun).asFunction) }

	next { ^routine.next ?? { if(failure.notNil) { failure.throw } } }

	prRun {
		thisThread.randSeed = seed;
		try { loop { callback.value.yield } } { |error| failure = error }
	}
}
