// Where sources are heard. This plain one has their channels on buses, from its value on.
OrbitaOutput : OrbitaResource {
	// From a commit, any number of times. Returns the group for voices.
	open { ^host.root }

	addAction { ^\addToTail }

	// Raises an error if an OrbitaSceneEntry cannot play here.
	check { |entry| host.checkInput(entry.state.input, entry.state.path + value) }

	// The args for each new synth that has the user's code.
	controls { ^[] }

	// The longest that the sound of a source in this state can be on its way.
	travelTimeOf { |state| ^0 }

	// Inside a graph. A sound that has been mixed is an Array of one channel.
	pan { |state, channels, signals, fade| state.pan(channels, signals, fade, value) }
}
