// What scripts/lib/sclang starts sclang with. It runs the script, and always ends sclang.
var home = "ORBITA_RUN".getenv, arguments = [], argument, hasEnded = false;
var end = { |status|
	if(hasEnded.not) {
		hasEnded = true;
		File.use(home +/+ "status", "w", _.write(status.asString));
		status.exit
	}
};

while { (argument = "ORBITA_ARGUMENT_%".format(arguments.size).getenv).notNil } {
	arguments = arguments.add(argument)
};
PathName.tmp = home +/+ "tmp/";
OnError.add { end.(1) };
SkipJack({ if(File.exists(home +/+ "stop")) { end.(1) } }, 0.1, clock: AppClock);

"orbita: ready".postln;
Routine {
	var status = 0;
	// AppClock would swallow the error, and OnError would not hear of it.
	try {
		var script = thisProcess.interpreter.executeFile(arguments[0]);
		if(script.isFunction.not) {
			Error("% did not compile to a function.".format(arguments[0])).throw
		};
		script.valueArray(arguments.drop(1))
	} { |error|
		error.reportError;
		status = 1
	};
	end.(status)
}.play(AppClock)
