// A pattern that plays into two buses, from its value on, for as long as a sound retains it.
OrbitaLivePattern : OrbitaResource {
	var group, player, isOpen = true;

	*new { |host, pattern, seed, clock|
		var buses = host.audioBuses(2);
		^super.new(host, buses.value, nil, [buses]).play(pattern, seed, clock)
	}

	play { |pattern, seed, clock|
		var keys = OrbitaEventKeys.for(host.server, OrbitaCallback(this, \prSchedule));
		var stream = OrbitaSeed.use(seed, OrbitaCallback(pattern, \asStream)), event;
		group = Group(host.server).register(true);
		event = Event.default.putAll(keys, (out: value, group: group.nodeID));
		player = OrbitaCallback.call(EventStreamPlayer, \new, stream, event);
		OrbitaCallback.call(player, \play, clock, false, 0)
	}

	// `offset` is in beats, and `lag` in seconds.
	prSchedule { |lag, offset, message|
		thisThread.clock.sched(offset, OrbitaCallback(this, \prSendAfter, lag, message))
	}

	prSendAfter { |lag, message|
		if(lag > 0) { ^SystemClock.sched(lag, OrbitaCallback(this, \prSendAfter, 0, message)) };
		if(isOpen) { host.server.listSendBundle(host.server.latency, [message]) }
	}

	// Notes that are on their way still find their group, which has fallen silent.
	prGiveBack {
		var server = host.server;
		player.stop;
		isOpen = false;
		if(host.isGone or: { group.isPlaying.not }) { ^this };
		server.sendMsg("/n_run", group.nodeID, 0);
		server.sendBundle((server.latency ? 0) + 0.05, group.freeMsg)
	}
}
