// A list of named changes to one scene, to be given by hand or rendered at their times.
ChaosCues {
	const <maxCues = 10000;
	// `opening` is the scene as it was before the first cue. The last cue left `lastLayout`.
	var <scene, <seed, <list, <index, opening, lastLayout;

	*new { |scene, seed = 0|
		if(scene.isKindOf(ChaosScene).not) {
			OrbitaCheck.refuse("ChaosCues scene", scene, "a ChaosScene")
		};
		^super.newCopyArgs(scene, OrbitaSeed.check("ChaosCues seed", seed), [])
	}

	add { |name, function, time, fadeTime|
		var cue = OrbitaCue(name, function, time, fadeTime, seed);
		var place = this.names.indexOf(cue.name);
		if(place.isNil and: { list.size == maxCues }) {
			OrbitaError.raise("ChaosCues: it has % cues, which is the limit.", maxCues)
		};
		list = if(place.isNil) { list ++ [cue] } { list.copy.put(place, cue) }
	}

	names { ^list.collect(_.name) }
	size { ^list.size }
	current { ^index !? { list[index].name } }
	upcoming { ^list[this.nextIndex] !? (_.name) }

	// After Cmd-period or a reboot, what the earlier cues left starts again with this one.
	go {
		var place = this.nextIndex, cue = list[place];
		case
			{ cue.isNil } { "ChaosCues: the last cue has been given.".warn }
			{ scene.isPlaying.not } { this.jump(place) }
			{ this.prArrive(place, cue.fadeTime, { cue.run(scene) }) }
	}

	back { if((index ? 0) == 0) { this.rewind } { this.jump(index - 1) } }

	jump { |cue|
		var place = this.prPlaceOf(cue), goal = this.openingScene;
		list.keep(place + 1).do(_.run(goal));
		this.prArrive(place, list[place].fadeTime, { this.prTakeOver(goal, list[place]) })
	}

	rewind {
		var goal = this.openingScene;
		scene.stop;
		this.prArrive(nil, nil, { this.prTakeOver(goal) })
	}

	stop { scene.stop }
	free { scene.free }

	copy { ^this.class.newCopyArgs(this.openingScene, seed, list) }

	printOn { |stream|
		stream << "ChaosCues(" << list.size << " cues";
		this.current !? { |name| stream << ", at " <<< name };
		stream << ")"
	}

	// For Orbita's own classes.

	nextIndex { ^(index ? -1) + 1 }

	// A copy of the scene before the first cue, in the hall where it is now.
	openingScene {
		var copy = (opening ? scene).copy;
		copy.foldDown_(scene.foldDown).aligns_(scene.aligns).bus_(scene.bus);
		if(opening.notNil and: { scene.layout !== lastLayout }) { copy.layout = scene.layout };
		^copy.runCue(nil, nil)
	}

	checkTimes {
		list.do { |cue, i|
			if(cue.time.isNil) {
				OrbitaError.raise("ChaosScore: the cue % has no time. Give each cue its seconds.",
					cue.name.cs)
			};
			if(i > 0 and: { cue.time < list[i - 1].time }) {
				OrbitaError.raise("ChaosScore: the cue % at % s is earlier than % before it.",
					cue.name.cs, cue.time, list[i - 1].name.cs)
			}
		}
	}

	prPlaceOf { |cue|
		if(cue.isNumber) {
			^OrbitaCheck.whole("ChaosCues jump, the cue's number", cue, 0, list.size - 1)
		};
		^this.names.indexOf(OrbitaCheck.choice("ChaosCues jump, the cue's name", cue, this.names))
	}

	prArrive { |place, fadeTime, function|
		var isKnown = opening.notNil and: { scene.layout === lastLayout };
		var before = if(isKnown) { opening } { this.openingScene };
		scene.change(function, fadeTime);
		opening = place !? { before };
		lastLayout = scene.layout;
		if(place.notNil and: { scene.isPlaying.not }) {
			scene.transport.start(scene.servers, nil, fadeTime)
		};
		index = place;
		this.changed(\cue, this.current)
	}

	// Makes the scene like `goal`, which is as `cue` leaves it.
	prTakeOver { |goal, cue|
		scene.runCue(nil, {
			scene.layout_(goal.layout).fadeTime_(goal.fadeTime).level_(goal.level);
			scene.room(goal.roomSize, goal.decay, goal.damping);
			scene.entries = goal.state.entries.collect { |entry|
				if(cue.isNil or: { entry.cue === cue }) { entry } { this.prResumed(entry, cue) }
			}
		})
	}

	// What an earlier cue started runs on, or starts if it is not running, unless by the times of
	// the cues it would be over.
	prResumed { |entry, cue|
		var since = (entry.cue ? list[0]).time, age = cue.time !? { since !? (cue.time - _) };
		var running = scene.state.entries.detect { |each|
			each.name == entry.name and: { each.cue !? (_.name) == (entry.cue !? (_.name)) }
		};
		if(age.notNil and: { entry.wait + this.prLengthOf(entry.state) < age }) { ^entry.stopped };
		running !? { entry = entry.continuing(running) };
		^entry.waiting(if(age.isNil) { 0 } { max(entry.wait - age, 0) })
	}

	prLengthOf { |state|
		^min(state.duration(scene.state), if(state.loopsSource) { inf } { state.input.duration })
	}
}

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
		time !? { OrbitaCheck.time(what + "time", time) };
		fadeTime !? { OrbitaCheck.time(what + "fadeTime", fadeTime) };
		^super.newCopyArgs(name, function, time, fadeTime, OrbitaSeed.mix(seed, *name.ascii & 255))
	}

	// It draws the same random numbers each time.
	run { |scene| scene.runCue(this, { OrbitaSeed.use(seed, { function.value(scene) }) }) }
}
