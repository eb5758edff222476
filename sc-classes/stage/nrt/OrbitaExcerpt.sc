// The part of a built score that a server has to render, with the SynthDefs and buffers for it. For
// a score that starts at 0, that is all of it.
OrbitaExcerpt {
	// The file begins after `leadIn` frames. `first` is the frame of the score that they begin at.
	var builder, score, first, <leadIn, <messages, <synthDefs, <buffers;

	*new { |builder, score| ^super.newCopyArgs(builder, score).init }

	// It begins early enough for the sound that is on its way through the room.
	init {
		var size = score.blockSize, start = (score.start.asFloat * score.sampleRate).round(1.0);
		var time = max(builder.firstHeard - builder.longestTravelTime, 0);
		first = (time * score.sampleRate / size).floor * size;
		leadIn = start - first;
		messages = builder.messages;
		synthDefs = builder.synthDefs;
		buffers = builder.buffers.all;
		if(first > 0) { this.prSkip }
	}

	prSkip {
		var size = score.blockSize, rate = score.sampleRate, later = List.new;
		var past = OrbitaPast(first / size, rate / size, builder.buffers);
		var frames = messages.collect(_.frame(rate, size));
		past.takeAsGiven(0).takeAsGiven(1);
		OrbitaSort.order(frames).do { |i|
			if(frames[i] < first or: { frames[i] == first and: { messages[i].isNote.not } }) {
				past.add((frames[i] / size).floor, messages[i].message, messages[i].isNote)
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
		var defs = synthDefs.collectAs({ |def| def.name.asSymbol -> def }, IdentityDictionary);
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
