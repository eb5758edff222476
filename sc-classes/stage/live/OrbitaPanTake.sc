// The take of a ChaosPan, on a NodeProxy of its own.
OrbitaPanTake : OrbitaTake {
	var <proxy, def, speakers, outlet, defPath;

	prBuild {
		speakers = this.prHeard(subject.path.as(Set).asArray.sort);
		this.prCheckInput(subject.prInput, speakers + subject.bus);
		def = OrbitaPanGraph.synthDef(this.prDefName, subject, buffers);
		proxy = NodeProxy.audio(server, subject.numChannels)
	}

	prPlay {
		var bundle = MixedBundle.new;
		proxy.set(*this.prControlsFor(subject.prInput));
		proxy.prime(def).wakeUpToBundle(bundle);
		nodeID = proxy.objects[0].nodeID;
		defPath = proxy.objects[0].synthDefPath;
		// The monitor makes its own group only at the cue, and supernova objects to freeing it earlier.
		outlet = Group.basicNew(server);
		bundle.addPrepare(outlet.newMsg(server.defaultGroup, \addToTail));
		server.sync(bundles: bundle.preparationMessages);
		if(state == \cancelled) { ^this };

		if(speakers.notEmpty) {
			proxy.initMonitor.playNToBundle(bundle, speakers + subject.bus, nil, speakers + proxy.index, nil, 0,
				outlet, \addToTail)
		};
		this.prLaunch(bundle.messages.collect(_.value))
	}

	prUnload {
		var unload = MixedBundle.new;
		[proxy.group, outlet].do { |group| group !? { this.prSendQuietly(nil, group.freeMsg) } };
		[proxy.group, proxy.monitorGroup].do { |group| group !? { NodeWatcher.unregister(group.isPlaying_(false)) } };
		// The proxy would send this with latency, and Cmd-period would cancel it.
		proxy.removeAllToBundle(unload, 0);
		unload.messages.do(server.listSendMsg(_))
	}

	prGiveBack { proxy !? (_.clear) }

	// A proxy writes a large SynthDef where every later boot would load it.
	prForget { |waitsForServer = false|
		defPath !? { File.delete(defPath) };
		super.prForget(waitsForServer)
	}
}
