// A host in a score. Nothing has to be waited for, and its time moves on when it is told to.
OrbitaScoreHost : OrbitaHost {
	// `itemStem` is the stem of its item, and `stem` that of the source which is starting.
	var <builder, <now, itemStem, <stem, agenda, isOver = false;
	// `peaks` are the most nodes, buses and SynthDefs that it has had at once, as on a live server.
	var counts, <peaks;
	// These end in the order of their starts, as the seeds of their notes depend on that.
	var patterns;

	*new { |builder, time, stem| ^super.new.init(builder, time, stem) }

	init { |aBuilder, time, aStem|
		builder = aBuilder;
		now = time;
		itemStem = aStem;
		agenda = PriorityQueue.new;
		counts = Dictionary.new;
		peaks = Event.new
	}

	start { |playerClass, subject, endedNames|
		player = playerClass.new(this, subject);
		this.follow(nil, endedNames)
	}

	// Its subject has changed. Without new `endedNames`, it leaves out what it has left out before.
	follow { |fadeTime, endedNames|
		endedNames !? { this.leaveOut(player.subject.state, endedNames) };
		this.change { player.prepare(fadeTime) };
		player.sourcePlayers.do { |each|
			builder.noteTravelTime(each.output !? (_.travelTimeOf(each.source.state)) ? 0);
			if(each.source.inBeats) { builder.notePanTempo(each.clock.tempo) }
		}
	}

	// Commits all that is due up to the time.
	advance { |time|
		while { agenda.notEmpty and: { agenda.topPriority <= time } } {
			now = agenda.topPriority;
			this.commitOnly(nil, agenda.pop)
		};
		now = time
	}

	stop { player.stop }

	finish {
		if(isOver) { ^this };
		isOver = true;
		this.advance(builder.limit ? inf);
		(patterns ++ resources.asArray).do(_.expire)
	}

	// For the player.

	send { |message| builder.addOnBlock(now, message) }
	sendAt { |time, message| builder.addOnSample(time, message) }

	// A voice counts as one synth of the score, however many it has.
	startNode { |node, message|
		this.prCount(\nodes, 1);
		node.dependOn(OrbitaResource(this, -1, OrbitaCallback(this, \prCount, \nodes)));
		if(message.includesAny(#[orbitaSound, orbitaGateBus])) { builder.countSynth };
		this.send(message)
	}

	forgetNode { |node|
		builder.ends[node.value] = now;
		super.forgetNode(node)
	}

	later { |seconds, callback|
		if(seconds <= 0) { callback.value } { agenda.put(now + seconds, callback) }
	}

	// A score without a limit knows its length only when all of its items are in.
	poll { |seconds, callback|
		if(builder.limit.notNil or: { isOver.not }) { ^this.later(seconds, callback) };
		builder.buses.whenComplete(OrbitaCallback(this, \prPollAt, now + seconds, callback))
	}

	expectEnd { |node, seconds| this.later(seconds + 0.01, OrbitaCallback(node, \end)) }
	secondsToSkip { ^max(builder.firstHeard - builder.longestTravelTime - now, 0) }
	nextNodeID { ^builder.server.nextNodeID }
	nextGenerator { ^builder.nextGenerator }
	buffers { ^builder.buffers }
	outerGroup { ^1 }
	numOutputs { ^builder.numOutputs }
	checkInput { |input, outputs| builder.addInput(input, outputs) }
	playSynth { |synth| ^OrbitaResource(this, builder.partOf(synth).busForPan(stem)) }
	claim { |node| [node, root].do { |each| builder.stems.claim(each.value, stem) } }

	outputFor { |pan, last|
		^if(last.notNil and: { last.value == pan.bus }) { last } { OrbitaOutput(this, pan.bus) }
	}

	attributeTo { |name|
		stem = name !? { "%-%".format(itemStem, OrbitaFile.escape(name)).asSymbol } ? itemStem
	}

	playPattern { |pattern, seed, clock, width|
		patterns = patterns.add(OrbitaScorePattern(this, pattern, seed, clock, width));
		^patterns.last
	}

	// A NodeProxy that a function reads.
	addParent { |proxy|
		if(builder.buffers.standIn == \rendered) {
			OrbitaError.raise("ChaosScore: a source or a lane in it reads %, which plays only "
				"live. For a score, put the NodeProxy's function in its place.", proxy)
		}
	}

	prPollAt { |time, callback|
		if(time >= builder.duration) { ^this };
		now = time;
		this.commitOnly(nil, callback)
	}

	prSchedule { |commit| commit.run }

	// No bus is used twice, so a sound that outlasts its reckoned end disturbs no other.
	prTakeBuses { |rate, count|
		var first = if(rate == \audio) {
			builder.buses.keepPrivate(builder.server.takeBuses(count), count)
		} {
			builder.takeControlBuses(count)
		};
		counts[[rate, first]] = count;
		this.prCount(rate, count);
		^first
	}

	prReturnBuses { |rate, first| this.prCount(rate, counts.removeAt([rate, first]).neg) }

	takeDefName { ^builder.nextDefName }

	// A mute that is left over from a rehearsal is easily missed in a render.
	noteMuted { |who|
		if(builder.buffers.standIn != \rendered) { ^this };
		OrbitaWarning.once("muted in a render" + builder.identityHash, "ChaosScore: sources that "
			"are muted, or left out by a solo, are silent in this render. The first is %. To hear "
			"all of them, call unmute and unsolo before you add them to the score.",
			OrbitaCheck.describe(who))
	}

	prLoad { |def|
		builder.describe(def.value);
		this.prCount(\defs, 1)
	}

	prUnload { this.prCount(\defs, -1) }

	prCount { |kind, difference|
		counts[kind] = (counts[kind] ? 0) + difference;
		peaks[kind] = max(peaks[kind] ? 0, counts[kind])
	}
}
