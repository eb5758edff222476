// The take of a ChaosScene, in a group of its own.
OrbitaSceneTake : OrbitaTake {
	// A larger SynthDef goes through a file.
	const mostBytes = 8000;
	var wiring, buses, group, scratch, starter;

	prBuild {
		var layout = subject.prOutputLayout, heard = this.prHeard(OrbitaWiring.outputsOf(layout), ", or set the scene's foldDown to true");
		subject.prEntries.do { |entry| this.prCheckInput(entry.source.prInput, heard + subject.bus) };
		scratch = OrbitaScratch.new;
		wiring = OrbitaWiring(subject, buffers, this.prDefName, this.prTakeBuses(_), heard)
	}

	prTakeBuses { |count|
		var first = server.audioBusAllocator.alloc(count) ?? {
			OrbitaError.raise("ChaosScene needs % more audio buses than are free. Set s.options.numAudioBusChannels = % and reboot.",
				count, (server.options.numAudioBusChannels + (2 * count)).nextPowerOfTwo)
		};
		buses = buses.add(first);
		^first
	}

	prPlay {
		var start;
		group = server.nextNodeID;
		server.sendMsg("/g_new", group, 1, server.defaultGroup.nodeID);
		isReadingFiles = true;
		wiring.synthDefs.do { |def, i|
			server.listSendMsg(this.prLoadMessage(def));
			if(i % 8 == 7) { server.sync }
		};
		server.sync;
		isReadingFiles = false;
		scratch.delete;
		if(state == \cancelled) { ^this };

		nodeID = server.nextNodeID;
		this.prLaunch(wiring.masters.collect { |def| ["/s_new", def.name, if(def === wiring.masters.last) { nodeID } { -1 }, 1, group] });
		start = thisThread.seconds;
		starter = Routine {
			wiring.parts.do { |part|
				(start + part[\start] - thisThread.seconds).max(0).wait;
				if(isStopping.not) {
					server.sendBundle(server.latency, ["/s_new", part[\def].name, -1, 0, group, \out, part[\out]] ++ this.prControlsFor(part[\source].prInput))
				}
			}
		}.play(SystemClock)
	}

	prLoadMessage { |def|
		var bytes = def.asBytes, path;
		if(bytes.size <= mostBytes or: { server.isLocal.not }) { ^["/d_recv", bytes] };
		File.use(path = scratch.pathFor(def.name ++ ".scsyndef"), "wb", _.write(bytes));
		^["/d_load", path]
	}

	prUnload {
		if(group.isNil) { ^this };
		this.prSendQuietly(nil, ["/n_free", group]);
		wiring.synthDefs.clump(32).do { |defs| this.prSendQuietly(nil, ["/d_free"] ++ defs.collect(_.name)) }
	}

	prGiveBack { buses.do(server.audioBusAllocator.free(_)) }

	prForget { |waitsForServer = false|
		starter.stop;
		if(waitsForServer) { this.prAfterSync { scratch.delete } } { scratch.delete };
		super.prForget(waitsForServer)
	}
}
