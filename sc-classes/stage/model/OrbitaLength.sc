// How many seconds a pan or a scene sounds for. A source that is kept going counts as long as its
// recording, if that does not loop.
OrbitaLength {
	// The state is a pan's or a scene's.
	*of { |state|
		if(state.isKindOf(OrbitaSourceState)) { ^this.ofSource(state) };
		^state.endTime { |entry| entry.wait + this.ofSource(entry.state, state) }
	}

	*ofSource { |state, scene|
		var duration = state.duration(scene);
		^if(duration < inf or: { state.loopsSource }) { duration } { state.input.duration }
	}
}
