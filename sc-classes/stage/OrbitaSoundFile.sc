// A sound file that is known to be readable, and what its header says.
OrbitaSoundFile {
	// Files of more samples than this (8 MB in memory) are streamed from disk.
	const longest = 2097152;
	var <path, <numChannels, <numFrames, <sampleRate;

	*new { |what, path|
		var file = SoundFile.new, refuse = { |cause| OrbitaError.raise("%: \"%\" %", what, path, cause) };
		path = this.absolute(path);
		if(File.exists(path).not) { refuse.("is missing: there is no such file.") };
		if(File.type(path) == \directory) { refuse.("is a folder, not a sound file.") };
		if(file.openRead(path).not) {
			refuse.("cannot be read as sound. It must be a readable WAV, AIFF, FLAC, CAF, W64, RF64 or Ogg file.")
		};
		file.close;
		if(file.numFrames < 1) { refuse.("is empty: it holds no sound.") };
		^super.newCopyArgs(path, file.numChannels, file.numFrames, file.sampleRate)
	}

	*absolute { |path|
		path = if(path.isKindOf(PathName)) { path.fullPath } { path };
		if(path.beginsWith("~/")) { path = Platform.userHomeDir +/+ path.drop(2) };
		^if(PathName(path).isAbsolutePath) { path } { File.getcwd +/+ path }
	}

	duration { ^numFrames / sampleRate }

	isLong { ^numFrames.asFloat * numChannels > longest and: { numFrames > OrbitaBuffers.streamFrames } }
}
