// A sound file that is known to be readable, and what its header says.
OrbitaSoundFile {
	// Files of more samples than this (8 MB in memory) are streamed from disk.
	const longest = 2097152;
	classvar missing;
	var <path, <numChannels, <numFrames, <sampleRate;

	*new { |what, path|
		var file = SoundFile.new, refuse = OrbitaFile.refuse(what, path, _);
		if(missing.notNil and: { File.exists(path = OrbitaFile.absolute(path)).not }) { missing.add(path); ^super.newCopyArgs(path, 1, 48000, 48000) };
		path = OrbitaFile.checkExists(what, path);
		if(file.openRead(path).not) {
			refuse.("cannot be read as sound. It must be a readable WAV, AIFF, FLAC, CAF, W64, RF64 or Ogg file.")
		};
		file.close;
		if(file.numFrames < 1) { refuse.("is empty: it holds no sound.") };
		^super.newCopyArgs(path, file.numChannels, file.numFrames, file.sampleRate)
	}

	// While the function runs, a file that is missing joins this Set, and passes for a second of sound.
	*noteMissingIn { |paths, function|
		missing = paths;
		protect(function) { missing = nil }
	}

	duration { ^numFrames / sampleRate }

	isLong { ^numFrames.asFloat * numChannels > longest and: { numFrames > OrbitaBuffer.streamFrames } }
}
