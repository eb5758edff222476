// A server that renders without real time. Its sound comes through this pipe as raw floats, so
// that the frames can be counted and checked on their way to the file. Its words go to a log.
OrbitaServerProcess : Pipe {
	var <>logPath, >port;

	// `options` are flags and values. They reach the server as arguments, never as shell code.
	*start { |kind, options, commandPath, sampleRate, logPath|
		var script = "exec 3>&1 >\"$0\" 2>&1 </dev/null; % \"$@\"".format(this.prProgram(kind));
		var port = if(kind == \supernova) { this.unusedPort };
		var args = options ++ (port !? { ["-u", port] })
		++ ["-N", commandPath, "_", "/dev/fd/3", sampleRate, "raw", "float"];
		var words = ["sh", "-c", script, logPath] ++ args.collect(_.asString);
		^this.argv(words, "r").logPath_(logPath).port_(port)
	}

	// supernova opens no port when it renders, but names its shared memory after one. Two that
	// start together with the same name can fail. So each gets a number that is no real port.
	*unusedPort { ^(thisProcess.pid % 2000000 + 66) * 1000 + (UniqueID.next % 1000) }

	// Server.program is shell code by SuperCollider's own convention, such as "exec scsynth".
	*prProgram { |kind|
		var program = Server.program, name = OrbitaPlugin.defaultServer.asString;
		var at = program.findBackwards(name) ?? { ^"exec" + kind };
		^program.keep(at) ++ kind ++ program.drop(at + name.size)
	}

	// Fewer than `count` only when the server has stopped.
	readSamples { |count|
		var samples = Signal.newClear(count);
		this.readLE(samples);
		^samples
	}

	// Waits for the end, and returns a description of it unless it was a success.
	finish {
		var status;
		while { this.readSamples(4096).notEmpty };
		status = this.close;
		^case
			{ status == 0 } { nil }
			{ status & 127 != 0 } { "was ended by signal %".format(status & 127) }
			{ status >> 8 == 127 } { "was not found: install it, or set Server.program" }
			{ "ended with status %".format(status >> 8) }
	}

	kill {
		if(this.isOpen) {
			// The shell's own kill: a minimal system has no program of that name.
			Pipe.argv(["sh", "-c", "kill -KILL \"$0\"", pid.asString], "r").close;
			this.close;
			port !? { File.delete("/dev/shm/SuperColliderServer_" ++ port) }
		}
	}

	// Without the lines that say nothing about the score.
	log {
		var routine = "^(Next OSC|Peak summary|Channel [0-9]+:|Performing non-rt|Non-rt synth|"
		"Supernova booting|Found [0-9]+ LADSPA|Warning: cannot (set|raise) thread|"
		"Exception when reading synthdef: boost)";
		var text = if(File.exists(logPath)) { File.readAllString(logPath) } { "" };
		var lines = text.split($\n).collect(_.stripWhiteSpace);
		^lines.reject { |line| line.isEmpty or: { routine.matchRegexp(line) } }
	}

	hasFailed { ^this.lacksMemory or: { this.faults.notEmpty } }

	lacksMemory {
		^this.log.any("(?i)alloc failed|out of .*memory|allocation fail|bad_alloc".matchRegexp(_))
	}

	// Servers carry on after these, and exit with status 0. A node that ended early is no fault.
	faults {
		var fault = "(?i)^(\\*\\*\\* )?(error|system error|failure|exception|cannot)|"
		"not installed|could not be opened|holds no (series|layout)|over 256 times|"
		"equations are refused|does not know the SynthDef";
		^this.log.select { |line|
			fault.matchRegexp(line) and: { "(?i)node .*not found".matchRegexp(line).not }
		}
	}
}
