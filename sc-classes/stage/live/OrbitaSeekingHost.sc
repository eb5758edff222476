// A live host that starts in the middle of its subject. Until it arrives there, it works as a host
// in a score does, and its messages go to an OrbitaPast.
OrbitaSeekingHost : OrbitaLiveHost {
	// An entry of the `agenda` is a callback, and for one that ends a node that node.
	var from, time = 0, past, agenda, arrivedAt, hasSounded = false;

	*new { |server, pool, from| ^super.new(server, pool).initPast(from) }

	initPast { |seconds|
		var sampleRate = server.sampleRate ? 48000;
		from = seconds;
		agenda = PriorityQueue.new;
		past = OrbitaPast(this.prBlockOf(from), sampleRate / server.options.blockSize,
			buffers.sampleRate_(sampleRate))
	}

	// Commits all that is due up to the time.
	advance { |seconds|
		while { agenda.notEmpty and: { agenda.topPriority <= seconds } } {
			time = agenda.topPriority;
			this.commitOnly(nil, agenda.pop[0])
		};
		time = max(time, seconds)
	}

	// Its subject is at its beginning, or has changed.
	catchUp { |fadeTime, endedNames|
		this.leaveOut(player.subject.state, endedNames);
		this.change { this.prPrepare(fadeTime) }
	}

	// It begins to sound at `due`, or with nil as soon as it can. `onStart` gets that time.
	arrive { |due, onStart, anEnd|
		var gone;
		this.advance(from - 1e-9);
		if(isOver) { ^this };
		gone = past;
		past = nil;
		time = from;
		arrivedAt = thisThread.seconds;
		this.change {
			var messages = this.prMessagesOf(gone);
			this.commit(due ?? { player.grid }, OrbitaCallback(this, \prArrive, gone, messages));
			this.commit(due ?? { player.grid }, OrbitaCallback(link, \afterSending, onStart))
		};
		this.prListen(anEnd)
	}

	// What has not been heard yet needs no fade.
	stop { |fadeTime, due| if(hasSounded) { super.stop(fadeTime, due) } { this.finish } }

	now { ^if(past.isNil) { thisThread.seconds - arrivedAt + from } { time } }
	secondsToSkip { ^if(past.isNil) { 0 } { from - time } }

	send { |message|
		if(past.isNil) { ^super.send(message) };
		past.add(this.prBlockOf(time), OrbitaTimedMessage.named(message))
	}

	// The root is made at once, so that it can be freed at any time.
	startNode { |node, message|
		if(past.isNil) { ^super.startNode(node, message) };
		if(nodes.size > 1) { ^this.send(message) };
		past.takeAsGiven(node.value);
		super.startNode(node, message)
	}

	forgetNode { |node|
		past !? (_.end(node.value));
		super.forgetNode(node)
	}

	later { |seconds, callback|
		if(past.isNil or: { seconds <= 0 }) { ^super.later(seconds, callback) };
		agenda.put(time + seconds, [callback])
	}

	expectEnd { |node, seconds|
		if(past.isNil) { ^super.expectEnd(node, seconds) };
		agenda.put(time + seconds + 0.01, [OrbitaCallback(node, \end), node])
	}

	prSchedule { |commit|
		if(past.isNil or: isOver) { super.prSchedule(commit) } { commit.run }
	}

	prBlockOf { |seconds|
		var size = server.options.blockSize;
		^OrbitaTimedMessage(seconds, nil, true).frame(server.sampleRate ? 48000, size) / size
	}

	// Its synths fade in, as they are in the middle of their sound.
	prMessagesOf { |gone|
		var defs = IdentityDictionary.new;
		resources.do { |each|
			if(each.isKindOf(OrbitaLoadedSynthDef)) { defs[each.name.asSymbol] = each.value }
		};
		^gone.messages({ |name| defs[name.asSymbol] }, this.prDefineResumed(_)) ++ gone.synths
		.select { |synth| synth.birth < gone.arrival and: { synth.graph.notNil } }
		.select { |synth| synth.graph.indexOf(\orbitaEntry).notNil }
		.collect { |synth| ["/n_set", synth.id, \orbitaEntry, 0] }
	}

	prDefineResumed { |synth| ^nodes[synth.id].dependOn(this.defineResumed(synth.graph)).name }

	// The server tells of the ends that are still to come.
	prArrive { |gone, messages|
		var started = nodes.values.reject(_ === root), wait, callback, node;
		hasSounded = true;
		messages.do { |message| this.send(message) };
		started.do { |each| if(gone.hasEnded(each.value)) { each.end } { watcher.expect(each) } };
		while { agenda.notEmpty } {
			wait = agenda.topPriority - from;
			#callback, node = agenda.pop;
			if(node.isNil) { this.later(wait, callback) } { this.expectEnd(node, wait) }
		}
	}
}
