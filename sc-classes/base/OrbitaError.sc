// A mistake in the use of Orbita. The message says it all, so no call stack is printed.
OrbitaError : Error {
	*raise { |format ... args| ^this.new(format.format(*args)).throw }

	reportError { this.errorString.postln }
}
