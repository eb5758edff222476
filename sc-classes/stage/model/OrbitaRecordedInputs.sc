// The inputs that play a recording.
OrbitaRecordedInput : OrbitaInput {
	// PlayBuf holds its last sample when it ends, which would leave an offset. So it is cut off
	// there, to the sample.
	prPlay { |numChannels, bufnum, loop|
		var signal = PlayBuf.ar(numChannels, bufnum, BufRateScale.ir(bufnum), 1, 0,
			loop.binaryValue);
		if(loop) { ^signal };
		^signal * (Phasor.ar(0, BufRateScale.ir(bufnum), 0, 1e30) < BufFrames.ir(bufnum))
	}
}

OrbitaBufferInput : OrbitaRecordedInput {
	signal { |buffers, loop|
		var numChannels = source.numChannels ?? { this.prFile.numChannels };
		^this.prPlay(numChannels, buffers.borrow(source), loop)
	}

	duration {
		var sampleRate;
		if(source.numFrames.isNil or: { source.numFrames < 0 }) { ^this.prFile.duration };
		sampleRate = source.sampleRate ?? { source.path !? { this.prFile.sampleRate } };
		^source.numFrames / (sampleRate ? 48000)
	}

	// A Buffer learns its size only when a server has read its file.
	prFile {
		if(source.path.isNil) {
			OrbitaError.raise("ChaosPan source: the Buffer is empty, or has been freed.")
		};
		^OrbitaSoundFile("ChaosPan source Buffer", source.path)
	}
}

OrbitaFileInput : OrbitaRecordedInput {
	init { source = this.prFile.path }

	signal { |buffers, loop|
		var file = this.prFile, bufnum;
		if(file.isLong.not) { ^this.prPlay(file.numChannels, buffers.load(file), loop) };
		bufnum = buffers.stream(file);
		^VDiskIn.ar(file.numChannels, bufnum, file.sampleRate / SampleRate.ir, loop.binaryValue)
	}

	duration { ^this.prFile.duration }

	prFile { ^OrbitaSoundFile("ChaosPan source", source) }
}
