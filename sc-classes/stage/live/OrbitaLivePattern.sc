// A pattern that plays into some buses, from its value on, for as long as a sound retains it.
OrbitaLivePattern : OrbitaResource {
	// Messages wait this long, so that a change on the same beat can still hold them back.
	const grace = 0.001;
	// So long before a seek arrives, its host is still in the past. With `noTime` it has arrived.
	const lastMoment = 1e-6, noTime = 5e-10;
	// `dropped` are the IDs of the notes that were held back, once it starts no more.
	var group, player, isOpen = true, dropped, resumed;

	*new { |host, pattern, seed, clock, width|
		var buses = host.audioBuses(width);
		^super.new(host, buses.value, nil, [buses]).play(pattern, seed, clock)
	}

	// If the host is in the past, it waits for the end of that, which it may not live to see.
	play { |pattern, seed, clock|
		var seconds = host.secondsToSkip;
		if(seconds > 0) {
			host.later(seconds - lastMoment,
				OrbitaCallback(this, \prSkip, pattern, seed, clock, seconds));
			^this
		};
		player = OrbitaCallback.call(EventStreamPlayer, \new, this.prStreamOf(pattern, seed),
			this.prOpen);
		OrbitaCallback.call(player, \play, clock, false, 0)
	}

	stopNotes { dropped = dropped ?? { IdentitySet.new } }

	prStreamOf { |pattern, seed| ^OrbitaSeed.use(seed, OrbitaCallback(pattern, \asStream)) }

	// Makes its group, and returns the prototype of its Events.
	prOpen {
		var keys = OrbitaEventKeys.for(host.server, OrbitaCallback(this, \prSchedule));
		group = Group(host.server).register(true);
		^Event.default.putAll(keys, (out: value, group: group.nodeID))
	}

	prSkip { |pattern, seed, clock, seconds|
		var server = host.server, rate = (server.sampleRate ? 48000) / server.options.blockSize;
		var past, messages;
		if(isOpen.not or: { dropped.notNil }) { ^this };
		resumed = OrbitaResumedPattern(this.prStreamOf(pattern, seed), this.prOpen);
		player = resumed.player;
		messages = resumed.skip("ChaosPan", seconds, clock.tempo, server, seed).messages;
		if(messages.any { |each| this.prRefuses(each.message) }) { ^this.stopNotes };
		messages = messages[OrbitaSort.order(messages.collect(_.time))];
		past = OrbitaPast((seconds * rate).ceil, rate, host.buffers).takeAsGiven(group.nodeID);
		messages.select { |each| each.time < 0 }.do { |each|
			past.add(max(each.time * rate + past.arrival, 0), each.message, true)
		};
		host.later(host.secondsToSkip - noTime, OrbitaCallback(this, \prArrive, clock,
			past.messages(this.prDefOf(_), this.prDefine(_)),
			messages.select { |each| each.time >= 0 and: { past.admits(each.message) } }))
	}

	prDefOf { |name|
		this.prCheckInstrument(name);
		^SynthDescLib.global.at(name.asSymbol) !? (_.def)
	}

	prDefine { |synth| ^this.dependOn(host.defineResumed(synth.graph)).name }

	prArrive { |clock, sounding, later|
		if(isOpen.not or: { dropped.notNil }) { ^this };
		sounding.do { |message| host.send(message) };
		host.afterSending(OrbitaCallback(this, \prStartAt, clock, later))
	}

	prStartAt { |clock, later, time|
		SystemClock.schedAbs(time, OrbitaCallback(this, \prStart, clock, later))
	}

	// What was sent for later keeps to the beats of the clock.
	prStart { |clock, later|
		if(isOpen.not) { ^this };
		resumed.start(clock);
		later.do { |each|
			clock.sched(each.time * clock.tempo,
				OrbitaCallback(this, \prSendAfter, 0, each.message))
		}
	}

	// `offset` is in beats, and `lag` in seconds.
	prSchedule { |lag, offset, message|
		if(resumed.notNil and: { resumed.isSkipping }) { ^resumed.keep(lag, offset, message) };
		thisThread.clock.sched(offset, OrbitaCallback(this, \prSendAfter, lag, message))
	}

	prSendAfter { |lag, message|
		SystemClock.sched(lag.max(0) + grace, OrbitaCallback(this, \prSend, message))
	}

	prSend { |message|
		var server = host.server, isTooLoud = this.prRefuses(message);
		var isNote = OrbitaTimedMessage.startsSynth(message);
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
		if(host.isGone or: { group.isNil } or: { group.isPlaying.not }) { ^this };
		server.sendMsg("/n_run", group.nodeID, 0);
		server.sendBundle((server.latency ? 0) + 0.05, group.freeMsg)
	}
}
