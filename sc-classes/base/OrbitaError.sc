// A mistake in the use of Orbita. The message says it all, so no call stack is printed.
OrbitaError : Error {
	// Nor is one kept: sclang can crash while it copies a deep one.
	*new { |what| ^super.newCopyArgs(what, nil, thisProcess.nowExecutingPath) }

	*raise { |format ... args| ^this.new(format.format(*args)).throw }

	*textOf { |error| ^error.errorString.replace("ERROR: ", "") }

	reportError { this.errorString.postln }
}
