// Parses the bytes of a Standard MIDI File. Its events are those of ChaosMIDIFile with ticks for
// seconds, track after track, and also [tick, \tempo, microseconds] and [tick, \end].
OrbitaMIDIReader {
	var path, bytes, <events, position = 0, limit, place, <format, <numTracks, division;

	*new { |path, bytes| ^super.newCopyArgs(path, bytes, []).prRead }

	// SMPTE time takes no notice of the tempo.
	secondsPerTick { |microsecondsPerBeat|
		^if(division < 32768) { microsecondsPerBeat / 1e6 / division } { 1 / (this.prFrameRate * (division & 255)) }
	}

	prFrameRate { ^(24: 24, 25: 25, 29: 30000 / 1001, 30: 30)[256 - (division >> 8)] }

	prRefuse { |at, cause ... args|
		^OrbitaFile.refuse("ChaosMIDIFile", path, "at byte %: %".format(at, cause.format(*args)))
	}

	prRead {
		var tracks = 0, name;
		this.prHeader;
		while { tracks < numTracks } {
			if(limit == bytes.size) {
				this.prRefuse(limit, "the file ends after % of its % tracks. It is truncated.", tracks, numTracks)
			};
			name = this.prEnterChunk(limit);
			if(name == "MTrk") { this.prTrack(tracks = tracks + 1) }
		}
	}

	prHeader {
		// Windows wraps some in a RIFF file, whose first chunk is the MIDI file.
		var start = if(this.prName(0) == "RIFF" and: { this.prName(8) == "RMID" }) { 20 } { 0 };
		if(this.prName(start) != "MThd") {
			this.prRefuse(start, "it % \"MThd\", so it is no Standard MIDI File.",
				if(bytes.isEmpty) { "is empty, with no" } { "begins with \"%\" in place of".format(this.prName(start)) })
		};
		this.prEnterChunk(start);
		place = "the header";
		#format, numTracks, division = { this.prNumber(2).asInteger } ! 3;
		if(format > 1) { this.prRefuse(start + 8, "its format is %. Only formats 0 and 1 can be played.", format) };
		if(numTracks == 0) { this.prRefuse(start + 10, "it has no tracks.") };
		if(if(division < 32768) { division == 0 } { this.prFrameRate.isNil or: { division & 255 == 0 } }) {
			this.prRefuse(start + 12, "its time division is neither ticks for each beat, nor ticks for each of 24, 25, 29.97 or 30 frames.")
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
			this.prRefuse(limit, "the file ends within the chunk \"%\" from byte %, which should have % bytes. It is truncated or damaged.",
				name, start, size.asStringPrec(10))
		};
		limit = position + size.asInteger;
		^name
	}

	prTrack { |number|
		var tick = 0.0, status, first, goesOn = true;
		place = "track" + number;
		while { goesOn and: { position < limit } } {
			tick = tick + this.prVariableNumber;
			first = this.prByte;
			case
				{ first == 255 } { goesOn = this.prMeta(tick) }
				{ first == 240 or: { first == 247 } } { this.prSkip(this.prVariableNumber) }
				{ first > 240 } { this.prRefuse(position - 1, "the status % has no place in a file.", this.prHex(first)) }
				{ first >= 128 } { this.prMessage(tick, status = first) }
				{ status.isNil } { this.prRefuse(position - 1, "% has the data byte % before any status.", place, this.prHex(first)) }
				{ position = position - 1; this.prMessage(tick, status) }
		};
		events = events.add([tick, \end])
	}

	prMessage { |tick, status|
		var type = #[noteOff, noteOn, polytouch, control, program, touch, bend][status >> 4 - 8];
		var event = [tick, type, status & 15, this.prData];
		case
			{ type == \bend } { event[3] = this.prData << 7 | event[3] }
			{ type != \program and: { type != \touch } } { event = event.add(this.prData) };
		if(type == \noteOn and: { event[4] == 0 }) { event[1] = \noteOff };
		events = events.add(event)
	}

	// Returns false at the end of the track.
	prMeta { |tick|
		var start = position - 1, type = this.prByte, size = this.prVariableNumber, tempo;
		if(type != 81) { this.prSkip(size); ^type != 47 };
		if(size != 3 or: { (tempo = this.prNumber(3)) == 0 }) { this.prRefuse(start, "a tempo must be three bytes, and not 0.") };
		events = events.add([tick, \tempo, tempo]);
		^true
	}

	prSkip { |count|
		if(count > (limit - position)) { this.prRefuse(limit, "more should follow at this end of %.", place) };
		position = position + count
	}

	prByte { this.prSkip(1); ^bytes[position - 1] & 255 }

	prData {
		var byte = this.prByte;
		if(byte >= 128) { this.prRefuse(position - 1, "% has the status % where a message's data should be.", place, this.prHex(byte)) };
		^byte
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
			if((count = count + 1) == 4) { this.prRefuse(position - 4, "% has a time or length of more than four bytes.", place) }
		};
		^value
	}

	prName { |start|
		^(start..start + 3).collect { |i| bytes[i] }.select(_.notNil).collectAs({ |byte| if(byte >= 32) { byte.asAscii } { $? } }, String)
	}

	prHex { |byte| ^"0x" ++ byte.asHexString(2) }
}
