// A score's items turned into what a server needs: SynthDefs, buffers, and messages at times.
OrbitaScoreBuilder {
	var <limit, seed, tail, <isTrial, <recorder, library, instruments, <buffers, <buses, <numControlBuses, <numOutputs, <hosts;
	// `numSynths` counts the items' synths, each of whose seeds comes from its number.
	var <synthDefs, <userBuffers, <cues, numSynths = 0, <numGenerators = 0, end = 0, <stems;

	*accepts { |item|
		^[ChaosPan, ChaosScene, ChaosCues, ChaosMaster, Event, Pattern, ChaosMIDIFile, Function, SynthDef, Buffer].any(item.isKindOf(_))
		or: { item.isKindOf(Array) and: { OrbitaMessage.named(item).notNil } }
	}

	// `limit` is the duration, or nil to take it from the items. So is `numChannels`. In a trial, the
	// sources that play only live are silent.
	*new { |entries, limit, seed, tail, numChannels, isTrial = false| ^super.newCopyArgs(limit, seed, tail, isTrial).prInit(entries, numChannels) }

	duration {
		if(limit.notNil) { ^limit };
		if(end == inf or: { end == 0 }) {
			OrbitaError.raise("ChaosScore needs a duration, as %. Give render a positive number of seconds.",
				if(end == 0) { "nothing in it sounds" } { "something in it has no end" })
		};
		^end
	}

	numNodes { ^recorder.numNodes + cues.size }

	// For OrbitaScoreHost.

	nextGenerator { ^numGenerators = numGenerators + 1 }
	countSynths { |count| numSynths = numSynths + count }
	takeControlBuses { |count| ^(numControlBuses = numControlBuses + count) - count }

	// A synth that writes whole blocks starts with a block, and so does all that steers it.
	addOwnMessage { |time, message|
		if(time >= (limit ? inf)) { ^this };
		if(message[0] == "/s_new") { this.prNote(message) };
		cues = cues.add([time, message, true])
	}

	describe { |synthDef|
		library.readDescFromDef(CollStream(synthDef.asBytes), true, synthDef, synthDef.metadata);
		^synthDef.name
	}

	// An Event of type \chaosSynth sends its ChaosSynth and a command in place of a message.
	addEvents { |time, item, itemSeed, stem, until, tempo = 1.0|
		OrbitaSeed.use(itemSeed, { recorder.record(item, until !? (_ - time), tempo) }).do { |cue|
			if(cue[1][0].isKindOf(ChaosSynth)) {
				this.instrument(cue[1][0]).playedBy(stem).add(time + cue[0], cue[1].drop(1))
			} {
				this.prCue(time + cue[0], cue[1], stem)
			}
		}
	}

	instrument { |synth|
		instruments.do { |pair| if(pair.key === synth) { ^pair.value } };
		if(instruments.isEmpty) { OrbitaSynthNodes.synthDefs.do(this.describe(_)) };
		instruments = instruments.add(synth -> OrbitaScoreSynth(synth, recorder));
		^instruments.last.value
	}

	prInit { |entries, numChannels|
		// The score's own buffers and control buses are numbered above any that the user's server can hand out.
		var nextBuffer = Server.all.collect { |server| server.options.numBuffers }.maxItem - 1;
		library = SynthDescLib(\orbitaScore);
		library.synthDescs.putAll(SynthDescLib.global.synthDescs);
		buffers = OrbitaBuffers { nextBuffer = nextBuffer + 1 }.substitute_ { |input|
			if(isTrial and: { input.source.isKindOf(NodeProxy) }) { OrbitaInput { DC.ar(0) } } { input.rendered }
		};
		numControlBuses = Server.default.options.numControlBusChannels.max(16384);
		hosts = [];
		stems = OrbitaStems.new;
		buses = OrbitaBusUse.new;
		recorder = OrbitaScoreServer(library);
		instruments = [];
		synthDefs = [];
		cues = [];

		entries.do { |entry| if(entry[1].isKindOf(SynthDef)) { this.describe(entry[1]) } };
		entries.do { |entry, index|
			if(entry[0] < (limit ? inf)) { this.prAdd(index, *entry) }
		};
		instruments.do { |pair|
			pair.value.cues.do { |cue| this.prCue(*cue) };
			pair.value.claimIn(stems);
			this.prReach(pair.value.end)
		};
		numOutputs = buses.numOutputs(numChannels);
		buses.sharedBus !? { |bus| stems.refuse("its items hear or replace each other on bus %".format(bus)) };
		entries.do { |entry| if(entry[1].isKindOf(ChaosMaster)) { this.prPlay(entry[0], entry[1]).finish } };
		userBuffers = OrbitaScoreBuffers(buffers.borrowed, cues.collect(_[1]))
	}

	prAdd { |index, time, item, synth|
		var name = "orbita-score-" ++ index, itemSeed = OrbitaSeed.mix(seed, index), stem = index.asSymbol;
		case
			{ item.isKindOf(SynthDef) or: { item.isKindOf(ChaosMaster) } } { }
			{ item.isKindOf(Buffer) } { buffers.borrow(item) }
			{ item.isKindOf(ChaosPan) } {
				this.prPlay(time, item, stem).finish;
				this.prReach(time + this.prLengthOf(item, tail))
			}
			{ item.isKindOf(ChaosScene) } {
				this.prPlay(time, item, stem).finish;
				this.prReach(time + item.prEndOf { |entry| entry.wait + this.prLengthOf(entry.source, 0, item) })
			}
			{ item.isKindOf(ChaosCues) } { this.prAddCues(time, item, stem) }
			{ item.isFunction } {
				this.prStartSynth(time, OrbitaSeed.use(itemSeed, { buffers.lendTo { item.asSynthDef(name: name) } }), stem);
				this.prReach(inf)
			}
			{ item.isKindOf(Array) } { this.prCue(time, item, \events) }
			{ item.isKindOf(ChaosMIDIFile) } {
				synth = this.instrument(synth ?? { ChaosSynth(seed: itemSeed) }).playedBy(stem);
				item.timedCommands.do { |command| synth.add(time + command[0], command.drop(1)) }
			}
			{ this.addEvents(time, if(synth.isNil) { item } { synth.pattern(item) }, itemSeed, if(item.isKindOf(Event)) { \events } { stem }, limit) }
	}

	// Returns its host.
	prPlay { |time, subject, stem|
		hosts = hosts.add(OrbitaScoreHost(this, time, subject, stem).update);
		^hosts.last
	}

	prAddCues { |time, list, stem|
		var scene = list.prOpening, host = this.prPlay(time, scene, stem), timed = list.prTimed, last = 0;
		timed.do { |cue|
			var fading = scene.prEndOf({ |entry| cue.fadeTime ? entry.source.fadeTime }, 0);
			if(time + cue.time < (limit ? inf)) { host.advance(time + cue.time); cue.run(scene); host.update(cue.fadeTime) };
			last = max(last, cue.time + (cue.fadeTime ? scene.fadeTime));
			// What the cue has stopped fades, and rings on in the room.
			this.prReach(time + cue.time + fading)
		};
		host.finish;
		this.prReach(time + scene.prEndOf({ |entry| max(last, (entry.cue !? (_.time) ? 0) + entry.wait + this.prLengthOf(entry.source, 0, scene)) }, last))
	}

	// A pan that is kept going is heard for as long as its recording lasts, or what plays into it.
	prLengthOf { |pan, ringing, scene|
		^case
			{ pan.prDuration(scene) < inf } { pan.prDuration(scene) }
			{ pan.prInput.isFed } { 0 }
			{ pan.prLoopsSource } { inf }
			{ buffers.heard(pan.prInput).duration + ringing }
	}

	prReach { |time| end = max(end, time) }

	prStartSynth { |time, synthDef, stem| cues = cues.add([time, this.prSeeded(["/s_new", this.describe(synthDef), recorder.nextNodeID, 1, 1], stem), true]) }

	prCue { |time, message, stem|
		if(time >= (limit ? inf)) { ^this };
		message = OrbitaMessage.named(message);
		if(message[0] == "/s_new") { message = this.prSeeded(message, stem) };
		cues = cues.add([time.max(0), message, false]);
		this.prReach(time + tail)
	}

	// Gives a new synth a random generator of its own.
	prSeeded { |message, stem|
		var def = this.prNote(message = message ++ #[-1, 0, 1].drop(message.size - 2));
		this.countSynths(1);
		message = message ++ OrbitaSeed.controls(this.nextGenerator, if(OrbitaSeed.isIn(def).not) { OrbitaSeed.mix(seed, numSynths) });
		stem !? { stems.addSynth(message, def, stem) };
		^message
	}

	// Notes what a new synth needs, and returns its SynthDef.
	prNote { |message|
		var description = library.at(message[1].asSymbol), def = description !? (_.def);
		if(def.isNil or: { def.metadata.notNil and: { def.metadata.trueAt(\shouldNotSend) } }) {
			OrbitaError.raise("ChaosScore: the instrument % is unknown. Add its SynthDef to the score, "
				"or call add on the SynthDef.", message[1])
		};
		if(synthDefs.includes(def).not) { synthDefs = synthDefs.add(def) };
		buses.addSynth(description, message.drop(5));
		^def
	}
}
