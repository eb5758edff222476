// A host on a running server. However it ends, it gives back all that it took.
OrbitaLiveHost : OrbitaHost {
	// A larger SynthDef goes through a file.
	const mostBytes = 8000, patience = 2, mostQueries = 100;
	classvar lastGenerator = 0;
	var <server, <buffers, courier, bufferLeases, unheard, responders, hooks, <isOver = false, <isGone = false, onEnd, isEnding = false;

	*new { |server| ^super.new.prConnect(server) }

	send { |message| courier.add(message) }

	// The node may have ended by itself in the meantime.
	sendQuietly { |message| [["/error", -1], message, ["/error", -2]].do(this.send(_)) }

	later { |seconds, function|
		if(seconds <= 0) { ^function.value };
		courier.afterSending { |time| SystemClock.schedAbs(time + seconds, { this.commitOnly(time + seconds, function); nil }) }
	}

	// The root's notice comes last of a crowd, and is the likeliest to be lost.
	expectEnd { |node, seconds|
		if(node !== root) { ^this };
		isEnding = true;
		this.later(seconds * 1.1 + patience + (server.latency ? 0), { root.end })
	}

	parallelCommand { ^"/p_new" }
	nextNodeID { ^server.nextNodeID }
	nextGenerator { ^(lastGenerator = lastGenerator + 1).wrap(1, server.options.numRGens - 1) }
	whenHeard { ^Main.elapsedTime + (server.latency ? 0) + 0.05 }

	// The root is made at once, so that it can be freed at any time.
	startNode { |node, message|
		if(nodes.size == 1) { ^server.listSendMsg(message) };
		if(unheard.isEmpty) { this.later(patience + (server.latency ? 0), { this.prFindFailures }) };
		unheard[node] = Main.elapsedTime;
		this.send(message)
	}

	// The nodes go at once, ahead of the buses and buffers that they use.
	finish {
		if(isOver) { ^this };
		isOver = true;
		hooks.do { |hook| hook.key.remove(hook.value, server) };
		responders.do(_.free);
		if(isGone.not and: { root.notNil } and: { root.hasEnded.not }) { server.sendBundle(nil, ["/error", -1], ["/n_free", root.value], ["/error", -2]) };
		courier.close(isGone, { leases.copy.do(_.expire) });
		onEnd.value(this)
	}

	prSchedule { |someSteps, made|
		var pending = someSteps.size;
		if(pending == 0 or: { isOver }) { made.do(_.release); ^this };
		someSteps.do { |step|
			courier.schedule(step.key, {
				this.prPooled { step.value.do(_.value) }.do(_.release);
				if((pending = pending - 1) == 0) { made.do(_.release) }
			})
		}
	}

	prTakeBuses { |rate, count|
		var option = if(rate == \audio) { \numAudioBusChannels } { \numControlBusChannels };
		^this.prAllocator(rate).alloc(count) ?? {
			OrbitaError.raise("Orbita needs % more % buses than are free. Set s.options.% = % and reboot.",
				count, rate, option, (server.options.perform(option) + (2 * count)).nextPowerOfTwo)
		}
	}

	// A server that has gone has taken its allocators with it.
	prReturnBuses { |rate, first| if(isGone.not) { this.prAllocator(rate).free(first) } }
	prAllocator { |rate| ^if(rate == \audio) { server.audioBusAllocator } { server.controlBusAllocator } }

	prLoad { |def|
		courier.load(def, { |scratch|
			var path = if(def.bytes.size > mostBytes) { scratch !? (_.pathFor(def.name ++ ".scsyndef")) };
			path !? { File.use(path, "wb", _.write(def.bytes)) };
			[[if(path.isNil) { ["/d_recv", def.bytes] } { ["/d_load", path] }], []]
		})
	}

	prUnload { |def| this.prUnloadWith(def, [["/d_free", def.name]]) }
	prUnloadWith { |item, messages| if(courier.cancel(item).not and: { isGone.not }) { messages.do(server.listSendMsg(_)) } }

	prUseBuffer { |buffer|
		bufferLeases[buffer] ?? {
			bufferLeases[buffer] = OrbitaResource(this, buffer, {
				bufferLeases.removeAt(buffer);
				buffers.forget(buffer);
				this.prUnloadWith(buffer, buffer.freeMessages);
				if(isGone.not) { server.bufferAllocator.free(buffer.number) }
			});
			courier.load(buffer, buffer.loadMessages(_))
		};
		usedBuffers.add(bufferLeases[buffer])
	}

	prConnect { |aServer|
		var forget = { isGone = true; this.finish }, hear = { |message| nodes[message[1]] !? unheard.removeAt(_) };
		server = aServer;
		OrbitaPlugin.checkFor(server);
		buffers = OrbitaBuffers({ server.nextBufferNumber(1) }, this.prUseBuffer(_));
		courier = OrbitaServerLink(server);
		bufferLeases = IdentityDictionary.new;
		unheard = IdentityDictionary.new;
		hooks = [CmdPeriod -> { this.finish }, ServerQuit -> forget, ServerBoot -> forget];
		hooks.do { |hook| hook.key.add(hook.value, server) };
		responders = [
			OSCFunc(hear, '/n_go', server.addr),
			OSCFunc(hear, '/n_info', server.addr),
			OSCFunc({ |message| nodes[message[1]] !? (_.end) }, '/n_end', server.addr)
		].do(_.permanent_(true))
	}

	// The server tells of each node that starts, and of none that fails. In a crowd a notice may be lost,
	// so a node is asked after before it is given up.
	prFindFailures {
		var limit = Main.elapsedTime - patience - ((server.latency ? 0) / 2), due = unheard.select(_ < limit).keys.asArray.keep(mostQueries);
		if(isOver or: isEnding) { ^this };
		due.reject(_.hasEnded).do { |node| server.sendBundle(nil, ["/error", -1], ["/n_query", node.value], ["/error", -2]) };
		OrbitaSync.after(server, {
			var failed = due.select { |node| unheard.removeAt(node).notNil and: { node.hasEnded.not } };
			if(isOver.not and: isEnding.not) {
				if(failed.notEmpty) { this.prReportFailure };
				failed.do { |node| node.onFail.value };
				if(unheard.notEmpty) { this.commitOnly(nil, { this.later(if(due.size < mostQueries) { patience } { 0.05 }, { this.prFindFailures }) }) }
			}
		})
	}

	prReportFailure {
		"Orbita: a synth did not start, so what it was to replace plays on. The server's message above says why. If a UGen is not "
		"installed: install its plugin and reboot the server. If it is short of interconnect buffers, memory or nodes: raise "
		"s.options.numWireBufs, s.options.memSize or s.options.maxNodes.".error
	}
}
