// A cue list whose cues have times: playing it by the clock, from any point.
+ ChaosCues {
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

	elapsedTime { ^scene.elapsedTime }

	duration {
		var goal = this.openingScene;
		this.checkTimes("ChaosCues duration");
		^this.runThrough(goal, { |cue| cue.run(goal) }, OrbitaLength.ofSource(_, goal.state))
	}

	// For Orbita's own classes.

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
}
