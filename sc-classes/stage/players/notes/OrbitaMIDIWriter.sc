// The bytes of a Standard MIDI File of format 0, from a pattern of notes.
OrbitaMIDIWriter {
	const ticksPerBeat = 960, mostEvents = 100000, lastTick = 268435455, what = "ChaosMIDIFile write";
	// A note is [first tick, last tick, channel, key, velocity, vibrato]. `sounding` has the last on each key.
	var notes, sounding, end = 0;

	// `duration` is in beats, or nil.
	*new { |pattern, duration| ^super.newCopyArgs([], Array.newClear(16 * 128)).prRecord(pattern, duration) }

	bytes { |tempo|
		var track = [0, 255, 81, 3] ++ this.prNumber((1e6 / tempo).round.asInteger, 3), now = 0, head;
		this.prMessages.do { |message|
			(this.prDelta(message[0] - now) ++ message.drop(2)).do { |byte| track = track.add(byte) };
			now = message[0]
		};
		track = track ++ this.prDelta(max(end - now, 0)) ++ #[255, 47, 0];
		head = "MThd".ascii ++ #[0, 0, 0, 6, 0, 0, 0, 1] ++ this.prNumber(ticksPerBeat, 2) ++ "MTrk".ascii ++ this.prNumber(track.size, 4);
		^Int8Array.newFrom(head ++ track)
	}

	prRecord { |pattern, duration|
		var stream = pattern.asStream, beats = 0, count = 0, event;
		while { beats < ((duration ? inf) - 1e-9) and: { (event = stream.next(Event.default)).notNil } } {
			if(event.isKindOf(Event).not) { OrbitaCheck.refuse(what ++ ", what the pattern gives", event, "an Event") };
			if((count = count + 1) > mostEvents) {
				OrbitaError.raise("%: the pattern has more than % events. Give it an end, or give a shorter duration.", what, mostEvents)
			};
			if(event.isRest.not) { event.copy.use { this.prAddNotes(beats, duration ? inf) } };
			beats = beats + OrbitaCheck.time(what ++ ", an Event's dur", event.delta.value)
		};
		end = this.prTick(min(beats, duration ? inf))
	}

	// In the Event's environment.
	prAddNotes { |beats, duration|
		var given = currentEnvironment.keys, has = given.includes(_), velocity = ~velocity.value;
		if(has.(\velocity).not and: { has.(\amp) or: { has.(\db) } }) { velocity = (~amp.value * 127).clip(0, 127) };
		[~detunedFreq.value.cpsmidi, ~sustain.value, ~chan ? 0, velocity, ~vibrato ? 0, ~timingOffset].flop.do { |note, i|
			var onset = beats + OrbitaCheck.time(what ++ ", an Event's timingOffset", note[5]) + (i * ~strum.abs);
			if(note[3] != 0 and: { onset < duration }) {
				this.prAdd([
					this.prTick(onset), this.prTick(min(onset + OrbitaCheck.time(what ++ ", a note's sustain", note[1]), duration)),
					OrbitaCheck.whole(what ++ ", a note's chan", note[2], 0, 15),
					OrbitaCheck.whole(what ++ ", a note's midinote", note[0].round, 0, 127),
					OrbitaCheck.between(what ++ ", a note's velocity", note[3], 0, 127).round.asInteger.max(1),
					(OrbitaCheck.number(what ++ ", a note's vibrato", note[4]).abs * 1.27).round.min(127).asInteger
				])
			}
		}
	}

	prAdd { |note| notes = notes.add(note.put(1, max(note[1], note[0] + 1))) }

	prTick { |beats|
		if(beats * ticksPerBeat > lastTick) { OrbitaError.raise("%: the notes reach beat %, and a file holds %.", what, beats, lastTick div: ticksPerBeat) };
		^(beats * ticksPerBeat).round.asInteger
	}

	// Each is a tick, its rank within the tick, and bytes. A key that is struck again is let go first.
	prMessages {
		var messages = [], depths = 0 ! 16;
		notes = notes[OrbitaSort.order(notes.collect(_[0]))];
		notes.do { |note|
			var slot = note[2] * 128 + note[3];
			sounding[slot] !? { |earlier| earlier[1] = min(earlier[1], note[0]) };
			sounding[slot] = note
		};
		notes.select { |note| note[1] > note[0] }.do { |note|
			var first, last, channel, key, velocity, depth;
			#first, last, channel, key, velocity, depth = note;
			if(depth != depths[channel]) { messages = messages.add([first, 1, 176 + channel, 1, depth]) };
			depths[channel] = depth;
			messages = messages.add([first, 1, 144 + channel, key, velocity]).add([last, 0, 128 + channel, key, 64])
		};
		^messages[OrbitaSort.order(messages.collect { |message| message[0] * 2 + message[1] })]
	}

	prNumber { |number, size| ^Array.fill(size, { |i| number >> (8 * (size - 1 - i)) & 255 }) }

	prDelta { |ticks| ^(if(ticks > 127) { this.prDelta(ticks >> 7) | 128 }).asArray ++ (ticks & 127) }
}
