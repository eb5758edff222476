// Turns a score's items into what a server needs: SynthDefs, buffers, and timed messages.
OrbitaScoreBuilder {
	// `limit` is the duration, or nil to take it from the items.
	var <limit, seed, tail, <tempo, <server, library, parts, <hosts, <stems;
	var <synthDefs, <buffers, <userBuffers, <messages, <buses, <numControlBuses, <>numOutputs;
	// `numSynths` counts the items' synths, each of whose seeds comes from its number.
	var numSynths = 0, numDefs = 0, <numGenerators = 0, end = 0;
	// `isWhole` is false if the limit cuts something off. `tempos` are of Patterns and of pans.
	var unfed, isWhole = true, tempos;
	// `ends` go from the ID of each node of a host to the time when it is reckoned to have ended.
	var <ends;
	// An excerpt needs nothing that has died away before `firstHeard`, less the time of its travel.
	var <firstHeard = 0, <longestTravelTime = 0, sizes;
	// The OrbitaScoreEvents that an excerpt has cut off, whose other synths are not yet counted.
	var cutOff;
	// Whether an item that is still to be added has synths that take their seeds from the count.
	var countsLater = false;

	// `numChannels` and `tempo` may be nil too.
	*new { |items, limit, seed, tail, numChannels, sampleRate, tempo, firstHeard = 0|
		var builder = super.newCopyArgs(limit, seed, tail, tempo)
		.init(\rendered, sampleRate, firstHeard);
		OrbitaState.atTempo(tempo, { builder.build(items, numChannels) });
		^builder.complete
	}

	// To learn what pans, scenes or cues take. Their sources that play only live are silent.
	*dryRun { |subjects, limit|
		var items = subjects.collect(OrbitaScoreItem(0, _));
		^super.newCopyArgs(limit, 0, 0).init(\inDryRun).build(items)
	}

	// Its own buffers and control buses are numbered above any that the user's server hands out.
	init { |standIn, sampleRate, time = 0|
		var bufnums = Ref(Server.all.collect { |each| each.options.numBuffers }.maxItem - 1);
		library = SynthDescLib(\orbitaScore);
		library.synthDescs.putAll(SynthDescLib.global.synthDescs);
		buffers = OrbitaBuffers(OrbitaCallback(this, \prIncrement, bufnums)).standIn_(standIn);
		buffers.sampleRate = sampleRate;
		numControlBuses = Server.default.options.numControlBusChannels.max(16384);
		server = OrbitaScoreServer(library);
		stems = OrbitaStems.new;
		buses = OrbitaBusUse.new;
		unfed = OrbitaUnfedBuses.new;
		tempos = Event.new;
		ends = IdentityDictionary.new;
		firstHeard = time;
		sizes = OrbitaBufferSizes.new;
		hosts = [];
		parts = [];
		synthDefs = [];
		messages = []
	}

	build { |items, numChannels|
		var lastSeeded = items.selectIndices(this.prHasNotes(_)).last ? -1;
		items.do { |item| if(item.subject.isKindOf(SynthDef)) { this.describe(item.subject) } };
		items.do { |item, index|
			countsLater = index < lastSeeded;
			if(this.prIncludes(item.time)) { this.prAddItem(item, index) } {
				if(firstHeard > 0) { buses.reserve(item.highestChannel) }
			}
		};
		parts.do { |part| this.prExtendTo(part.play(stems, this.horizon).end) };
		numOutputs = buses.numOutputs(numChannels);
		buses.sharedBus !? { |bus|
			stems.refuse("its items hear or replace each other on bus %".format(bus))
		};
		items.select(_.isMaster).do { |item| this.prPlay(item.time, item.subject).finish }
	}

	// Makes sure that the render will have all that the live sound has.
	complete {
		unfed.check(isWhole);
		this.findBuffers;
		if(tempos[\bare].notNil and: { tempos[\pan].notNil }) {
			OrbitaWarning.once("tempos" + tempos[\pan], "ChaosScore: its Patterns play at 1 beat a "
				"second, but its pans follow a clock at %. To give all of them one tempo, write "
				"score.tempo = %.", tempos[\pan], tempos[\pan])
		}
	}

	findBuffers {
		userBuffers = OrbitaScoreBuffers(buffers, synthDefs, messages.collect(_.message))
	}

	duration {
		var cause = case
			{ end == 0 } { "nothing in it sounds" }
			{ end == inf } { "something in it has no end" };
		if(limit.notNil or: { cause.isNil }) { ^limit ? end };
		OrbitaError.raise("ChaosScore needs a duration, as %. Give render a positive number of "
			"seconds.", cause)
	}

	// When its items have died away. That is inf if they go on beyond the limit.
	length {
		var isHeld = isWhole and: { limit.notNil } and: { end < limit } and: {
			OrbitaExcerpt.notesAt(this, max(end, firstHeard), buffers.sampleRate / 64).notEmpty
		};
		^if(isWhole and: isHeld.not) { end } { inf }
	}

	numNodes { ^server.numNodes + messages.size }

	// Notes that have ended by this time are not needed.
	horizon { ^firstHeard - longestTravelTime - OrbitaExcerpt.lookBack }

	reaches { |time| ^time < (limit ? inf) }

	// For OrbitaScoreHost.

	nextDefName { ^("orbita-def-" ++ (numDefs = numDefs + 1)).asSymbol }
	nextGenerator { ^numGenerators = numGenerators + 1 }
	notePanTempo { |rate| if(tempo.isNil and: { rate != 1 }) { tempos[\pan] = rate } }

	addInput { |input, outputs|
		buses.addInput(input, outputs);
		unfed.addSource(buffers.inputFor(input))
	}

	noteTravelTime { |seconds| longestTravelTime = max(longestTravelTime, seconds) }
	countSynth { |count = 1| numSynths = numSynths + count }
	takeControlBuses { |count| ^(numControlBuses = numControlBuses + count) - count }

	describe { |synthDef|
		library.readDescFromDef(CollStream(synthDef.asBytes), true, synthDef, synthDef.metadata);
		^synthDef.name
	}

	// A host for a pan, a scene, a master or a synth, with what it has to start with.
	newHost { |time, playerClass, subject, stem, ended|
		hosts = hosts.add(OrbitaScoreHost(this, time, stem).start(playerClass, subject, ended));
		^hosts.last
	}

	// A synth that writes whole blocks starts with a block, and so does all that steers it.
	addOnBlock { |time, message|
		if(this.reaches(time).not) { ^this };
		if(message[0] == "/s_new") { this.prNoteSynth(message) };
		messages = messages.add(OrbitaTimedMessage(time, message, true))
	}

	addOnSample { |time, message, stem, isOnBlock = false|
		if(this.reaches(time).not) { ^this };
		message = OrbitaTimedMessage.named(message);
		if(message[0] == "/s_new") { message = this.prSeeded(message, stem) };
		unfed.addMessage(message);
		if(firstHeard > 0) { sizes.hear(message) };
		messages = messages.add(OrbitaTimedMessage(time.max(0), message, isOnBlock, true));
		this.prExtendTo(time + tail)
	}

	// The pattern of a pan. Its first notes wait for the block in which the pan starts.
	addPanEvents { |time, events, itemSeed, stem, until, clock|
		var first = messages.size, rate = tempo ? clock.tempo;
		this.notePanTempo(rate);
		this.prRecord(events, itemSeed, time, until, rate, { |sent|
			OrbitaLevel.checkNote(sent.message);
			this.prAddSent(time, sent, stem, sent.time == 0)
		});
		messages.drop(first).collect(_.message).select { |each| each[0] == "/s_new" }
		.collectAs({ |each| each[1].asSymbol }, IdentitySet)
		.do { |name| unfed.addPatternSynth(library.at(name)) }
	}

	partOf { |synth|
		^parts.detect { |part| part.synth === synth } ?? {
			parts = parts.add(OrbitaSynthPart(this.newHost(0, OrbitaSynthPlayer, synth)));
			parts.last
		}
	}

	prIncrement { |counter| ^counter.value_(counter.value + 1).value }
	prIncludes { |time|
		isWhole = isWhole and: { this.reaches(time) or: { time == inf } };
		^this.reaches(time)
	}

	// The function gets each OrbitaTimedMessage. Returns the OrbitaScoreEvents.
	prRecord { |events, itemSeed, time, until, rate, function|
		var playing = OrbitaScoreEvents(server, events, itemSeed, rate);
		var sent = playing.record(until !? (_ - time), this.prSkipper(this.horizon - time));
		var isWholeKnown = firstHeard > 0 and: { OrbitaScoreEvents.isEndless(events).not };
		sent.do { |each|
			function.value(each);
			if(isWholeKnown and: { this.reaches(time + each.time).not }) {
				if(OrbitaTimedMessage.startsSynth(each.message)) { this.countSynth }
			}
		};
		if(this.reaches(time + playing.seconds).not) {
			this.prExtendTo(time + playing.seconds);
			if(isWholeKnown and: { until == limit }) { cutOff = cutOff.add(playing) }
		};
		^playing
	}

	prSkipper { |seconds| ^OrbitaEventSkipper(seconds, library, sizes, buffers.sampleRate) }

	prCountCutOff {
		cutOff.do { |playing| this.countSynth(playing.countRest(this.prSkipper(inf))) };
		cutOff = nil
	}

	prAddEvents { |time, events, itemSeed, stem|
		var playing = this.prRecord(events, itemSeed, time, limit, tempo ? 1.0, { |sent|
			this.prAddSent(time, sent, stem, false)
		});
		if(events.isKindOf(Pattern) and: { playing.tempo == 1 }) { tempos[\bare] = 1 }
	}

	// An Event of type \chaosSynth sends its ChaosSynth and a command in place of a message.
	prAddSent { |time, sent, stem, isOnBlock|
		var first = sent.message[0];
		if(first.isKindOf(ChaosSynth)) {
			^this.partOf(first).playedBy(stem).add(time + sent.time, sent.message.drop(1))
		};
		if(sent.message[1] == \skipNotes) {
			this.countSynth(sent.message[2]);
			^this.prExtendTo(time + sent.time + tail)
		};
		this.addOnSample(time + sent.time, sent.message, stem, isOnBlock)
	}

	prExtendTo { |time| end = max(end, time) }

	prAddItem { |item, index|
		var time = item.time, subject = item.subject, stem = index.asSymbol;
		var itemSeed = OrbitaSeed.mix(seed, index);
		case
			{ subject.isKindOf(SynthDef) or: { item.isMaster } } { }
			{ subject.isKindOf(Buffer) } { buffers.borrow(subject) }
			{ subject.isKindOf(ChaosPan) } { this.prAddPan(time, subject, stem) }
			{ subject.isKindOf(ChaosScene) } { this.prAddScene(time, subject, stem) }
			{ subject.isKindOf(ChaosCues) } { this.prAddCues(time, subject, stem) }
			{ subject.isFunction } { this.prAddFunction(time, subject, itemSeed, stem) }
			{ subject.isKindOf(Array) } { this.addOnSample(time, subject, \events) }
			{ subject.isKindOf(Event) } { this.prAddEvents(time, subject, itemSeed, \events) }
			{ subject.isKindOf(ChaosMIDIFile) } { this.prAddMIDIFile(item, itemSeed, stem) }
			{ item.synth.isNil } { this.prAddEvents(time, subject, itemSeed, stem) }
			{ this.prAddEvents(time, item.synth.pattern(subject), itemSeed, stem) }
	}

	// `ended` are the names of a scene's sources that are over before anything is heard.
	prPlay { |time, subject, stem, ended|
		^this.newHost(time, subject.transport.playerClass, subject, stem, ended)
	}

	prAddPan { |time, pan, stem|
		this.prPlay(time, pan, stem).finish;
		this.prExtendTo(time + this.prLengthOf(pan.state, tail))
	}

	prHasNotes { |item|
		var subject = item.subject;
		if(subject.isKindOf(ChaosPan)) { ^subject.state.input.isKindOf(OrbitaPatternInput) };
		if(item.scene.notNil) { ^this.prHasPatterns(item.scene) };
		^item.synth.isNil and: { subject.isKindOf(Pattern) or: { subject.isKindOf(Event) } }
	}

	prHasPatterns { |scene|
		^scene.state.activeEntries.any { |entry| entry.state.input.isKindOf(OrbitaPatternInput) }
	}

	// Sources that have ended by this time are left out. Then their synths are not counted.
	prLeavesOutBy { |scene|
		^if(countsLater or: { this.prHasPatterns(scene) }) { 0 } { firstHeard }
	}

	prAddScene { |time, scene, stem|
		var ended = OrbitaEndedSources.namesIn(scene.state, this.prLeavesOutBy(scene) - time);
		this.prPlay(time, scene, stem, ended).finish;
		this.prExtendTo(time + scene.state.endTime { |entry|
			entry.wait + this.prLengthOf(entry.state, 0, scene.state)
		})
	}

	prAddCues { |time, cues, stem|
		var scene = cues.openingScene;
		var ended = cues.checkTimes("ChaosScore").endedBy(this.prLeavesOutBy(scene) - time);
		var host = this.prPlay(time, scene, stem, ended.namesAt(0));
		this.prExtendTo(time + cues.runThrough(scene, { |cue, i|
			if(this.prIncludes(time + cue.time)) {
				host.advance(time + cue.time);
				OrbitaTransaction.runFor([host], { cue.run(scene) });
				host.follow(cue.fadeTime, ended.namesAt(i + 1))
			}
		}, { |state| this.prLengthOf(state, 0, scene.state) }));
		host.finish
	}

	// The SynthDef lives on, so it must not keep the function that wraps the user's.
	prAddFunction { |time, function, itemSeed, stem|
		var synthDef = OrbitaSeed.use(itemSeed, {
			buffers.lendTo { function.asSynthDef(name: "orbita-score-" ++ stem).func_(nil) }
		});
		var message = ["/s_new", this.describe(synthDef), server.nextNodeID, 1, 1];
		messages = messages.add(OrbitaTimedMessage(time, this.prSeeded(message, stem), true));
		this.prExtendTo(inf)
	}

	prAddMIDIFile { |item, itemSeed, stem|
		var part = this.partOf(item.synth ?? { ChaosSynth(seed: itemSeed) }).playedBy(stem);
		item.subject.timedCommands.do { |command|
			part.add(item.time + command[0], command.drop(1))
		}
	}

	// A source that is kept going is heard as long as its recording lasts, or what plays into it.
	prLengthOf { |state, ringing, scene|
		^case
			{ state.duration(scene) < inf } { state.duration(scene) }
			{ state.input.isFed } { 0 }
			{ state.loopsSource } { inf }
			{ buffers.inputFor(state.input).duration + ringing }
	}

	// Gives a new synth a random generator of its own.
	prSeeded { |message, stem|
		var def, synthSeed;
		message = message ++ #[-1, 0, 1].drop(message.size - 2);
		def = this.prNoteSynth(message);
		stem !? { this.prCountCutOff };
		this.countSynth;
		synthSeed = if(OrbitaSeed.isIn(def).not) { OrbitaSeed.mix(seed, numSynths) };
		message = message ++ OrbitaSeed.controls(this.nextGenerator, synthSeed);
		stem !? { stems.addSynth(message, def, stem) };
		^message
	}

	// Notes what a new synth needs, and returns its SynthDef.
	prNoteSynth { |message|
		var description = library.at(message[1].asSymbol), def = description !? (_.def);
		if(def.isNil or: { def.metadata.notNil and: { def.metadata.trueAt(\shouldNotSend) } }) {
			OrbitaError.raise("ChaosScore: the instrument % is unknown. Add its SynthDef to the "
				"score, or call add on the SynthDef.", message[1])
		};
		def.children ?? { def.children = [] };
		if(synthDefs.includes(def).not) { synthDefs = synthDefs.add(def) };
		buses.addSynth(description, message.drop(5));
		if(buffers.standIn == \rendered) { unfed.addSynth(description, message.drop(5)) };
		^def
	}
}
