// The bytes of a Standard MIDI File of format 0, from a pattern of notes.
OrbitaMIDIWriter {
	const ticksPerBeat = 960, mostEvents = 100000, lastTick = 268435455;
	const noteOff = 128, noteOn = 144, controlChange = 176, modulationWheel = 1;
	const what = "ChaosMIDIFile write";
	// Each of `tempos` is a tick and the tempo from there on. `limit` is the beat at which the time
	// will be up if the tempo stays.
	var notes, tempos, limit, end = 0;

	// `duration` is in seconds, or nil.
	*new { |pattern, duration, tempo|
		^super.newCopyArgs([], [[0, tempo]], (duration ? inf) * tempo).init(pattern)
	}

	*checkTempo { |name, tempo|
		^OrbitaCheck.between(name ++ ", in beats a second", tempo, 0.06, 1000)
	}

	init { |pattern|
		var stream = OrbitaCallback.call(pattern, \asStream);
		var beats = 0, count = 0, event;
		while { beats < (limit - 1e-9) and: { (event = stream.next(Event.default)).notNil } } {
			if(event.isKindOf(Event).not) {
				OrbitaCheck.refuse(what ++ ", an item of the pattern", event, "an Event")
			};
			count = count + 1;
			if(count > mostEvents) {
				OrbitaError.raise("%: the pattern has more than % events. "
					"Give it an end, or give a shorter duration.", what, mostEvents)
			};
			event[\tempo] !? { |tempo| this.prChangeTempo(beats, tempo.value) };
			if(event.isRest.not) { event.copy.use { this.prAddNotes(beats) } };
			beats = beats + OrbitaCheck.time(what ++ ", an Event's dur", event.delta.value)
		};
		end = this.prTick(min(beats, limit))
	}

	bytes {
		var endOfTrack = #[255, 47, 0], track = [], now = 0, header;
		this.prMessages.do { |message|
			var bytes = this.prDelta(message[0] - now) ++ message.drop(2);
			bytes.do { |byte| track = track.add(byte) };
			now = message[0]
		};
		track = track ++ this.prDelta(max(end - now, 0)) ++ endOfTrack;
		header = #[0, 0, 0, 1] ++ this.prNumber(ticksPerBeat, 2);
		^Int8Array.newFrom(this.prChunk("MThd", header) ++ this.prChunk("MTrk", track))
	}

	// As on a clock, it holds for the notes that are already sounding too.
	prChangeTempo { |beats, tempo|
		var tick = this.prTick(beats), last = tempos.last;
		if(this.class.checkTempo(what ++ ", an Event's tempo", tempo) == last[1]) { ^this };
		limit = limit - beats * tempo / last[1] + beats;
		if(last[0] == tick) { tempos.pop };
		tempos = tempos.add([tick, tempo])
	}

	// In the Event's environment.
	prAddNotes { |beats|
		var velocity = this.prVelocity;
		var chord = [
			~detunedFreq.value.cpsmidi, ~sustain.value, ~chan ? 0,
			velocity, ~vibrato ? 0, ~timingOffset, ~lag
		].flop;
		if(~strum < 0) { chord = chord.reverse };
		chord.do { |note, i|
			var midinote, sustain, channel, velocity, vibrato, offset, lag, onset;
			#midinote, sustain, channel, velocity, vibrato, offset, lag = note;
			OrbitaCheck.time(what ++ ", an Event's timingOffset", offset);
			lag = OrbitaCheck.number(what ++ ", an Event's lag", lag) * tempos.last[1];
			onset = max(beats + offset + (i * ~strum.abs) + lag, 0);
			if(velocity != 0) {
				OrbitaCheck.time(what ++ ", a note's sustain", sustain);
				notes = notes.add([onset, onset + sustain, channel, midinote, velocity, vibrato])
			}
		}
	}

	// In the Event's environment. Unlike includesKey, keys leaves out the defaults.
	prVelocity {
		var given = currentEnvironment.keys, velocity = ~velocity.value;
		var hasLevel = given.includes(\amp) or: { given.includes(\db) };
		if(given.includes(\velocity) or: hasLevel.not) { ^velocity };
		^(~amp.value * 127).clip(0, 127)
	}

	prTick { |beats|
		if(beats * ticksPerBeat > lastTick) {
			OrbitaError.raise("%: the notes reach beat %, and a file holds at most % beats.",
				what, beats, lastTick div: ticksPerBeat)
		};
		^(beats * ticksPerBeat).round.asInteger
	}

	// The notes in the order of time. A key that is struck again is let go first.
	prSeparateNotes {
		var inTime = notes.select { |note| note[0] < limit }.collect { |note|
			OrbitaMIDINote(this.prTick(note[0]), this.prTick(min(note[1], limit)), *note.drop(2))
		};
		var sorted = inTime[OrbitaSort.order(inTime.collect(_.start))];
		var lastOnKey = Array.newClear(16 * 128);
		sorted.do { |note|
			var slot = note.channel * 128 + note.key;
			lastOnKey[slot] !? { |earlier| earlier.end = min(earlier.end, note.start) };
			lastOnKey[slot] = note
		};
		^sorted.select { |note| note.end > note.start }
	}

	// Each is a tick, its rank within the tick, and bytes.
	prMessages {
		var setTempo = #[255, 81, 3], wheels = 0 ! 16;
		var messages = tempos.collect { |change|
			[change[0], 0] ++ setTempo ++ this.prNumber((1e6 / change[1]).round.asInteger, 3)
		};
		this.prSeparateNotes.do { |note|
			var channel = note.channel;
			if(note.wheel != wheels[channel]) {
				messages = messages.add(
					[note.start, 1, controlChange + channel, modulationWheel, note.wheel]
				)
			};
			wheels[channel] = note.wheel;
			messages = messages.add([note.start, 1, noteOn + channel, note.key, note.velocity]);
			messages = messages.add([note.end, 0, noteOff + channel, note.key, 64])
		};
		^messages[OrbitaSort.order(messages.collect { |message| message[0] * 2 + message[1] })]
	}

	prChunk { |name, body| ^name.ascii ++ this.prNumber(body.size, 4) ++ body }

	prNumber { |number, size| ^Array.fill(size, { |i| number >> (8 * (size - 1 - i)) & 255 }) }

	prDelta { |ticks|
		var leading = if(ticks > 127) { this.prDelta(ticks >> 7) | 128 } { [] };
		^leading ++ (ticks & 127)
	}
}

// A note as a file holds it: in ticks, at least one long, and with its vibrato on the wheel.
OrbitaMIDINote {
	const what = "ChaosMIDIFile write, a note's";
	var <start, <>end, <channel, <key, <velocity, <wheel;

	*new { |start, end, channel, midinote, velocity, vibrato|
		^super.newCopyArgs(
			start,
			max(end, start + 1),
			OrbitaCheck.whole(what + "chan", channel, 0, 15),
			OrbitaCheck.whole(what + "midinote", midinote.round, 0, 127),
			OrbitaCheck.between(what + "velocity", velocity, 0, 127).round.asInteger.max(1),
			(OrbitaCheck.number(what + "vibrato", vibrato).abs * 1.27).round.min(127).asInteger
		)
	}
}
