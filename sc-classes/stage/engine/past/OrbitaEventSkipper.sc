// Passes over the Events whose notes have ended by a time, without playing them. The first Event of
// each kind is played, and tells how many synths the others stand for.
OrbitaEventSkipper {
	// A tempo that is still to come may lengthen a note, so Events wait, and are judged in lots.
	const lot = 256;
	// A ChaosSynth with fewer voices has to see every note, as each may take another's voice.
	const fewestVoices = 16;
	// `lastSets` have the last Event for each synth of a Pmono, which outdates those before it.
	var horizon, library, sizes, sampleRate, instruments, counts, waiting, lastSets, nextLot = 0;

	// `horizon` is in seconds from the pattern's start. Returns nil if nothing is before it.
	*new { |horizon, library, sizes, sampleRate|
		^if(horizon > 0) { super.newCopyArgs(horizon, library, sizes, sampleRate ? 48000).init }
	}

	init {
		instruments = IdentityDictionary.new;
		counts = IdentityDictionary.new;
		lastSets = Dictionary.new;
		waiting = []
	}

	// Returns an OrbitaPastEvent, or nil if the Event is to be played as usual.
	take { |event, recorder|
		var type = event[\type], past;
		if(thisThread.seconds >= horizon or: { this.prIsPlain(event, type).not }) { ^nil };
		event[\tempo] !? { |tempo|
			if(tempo.isNumber.not) { ^nil };
			recorder.tempo = event.removeAt(\tempo) ? tempo
		};
		past = OrbitaPastEvent(event, recorder.beats);
		if(type == \monoSet) { ^this.prTakeSet(past) };
		if(type == \chaosSynth) { ^this.prTakeKeys(past, recorder) };
		^this.prTakeNote(past, recorder)
	}

	finish { |recorder|
		waiting.do(_.settle(recorder, horizon));
		lastSets.do(_.play(recorder))
	}

	prIsPlain { |event, type|
		^#[note, grain, chaosSynth, monoSet].includes(type) and: { event.proto.isNil }
		and: { event.parent === Event.parentEvents[\default] }
		and: { event[\parentTypes][type].isNil } and: { event[\callback].isNil }
		and: { event[\finish].isNil } and: { event.isRest.not }
	}

	prTakeSet { |past|
		var event = past.event;
		if(this.prKindOf(event).isNil or: { event[\lag] != 0 } or: { event[\timingOffset] != 0 }) {
			^nil
		};
		lastSets[event[\id]] !? (_.forget);
		lastSets[event[\id]] = past;
		^past
	}

	prTakeKeys { |past, recorder|
		var synth = past.event[\chaosSynth], settings = synth.tryPerform(\state), kind;
		if(settings.isNil or: { settings[\legato] } or: { settings[\voices] < fewestVoices }) {
			^nil
		};
		kind = this.prKindOf(past.event) ?? { ^nil };
		this.prCount(past.receiver_(synth), kind + synth.identityHash, recorder);
		^this.prHold(past, settings[\release], recorder)
	}

	// An Event with a function is played, as that may draw a random number.
	prTakeNote { |past, recorder|
		var event = past.event, instrument = this.prInstrument(event[\instrument]) ?? { ^nil };
		var kind = this.prKindOf(event), buses = instrument.busHashOf(event) ?? { ^nil };
		if(event[\variant].notNil or: { event[\msgFunc].notNil }) { ^nil };
		if(kind.isNil or: { event[\addAction] == 4 or: { event[\addAction] == \addReplace } }) {
			past.play(recorder);
			if(kind.notNil or: { counts[buses].isNil }) { past.isKept = true };
			counts[buses] = 0
		} {
			this.prCount(past, kind + buses, recorder)
		};
		^this.prHold(past, instrument.lifetimeOf(event), recorder)
	}

	prCount { |past, kind, recorder|
		if(counts[kind].isNil) { counts[kind] = past.play(recorder).isKept_(true).count };
		past.count = counts[kind]
	}

	prHold { |past, lifetime, recorder|
		waiting = waiting.add(past.measure(lifetime));
		if(waiting.size > nextLot) {
			waiting = waiting.reject { |each|
				each.endBeat <= recorder.beats and: { each.settle(recorder, horizon).notNil }
			};
			nextLot = 2 * waiting.size + lot
		};
		^past
	}

	prInstrument { |name|
		if(name.isKindOf(Symbol).not) { ^nil };
		^instruments[name] ?? {
			library.at(name) !? { |description|
				description.def !? {
					instruments[name] = OrbitaPastInstrument(description, sizes, sampleRate);
					instruments[name]
				}
			}
		}
	}

	// A number that Events share if they start as many synths, or nil if they have a function.
	prKindOf { |event|
		var kind = event[\type].identityHash + (event[\strum] == 0).binaryValue;
		event.keysValuesDo { |key, value|
			kind = kind + key.identityHash;
			if(value.isNumber.not) {
				if(value.isKindOf(AbstractFunction) and: { this.prIsOfPmono(key).not }) { ^nil };
				if(value.isKindOf(Env)) { ^nil };
				if(value.isKindOf(Collection)) {
					if(value.every(_.isNumber).not) { ^nil };
					kind = kind + (key.identityHash * 31 * value.size)
				}
			}
		};
		^kind
	}

	prIsOfPmono { |key| ^key == \msgFunc or: { key == \updatePmono } }
}

