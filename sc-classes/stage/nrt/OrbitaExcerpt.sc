// The part of a built score that a server has to render, with the SynthDefs and buffers for it. For
// a score that starts at 0, that is all of it.
OrbitaExcerpt {
	// A note that began within so many seconds before it, and still sounds, is rendered whole.
	const <lookBack = 20;
	// The file begins after `leadIn` frames. `first` is the frame of the score that they begin at.
	var builder, score, first, <leadIn, <messages, <synthDefs, <buffers;

	*new { |builder, score| ^super.newCopyArgs(builder, score).init }

	*defsOf { |builder|
		^builder.synthDefs.collectAs({ |def| def.name.asSymbol -> def }, IdentityDictionary)
	}

	// The OrbitaPastSynths of the notes that sound at a time, and are no older than `age`. Effects
	// are left out. `rate` is blocks in a second.
	*notesAt { |builder, time, rate, age = inf|
		var past = OrbitaPast((time * rate).round(1.0), rate, builder.buffers).takeAsGiven(0);
		var defs = this.defsOf(builder), size = (past.sampleRate / rate).round(1.0);
		var notes = builder.messages.select(_.isNote);
		var blocks = notes.collect { |each| each.frame(past.sampleRate, size) / size };
		OrbitaSort.order(blocks).do { |i|
			var message = notes[i].message;
			var isOld = blocks[i] < (time - age * rate) and: { message[0] == "/s_new" };
			if(blocks[i] < past.arrival and: isOld.not) { past.add(blocks[i], message, true) }
		};
		^past.settle { |name| defs[name.asSymbol] }.reject { |synth|
			synth.graph.def.children.any { |ugen|
				[In, InFeedback].includes(ugen.class) and: { ugen.rate == \audio }
			}
		}
	}

	// It begins early enough for the sound that is on its way through the room, and for
	// the notes that sound.
	init {
		var size = score.blockSize, start = (score.start.asFloat * score.sampleRate).round(1.0);
		var time = max(builder.firstHeard - builder.longestTravelTime, 0);
		first = (time * score.sampleRate / size).floor * size;
		messages = builder.messages;
		synthDefs = builder.synthDefs;
		buffers = builder.buffers.all;
		if(first > 0) { first = this.prOldestNote };
		leadIn = start - first;
		if(first > 0) { this.prSkip }
	}

	// The first frame of its block.
	prOldestNote {
		var size = score.blockSize, rate = score.sampleRate;
		^this.class.notesAt(builder, first / rate, rate / size, lookBack)
		.collect { |synth| synth.birth * size }.minItem ? first
	}

	prSkip {
		var size = score.blockSize, rate = score.sampleRate, later = List.new;
		var past = OrbitaPast(first / size, rate / size, builder.buffers);
		var frames = messages.collect(_.frame(rate, size));
		past.takeAsGiven(0).takeAsGiven(1);
		OrbitaSort.order(frames).do { |i|
			if(frames[i] < first or: { frames[i] == first and: { messages[i].isNote.not } }) {
				past.add(frames[i] / size, messages[i].message, messages[i].isNote)
			} {
				later.add(OrbitaTimedMessage(frames[i] - first / rate, messages[i].message))
			}
		};
		builder.ends.keysValuesDo { |id, time| if(time * rate < first) { past.end(id) } };
		messages = this.prMessagesOf(past).collect(OrbitaTimedMessage(0, _))
		++ later.array.select { |each| past.admits(each.message) };
		this.prKeepWhatIsUsed
	}

	prMessagesOf { |past|
		var defs = this.class.defsOf(builder);
		var result = past.messages({ |name| defs[name.asSymbol] }, { |synth|
			var def = builder.buffers.lendTo { synth.graph.resumedDef }.name_(builder.nextDefName);
			synthDefs = synthDefs ++ [def];
			def.name
		});
		past.synths.select { |synth| synth.id < 0 }.do { |synth|
			builder.stems.alias(synth.startMessage, synth.message)
		};
		^result
	}

	prKeepWhatIsUsed {
		var starts = messages.collect(_.message).select { |message| message[0] == "/s_new" };
		var names = starts.collectAs({ |message| message[1].asSymbol }, IdentitySet);
		var constants = Set.new;
		synthDefs = synthDefs.select { |def| names.includes(def.name.asSymbol) };
		synthDefs.do { |def| constants.addAll(def.constantSet) };
		buffers = builder.buffers.all.select { |buffer| constants.includes(buffer.number.asFloat) }
	}
}
