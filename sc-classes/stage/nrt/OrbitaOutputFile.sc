// The sound file of a render. It is written under another name, and takes its own only when it
// is whole, so a failed render leaves an earlier file as it was.
OrbitaOutputFile {
	const maxFrames = 2147000000;
	// The most bytes of sound that a 32-bit size field holds, with room for the header.
	const largestSmallFile = 4294900000.0;
	var <path, <numFrames, <sampleRate, <numChannels, <sampleFormat, <headerFormat;
	var partialPath, file, framesWritten, <peak, isSurround = false, mask;

	*headerFormats {
		^(
			wav: "WAV", aiff: "AIFF", aif: "AIFF", flac: "FLAC", caf: "CAF", w64: "W64",
			rf64: "RF64"
		)
	}

	*sampleFormats { ^#[float, int16, int24, int32] }

	// Returns the absolute path.
	*checkPath { |path|
		path = OrbitaFile.checkFolder("ChaosScore path", path);
		if(this.headerFormatOf(path).isNil) {
			OrbitaError.raise("ChaosScore path: the extension of \"%\" names no format. It must "
				"be one of .wav, .aiff, .aif, .flac, .caf, .w64, .rf64.", path)
		};
		^path
	}

	*headerFormatOf { |path|
		^path.basename.splitext[1] !? { |ending| this.headerFormats[ending.toLower.asSymbol] }
	}

	*new { |path, duration, sampleRate, numChannels, sampleFormat|
		var numFrames = (duration.asFloat * sampleRate).round(1.0).max(1);
		if(numFrames > maxFrames) {
			OrbitaCheck.refuse("ChaosScore duration", duration,
				"at most % seconds at this sample rate".format(maxFrames div: sampleRate))
		};
		path = this.checkPath(path);
		^super.newCopyArgs(path, numFrames.asInteger, sampleRate, numChannels, sampleFormat).init
	}

	init {
		var bytes;
		headerFormat = this.class.headerFormatOf(path);
		sampleFormat = sampleFormat ? if(headerFormat == "FLAC") { \int24 } { \float };
		bytes = numFrames.asFloat * numChannels * ((int16: 2, int24: 3)[sampleFormat] ? 4);
		if(headerFormat == "FLAC") {
			OrbitaCheck.choice("ChaosScore sampleFormat, for FLAC", sampleFormat, #[int16, int24]);
			OrbitaCheck.whole("ChaosScore numChannels, for FLAC", numChannels, 1, 8)
		};
		if(bytes > largestSmallFile and: { headerFormat == "WAV" }) { headerFormat = "RF64" };
		if(bytes > largestSmallFile and: { headerFormat == "AIFF" }) {
			OrbitaError.raise("ChaosScore: this render takes % GiB, and AIFF ends at 4 GiB. Use "
				".wav, .w64 or .caf.", (bytes / (2 ** 30)).round(0.1))
		}
	}

	// The file may claim a surround format if these ChaosScenes all play in that.
	scenes_ { |scenes|
		isSurround = scenes.notEmpty and: {
			scenes.collect(_.state).every { |state|
				state.bus == 0 and: { OrbitaChannelMask.isTrueOf(state.outputLayout, numChannels) }
			}
		}
	}

	open {
		this.discard;
		partialPath = OrbitaFile.partialPathFor(path);
		file = SoundFile.new.headerFormat_(headerFormat).sampleFormat_(sampleFormat.asString)
		.numChannels_(numChannels).sampleRate_(sampleRate);
		if(file.openWrite(partialPath).not) {
			this.discard;
			OrbitaError.raise("ChaosScore cannot write % in the folder \"%\". Check that it is a "
				"folder that you may write to, on a disk with room.", headerFormat, path.dirname)
		};
		framesWritten = 0;
		peak = 0
	}

	framesLeft { ^numFrames - framesWritten }

	write { |samples|
		var sum = samples.integral;
		if((sum.abs < inf).not) { this.prRefuseNaN(samples) };
		peak = max(peak, samples.peak);
		// Whole-number formats would wrap round; the limit is the last float below 1.
		if(sampleFormat != \float) { samples = samples.clip(-1.0, 0.99999994) };
		file.writeData(samples);
		framesWritten = framesWritten + (samples.size div: numChannels)
	}

	// In a Routine. Checks what reached the disk, and gives it its name.
	finish {
		var check = SoundFile.new;
		file.close;
		if(check.openRead(partialPath)) { check.close };
		if(check.numFrames != numFrames or: { check.numChannels != numChannels }) {
			OrbitaError.raise("ChaosScore: only % of % frames reached the folder \"%\". Is the "
				"disk full?", check.numFrames, numFrames, path.dirname)
		};
		this.prClearDate;
		if(isSurround.not) { this.prClearMask };
		OrbitaFile.replace("ChaosScore path", partialPath, path);
		partialPath = nil;
		if(peak > 1) {
			"ChaosScore: the peak is % (+% dB), so % %. Lower the level, or set the score's "
			"normalize to true, which is --normalize in scripts/render."
			.format(peak.round(0.001), peak.ampdb.round(0.1), path.basename,
				if(sampleFormat == \float) { "will clip when it is played" } { "is clipped" }).warn
		}
	}

	discard {
		if(file.notNil and: { file.isOpen }) { file.close };
		mask !? (_.close);
		partialPath !? { File.delete(partialPath) };
		partialPath = nil
	}

	prRefuseNaN { |samples|
		var index = samples.detectIndex { |sample| (sample.abs < inf).not } ?? { ^this };
		var seconds = (framesWritten + (index div: numChannels)) / sampleRate;
		OrbitaError.raise("ChaosScore: channel % is % at % s. A synth in the score has gone out of "
			"range.", index % numChannels, samples[index], seconds.round(0.001))
	}

	prClearMask {
		mask = OrbitaChannelMask(partialPath);
		if(mask.clear.not) {
			OrbitaError.raise("ChaosScore cannot finish the header of % in the folder \"%\". Is "
				"the disk full?", path.basename, path.dirname)
		};
		if(headerFormat == "FLAC" and: { numChannels > 2 }) {
			"ChaosScore: % says that it is no surround sound, but many players take any FLAC file "
			"of % channels for that. A .wav file is safer.".format(path.basename, numChannels).warn
		}
	}

	// The PEAK chunk of a float file holds the time of day, which would make two renders differ.
	prClearDate {
		if(#["WAV", "AIFF"].includesEqual(headerFormat).not) { ^this };
		File.use(partialPath, "r+b", { |raw|
			var name, size;
			raw.seek(12, 0);
			while {
				name = String.fill(4, { raw.getChar ? $  });
				#["data", "SSND", "    "].includesEqual(name).not
			} {
				size = if(headerFormat == "WAV") { raw.getInt32LE } { raw.getInt32 };
				if(name == "PEAK") {
					raw.seek(4, 1);
					raw.putInt32(0);
					size = size - 8
				};
				raw.seek(size + (size % 2), 1)
			}
		})
	}
}