// What an OrbitaEventSkipper knows of one instrument.
OrbitaPastInstrument {
	var description, lifetime, busNames;

	*new { |description, sizes, sampleRate|
		var ports = description.outputs.asArray ++ description.inputs;
		^super.newCopyArgs(description, OrbitaLifetime(description.def, sizes, sampleRate),
			ports.collect(_.startingChannel).select(_.isKindOf(Symbol)))
	}

	// A number that Events share if they use the same buses, or nil.
	busHashOf { |event|
		var hash = description.identityHash;
		busNames.do { |name|
			var bus = event[name];
			if(bus.isKindOf(AbstractFunction)) { ^nil };
			hash = hash * 31 + bus.hash
		};
		^hash
	}

	// In seconds from the end of the Event's sustain. A function of the user's is not evaluated.
	lifetimeOf { |event|
		var isReleased = event[\type] == \note and: { event[\sendGate] ? description.hasGate };
		^lifetime.seconds { |name|
			var value = event[name];
			case
				{ name == \gate } { if(isReleased) { 0 } { value } }
				{ value.isFunction.not or: { value !== event.parent[name] } } { value }
				{ name == \freq } { event.use { ~detunedFreq.value } }
				{ event.use(value) }
		}
	}
}

// An Event that may be over. It has `sent` only if it has been played, and is still wanted.
OrbitaPastEvent {
	// What a note is given beyond its reckoned end, in seconds.
	const slack = 0.1;
	var <event, beat, <sent, <>count = 0, <>receiver = \server, >isKept = false;
	var <endBeat, ringing, <lastTime;

	*new { |event, beat| ^super.newCopyArgs(event, beat) }

	play { |recorder|
		if(sent.notNil) { ^this };
		sent = recorder.playApart(event, beat);
		count = sent.count { |each| each[2][0] == 9 or: { each[2][1] == \noteOn } }
	}

	isOver { ^event.isNil and: { sent.isNil } }
	forget { event = sent = nil }

	measure { |lifetime|
		var sustain = event[\sustain];
		if(sustain === event.parent[\sustain]) { sustain = this.prSustain };
		if(event[\type] == \grain) { sustain = 0 };
		endBeat = beat + this.prMost(sustain) + this.prMost(event[\timingOffset])
		+ (this.prMost(event[\strum].abs) * count);
		ringing = lifetime
	}

	// The tempo up to its end is known.
	settle { |recorder, horizon|
		lastTime = recorder.beats2secs(endBeat) + this.prMost(event[\lag]);
		if(isKept.not and: { lastTime + ringing + slack < horizon }) { ^this.forget };
		this.play(recorder);
		event = nil
	}

	// Returns whether it now stands for the other too.
	absorb { |other|
		if(other.receiver !== receiver) { ^false };
		count = count + other.count;
		lastTime = max(lastTime, other.lastTime);
		^true
	}

	asMessage { ^OrbitaTimedMessage(lastTime, [receiver, \skipNotes, count]) }

	prSustain { ^event[\dur] * event[\legato] * event[\stretch] }

	prMost { |value|
		if(value.isNumber) { ^value.max(0) };
		^if(value.isKindOf(Array) and: { value.every(_.isNumber) }) { value.maxItem } ? 1e9
	}
}
