// Where sources are heard. This plain one has their channels from the bus that is its value.
OrbitaOutput : OrbitaResource {
	// From a commit, as often as it likes. Returns the group for voices.
	open { ^host.root }

	addAction { ^\addToTail }

	// Raises an error if an OrbitaSceneEntry cannot play here.
	check { |entry| host.checkInput(entry.source.prInput, entry.source.path + value) }

	// For each new synth that has the user's code.
	controls { ^[] }

	// The longest that a source's sound can be on its way.
	travelOf { |source| ^0 }

	// Inside a graph.
	pan { |source, sound, signals, fade| source.prPan(sound, signals, fade, value) }
}
