// One live run of a ChaosPan or a ChaosScene. However it ends, it frees all it took. A subclass has:
//
//   prBuild     makes its SynthDefs and takes its buses, or raises an error
//   prPlay      in a Routine: sets nodeID, which has the gate, and calls prLaunch
//   prUnload    frees its nodes and SynthDefs
//   prGiveBack  frees its buses
OrbitaTake {
	const cutTime = 0.02, patience = 2;
	classvar lastGenerator = 0;
	var subject, onStart, onEnd, server, buffers, nodeID, responders, routine, hooks;
	// \loading, \cancelled (while loading), \scheduled, \running or \ended
	var state = \loading, isStopping = false, lastCue = 0, isReadingFiles = false;

	*new { |subject, onStart, onEnd| ^super.newCopyArgs(subject, onStart, onEnd, subject.server).prStart }

	isPlaying { ^isStopping.not and: { state != \ended } }

	stop { if(isStopping.not) { this.prRelease(0, server.latency) } }

	// At once, unless that would overtake its own start or stop.
	cut {
		var wait = lastCue + 0.001 - thisThread.seconds;
		this.prRelease(-1 - cutTime, if(wait > 0 or: { state == \scheduled }) { wait.max(0.001) })
	}

	prRelease { |gate, latency|
		isStopping = true;
		lastCue = thisThread.seconds + (latency ? 0);
		if(state == \loading) { state = \cancelled };
		if(#[scheduled, running].includes(state)) { this.prSendQuietly(latency, ["/n_set", nodeID, \gate, gate]) }
	}

	prStart {
		var loads;
		OrbitaPlugin.checkFor(server);
		buffers = OrbitaBuffers { server.nextBufferNumber(1) };
		try {
			this.prBuild;
			loads = buffers.loadMessages(server.isLocal)
		} { |error|
			this.prReturnBuffers.prGiveBack;
			buffers.deleteFiles;
			error.throw
		};
		hooks = [CmdPeriod -> { this.prEnd }, ServerQuit -> { this.prForget }, ServerBoot -> { this.prForget }];
		hooks.do { |hook| hook.key.add(hook.value, server) };
		routine = Routine {
			isReadingFiles = true;
			loads.reject(_.isEmpty).do { |messages| server.sync(bundles: messages) };
			isReadingFiles = false;
			buffers.deleteFiles;
			this.prPlay;
			if(state == \cancelled) { this.prEnd } { this.prWatch }
		}.play(SystemClock)
	}

	prDefName { ^SystemSynthDefs.tempNamePrefix ++ OrbitaScratch.uniqueName }

	// The channels that can be heard from this bus on. Beyond the outputs lie buses that others own.
	prHeard { |channels, advice = ""|
		var numOutputs = server.options.numOutputBusChannels;
		var heard = if(subject.bus >= numOutputs) { channels } { channels.select { |channel| channel + subject.bus < numOutputs } };
		if(heard.size < channels.size) {
			"%: the server has % outputs, so the higher channels are silent. Set s.options.numOutputBusChannels = % and reboot%."
			.format(subject.class.name, numOutputs, subject.bus + subject.numChannels, advice).warn
		};
		^heard
	}

	prCheckInput { |input, outputs|
		input.synth !? { |synth|
			if(synth.server !== server) { OrbitaCheck.refuse("% source, its server".format(subject.class.name), synth.server, "the pan's own, " ++ server) }
		};
		input.checkApartFrom(outputs)
	}

	// For the synth of an OrbitaPanGraph.
	prControlsFor { |input|
		lastGenerator = lastGenerator + 1;
		^[\gate, 1] ++ OrbitaSeed.controls(lastGenerator.wrap(1, server.options.numRGens - 1))
		++ (input.synth !? { |synth| [\orbitaIn, synth.prLive.nodes.quietBus] })
	}

	prLaunch { |messages|
		responders = [this.prOn('/n_go', { state = \running }), this.prOn('/n_end', { this.prEnd })];
		state = \scheduled;
		lastCue = thisThread.seconds + (server.latency ? 0);
		server.listSendBundle(server.latency, messages);
		onStart.value
	}

	prWatch {
		((server.latency ? 0) + patience).wait;
		server.sync;
		if(state == \scheduled) { this.prFail }
	}

	prOn { |address, function|
		^OSCFunc(function, address, server.addr, argTemplate: [nodeID]).permanent_(true)
	}

	prFail {
		this.prEnd;
		"% did not start; the server's message above says why. If a UGen is not installed: install "
		"Orbita's plugin (scripts/install) and reboot the server. If it is short of interconnect buffers or "
		"of memory: raise s.options.numWireBufs or s.options.memSize.".format(subject.class.name).error
	}

	// The nodes go at once, ahead of the buses and buffers that they use.
	prEnd {
		if(state == \ended) { ^this };
		this.prUnload;
		buffers.freeMessages.do(server.listSendMsg(_));
		this.prReturnBuffers.prGiveBack.prForget(isReadingFiles)
	}

	// All that is left to do when the server has gone, and its allocators with it.
	prForget { |waitsForServer = false|
		state = \ended;
		hooks.do { |hook| hook.key.remove(hook.value, server) };
		responders.do(_.free);
		if(waitsForServer) { this.prAfterSync { buffers.deleteFiles } } { buffers.deleteFiles };
		if(routine !== thisThread) { routine.stop };
		onEnd.value(this)
	}

	prReturnBuffers { buffers.numbers.do { |number| server.bufferAllocator.free(number) } }

	// With no Routine, which Cmd-period would stop.
	prAfterSync { |function|
		var id = UniqueID.next;
		OSCFunc(function, '/synced', server.addr, argTemplate: [id]).permanent_(true).oneShot;
		server.sendMsg("/sync", id)
	}

	// The node may have ended by itself in the meantime.
	prSendQuietly { |latency, message| server.sendBundle(latency, ["/error", -1], message, ["/error", -2]) }
}
