// A host in a score. Nothing has to be waited for, and its time moves on when it is told to.
OrbitaScoreHost : OrbitaHost {
	// `peaks` are the most nodes, buses and SynthDefs that it has had at once, as on a live server.
	var timeline, now, subject, itemStem, stem, <run, agenda, counts, <peaks, isOver = false;

	*new { |timeline, time, subject, stem| ^super.new.prInit(timeline, time, subject, stem) }

	update { |fadeTime| this.change { run.update(fadeTime) } }

	// Commits all that is due before the time.
	advance { |time|
		while { agenda.notEmpty and: { agenda.topPriority <= time } } { now = agenda.topPriority; this.commitOnly(nil, agenda.pop) };
		now = time
	}

	finish {
		if(isOver) { ^this };
		isOver = true;
		this.advance(timeline.limit ? inf);
		leases.copy.do(_.expire)
	}

	stop { run.stop }
	send { |message| timeline.addOwnMessage(now, message) }
	sendQuietly { |message| this.send(message) }
	later { |seconds, function| if(seconds <= 0) { function.value } { agenda.put(now + seconds, function) } }
	expectEnd { |node, seconds| this.later(seconds + 0.01, { node.end }) }
	nextNodeID { ^timeline.recorder.nextNodeID }
	nextGenerator { ^timeline.nextGenerator }
	buffers { ^timeline.buffers }

	// A voice counts as one synth of the score, however many it has.
	startNode { |node, message|
		this.prCount(\nodes, 1);
		node.keep(OrbitaResource(this, nil, { this.prCount(\nodes, -1) }));
		if(#[orbitaSound, orbitaCloser].any { |name| message.includes(name) }) { timeline.countSynths(1) };
		this.send(message)
	}

	outerPlace { ^subject.prOuterPlace(1) }
	outputBus { |aSubject| ^aSubject.bus }
	numOutputs { ^timeline.numOutputs }
	placeFor { |pan, last| ^if(last.notNil and: { last.value == pan.bus }) { last } { OrbitaOutput(this, pan.bus) } }
	heard { |aSubject, channels| ^channels }
	checkInput { |input, outputs| timeline.buses.addInput(input, outputs) }
	busOf { |synth| ^timeline.instrument(synth).busForPan(stem) }
	claim { |node| [node, root].do { |each| timeline.stems.claim(each.value, stem) } }

	forSource { |name, function|
		stem = if(name.isNil) { itemStem } { "%-%".format(itemStem, OrbitaFile.escape(name)).asSymbol };
		function.value
	}

	// Its events are recorded when it is known how long it plays.
	playPattern { |pattern, seed, clock|
		var start = now, itsStem = stem, buses = this.audioBuses(2);
		^OrbitaResource(this, buses.value, { |bus|
			timeline.addEvents(start, Pchain(pattern, (out: bus)), seed, itsStem, if(now < inf) { now }, clock.tempo)
		}, [buses])
	}

	prSchedule { |someSteps, made|
		someSteps.do { |step| this.prPooled { step.value.do(_.value) }.do(_.release) };
		made.do(_.release)
	}

	// No bus is used twice, so a sound that outlasts its reckoned end disturbs no other.
	prTakeBuses { |rate, count|
		var first = if(rate == \audio) { timeline.buses.keepPrivate(timeline.recorder.takeBuses(count), count) } { timeline.takeControlBuses(count) };
		counts[[rate, first]] = count;
		this.prCount(rate, count);
		^first
	}

	prReturnBuses { |rate, first| this.prCount(rate, counts.removeAt([rate, first]).neg) }

	prLoad { |def|
		timeline.describe(def.value);
		this.prCount(\defs, 1)
	}

	prUnload { this.prCount(\defs, -1) }

	prCount { |kind, change|
		counts[kind] = (counts[kind] ? 0) + change;
		peaks[kind] = max(peaks[kind] ? 0, counts[kind])
	}

	prInit { |aTimeline, time, aSubject, aStem|
		timeline = aTimeline;
		now = time;
		subject = aSubject;
		itemStem = aStem;
		agenda = PriorityQueue.new;
		counts = Dictionary.new;
		peaks = Event.new;
		run = subject.prRunOn(this)
	}
}
