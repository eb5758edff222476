// A list of named changes to one scene, to be given by hand or at their times.
ChaosCues {
	const <maxCues = 10000;
	// `opening` is the scene as it was before the first cue. The last cue left `lastLayout`.
	var <scene, <seed, <list, <index, opening, lastLayout;
	// While it gives the cues at their times: the servers that it started on, as an
	// OrbitaServerPool, and the number of the one wait that counts.
	var timedPool, numWaits = 0;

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
		list = if(place.isNil) { list ++ [cue] } { list.copy.put(place, cue) };
		this.prAwaitNext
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
			{ scene.isPlaying.not } { if(place == 0) { this.prRestore(0) } { this.jump(place) } }
			{
				this.prChange(place, cue.fadeTime, { cue.run(scene) });
				this.prAnnounce
			}
	}

	back { if((index ? 0) == 0) { this.rewind } { this.jump(index - 1) } }

	jump { |cue|
		var place = this.prPlaceOf(cue), time = list[place].time;
		if(this.prFirstUntimed(place + 1).notNil or: { time > OrbitaTime.latest }) {
			^this.prRestore(place)
		};
		this.prSeek(place + 1, time, nil, this.prIsTimed)
	}

	isPlaying { ^scene.isPlaying }

	rewind {
		var goal = this.openingScene;
		scene.stop;
		this.prArrive(nil, nil, { this.prTakeOver(goal) })
	}

	stop { |fadeTime| scene.stop(fadeTime) }
	free { |fadeTime| scene.free(fadeTime) }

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
		copy.foldDown_(scene.foldDown).aligns_(scene.aligns).bus_(scene.bus).mixAs(scene, copy)
		.headphones_(scene.headphones).crossover_(scene.crossover);
		if(opening.notNil and: { scene.layout !== lastLayout }) { copy.layout = scene.layout };
		^copy.runCue(nil, nil)
	}

	// For cues with no times: the scene is as they leave it, and what runs already runs on.
	prRestore { |place|
		var goal = this.openingScene;
		list.keep(place + 1).do(_.run(goal));
		this.prArrive(place, list[place].fadeTime, { this.prTakeOver(goal, list[place]) })
	}

	prPlaceOf { |cue|
		var what = "ChaosCues jump (for a time, use play), the cue's";
		if(cue.isNumber) { ^OrbitaCheck.whole(what + "number", cue, 0, list.size - 1) };
		^this.names.indexOf(OrbitaCheck.choice(what + "name", cue, this.names))
	}

	prArrive { |place, fadeTime, function|
		this.prChange(place, fadeTime, function);
		if(place.notNil and: { scene.isPlaying.not }) {
			scene.transport.start(scene.servers, nil, fadeTime)
		};
		this.prAnnounce
	}

	prChange { |place, fadeTime, function|
		var isKnown = opening.notNil and: { scene.layout === lastLayout };
		var before = if(isKnown) { opening } { this.openingScene };
		scene.change(function, fadeTime);
		opening = place !? { before };
		lastLayout = scene.layout;
		index = place
	}

	prAnnounce {
		this.prAwaitNext;
		this.changed(\cue, this.current)
	}

	// Makes the scene like `goal`, which is as `cue` leaves it.
	prTakeOver { |goal, cue|
		scene.runCue(nil, {
			scene.layout_(goal.layout).fadeTime_(goal.fadeTime).level_(goal.level);
			scene.room(goal.roomSize, goal.decay, goal.damping).mixAs(scene, goal);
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
