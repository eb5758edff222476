// The channel messages of a Standard MIDI File, with their times in seconds. Immutable.
ChaosMIDIFile {
	const <maxBytes = 4194304;
	var <path, <format, <numTracks, <duration, events;

	*read { |path|
		path = OrbitaFile.checkExists("ChaosMIDIFile", path);
		^super.newCopyArgs(path).prRead(OrbitaMIDIReader(path, OrbitaFile.readBytes("ChaosMIDIFile", path, maxBytes)))
	}

	*write { |path, pattern, duration, tempo = 1, seed = 0|
		OrbitaFile.checkFolder("ChaosMIDIFile", path);
		if(pattern.isKindOf(Pattern).not) { OrbitaCheck.refuse("ChaosMIDIFile write pattern", pattern, "a Pattern of Events") };
		OrbitaCheck.between("ChaosMIDIFile write tempo, in beats a second", tempo, 0.06, 1000);
		duration !? { OrbitaCheck.duration("ChaosMIDIFile write duration", duration) };
		OrbitaFile.write("ChaosMIDIFile", path, OrbitaSeed.use(OrbitaSeed.check("ChaosMIDIFile write seed", seed), {
			OrbitaMIDIWriter(pattern, duration !? (_ * tempo)).bytes(tempo)
		}))
	}

	events { ^events.collect(_.copy) }

	printOn { |stream| stream << "ChaosMIDIFile(" << path.basename << ", " << events.size << " events, " << duration << " s)" }

	// For Orbita's own classes: a time and a method of OrbitaVoiceAllocator for each message. No note outlasts the file.
	timedCommands { ^events.collect { |event| [event[0], \midi] ++ event.drop(1) }.add([duration, \releaseAll]) }

	prRead { |reader|
		var secondsPerTick = reader.secondsPerTick(500000), lastTick = 0;
		format = reader.format;
		numTracks = reader.numTracks;
		duration = 0.0;
		events = Array(reader.events.size);
		// The sort is stable, so messages of one tick keep the order of their tracks.
		reader.events.sort { |a, b| a[0] <= b[0] }.do { |event|
			duration = event[0] - lastTick * secondsPerTick + duration;
			lastTick = event[0];
			switch(event[1],
				\tempo, { secondsPerTick = reader.secondsPerTick(event[2]) },
				\end, { },
				{ events.add(event.put(0, duration)) }
			)
		}
	}
}
