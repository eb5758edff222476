// A long sound file, played through a ring buffer that VDiskIn keeps filled from the disk.
//
// At the server's own rate, VDiskIn's output is the sound. At any other, OrbitaPlayBuf reads the
// ring, a quarter of it ahead of VDiskIn, so that the frames which it needs from before its
// position have not been replaced yet. VDiskIn's speed has only 32 bits, but the two take weeks
// to drift that far.
OrbitaDiskStream {
	const plainFrames = 131072;
	// Files of more samples than this (8 MB in memory) are streamed.
	const mostSamples = 2097152;
	// `stride` is the frames that pass for each of the server's samples, or nil if that is unknown.
	var file, loops, start, stride;

	// `start` is in seconds. `serverRate` may be nil.
	*new { |file, loops, start, serverRate|
		^super.newCopyArgs(file, loops, start, serverRate !? (file.sampleRate / _))
	}

	// VDiskIn cannot loop a file that is shorter than half its ring.
	isNeeded {
		^file.numFrames.asFloat * file.numChannels > mostSamples
		and: { file.numFrames > max(plainFrames, this.prRingFrames / 2) }
	}

	ar { |bufnum|
		var numChannels = file.numChannels, rate = file.sampleRate;
		var signal = VDiskIn.ar(numChannels, bufnum, rate / SampleRate.ir, loops.binaryValue);
		if(stride == 1) { ^signal };
		^OrbitaPlayBuf.ar(numChannels, bufnum, 1, this.startInRing, rate, signal)
	}

	startInRing { ^start - (this.prFirstFrame / file.sampleRate) }

	// For a seek, before its buffer is filled.
	moveOn { |seconds| start = start + seconds }

	allocMessage { |bufnum| ^["/b_alloc", bufnum, this.prRingFrames, file.numChannels] }

	// Where the file ends within the ring, a loop takes a further read. Each leaves the file open,
	// as supernova otherwise refuses another sample rate.
	fillMessages { |bufnum|
		var first = this.prFirstFrame, size = this.prRingFrames, at = first.neg.clip(0, size);
		var messages = [], from, count;
		while { at < size and: { loops or: { first + at < file.numFrames } } } {
			from = (first + at % file.numFrames).asInteger;
			count = min(size - at, file.numFrames - from).asInteger;
			if(messages.notEmpty) { messages = messages.add(["/b_close", bufnum]) };
			messages = messages.add(["/b_read", bufnum, file.path, from, count, at.asInteger, 1]);
			at = at + count
		};
		^messages
	}

	// A quarter of it has room for the longest block, of 4,096 samples.
	prRingFrames {
		if(stride == 1) { ^plainFrames };
		^2 * plainFrames * ((stride ? 1) / 12).ceil.asInteger.nextPowerOfTwo
	}

	// The frame of the file that the ring begins with. Before frame 0 there is silence.
	prFirstFrame {
		var frame = (start.asFloat * file.sampleRate).round(1.0);
		^if(stride == 1) { frame } { frame - (this.prRingFrames div: 4) }
	}
}
