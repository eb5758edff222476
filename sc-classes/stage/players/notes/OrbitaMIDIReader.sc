// Parses the bytes of a Standard MIDI File into the events of ChaosMIDIFile.
OrbitaMIDIReader {
	// In microseconds for each beat.
	const defaultTempo = 500000;
	// `tickEvents` have ticks for seconds, track after track, and end in their track's number.
	// Among them are also [tick, \tempo, microseconds] and [tick, \end]. `place` names what is
	// being read, for errors.
	var path, bytes, tickEvents, position = 0, limit, place, division, track = 0;
	var <format, <numTracks, <duration = 0.0, <events, <eventTracks;

	*new { |path, bytes| ^super.newCopyArgs(path, bytes, []).init }

	init {
		this.prHeader;
		while { track < numTracks } {
			if(limit == bytes.size) {
				this.prRefuse(limit, "the file ends after % of its % tracks. It is truncated.",
					track, numTracks)
			};
			if(this.prEnterChunk(limit) == "MTrk") {
				this.prTrack;
				track = track + 1
			}
		};
		this.prMergeTracks
	}

	// The sort is stable, so messages of one tick keep the order of their tracks.
	prMergeTracks {
		var secondsPerTick = this.prSecondsPerTick(defaultTempo), lastTick = 0;
		events = Array(tickEvents.size);
		eventTracks = Array(tickEvents.size);
		tickEvents.sort { |a, b| a[0] <= b[0] }.do { |event|
			duration = (event[0] - lastTick) * secondsPerTick + duration;
			lastTick = event[0];
			switch(event[1],
				\tempo, { secondsPerTick = this.prSecondsPerTick(event[2]) },
				\end, { },
				{
					eventTracks.add(event.pop);
					events.add(event.put(0, duration))
				}
			)
		}
	}

	// SMPTE time takes no notice of the tempo.
	prSecondsPerTick { |microsecondsPerBeat|
		if(this.prIsSMPTE) { ^1 / (this.prFrameRate * (division & 255)) };
		^microsecondsPerBeat / 1e6 / division
	}

	prIsSMPTE { ^division >= 32768 }

	prFrameRate { ^(24: 24, 25: 25, 29: 30000 / 1001, 30: 30)[256 - (division >> 8)] }

	prIsDivisionValid {
		if(this.prIsSMPTE) { ^this.prFrameRate.notNil and: { division & 255 > 0 } };
		^division > 0
	}

	prRefuse { |at, cause ... args|
		^OrbitaFile.refuse("ChaosMIDIFile", path, "at byte %: %".format(at, cause.format(*args)))
	}

	prHeader {
		// Windows wraps some in a RIFF file, whose first chunk is the MIDI file.
		var start = if(this.prName(0) == "RIFF" and: { this.prName(8) == "RMID" }) { 20 } { 0 };
		if(bytes.isEmpty) { this.prRefuse(0, "it is empty, so it is no Standard MIDI File.") };
		if(this.prName(start) != "MThd") {
			this.prRefuse(start, "it begins with \"%\" in place of \"MThd\", "
				"so it is no Standard MIDI File.", this.prName(start))
		};
		this.prEnterChunk(start);
		place = "the header";
		#format, numTracks, division = { this.prNumber(2).asInteger } ! 3;
		if(format > 1) {
			this.prRefuse(start + 8, "its format is %. Only formats 0 and 1 can be played.", format)
		};
		if(numTracks == 0) { this.prRefuse(start + 10, "it has no tracks.") };
		if(this.prIsDivisionValid.not) {
			this.prRefuse(start + 12, "its time division is invalid. It must be a number of ticks "
				"for each beat, or for each frame at 24, 25, 29.97 or 30 frames a second.")
		}
	}

	// Returns the chunk's name, and leaves `position` and `limit` round its body.
	prEnterChunk { |start|
		var name = this.prName(start), size;
		position = start;
		limit = bytes.size;
		place = "the file, which is truncated";
		this.prSkip(4);
		size = this.prNumber(4);
		if(size > (limit - position)) {
			this.prRefuse(limit, "the file ends within the chunk \"%\" from byte %, "
				"which should have % bytes. It is truncated or damaged.",
				name, start, size.asStringPrec(10))
		};
		limit = position + size.asInteger;
		^name
	}

	prTrack {
		var tick = 0.0, status, first, goesOn = true;
		place = "track" + (track + 1);
		while { goesOn and: { position < limit } } {
			tick = tick + this.prVariableNumber;
			first = this.prByte;
			case
				{ first == 255 } { goesOn = this.prMeta(tick) }
				{ first == 240 or: { first == 247 } } { this.prSkip(this.prVariableNumber) }
				{ first > 240 } { this.prRefuseByte("the status %, which no file may hold", first) }
				{ first >= 128 } {
					status = first;
					this.prMessage(tick, status)
				}
				{ status.isNil } { this.prRefuseByte("the data byte % before any status", first) }
				{
					// Running status: the byte was the first of the message's data.
					position = position - 1;
					this.prMessage(tick, status)
				}
		};
		tickEvents = tickEvents.add([tick, \end])
	}

	prMessage { |tick, status|
		var type = #[noteOff, noteOn, polytouch, control, program, touch, bend][status >> 4 - 8];
		var event = [tick, type, status & 15, this.prData];
		case
			{ type == \bend } { event[3] = this.prData << 7 | event[3] }
			{ type != \program and: { type != \touch } } { event = event.add(this.prData) };
		if(type == \noteOn and: { event[4] == 0 }) { event[1] = \noteOff };
		tickEvents = tickEvents.add(event.add(track))
	}

	// Returns false at the end of the track.
	prMeta { |tick|
		var setTempo = 81, endOfTrack = 47;
		var start = position - 1, type = this.prByte, size = this.prVariableNumber, tempo;
		if(type != setTempo) {
			this.prSkip(size);
			^type != endOfTrack
		};
		if(size != 3 or: { (tempo = this.prNumber(3)) == 0 }) {
			this.prRefuse(start, "a tempo must be three bytes, and not 0.")
		};
		tickEvents = tickEvents.add([tick, \tempo, tempo]);
		^true
	}

	prSkip { |count|
		if(count > (limit - position)) {
			this.prRefuse(limit, "the data stops too soon, at the end of %.", place)
		};
		position = position + count
	}

	prByte {
		this.prSkip(1);
		^bytes[position - 1] & 255
	}

	prData {
		var byte = this.prByte;
		if(byte >= 128) {
			this.prRefuseByte("the status % where a message's data should be", byte)
		};
		^byte
	}

	// `byte` is the one that was read last.
	prRefuseByte { |description, byte|
		var hex = "0x" ++ byte.asHexString(2);
		this.prRefuse(position - 1, "% has %.", place, description.format(hex))
	}

	// A Float, as four bytes do not fit an Integer.
	prNumber { |size| ^size.collect { this.prByte }.inject(0.0, { |sum, byte| sum * 256 + byte }) }

	prVariableNumber {
		var value = 0, byte, count = 0;
		while {
			byte = this.prByte;
			value = value << 7 | (byte & 127);
			byte >= 128
		} {
			count = count + 1;
			if(count == 4) {
				this.prRefuse(position - 4, "% has a time or length of more than four bytes.",
					place)
			}
		};
		^value
	}

	prName { |start|
		var present = (start..start + 3).collect { |i| bytes[i] }.select(_.notNil);
		^present.collectAs({ |byte| if(byte >= 32) { byte.asAscii } { $? } }, String)
	}
}
