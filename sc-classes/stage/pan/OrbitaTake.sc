// One live run of a ChaosPan, on a NodeProxy of its own. However it ends, it frees all it took.
OrbitaTake {
	const cutTime = 0.02, patience = 2;
	classvar lastGenerator = 0;
	var pan, onStart, onEnd, server, buffers, <proxy, outlet, nodeID, defPath, responders, routine, hooks;
	// \loading, \cancelled (while loading), \scheduled, \running or \ended
	var state = \loading, isStopping = false, lastCue = 0, isReadingFiles = false;

	*new { |pan, onStart, onEnd| ^super.newCopyArgs(pan, onStart, onEnd, pan.server).prStart }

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
		var speakers, def, loads;
		OrbitaPlugin.checkFor(server);
		pan.prInput.synth !? { |synth|
			if(synth.server !== server) { OrbitaCheck.refuse("ChaosPan source, its server", synth.server, "the pan's own, " ++ server) }
		};
		speakers = this.prSpeakers;
		buffers = OrbitaBuffers { server.nextBufferNumber(1) };
		try {
			def = OrbitaPanGraph.synthDef(SystemSynthDefs.tempNamePrefix ++ OrbitaScratch.uniqueName, pan, buffers);
			loads = buffers.loadMessages(server.isLocal);
			proxy = NodeProxy.audio(server, pan.numChannels)
		} { |error|
			this.prReturnBuffers;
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
			this.prPlay(def, speakers)
		}.play(SystemClock)
	}

	// The path's channels that can be heard. Beyond the outputs lie buses that others own.
	prSpeakers {
		var channels = pan.path.as(Set).asArray.sort, numOutputs = server.options.numOutputBusChannels;
		var heard = if(pan.bus >= numOutputs) { channels } { channels.select { |c| c + pan.bus < numOutputs } };
		if(heard.size < channels.size) {
			"ChaosPan: the server has % outputs, so the path's higher channels are silent. Set "
			"s.options.numOutputBusChannels = % and reboot.".format(numOutputs, pan.bus + pan.numChannels).warn
		};
		pan.prInput.checkApartFrom(heard + pan.bus);
		^heard
	}

	prPlay { |def, speakers|
		var bundle = MixedBundle.new;
		lastGenerator = lastGenerator + 1;
		proxy.set(\gate, 1, *OrbitaSeed.controls(lastGenerator.wrap(1, server.options.numRGens - 1)));
		pan.prInput.synth !? { |synth| proxy.set(\orbitaIn, synth.prLive.nodes.quietBus) };
		proxy.prime(def).wakeUpToBundle(bundle);
		nodeID = proxy.objects[0].nodeID;
		defPath = proxy.objects[0].synthDefPath;
		// The monitor makes its own group only at the cue, and supernova objects to freeing it earlier.
		outlet = Group.basicNew(server);
		bundle.addPrepare(outlet.newMsg(server.defaultGroup, \addToTail));
		server.sync(bundles: bundle.preparationMessages);
		if(state == \cancelled) { ^this.prEnd };

		if(speakers.notEmpty) {
			proxy.initMonitor.playNToBundle(bundle, speakers + pan.bus, nil, speakers + proxy.index, nil, 0,
				outlet, \addToTail)
		};
		responders = [this.prOn('/n_go', { state = \running }), this.prOn('/n_end', { this.prEnd })];
		state = \scheduled;
		lastCue = thisThread.seconds + (server.latency ? 0);
		server.listSendBundle(server.latency, bundle.messages.collect(_.value));
		onStart.value;

		((server.latency ? 0) + patience).wait;
		server.sync;
		if(state == \scheduled) { this.prFail }
	}

	prOn { |address, function|
		^OSCFunc(function, address, server.addr, argTemplate: [nodeID]).permanent_(true)
	}

	prFail {
		this.prEnd;
		"ChaosPan did not start; the server's message above says why. If a UGen is not installed: install "
		"Orbita's plugin (scripts/install) and reboot the server. If it is short of interconnect buffers or "
		"of memory: raise s.options.numWireBufs or s.options.memSize.".error
	}

	// The nodes go at once, ahead of the bus and buffers that they use.
	prEnd {
		var unload = MixedBundle.new;
		if(state == \ended) { ^this };
		[proxy.group, outlet].do { |group| group !? { this.prSendQuietly(nil, group.freeMsg) } };
		[proxy.group, proxy.monitorGroup].do { |group| group !? { NodeWatcher.unregister(group.isPlaying_(false)) } };
		// The proxy would send this with latency, and Cmd-period would cancel it.
		proxy.removeAllToBundle(unload, 0);
		(unload.messages.asArray ++ buffers.freeMessages).do { |message| server.listSendMsg(message) };
		this.prReturnBuffers;
		proxy.clear;
		this.prForget(isReadingFiles)
	}

	// All that is left to do when the server has gone, and its allocators with it.
	prForget { |waitsForServer = false|
		state = \ended;
		hooks.do { |hook| hook.key.remove(hook.value, server) };
		responders.do(_.free);
		if(waitsForServer) { this.prAfterSync { buffers.deleteFiles } } { buffers.deleteFiles };
		// A proxy writes a large SynthDef where every later boot would load it.
		defPath !? { File.delete(defPath) };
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
