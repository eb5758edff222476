// A pattern that plays into two buses, from its value on, for as long as a sound holds it.
OrbitaLivePattern : OrbitaResource {
	var group, player, isOpen = true;

	*new { |host, pattern, seed, clock|
		var buses = host.audioBuses(2);
		^super.new(host, buses.value, nil, [buses]).prPlay(pattern, seed, clock)
	}

	// Notes that are on their way still find their group, which has fallen silent.
	giveBack {
		var server = host.server;
		player.stop;
		isOpen = false;
		if(host.isGone or: { group.isPlaying.not }) { ^this };
		server.sendMsg("/n_run", group.nodeID, 0);
		server.sendBundle((server.latency ? 0) + 0.05, group.freeMsg)
	}

	prPlay { |pattern, seed, clock|
		var server = host.server, keys = OrbitaEventKeys.for(server, { |lag, offset, message|
			var send = { if(isOpen) { server.listSendBundle(server.latency, [message]) }; nil };
			thisThread.clock.sched(offset, { if(lag > 0) { SystemClock.sched(lag, send) } { send.value }; nil })
		});
		group = Group(server).register(true);
		player = EventStreamPlayer(OrbitaSeed.use(seed, { pattern.asStream }), Event.default.putAll(keys, (out: value, group: group.nodeID)));
		player.play(clock, false, 0)
	}
}
