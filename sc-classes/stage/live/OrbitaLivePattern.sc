// A pattern that plays into some buses, from its value on, for as long as a sound retains it.
OrbitaLivePattern : OrbitaResource {
	// Messages wait this long, so that a change on the same beat can still hold them back.
	const grace = 0.001;
	// `dropped` are the IDs of the notes that were held back, once it starts no more.
	var group, player, isOpen = true, dropped;

	*new { |host, pattern, seed, clock, width|
		var buses = host.audioBuses(width);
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

	stopNotes { dropped = dropped ?? { IdentitySet.new } }

	// `offset` is in beats, and `lag` in seconds.
	prSchedule { |lag, offset, message|
		thisThread.clock.sched(offset, OrbitaCallback(this, \prSendAfter, lag, message))
	}

	prSendAfter { |lag, message|
		SystemClock.sched(lag.max(0) + grace, OrbitaCallback(this, \prSend, message))
	}

	prSend { |message|
		var server = host.server, isTooLoud = this.prRefuses(message);
		var isNote = #["9", "/s_new", "s_new"].includesEqual(message[0].asString);
		if(isOpen.not) { ^this };
		if(isNote) { this.prCheckInstrument(message[1]) };
		if(isTooLoud) { this.stopNotes };
		if(dropped.notNil and: isNote) { ^dropped.add(message[2]) };
		if(dropped.notNil and: { isTooLoud or: { dropped.includes(message[1]) } }) { ^this };
		server.listSendBundle(server.latency !? { max(server.latency - grace, 0) }, [message])
	}

	// An error is posted for the first such note, and the pattern stops.
	prRefuses { |message|
		var failure;
		try { OrbitaLevel.checkNote(message) } { |error| failure = error };
		if(failure.isNil) { ^false };
		if(dropped.isNil) { failure.errorString.postln };
		player.stop;
		^true
	}

	prCheckInstrument { |name|
		var description = SynthDescLib.global.at(name.asSymbol);
		if(description.isNil or: { description.controlNames.asArray.includes(\out) }) { ^this };
		if(description.outputs.any { |port| port.rate == \audio and: { port.type != LocalOut } }) {
			OrbitaWarning.once("no out" + name, "ChaosPan: the instrument % has no control named "
				"out, so its sound does not go through the pan. Give it that control, and write "
				"Out.ar(out, ...).", name)
		}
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
