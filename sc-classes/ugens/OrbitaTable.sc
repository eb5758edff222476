// Floats that a UGen reads from a buffer. A subclass has `floats`, and a `key` that is the same
// object for tables of the same content.
OrbitaTable {
	// While a ChaosPan, a ChaosScene or a ChaosScore builds a graph: a function from a table to its
	// buffer's number.
	classvar <>lender;

	// A buffer that travels inside the SynthDef that is being built.
	inline {
		var floats = this.floats.as(Array);
		^LocalBuf(floats.size).set(floats)
	}
}
