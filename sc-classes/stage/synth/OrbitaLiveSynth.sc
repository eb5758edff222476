// A ChaosSynth on a running server, until it is closed, or its group or the server goes.
OrbitaLiveSynth {
	var server, onEnd, bus, <nodes, <keyboard, waiting, lastCue = 0, hooks, responder;

	*new { |server, settings, out, onEnd| ^super.newCopyArgs(server, onEnd).prOpen(settings, out) }

	// Fades out after the last message that is on its way, and then frees its nodes and buses.
	close {
		nodes.set(max(lastCue + 0.001, thisThread.seconds), nodes.group, \close, 1);
		onEnd = nil
	}

	prOpen { |settings, out|
		OrbitaPlugin.checkFor(server);
		bus = Bus.audio(server, OrbitaSynthNodes.numBuses);
		waiting = [];
		nodes = OrbitaSynthNodes(settings, bus.index, { server.nextNodeID }, this.prSend(_, _), server.defaultGroupID, out);
		keyboard = OrbitaKeyboard(settings, nodes);
		hooks = [CmdPeriod -> { this.prEnd(true) }, ServerQuit -> { this.prEnd(false) }, ServerBoot -> { this.prEnd(false) }];
		hooks.do { |hook| hook.key.add(hook.value, server) };
		responder = OSCFunc({ this.prEnd(true) }, '/n_end', server.addr, argTemplate: [nodes.group]).permanent_(true);
		Routine {
			OrbitaSynthNodes.synthDefs.do(_.send(server));
			server.sync;
			waiting.copy.do { |cue| waiting = nil; this.prSend(*cue) }
		}.play(SystemClock)
	}

	// Messages wait until the server has the SynthDefs.
	prSend { |time, message|
		var latency = time - thisThread.seconds;
		lastCue = max(lastCue, time);
		if(waiting.notNil) { waiting = waiting.add([time, message]); ^this };
		server.sendBundle(if(latency > 0) { latency }, message)
	}

	// A server that has gone has taken its allocators with it.
	prEnd { |isRunning|
		hooks.do { |hook| hook.key.remove(hook.value, server) };
		responder.free;
		if(isRunning) { bus.free };
		onEnd.value
	}
}
