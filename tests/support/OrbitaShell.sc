// Runs a program, and returns its exit status and all that it printed. It may take long: the
// watchdog sees for itself whether the program is working.
OrbitaShell {
	*run { |... words|
		var shell = ["sh", "-c", "exec \"$@\" 2>&1 </dev/null", "sh"];
		var pipe = Pipe.argv(shell ++ words.collect(_.asString), "r");
		var text = CollStream.new, line, status;
		while { (line = pipe.getLine(8192)).notNil } { text << line << "\n" };
		status = pipe.close;
		OrbitaWatchdog.noteProgress;
		^[if(status & 127 != 0) { 128 + (status & 127) } { status >> 8 }, text.collection]
	}
}
