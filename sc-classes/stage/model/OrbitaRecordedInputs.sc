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
	var wasKnown;

	// SuperCollider forgets its Buffers when the server boots or quits.
	*isKnown { |buffer| ^Buffer.cachedBufferAt(buffer.server, buffer.bufnum) === buffer }

	init { wasKnown = this.class.isKnown(source) }

	startsWithAttack { ^this.prHoldsItsFile and: { this.prFile.startsWithAttack } }

	// After a reboot, its number may be another Buffer's.
	checkOn { |server, what|
		if(source.bufnum.isNil or: { this.class.isKnown(source) }) { ^this };
		if(this.prHoldsItsFile) {
			^OrbitaWarning.once("lost" + source.path, "%: the Buffer was lost when the server "
				"booted, so its file % plays in its place. Give that path as the source, and it "
				"will outlast a reboot.", what, source.path.cs)
		};
		if(wasKnown) {
			OrbitaError.raise("%: the Buffer was lost when the server booted. Make it again, and "
				"give the new Buffer as the source.", what)
		};
		OrbitaWarning.once("lost" + source.bufnum, "%: Buffer % is older than the server's last "
			"boot, which empties all buffers. Make it again after the boot.", what, source.bufnum)
	}

	live {
		var isLost = source.bufnum.notNil and: { this.class.isKnown(source).not };
		^if(isLost and: { this.prHoldsItsFile }) { OrbitaInput(source.path) } { this }
	}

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

	prHoldsItsFile {
		var file;
		if(source.path.isNil or: { File.exists(source.path).not }) { ^false };
		file = this.prFile;
		^(source.startFrame ? 0) == 0
		and: { [nil, -1, file.numFrames].includesEqual(source.numFrames) }
		and: { (source.numChannels ? file.numChannels) == file.numChannels }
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
	startsWithAttack { ^this.prFile.startsWithAttack }

	prFile { ^OrbitaSoundFile("ChaosPan source", source) }
}
