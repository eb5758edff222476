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

	play { |from = 0| this.playAt(from) }

	playAt { |from, time|
		var what = "ChaosCues play, from", last = this.checkTimes("ChaosCues play").list.last;
		var due = time !? { OrbitaCheck.number("ChaosCues playAt time", time) };
		if(from.isKindOf(Symbol) and: { this.names.includes(from) }) {
			OrbitaError.raise("%: % is a cue, and not a time. Use jump(%).", what, from.cs, from.cs)
		};
		from = OrbitaTime.checkWithin(what, from ? 0, { this.duration }, last !? (_.time) ? 0);
		due = due !? { due - (scene.server.latency ? 0) };
		this.prSeek(list.count { |cue| cue.time <= from }, from, due, true)
	}

	shift { |seconds|
		var transport = scene.transport;
		seconds = OrbitaCheck.number("ChaosCues shift", seconds);
		transport.origin = transport.origin !? (_ - seconds);
		this.prAwaitNext
	}

	isPlaying { ^scene.isPlaying }
	elapsedTime { ^scene.elapsedTime }

	duration {
		var goal = this.openingScene;
		this.checkTimes("ChaosCues duration");
		^this.runThrough(goal, { |cue| cue.run(goal) }, OrbitaLength.ofSource(_, goal.state))
	}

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

	checkTimes { |who|
		var place = this.prFirstUntimed(list.size) ?? { ^this }, cue = list[place];
		if(cue.time.isNil) {
			OrbitaError.raise("%: the cue % has no time. Give each cue its seconds.",
				who, cue.name.cs)
		};
		OrbitaError.raise("%: the cue % at % s is earlier than % before it.",
			who, cue.name.cs, cue.time, list[place - 1].name.cs)
	}

	// `give` gets each cue and its place, to run it on `goal`. Returns when all has died away: what
	// a cue stops fades, and rings on in the room. `lengthOf` gets a source's state.
	runThrough { |goal, give, lengthOf|
		var last = 0, end = 0;
		list.do { |cue, i|
			var fading = goal.state.endTime({ |entry| cue.fadeTime ? entry.state.fadeTime }, 0);
			give.value(cue, i);
			last = max(last, cue.time + (cue.fadeTime ? goal.fadeTime));
			end = max(end, cue.time + fading)
		};
		^max(end, goal.state.endTime({ |entry|
			max(last, (entry.cue !? (_.time) ? 0) + entry.wait + lengthOf.value(entry.state))
		}, last))
	}

	// The OrbitaEndedSources of a seek through so many cues, or through all that come before it.
	endedBy { |time, count|
		var goal = this.openingScene, ended = OrbitaEndedSources(time).note(goal.state);
		list.keep(count ?? { list.count { |cue| cue.time < time } }).do { |cue|
			cue.run(goal);
			ended.note(goal.state, cue.time, cue.fadeTime)
		};
		^ended
	}

	// Among so many cues, the place of the first that has no time or comes too early, or nil.
	prFirstUntimed { |count|
		count.do { |i|
			if(list[i].time.isNil or: { i > 0 and: { list[i].time < list[i - 1].time } }) { ^i }
		};
		^nil
	}

	// The scene goes back to its opening and through so many cues, and starts at the second `from`.
	prSeek { |count, from, due, isTimed|
		var goal = this.openingScene, transport = scene.transport;
		var onStart = OrbitaCallback(this, \prAwaitNext), ended = this.endedBy(from, count);
		this.prChange(if(count > 0) { count - 1 }, nil, {
			this.prTakeOver(goal);
			transport.seek(scene.servers, from, due, { |hosts|
				hosts.do(_.catchUp(nil, ended.namesAt(0)));
				list.keep(count).do { |cue, i|
					hosts.do(_.advance(cue.time));
					OrbitaTransaction.runFor(hosts, { cue.run(scene) });
					hosts.do(_.catchUp(cue.fadeTime, ended.namesAt(i + 1)))
				};
				timedPool = if(isTimed and: { hosts.notEmpty }) { transport.pool }
			}, onStart)
		});
		this.prAnnounce
	}

	prIsTimed { ^scene.isPlaying and: { timedPool === scene.transport.pool } }

	prAwaitNext {
		var time = list[this.nextIndex] !? (_.time), origin = scene.transport.origin;
		numWaits = numWaits + 1;
		if(time.notNil and: { origin.notNil } and: { this.prIsTimed }) {
			SystemClock.schedAbs(origin + time, OrbitaCallback(this, \prGoOnTime, numWaits))
		}
	}

	// The show goes on past a cue that fails.
	prGoOnTime { |number|
		var place = this.nextIndex;
		if(number != numWaits or: { this.prIsTimed.not }) { ^this };
		try { this.go } { |error|
			error.reportError;
			if(index != place) {
				this.prChange(place);
				this.prAnnounce
			}
		}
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
