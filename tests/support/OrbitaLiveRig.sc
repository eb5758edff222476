// A live server on a JACK of its own with the dummy driver. Use it in a Routine.
OrbitaLiveRig {
	var preload, <server, jack, scratch, stopJack, formerDefault;

	// `prepare` may change the ServerOptions. `preload` is the path of a library for the server.
	*new { |prepare, preload| ^super.newCopyArgs(preload).prBoot(prepare) }

	// Waits until the function is true, and returns whether it came to that.
	*await { |function, seconds = 10|
		var end = Main.elapsedTime + seconds;
		while { function.value.not and: { Main.elapsedTime < end } } { 0.02.wait };
		^function.value
	}

	// Records the first buses for `seconds`, from just before the function is called.
	record { |numChannels, seconds, function|
		var buffer = Buffer.alloc(server, seconds * 48000, numChannels), path = scratch.pathFor("take.w64"), synth;
		var isDone = false;
		SynthDef(\orbitaTestRecorder, {
			RecordBuf.ar(In.ar(0, numChannels), buffer, loop: 0, doneAction: Done.freeSelf)
		}).send(server);
		server.sync;
		synth = Synth.tail(RootNode(server), \orbitaTestRecorder).onFree { isDone = true };
		server.sync;
		function.value;
		this.class.await({ isDone }, seconds * 4 + 10);
		buffer.write(path, "w64", "float");
		server.sync;
		buffer.free;
		^OrbitaAudio.read(path)
	}

	// All that a leak would change.
	census {
		var status, listener = OSCFunc({ |message| status = message }, '/status.reply', server.addr);
		var buffersInUse = 0, queried = false, buffers = OSCFunc({ |message|
			buffersInUse = message.drop(1).clump(4).count { |info| info[1] > 0 };
			queried = true
		}, '/b_info', server.addr);
		OrbitaSync.wait(server);
		status = nil;
		server.sendMsg("/status");
		server.listSendMsg(["/b_query"] ++ (0..15));
		this.class.await { status.notNil and: queried };
		[listener, buffers].do(_.free);
		^(
			synths: status[3], groups: status[4], synthDefs: status[5], buffersInUse: buffersInUse,
			bufferNumbers: server.bufferAllocator.blocks.size,
			audioBuses: server.audioBusAllocator.blocks.size,
			controlBuses: server.controlBusAllocator.blocks.size,
			temporaryFiles: [PathName.tmp, SynthDef.synthDefDir].sum { |folder| (folder +/+ "*").pathMatch.size }
		)
	}

	reboot {
		server.quit;
		this.class.await { server.pid.isNil };
		0.5.wait;
		this.prStartServer
	}

	// Returns what the server printed.
	quit {
		var log;
		server.quit;
		this.class.await { server.pid.isNil };
		stopJack.value;
		log = File.readAllString(scratch.pathFor("server.log"));
		scratch.delete;
		Server.default = formerDefault;
		server.remove;
		^log
	}

	quitWithComplaints {
		^this.quit.split($\n).select { |line| "(?i)failure|error|exception|not found".matchRegexp(line) }
	}

	prBoot { |prepare|
		var name = OrbitaScratch.uniqueName, turn;
		var options = ServerOptions.new.numOutputBusChannels_(32).numInputBusChannels_(0).bindAddress_("127.0.0.1");
		scratch = OrbitaScratch.new;
		prepare.value(options);
		"JACK_DEFAULT_SERVER".setenv(name);
		"JACK_NO_START_SERVER".setenv("1");
		"JACK_NO_AUDIO_RESERVATION".setenv("1");
		// In synchronous mode JACK waits for a late server, so a busy computer loses no block.
		// Two that start together fail, so they take turns.
		turn = Pipe.argv(["flock", OrbitaTest.checkout +/+ "tests/CMakeLists.txt", "sh", "-c", "echo; exec sleep 1.5"], "r");
		turn.getLine;
		jack = ["sh", "-c", "exec \"$@\" >/dev/null 2>&1", "sh",
			"jackd", "--name", name, "--no-realtime", "--sync", "--timeout", "5000",
			"-d", "dummy", "--rate", "48000", "--period", "1024"].unixCmd(postOutput: false);
		stopJack = {
			ShutDown.remove(stopJack);
			OrbitaShell.run("sh", "-c", "kill \"$0\"", jack)
		};
		ShutDown.add(stopJack);
		if(OrbitaShell.run("jack_wait", "--wait", "--timeout", 10)[0] != 0) { Error("JACK did not start.").throw };
		turn.close;

		formerDefault = Server.default;
		server = Server(name.asSymbol, NetAddr("127.0.0.1", 20000 + (thisProcess.pid + UniqueID.next % 10000)), options);
		Server.default = server;
		this.prStartServer
	}

	prStartServer {
		Server.program = "exec >>% 2>&1; LD_PRELOAD=% exec %".format(scratch.pathFor("server.log").shellQuote, (preload ? "").shellQuote, OrbitaTest.kind);
		server.boot;
		if(this.class.await({ server.serverRunning }, 30).not) { Error("The server did not boot: " ++ this.quit).throw };
		Server.program = "exec" + OrbitaTest.kind;
		server.sync;
		0.2.wait
	}
}
