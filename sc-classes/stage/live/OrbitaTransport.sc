// The takes of one pan, scene or master. A new one fades the earlier ones out when it starts.
OrbitaTransport {
	var takes;

	*new { ^super.newCopyArgs([]) }

	// Returns the last take, which plays into `proxy` if there is one, or nil without a server.
	start { |subject, proxy, fadeTime|
		var earlier = takes.copy, team = OrbitaServerPool(proxy !? { [proxy.server] } ?? { subject.prServers });
		team.servers.detect { |server| server.serverRunning.not } !? { |server|
			"%: the server % is not running, so nothing plays. Boot it, or add this to a ChaosScore.".format(subject.class.name, server).warn;
			^nil
		};
		protect {
			team.servers.do { |server|
				takes = takes.add(OrbitaTake(subject, team, server, proxy, fadeTime, { |time| earlier.do(_.stop(nil, time)) }, { |take| takes.remove(take) }))
			}
		} { |error| error !? { team.takes.do(_.finish) } };
		^takes.last
	}

	// `fadeTime` is nil for the subject's own, or \cut.
	stop { |fadeTime| takes.copy.do(_.stop(fadeTime)) }
	isPlaying { ^takes.any(_.isPlaying) }
	last { ^takes.last }

	// Of a scene's source, in the last performance.
	trackOf { |name|
		takes.last !? { |last| last.team.do { |take| if(take.isOver.not) { take.run.trackOf(name) !? { |track| ^track } } } };
		^nil
	}
}
