// A server's first channels on their way to a file, until it is stopped or all nodes are freed.
OrbitaRecording {
	// The server writes half of these frames at a time: 1.4 s at 48 kHz.
	const frames = 131072, what = "ChaosMaster record";
	var server, <path, <isOn = true, link, buffer, defName, synth, pid, ticker;

	*new { |server, path, numChannels|
		var header;
		path = OrbitaFile.checkFolder(what, path);
		header = this.prHeaderFor(path);
		if(File.exists(path)) {
			OrbitaFile.refuse(what, path,
				"is there already, and a recording replaces nothing. Give another name.")
		};
		this.prCheckServer(server, numChannels);
		File.use(path, "wb", { |file|
			if(file.isOpen.not) {
				OrbitaFile.refuse(what, path, "cannot be written. Check the folder's permissions.")
			}
		});
		^super.newCopyArgs(server, path).init(numChannels, header)
	}

	// Only these formats go past 4 GiB, which eight channels reach in 47 minutes.
	*prHeaderFor { |path|
		var extension = path.basename.splitext[1].asString.toLower.asSymbol;
		^(wav: "rf64", rf64: "rf64", w64: "w64", caf: "caf")[extension] ?? {
			OrbitaFile.refuse(what, path, "must end in .wav, .rf64, .w64 or .caf.")
		}
	}

	*prCheckServer { |server, numChannels|
		if(server.serverRunning.not) {
			OrbitaError.raise("%: the server % is not running. Boot it first.", what, server)
		};
		if(numChannels > server.options.numWireBufs) {
			OrbitaError.raise("%: for % channels, set s.options.numWireBufs = % and reboot.",
				what, numChannels, numChannels.nextPowerOfTwo)
		}
	}

	init { |numChannels, header|
		if(server.isLocal.not and: { header == "rf64" } and: { #[4, 6, 8].includes(numChannels) }) {
			"%: a remote server marks a .wav file of % channels as surround sound, and Orbita "
			"cannot reach it there. Record to .w64 or .caf.".format(what, numChannels).warn
		};
		pid = server.pid;
		buffer = Buffer(server, frames, numChannels);
		defName = SystemSynthDefs.tempNamePrefix ++ OrbitaScratch.uniqueName;
		link = OrbitaServerLink(server, OrbitaCallback(this, \stop));
		server.listSendMsg(buffer.allocMsg(buffer.writeMsg(path, header, "float", 0, 0, true)));
		// No render must find it, as writing it out would close its file.
		buffer.uncache;
		SynthDef(defName, { DiskOut.ar(buffer, In.ar(0, numChannels)) }).doSend(server);
		this.prAfterDisk(OrbitaCallback(this, \prStart))
	}

	stop {
		if(link.isGone) { ^this.prAwaitExit };
		if(isOn and: { synth.notNil }) { synth.free };
		this.prClose
	}

	// A file is opened and written by another thread, which takes a second sync.
	prAfterDisk { |callback|
		OrbitaSync.after(server, OrbitaCallback(OrbitaSync, \after, server, callback))
	}

	prStart {
		if(isOn.not) { ^this };
		synth = Synth.basicNew(defName, server);
		link.listen('/n_end', OrbitaCallback(this, \prNodeEnded));
		server.listSendMsg(synth.newMsg(RootNode(server), nil, \addToTail))
	}

	prNodeEnded { |message| if(message[1] == synth.nodeID) { this.prClose } }

	prClose {
		if(isOn.not) { ^this };
		isOn = false;
		this.prAfterDisk(OrbitaCallback(this, \prFree))
	}

	prFree {
		if(link.isGone) { ^this };
		server.sendMsg("/d_free", defName);
		buffer.close.free;
		OrbitaSync.after(server, OrbitaCallback(this, \prFinish))
	}

	// A server that quits closes the file on its way out.
	prAwaitExit {
		isOn = false;
		ticker = ticker ?? { OrbitaTicker(0.25, OrbitaCallback(this, \prFinishAfterExit)) }
	}

	prFinishAfterExit {
		if(pid.notNil and: { pid.pidRunning }) { ^this };
		ticker.stop;
		this.prFinish
	}

	// The server writes the header anew as it closes the file, so this has to come after that.
	prFinish {
		link.close;
		OrbitaChannelMask(path).clear
	}
}
