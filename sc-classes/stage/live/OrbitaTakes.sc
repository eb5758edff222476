// The takes of one ChaosPan or ChaosScene. A new one fades the earlier ones out when it starts.
OrbitaTakes {
	var takes;

	*new { ^super.newCopyArgs([]) }

	// `make` returns a take, from what that is to call at its start and at its end.
	start { |subject, make|
		var earlier = takes.copy;
		if(subject.server.serverRunning.not) {
			"%: the server % is not running, so nothing plays. Boot it, or add this to a ChaosScore."
			.format(subject.class.name, subject.server).warn;
			^this
		};
		takes = takes.add(make.value({ earlier.do(_.stop) }, { |take| takes.remove(take) }))
	}

	stop { takes.copy.do(_.stop) }
	cut { takes.copy.do(_.cut) }
	isPlaying { ^takes.any(_.isPlaying) }
	last { ^takes.last }
}
