// A ChaosSynth on a running server, until it is closed, or its group or the server goes.
OrbitaLiveSynth {
	// How long after its time a server may still be holding a bundle.
	const slack = 0.1;
	var server, onEnd, bus, <nodes, <keyboard, waiting, held, hooks, responder;

	*new { |server, settings, out, onEnd| ^super.newCopyArgs(server, onEnd).prOpen(settings, out) }

	// Fades out after the last message that is on its way, and then frees its nodes and buses.
	close {
		nodes.set(held.values.maxItem ? 0, nodes.group, \close, 1);
		onEnd = nil
	}

	prOpen { |settings, out|
		OrbitaPlugin.checkFor(server);
		bus = Bus.audio(server, OrbitaSynthNodes.numBuses);
		waiting = [];
		held = IdentityDictionary.new;
		nodes = OrbitaSynthNodes(settings, bus.index, { server.nextNodeID }, this.prSend(_, _), server.defaultGroupID, out, "/p_new");
		keyboard = OrbitaVoiceAllocator(settings, nodes);
		hooks = [CmdPeriod -> { this.prEnd(true) }, ServerQuit -> { this.prEnd(false) }, ServerBoot -> { this.prEnd(false) }];
		hooks.do { |hook| hook.key.add(hook.value, server) };
		responder = OSCFunc({ this.prEnd(true) }, '/n_end', server.addr, argTemplate: [nodes.group]).permanent_(true);
		Routine {
			OrbitaSynthNodes.synthDefs.do(_.send(server));
			OrbitaSync.wait(server);
			waiting.do { |cue| this.prTransmit(*cue) };
			waiting = nil
		}.play(SystemClock)
	}

	// Messages wait until the server has the SynthDefs. One that is due now would overtake a bundle
	// for the same node that the server still holds, so it is put after that.
	prSend { |time, message|
		var now = thisThread.seconds, node = message[if(message[0] == "/s_new") { 2 } { 1 }];
		if(time > now) { held[node] = max(held[node] ? 0, time + slack) } { time = held[node] ? 0 };
		if(held.size > 1024) { held = held.select(_ > now) };
		if(waiting.isNil) { this.prTransmit(time, message) } { waiting = waiting.add([time, message]) }
	}

	prTransmit { |time, message|
		server.sendBundle(if(time > thisThread.seconds) { time - thisThread.seconds }, message)
	}

	// A server that has gone has taken its allocators with it.
	prEnd { |isRunning|
		hooks.do { |hook| hook.key.remove(hook.value, server) };
		responder.free;
		if(isRunning) { bus.free };
		onEnd.value
	}
}
