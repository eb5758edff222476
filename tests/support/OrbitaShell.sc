// Runs a program, and returns its exit status and all that it printed.
OrbitaShell {
	*run { |... words|
		var pipe = Pipe.argv(["sh", "-c", "exec \"$@\" 2>&1 </dev/null", "sh"] ++ words.collect(_.asString), "r");
		var text = CollStream.new, line, status;
		while { (line = pipe.getLine(8192)).notNil } { text << line << "\n" };
		status = pipe.close;
		^[if(status & 127 != 0) { 128 + (status & 127) } { status >> 8 }, text.collection]
	}
}
