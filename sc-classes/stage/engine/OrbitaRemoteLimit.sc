// How large a SynthDef can reach a server on another computer, which cannot load it from a file.
OrbitaRemoteLimit {
	// A UDP packet holds 65,507 bytes, and sclang sends hardly more over TCP. Of a UDP packet,
	// supernova reads 32,768. The message takes 16 for itself, and is padded to a multiple of 4.
	const mostBytes = 65488, mostForSupernova = 32752;
	// How long it waits for the server to say which program it is.
	const patience = 2;
	var server, program;

	// Raises an error for a size that no remote server takes.
	*check { |server, numBytes|
		if(server.isLocal.not and: { numBytes > mostBytes }) {
			OrbitaError.raise(this.message(server, numBytes, mostBytes,
				"Give it a smaller function, or spread the sound over several sources."))
		}
	}

	// In a Routine, as it may have to ask the server. Posts an error if it returns false.
	*admits { |server, numBytes|
		if(numBytes <= mostForSupernova or: { server.options.protocol == \tcp }) { ^true };
		if(super.newCopyArgs(server).askProgram != \supernova) { ^true };
		this.message(server, numBytes, mostForSupernova, "Give it a smaller function, run scsynth "
			"in place of supernova, or connect by TCP.").error;
		^false
	}

	*message { |server, numBytes, limit, cure|
		^"Orbita: a sound needs a SynthDef of % bytes, and the remote server % can receive "
		"only %. %".format(numBytes, server, limit, cure)
	}

	askProgram {
		var end = Main.elapsedTime + patience;
		var responder = OSCFunc(OrbitaCallback(this, \prHear), '/version.reply', server.addr);
		// It frees itself, in case the Routine is stopped.
		SystemClock.sched(patience, OrbitaCallback(responder, \free));
		while { program.isNil and: { Main.elapsedTime < end } } {
			server.sendMsg("/version");
			0.02.wait
		};
		^program
	}

	prHear { |message| program = message[1] }
}
