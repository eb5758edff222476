// Finds the synths that a server has failed to start. It tells of each node that starts, and of
// none that fails. In a crowd a notice may be lost, so a node is asked after before it is given up.
OrbitaStartWatcher {
	const patience = 2, mostQueries = 100;
	// `unheard` has the time at which each node was sent that the server has not told of.
	var host, link, unheard, isOn = true;

	*new { |host, link| ^super.newCopyArgs(host, link, IdentityDictionary.new).init }

	init { #['/n_go', '/n_info'].do { |name| link.listen(name, OrbitaCallback(this, \prHear)) } }

	// From a commit.
	expect { |node|
		if(unheard.isEmpty) { this.prAskAfter(patience + link.latency) };
		unheard[node] = Main.elapsedTime
	}

	stop { isOn = false }

	prHear { |message| host.nodes[message[1]] !? unheard.removeAt(_) }
	prAskAfter { |seconds| host.later(seconds, OrbitaCallback(this, \prAsk)) }

	prAsk {
		var limit = Main.elapsedTime - patience - (link.latency / 2);
		var overdue = unheard.select(_ < limit).keys.asArray.keep(mostQueries);
		if(isOn.not) { ^this };
		overdue.reject(_.hasEnded).do { |node|
			link.server.sendBundle(nil, ["/error", -1], ["/n_query", node.value], ["/error", -2])
		};
		OrbitaSync.after(link.server, OrbitaCallback(this, \prGiveUp, overdue))
	}

	prGiveUp { |overdue|
		var failed = overdue.select { |node| unheard.removeAt(node).notNil }.reject(_.hasEnded);
		var pause = if(overdue.size < mostQueries) { patience } { 0.05 };
		if(isOn.not) { ^this };
		if(failed.notEmpty) { this.prReport };
		failed.do { |node| node.onFail.value };
		if(unheard.notEmpty) { host.commitOnly(nil, OrbitaCallback(this, \prAskAfter, pause)) }
	}

	prReport {
		"Orbita: a synth did not start, so what it was to replace plays on. The server's message "
		"above says why. If a UGen is not installed, install its plugin and reboot the server. If "
		"the server is short of interconnect buffers, memory or nodes, raise "
		"s.options.numWireBufs, s.options.memSize or s.options.maxNodes.".error
	}
}
