// A server's first channels on their way to a file, until it is stopped or the server's nodes are freed.
OrbitaRecording {
	// The server writes half of these frames at a time: 1.4 s at 48 kHz.
	const frames = 131072;
	var server, <path, <isOn = true, buffer, name, synth, responder, hooks;

	*new { |server, path, numChannels|
		var what = "ChaosMaster record", options = server.options, header;
		path = OrbitaFile.checkFolder(what, path);
		// Only these go past 4 GiB, which eight channels reach in 47 minutes.
		header = (wav: "rf64", rf64: "rf64", w64: "w64", caf: "caf")[path.basename.splitext[1].asString.toLower.asSymbol] ?? {
			OrbitaFile.refuse(what, path, "must end in .wav, .rf64, .w64 or .caf.")
		};
		if(File.exists(path)) { OrbitaFile.refuse(what, path, "is there already, and a recording replaces nothing. Give another name.") };
		if(server.serverRunning.not) { OrbitaError.raise("%: the server % is not running. Boot it first.", what, server) };
		if(numChannels > options.numWireBufs) {
			OrbitaError.raise("%: for % channels, set s.options.numWireBufs = % and reboot.", what, numChannels, numChannels.nextPowerOfTwo)
		};
		File.use(path, "wb", { |file| if(file.isOpen.not) { OrbitaFile.refuse(what, path, "cannot be written. Check the folder's permissions.") } });
		^super.newCopyArgs(server, path).prStart(numChannels, header)
	}

	stop {
		if(isOn.not) { ^this };
		if(responder.notNil) { synth.free };
		this.prClose
	}

	prStart { |numChannels, header|
		buffer = Buffer(server, frames, numChannels);
		name = SystemSynthDefs.tempNamePrefix ++ OrbitaScratch.uniqueName;
		synth = Synth.basicNew(name, server);
		hooks = [CmdPeriod -> { this.stop }, ServerQuit -> { this.prForget }];
		hooks.do { |hook| hook.key.add(hook.value, server) };
		server.listSendMsg(buffer.allocMsg(buffer.writeMsg(path, header, "float", 0, 0, true)));
		SynthDef(name, { DiskOut.ar(buffer, In.ar(0, numChannels)) }).doSend(server);
		OrbitaSync.after(server, { OrbitaSync.after(server, { if(isOn) { this.prRun } }) })
	}

	prRun {
		responder = OSCFunc({ this.prClose }, '/n_end', server.addr, argTemplate: [synth.nodeID]).permanent_(true);
		server.listSendMsg(synth.newMsg(RootNode(server), nil, \addToTail))
	}

	// DiskOut writes its last frames from another thread when it is freed.
	prClose {
		this.prForget;
		OrbitaSync.after(server, {
			OrbitaSync.after(server, {
				server.sendMsg("/d_free", name);
				buffer.close.free
			})
		})
	}

	prForget {
		isOn = false;
		responder.free;
		hooks.do { |hook| hook.key.remove(hook.value, server) }
	}
}
