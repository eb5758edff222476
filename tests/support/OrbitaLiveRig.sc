// A live server. It plays on sound_card.cpp if ORBITA_SOUND_CARD has the path of that library, and
// else on a JACK of its own with the dummy driver. Use it in a Routine.
OrbitaLiveRig {
	var preload, <server, <jack, scratch, formerDefault, hasTree;

	// `prepare` may change the ServerOptions. `preload` is the path of a library for the server.
	*new { |prepare, preload| ^super.newCopyArgs(preload).init(prepare) }

	// Waits until the function is true, and returns whether it came to that. As this wait has an
	// end of its own, the watchdog does not take it for a stall.
	*await { |function, seconds = 10|
		var end = Main.elapsedTime + seconds;
		while { function.value.not and: { Main.elapsedTime < end } } {
			OrbitaWatchdog.noteProgress;
			0.02.wait
		};
		^function.value
	}

	init { |prepare|
		var port = 20000 + (thisProcess.pid + UniqueID.next % 10000);
		var address = NetAddr("127.0.0.1", port), options = ServerOptions.new;
		var name = OrbitaScratch.uniqueName.asSymbol, card = "ORBITA_SOUND_CARD".getenv;
		options.numOutputBusChannels_(32).numInputBusChannels_(0).bindAddress_("127.0.0.1");
		// Without a rate, supernova may set its clock before it has learnt one, and run no bundle.
		options.sampleRate = 48000;
		prepare.value(options);
		scratch = OrbitaScratch.new;
		if(card.isNil) {
			jack = OrbitaJack.new;
			// JACK names a client's socket after the client alone, so two of one name can collide.
			options.device = "%:server%".format(jack.name, port)
		};
		preload = [preload, card].reject(_.isNil).join(":");
		OrbitaWatchdog.runAtEnd("rm", "-f", "/dev/shm/SuperColliderServer_%".format(port));
		formerDefault = Server.default;
		server = OrbitaCallback.call(Server, \new, name, address, options);
		Server.default = server;
		this.prStartServer
	}

	// Unlike Server's own sync, this asks again when the answer is lost.
	sync { OrbitaSync.wait(server) }

	// Records the first buses for `seconds`, from just before the function is called.
	record { |numChannels, seconds, function|
		^this.prRecord(numChannels, seconds, { function.value }, false)
	}

	// Records while the function runs, however long a busy computer takes for that, and for so many
	// seconds more. In all it may take 8 s.
	recordAround { |numChannels, seconds, function|
		var channels = this.prRecord(numChannels, 8, { |recorder|
			function.value;
			seconds.wait;
			recorder.free
		}, true);
		^channels.drop(-1).collect(_.keep(channels.last.indexOf(0.0)))
	}

	// What the first buses hold now.
	levels { |numChannels| ^this.record(numChannels, 0.02).collect(_.last) }

	// The server stands still for so long, as on a computer that is busy with other things.
	pause { |seconds|
		OrbitaShell.run("kill", "-STOP", server.pid);
		["sh", "-c", "sleep $0; kill -CONT $1", seconds.asString, server.pid.asString].unixCmd
	}

	// All that a leak would change.
	census {
		var status, buffers, folders = [PathName.tmp, SynthDef.synthDefDir];
		this.sync;
		status = this.prAsk(["/status"], '/status.reply');
		buffers = this.prAsk(["/b_query"] ++ (0..15), '/b_info').drop(1).clump(4);
		^(
			synths: status[3], groups: status[4], synthDefs: status[5],
			buffersInUse: buffers.count { |info| info[1] > 0 },
			bufferNumbers: server.bufferAllocator.blocks.size,
			audioBuses: server.audioBusAllocator.blocks.size,
			controlBuses: server.controlBusAllocator.blocks.size,
			temporaryFiles: folders.sum { |folder| (folder +/+ "*").pathMatch.size }
		)
	}

	// The function is called while the server is off.
	reboot { |function|
		this.prStopServer;
		function.value;
		0.5.wait;
		this.prStartServer
	}

	// Returns what the server printed.
	quit {
		var log;
		this.prStopServer;
		jack !? (_.stop);
		log = File.readAllString(scratch.pathFor("server.log"));
		scratch.delete;
		Server.default = formerDefault;
		server.remove;
		^log
	}

	quitWithComplaints {
		var complaint = "(?i)failure|error|exception|not found";
		^this.quit.split($\n).select { |line| complaint.matchRegexp(line) }
	}

	// The function gets the recorder. With `isMarked`, one more channel is 1 while that runs.
	prRecord { |numChannels, seconds, function, isMarked|
		var width = numChannels + isMarked.binaryValue;
		var buffer = OrbitaCallback.call(Buffer, \alloc, server, seconds * 48000, width);
		var path = scratch.pathFor("take.w64"), synth, end;
		SynthDef(\orbitaTestRecorder, {
			var signals = In.ar(0, numChannels).asArray ++ if(isMarked) { [DC.ar(1)] };
			RecordBuf.ar(signals, buffer, loop: 0, doneAction: Done.freeSelf)
		}).send(server);
		this.sync;
		synth = Synth.tail(RootNode(server), \orbitaTestRecorder);
		end = OrbitaReply(server, '/n_end', [synth.nodeID]);
		this.sync;
		function.value(synth);
		end.await(seconds * 4 + 10);
		buffer.write(path, "w64", "float");
		this.sync;
		buffer.free;
		^OrbitaAudio.read(path)
	}

	// An answer is lost when the notices of hundreds of nodes fill sclang's socket.
	prAsk { |question, replyAddress|
		3.do {
			var reply = OrbitaReply(server, replyAddress);
			server.listSendMsg(question);
			reply.await(3) !? { |answer| ^answer }
		};
		Error("The server did not answer %.".format(question[0])).throw
	}

	doOnServerTree { hasTree = true }

	// Server sends its hundred SynthDefs at once as it boots. A busy computer can lose some of
	// those, and the sync after them. So they are held back, and sent a few at a time.
	prStartServer {
		var library = SynthDescLib.global, descs = library.synthDescs;
		library.synthDescs = IdentityDictionary.new;
		hasTree = false;
		ServerTree.add(this, server);
		protect { this.prBoot } {
			ServerTree.remove(this, server);
			library.synthDescs = descs.putAll(library.synthDescs)
		};
		descs = descs.values.reject { |desc| desc.def.metadata.trueAt(\shouldNotSend) };
		descs.clump(20).do { |some|
			some.do(_.send(server));
			this.sync
		}
	}

	prBoot {
		var priority = jack !? (_.priorityOf(OrbitaTest.kind)) ? "";
		var log = scratch.pathFor("server.log").shellQuote, library = preload.shellQuote;
		Server.program = "exec >>% 2>&1; exec % env LD_PRELOAD=% %"
		.format(log, priority, library, OrbitaTest.kind);
		OrbitaCallback.call(server, \boot);
		if(server.options.protocol == \tcp) { this.prConnect };
		if(this.class.await({ server.serverRunning and: hasTree }, 30).not) {
			Error("The server did not boot: " ++ this.quit).throw
		};
		Server.program = "exec" + OrbitaTest.kind
	}

	// Server gives up after a few seconds, which a busy computer may need to start it.
	prConnect {
		if(this.class.await({ server.addr.isConnected }, 8)) { ^this };
		server.addr.tryConnectTCP(OrbitaCallback(server, \startAliveThread, 0), nil, 100)
	}

	// Server's quit frees all nodes, and a bundle that fell due just then would miss them.
	prStopServer {
		if(server.serverRunning) { server.sendMsg("/clearSched") };
		OrbitaCallback.call(server, \quit);
		this.class.await { server.pid.isNil }
	}
}
