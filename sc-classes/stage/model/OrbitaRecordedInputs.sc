// The inputs that play a recording. Their signals begin `start` seconds into it.
OrbitaBufferInput : OrbitaInput {
	var wasKnown;

	// SuperCollider forgets its Buffers when the server boots or quits.
	*isKnown { |buffer| ^Buffer.cachedBufferAt(buffer.server, buffer.bufnum) === buffer }

	init { wasKnown = this.class.isKnown(source) }

	numChannels { ^source.numChannels }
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
		^if(isLost and: { this.prHoldsItsFile }) { OrbitaInput(source.path, width) } { this }
	}

	signal { |buffers, loop, start = 0|
		var numChannels = source.numChannels ?? { this.prFile.numChannels };
		^OrbitaPlayBuf.ar(numChannels, buffers.borrow(source), loop.binaryValue, start)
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

OrbitaFileInput : OrbitaInput {
	init { source = this.prFile.path }

	signal { |buffers, loop, start = 0|
		var file = this.prFile, stream = OrbitaDiskStream(file, loop, start, buffers.sampleRate);
		if(stream.isNeeded) { ^stream.ar(buffers.stream(stream)) };
		^OrbitaPlayBuf.ar(file.numChannels, buffers.load(file), loop.binaryValue, start)
	}

	numChannels { ^this.prFile.numChannels }
	duration { ^this.prFile.duration }
	startsWithAttack { ^this.prFile.startsWithAttack }

	prFile { ^OrbitaSoundFile("ChaosPan source", source, width) }
}
