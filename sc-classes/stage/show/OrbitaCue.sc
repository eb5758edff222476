// One of ChaosCues. Immutable.
OrbitaCue {
	var <name, function, <time, <fadeTime, seed;

	*new { |name, function, time, fadeTime, seed|
		var what = "ChaosCues cue" + name.cs;
		if(function.isFunction.not) { OrbitaCheck.refuse(what, function, "a function that changes the scene that it is given") };
		^super.newCopyArgs(name, function, time !? OrbitaCheck.time(what + "time", _), fadeTime !? OrbitaCheck.time(what + "fadeTime", _),
			OrbitaSeed.mix(seed, *name.ascii & 255))
	}

	// It draws the same random numbers each time.
	run { |scene| scene.prRunCue(this, { OrbitaSeed.use(seed, { function.value(scene) }) }) }
}
