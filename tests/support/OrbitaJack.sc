// A JACK server with the dummy driver, which the programs that start after it will use.
OrbitaJack {
	classvar priority;
	var <name, pid;

	*new { ^super.newCopyArgs(OrbitaScratch.uniqueName).init }

	init {
		// Two that start together fail, so they take turns.
		var lock = OrbitaTest.checkout +/+ "tests/CMakeLists.txt";
		var turn = Pipe.argv(["flock", lock, "sh", "-c", "echo; exec sleep 1.5"], "r");
		var release = OrbitaTest.checkout +/+ "tests/support/release_jack.sh", status;
		"JACK_DEFAULT_SERVER".setenv(name);
		"JACK_NO_START_SERVER".setenv("1");
		"JACK_NO_AUDIO_RESERVATION".setenv("1");
		OrbitaWatchdog.runAtEnd(release, name, lock);
		turn.getLine;
		pid = this.prCommand.unixCmd(postOutput: false);
		ShutDown.add(this);
		status = OrbitaShell.run("jack_wait", "--wait", "--timeout", 10)[0];
		turn.close;
		if(status != 0) { Error("JACK did not start.").throw }
	}

	stop {
		ShutDown.remove(this);
		OrbitaShell.run("sh", "-c", "kill \"$0\"", pid)
	}

	doOnShutDown { this.stop }

	// What goes before JACK's command and a server's. When either is a period late, the sound falls
	// behind sclang's clock for good, so both run in real time where that is permitted.
	*priority {
		^priority ?? {
			var isPermitted = OrbitaShell.run("chrt", "--rr", 20, "true")[0] == 0;
			priority = if(isPermitted) { "chrt --rr 20" } { "" }
		}
	}

	// supernova's audio threads spin while they wait, which in real time can hold up all else.
	priorityOf { |kind| ^if(kind == \supernova) { "nice -n -19" } { this.class.priority } }

	// In synchronous mode JACK waits for a late server, so a busy computer loses no block.
	prCommand {
		^[
			"sh", "-c", "exec % \"$@\" >/dev/null 2>&1".format(this.class.priority), "sh",
			"jackd", "--name", name, "--no-realtime", "--sync", "--timeout", "5000",
			"-d", "dummy", "--rate", "48000", "--period", "1024"
		]
	}
}
