// Tells scripts/lib/sclang where a test is, that it is getting on, and what to do after it.
OrbitaWatchdog {
	const interval = 0.25;
	classvar nextNote = 0;

	// The message names this place if the interpreter dies or stalls.
	*enter { |place|
		this.prWrite("place", "w", place);
		this.prWrite("progress", "w", "")
	}

	// Each assertion calls this. A long computation that asserts nothing has to call it too.
	*noteProgress {
		if(Main.elapsedTime >= nextNote) {
			nextNote = Main.elapsedTime + interval;
			this.prWrite("progress", "w", "")
		}
	}

	// Runs a command when the test and all its processes have ended, in whatever way.
	*runAtEnd { |... words|
		var command = words.collect { |word| word.asString.shellQuote }.join(" ");
		this.prWrite("clean-up.sh", "a", command ++ "\n")
	}

	*prWrite { |name, mode, text|
		var folder = "ORBITA_RUN".getenv;
		if(folder.notNil) { File(folder +/+ name, mode).write(text).close }
	}
}
