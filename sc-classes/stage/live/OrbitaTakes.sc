// The takes of one pan, scene or master. A new one fades the earlier ones out when it starts.
OrbitaTakes {
	var takes;

	*new { ^super.newCopyArgs([]) }

	// Returns the take, which plays into `proxy` if there is one, or nil without a server.
	start { |subject, proxy, fadeTime|
		var earlier = takes.copy, server = (proxy ? subject).server;
		if(server.serverRunning.not) {
			"%: the server % is not running, so nothing plays. Boot it, or add this to a ChaosScore.".format(subject.class.name, server).warn;
			^nil
		};
		takes = takes.add(OrbitaTake(subject, server, proxy, fadeTime, { |time| earlier.do(_.stop(nil, time)) }, { |take| takes.remove(take) }));
		^takes.last
	}

	// `fadeTime` is nil for the subject's own, or \cut.
	stop { |fadeTime| takes.copy.do(_.stop(fadeTime)) }
	isPlaying { ^takes.any(_.isPlaying) }
	last { ^takes.last }
}
