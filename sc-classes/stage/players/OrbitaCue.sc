// One of ChaosCues. It is never altered.
OrbitaCue {
	var <name, function, <time, <fadeTime, seed;

	*new { |name, function, time, fadeTime, seed|
		var what;
		name = OrbitaCheck.symbol("ChaosCues name", name);
		what = "ChaosCues cue" + name.cs;
		if(function.isFunction.not) {
			OrbitaCheck.refuse(what, function, "a function that changes the scene that it is given")
		};
		time = time !? { OrbitaCheck.time(what + "time", OrbitaTime.parse(what + "time", time)) };
		fadeTime !? { OrbitaCheck.time(what + "fadeTime", fadeTime) };
		^super.newCopyArgs(name, function, time, fadeTime, OrbitaSeed.mix(seed, *name.ascii & 255))
	}

	// It draws the same random numbers each time.
	run { |scene| scene.runCue(this, { OrbitaSeed.use(seed, { function.value(scene) }) }) }
}
