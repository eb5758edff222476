// The channel messages of a Standard MIDI File, with their times in seconds. Immutable.
ChaosMIDIFile {
	const <maxBytes = 4194304;
	// `eventTracks` has the track of each event. A user who has named the channels knows of drums.
	var <path, <format, <numTracks, <duration, events, eventTracks, hasChosenChannels;

	*read { |path|
		var reader;
		path = OrbitaFile.checkExists("ChaosMIDIFile", path);
		reader = OrbitaMIDIReader(path, OrbitaFile.readBytes("ChaosMIDIFile", path, maxBytes));
		^super.newCopyArgs(path, reader.format, reader.numTracks, reader.duration, reader.events,
			reader.eventTracks, false)
	}

	*write { |path, pattern, duration, tempo = 1, seed = 0|
		var bytes;
		OrbitaFile.checkFolder("ChaosMIDIFile", path);
		if(pattern.isKindOf(Pattern).not) {
			OrbitaCheck.refuse("ChaosMIDIFile write pattern", pattern, "a Pattern of Events")
		};
		OrbitaMIDIWriter.checkTempo("ChaosMIDIFile write tempo", tempo);
		duration !? { OrbitaCheck.duration("ChaosMIDIFile write duration", duration) };
		seed = OrbitaSeed.check("ChaosMIDIFile write seed", seed);
		bytes = OrbitaSeed.use(seed, { OrbitaMIDIWriter(pattern, duration, tempo).bytes });
		OrbitaFile.write("ChaosMIDIFile", path, bytes)
	}

	events { ^events.collect(_.copy) }
	channels { ^this.prWithNotes(events.collect(_[2])) }
	tracks { ^this.prWithNotes(eventTracks) }

	only { |channels, tracks|
		^this.prKeep(
			this.prCheck("channels", channels, 16) ? (0..15),
			this.prCheck("tracks", tracks, numTracks) ? (0..numTracks - 1),
			hasChosenChannels or: channels.notNil
		)
	}

	without { |channels, tracks|
		^this.prKeep(
			(0..15).removeAll(this.prCheck("channels", channels, 16)),
			(0..numTracks - 1).removeAll(this.prCheck("tracks", tracks, numTracks)),
			hasChosenChannels
		)
	}

	printOn { |stream|
		stream << "ChaosMIDIFile(" << path.basename << ", "
		<< events.size << " events, " << duration << " s)"
	}

	// For Orbita's own classes: a time, a method of OrbitaVoiceAllocator and its arguments for each
	// message of one playing. No note outlasts the file.
	timedCommands {
		var playing = Object.new, endless = this.prEndlessNotes;
		var commands = Array(events.size + endless.size + 1), isEndless = false ! 2048;
		this.prWarn;
		events.do { |event|
			if(event[1] == \noteOn) {
				if(isEndless[this.prKeyOf(event)]) {
					commands.add([event[0], \fileMIDI, playing, \noteOff, event[2], event[3]])
				};
				isEndless[this.prKeyOf(event)] = endless.includes(event)
			};
			commands.add([event[0], \fileMIDI, playing] ++ event.drop(1))
		};
		^commands.add([duration, \endFile, playing])
	}

	prKeyOf { |event| ^event[2] * 128 + event[3] }

	// The note-ons for which the file has no note-off. Each ends when its key is struck again, or
	// it would use up the next note's note-off, and the key would sound for the rest of the file.
	prEndlessNotes {
		var open = Array.newClear(2048), endless = IdentitySet.new;
		events.do { |event|
			switch(event[1],
				\noteOn, { open[this.prKeyOf(event)] = open[this.prKeyOf(event)].add(event) },
				\noteOff, { open[this.prKeyOf(event)] !? (_.pop) }
			)
		};
		open.do(endless.addAll(_));
		^endless
	}

	prWarn {
		if(events.any { |event| event[1] == \noteOn }.not) {
			^OrbitaWarning.once([\noNotes, path], "ChaosMIDIFile: \"%\" has no notes.", path)
		};
		if(hasChosenChannels or: { this.prHasDrums.not }) { ^this };
		OrbitaWarning.once([\drums, path],
			"ChaosMIDIFile: \"%\" has notes on MIDI channel 10, which is usually drums, and they "
			"are played as pitches. Orbita counts channels from 0, so leave them out with "
			"file.without(9), or with --midi-channels 0-8,10-15 in scripts/render.", path.basename)
	}

	prHasDrums {
		var port = OrbitaMIDIPort.new;
		^events.any { |event|
			if(event[1] == \control) { port.control(event[2], event[3], event[4]) };
			event[1] == \noteOn and: { event[2] == OrbitaMIDIPort.drumChannel }
			and: { port.hasDrums }
		}
	}

	// `numbers` has one for each event.
	prWithNotes { |numbers|
		^numbers.select { |number, i| events[i][1] == \noteOn }.as(IdentitySet).asArray.sort
	}

	prCheck { |name, numbers, count|
		var what = "ChaosMIDIFile %, which count from 0".format(name);
		if(numbers.isNil) { ^nil };
		^if(OrbitaCheck.isList(numbers)) { numbers.asArray } { [numbers] }
		.collect(OrbitaCheck.whole(what, _, 0, count - 1))
	}

	// Only notes are left out, as a pedal or an MPE zone may be set on another track or channel.
	prKeep { |channels, tracks, areChosen|
		var trackSet = tracks.as(IdentitySet);
		var kept = events.selectIndices { |event, i|
			#[noteOn, noteOff, polytouch].includes(event[1]).not
			or: { channels.includes(event[2]) and: { trackSet.includes(eventTracks[i]) } }
		};
		var part = this.class.newCopyArgs(path, format, numTracks, duration, events[kept],
			eventTracks[kept], areChosen);
		if(part.channels.isEmpty and: { this.channels.notEmpty }) {
			OrbitaError.raise("ChaosMIDIFile: that choice leaves no notes of \"%\". Counted from "
				"0, its notes are on the channels % and in the tracks %.",
				path.basename, this.channels.join(", "), this.tracks.join(", "))
		};
		^part
	}
}
