// A sound file that is known to be readable, and what its header says.
OrbitaSoundFile {
	// The most channels that Orbita writes to one file.
	const <maxChannels = 1024;
	classvar missing;
	var <path, <numChannels, <numFrames, <sampleRate;

	// `width` is the number of channels that a missing file passes for.
	*new { |what, path, width|
		var file = SoundFile.new;
		if(missing.notNil and: { File.exists(OrbitaFile.absolute(path)).not }) {
			missing.add(OrbitaFile.absolute(path));
			^super.newCopyArgs(OrbitaFile.absolute(path), width ? 1, 48000, 48000)
		};
		path = OrbitaFile.checkExists(what, path);
		if(file.openRead(path).not) {
			OrbitaFile.refuse(what, path, "cannot be read as sound. It must be a readable WAV, "
				"AIFF, FLAC, CAF, W64, RF64 or Ogg file.")
		};
		file.close;
		if(file.numFrames < 1) { OrbitaFile.refuse(what, path, "is empty: it holds no sound.") };
		^super.newCopyArgs(path, file.numChannels, file.numFrames, file.sampleRate)
	}

	// While the function runs, a missing file joins this Set, and passes for a second of sound.
	*noteMissingIn { |paths, function|
		missing = paths;
		protect(function) { missing = nil }
	}

	duration { ^numFrames / sampleRate }

	// Whether it is clearly louder in a short fade's time than in as long again.
	startsWithAttack {
		var size = (OrbitaFade.shortTime * sampleRate).asInteger * numChannels, peaks;
		if(File.exists(path).not) { ^false };
		SoundFile.use(path, { |file|
			peaks = Array.fill(2, {
				var samples = Signal.newClear(size);
				file.readData(samples);
				if(samples.isEmpty) { 0 } { samples.peak }
			})
		});
		^peaks[0] > (1.5 * peaks[1])
	}
}
