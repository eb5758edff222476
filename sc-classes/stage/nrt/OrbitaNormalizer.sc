// Brings the files of one render to a peak, all by the same gain. That is known only at the end, so
// the sound first goes to drafts.
OrbitaNormalizer {
	const defaultPeak = -1, samplesAtOnce = 65536, sliceSeconds = 0.02;
	// `batches` are those of OrbitaRender, with a draft in place of each output.
	var goal, <batches, drafts, sliceEnd = 0;

	*check { |setting|
		var isPeak = OrbitaCheck.isNumber(setting) and: { setting.inclusivelyBetween(-96, 0) };
		if(isPeak.not and: { setting.isKindOf(Boolean).not }) {
			OrbitaCheck.refuse("ChaosScore normalize", setting,
				"true, false, or a peak from -96 to 0 dB")
		};
		^setting
	}

	// Returns nil if the setting is false.
	*new { |setting, batches|
		if(setting == false) { ^nil };
		^super.newCopyArgs(if(setting == true) { defaultPeak } { setting }.dbamp).init(batches)
	}

	init { |someBatches|
		batches = someBatches.collect { |parts|
			parts.collect { |part| this.prDraftOf(part.key) -> part.value }
		}
	}

	// In a Routine, when all drafts are whole.
	finish {
		var peak = max(drafts.maxValue(_.peak), this.prPeakOfSum);
		var gain = if(peak > 1e-30) { goal / peak } { 1 };
		drafts.do { |draft|
			draft.output.open;
			this.prRead([draft], { |samples| draft.output.write(samples * gain) });
			draft.output.finish;
			draft.discard
		}
	}

	prDraftOf { |output|
		^drafts.detect { |draft| draft.output === output } ?? {
			drafts = drafts.add(OrbitaDraftFile(output));
			drafts.last
		}
	}

	// Stems must not clip when they are mixed again.
	prPeakOfSum {
		var peak = 0;
		if(drafts.size > 1) { this.prRead(drafts, { |samples| peak = max(peak, samples.peak) }) };
		^peak
	}

	// The function gets their sum, piece by piece.
	prRead { |someDrafts, function|
		var numChannels = drafts[0].numChannels, framesLeft = drafts[0].numFrames, numFrames;
		someDrafts.do(_.rewind);
		while { framesLeft > 0 } {
			numFrames = min(samplesAtOnce div: numChannels, framesLeft);
			function.value(someDrafts.collect(_.read(numFrames)).reduce('+'));
			framesLeft = framesLeft - numFrames;
			if(Main.elapsedTime > sliceEnd) {
				0.001.wait;
				sliceEnd = Main.elapsedTime + sliceSeconds
			}
		}
	}
}

// The sound of an output as floats, in a hidden file beside it. It never takes a name.
OrbitaDraftFile : OrbitaOutputFile {
	var <output;

	*new { |output|
		^super.newCopyArgs(output.path, output.numFrames, output.sampleRate, output.numChannels)
		.initDraft(output)
	}

	initDraft { |anOutput|
		output = anOutput;
		sampleFormat = \float;
		headerFormat = "W64"
	}

	finish { file.close }

	rewind {
		if(file.isOpen) { file.close };
		if(file.openRead(partialPath).not or: { file.numFrames != numFrames }) {
			OrbitaError.raise("ChaosScore: the sound that is to be normalized did not all reach "
				"the folder \"%\". Is the disk full?", path.dirname)
		}
	}

	read { |count|
		var samples = Signal.newClear(count * numChannels);
		file.readData(samples);
		^samples
	}

	discard {
		super.discard;
		output.discard
	}
}
