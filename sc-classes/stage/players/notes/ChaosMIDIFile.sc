// The channel messages of a Standard MIDI File, with their times in seconds. Immutable.
ChaosMIDIFile {
	const <maxBytes = 4194304;
	var <path, <format, <numTracks, <duration, events;

	*read { |path|
		var reader;
		path = OrbitaFile.checkExists("ChaosMIDIFile", path);
		reader = OrbitaMIDIReader(path, OrbitaFile.readBytes("ChaosMIDIFile", path, maxBytes));
		^super.newCopyArgs(path, reader.format, reader.numTracks, reader.duration, reader.events)
	}

	*write { |path, pattern, duration, tempo = 1, seed = 0|
		var beats, bytes;
		OrbitaFile.checkFolder("ChaosMIDIFile", path);
		if(pattern.isKindOf(Pattern).not) {
			OrbitaCheck.refuse("ChaosMIDIFile write pattern", pattern, "a Pattern of Events")
		};
		OrbitaCheck.between("ChaosMIDIFile write tempo, in beats a second", tempo, 0.06, 1000);
		duration !? {
			beats = OrbitaCheck.duration("ChaosMIDIFile write duration", duration) * tempo
		};
		seed = OrbitaSeed.check("ChaosMIDIFile write seed", seed);
		bytes = OrbitaSeed.use(seed, { OrbitaMIDIWriter(pattern, beats).bytes(tempo) });
		OrbitaFile.write("ChaosMIDIFile", path, bytes)
	}

	events { ^events.collect(_.copy) }

	printOn { |stream|
		stream << "ChaosMIDIFile(" << path.basename << ", "
		<< events.size << " events, " << duration << " s)"
	}

	// For Orbita's own classes: a time, a method of OrbitaVoiceAllocator and its arguments for each
	// message. No note outlasts the file.
	timedCommands {
		^events.collect { |event| [event[0], \midi] ++ event.drop(1) }.add([duration, \releaseAll])
	}
}
