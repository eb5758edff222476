// Floats that a UGen reads from a buffer. A subclass has `floats`, and a `key` that is the same
// object for tables of the same content.
OrbitaTable {
	// Set while a graph is built for a host that keeps tables in buffers: a callback that takes a
	// table and returns its buffer's number.
	classvar <>lender;

	// What a server is to do with the buffer once that is filled.
	finishMessages { |bufnum| ^[] }

	// A buffer that travels inside the SynthDef that is being built.
	inline {
		var floats = this.floats.as(Array);
		^LocalBuf(floats.size).set(floats)
	}
}
