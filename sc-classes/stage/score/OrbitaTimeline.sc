// A score's items turned into what a server needs: SynthDefs, buffers, and messages at times.
OrbitaTimeline {
	var limit, seed, tail, recorder, library, instruments, <buffers, <buses;
	var <synthDefs, <userBuffers, <cues, <numSynths = 0, end = 0;

	*accepts { |item|
		^[ChaosPan, ChaosScene, Event, Pattern, ChaosMIDIFile, Function, SynthDef, Buffer].any(item.isKindOf(_))
		or: { item.isKindOf(Array) and: { OrbitaMessage.named(item).notNil } }
	}

	// `limit` is the duration, or nil to take it from the items.
	*new { |entries, limit, seed, tail| ^super.newCopyArgs(limit, seed, tail).prInit(entries) }

	duration {
		if(limit.notNil) { ^limit };
		if(end == inf or: { end == 0 }) {
			OrbitaError.raise("ChaosScore needs a duration, as %. Give render a positive number of seconds.",
				if(end == 0) { "nothing in it sounds" } { "something in it has no end" })
		};
		^end
	}

	numNodes { ^recorder.numNodes + cues.size }

	prInit { |entries|
		// The score's own buffers are numbered above any that the user's server can hand out.
		var nextBuffer = Server.all.collect { |server| server.options.numBuffers }.maxItem - 1;
		library = SynthDescLib(\orbitaScore);
		library.synthDescs.putAll(SynthDescLib.global.synthDescs);
		buffers = OrbitaBuffers { nextBuffer = nextBuffer + 1 };
		buses = OrbitaBusUse.new;
		recorder = OrbitaEventRecorder(library);
		instruments = [];
		synthDefs = [];
		cues = [];

		entries.do { |entry| if(entry[1].isKindOf(SynthDef)) { this.prDescribe(entry[1]) } };
		entries.do { |entry, index|
			if(entry[0] < (limit ? inf)) { this.prAdd(index, *entry) }
		};
		instruments.do { |pair|
			pair.value.cues.do { |cue| this.prCue(*cue) };
			this.prReach(pair.value.end)
		};
		userBuffers = OrbitaScoreBuffers(buffers.borrowed, cues.collect(_[1]))
	}

	prDescribe { |synthDef|
		library.readDescFromDef(CollStream(synthDef.asBytes), true, synthDef, synthDef.metadata);
		^synthDef.name
	}

	prAdd { |index, time, item, synth|
		var name = "orbita-score-" ++ index, itemSeed = OrbitaSeed.mix(seed, index);
		case
			{ item.isKindOf(SynthDef) } { }
			{ item.isKindOf(Buffer) } { buffers.borrow(item) }
			{ item.isKindOf(ChaosPan) } {
				this.prStartSource(time, OrbitaPanGraph.synthDef(name, item, buffers), item, item.bus, item.path + item.bus);
				this.prReach(time + this.prLengthOf(item, tail))
			}
			{ item.isKindOf(ChaosScene) } { this.prAddScene(time, item, name) }
			{ item.isFunction } {
				this.prStartSynth(time, OrbitaSeed.use(itemSeed, { buffers.lendTo { item.asSynthDef(name: name) } }));
				this.prReach(inf)
			}
			{ item.isKindOf(Array) } { this.prCue(time, item) }
			{ item.isKindOf(ChaosMIDIFile) } {
				synth = this.prInstrument(synth ?? { ChaosSynth(seed: itemSeed) });
				item.prCommands.do { |command| synth.add(time + command[0], command.drop(1)) }
			}
			{ this.prAddEvents(time, if(synth.isNil) { item } { synth.pattern(item) }, itemSeed) }
	}

	prAddScene { |time, scene, name|
		var outputs = OrbitaWiring.outputsOf(scene.prOutputLayout), group = recorder.nextNodeID;
		var wiring = OrbitaWiring(scene, buffers, name, { |count| buses.keepPrivate(recorder.takeBuses(count), count) }, outputs);
		cues = cues.add([time, ["/g_new", group, 1, 1], true]);
		wiring.masters.do(this.prStartSynth(time, _, nil, [1, group]));
		wiring.parts.select { |part| time + part[\start] < (limit ? inf) }.do { |part|
			this.prStartSource(time + part[\start], part[\def], part[\source], part[\out], outputs + scene.bus, [0, group])
		};
		this.prReach(time + scene.prEndOf(this.prLengthOf(_, 0)))
	}

	prStartSource { |time, synthDef, source, out, outputs, target|
		var input = source.prInput;
		this.prStartSynth(time, synthDef, [\out, out, \gate, 1] ++ (input.synth !? { [\orbitaIn, this.prInstrument(input.synth).busForPan] }), target);
		buses.addInput(input, outputs)
	}

	// An Event of type \chaosSynth sends its ChaosSynth and a command in place of a message.
	prAddEvents { |time, item, itemSeed|
		OrbitaSeed.use(itemSeed, { recorder.record(item, limit !? (_ - time)) }).do { |cue|
			if(cue[1][0].isKindOf(ChaosSynth)) {
				this.prInstrument(cue[1][0]).add(time + cue[0], cue[1].drop(1))
			} {
				this.prCue(time + cue[0], cue[1])
			}
		}
	}

	prInstrument { |synth|
		instruments.do { |pair| if(pair.key === synth) { ^pair.value } };
		if(instruments.isEmpty) { OrbitaSynthNodes.synthDefs.do(this.prDescribe(_)) };
		instruments = instruments.add(synth -> OrbitaScoreSynth(synth, recorder));
		^instruments.last.value
	}

	// A pan that is kept going is heard for as long as its recording lasts, or its ChaosSynth plays.
	prLengthOf { |pan, ringing|
		^case
			{ pan.duration < inf } { pan.duration }
			{ pan.prInput.synth.notNil } { 0 }
			{ pan.prLoopsSource } { inf }
			{ pan.prInput.duration + ringing }
	}

	prReach { |time| end = max(end, time) }

	// `target` is an add action and a group.
	prStartSynth { |time, synthDef, args, target|
		var message = ["/s_new", this.prDescribe(synthDef), recorder.nextNodeID] ++ (target ? #[1, 1]) ++ args;
		cues = cues.add([time, this.prSeeded(message), true])
	}

	prCue { |time, message|
		if(time >= (limit ? inf)) { ^this };
		message = OrbitaMessage.named(message);
		if(message[0] == "/s_new") { message = this.prSeeded(message) };
		cues = cues.add([time.max(0), message, false]);
		this.prReach(time + tail)
	}

	// Notes what a new synth needs, and gives it a random generator of its own.
	prSeeded { |message|
		var description = library.at(message[1].asSymbol), def = description !? (_.def);
		if(def.isNil or: { def.metadata.notNil and: { def.metadata.trueAt(\shouldNotSend) } }) {
			OrbitaError.raise("ChaosScore: the instrument % is unknown. Add its SynthDef to the score, "
				"or call add on the SynthDef.", message[1])
		};
		if(synthDefs.includes(def).not) { synthDefs = synthDefs.add(def) };
		message = message ++ #[-1, 0, 1].drop(message.size - 2);
		buses.addSynth(description, message.drop(5));
		numSynths = numSynths + 1;
		^message ++ OrbitaSeed.controls(numSynths, if(OrbitaSeed.isIn(def).not) { OrbitaSeed.mix(seed, numSynths) })
	}
}
