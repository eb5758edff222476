// Writes the file of timed bundles that a server renders.
//
// The servers keep time differently: each adds up its own rounded block length, and supernova runs
// a bundle one block later than scsynth. So times are written in the chosen server's own terms, and
// the render starts one block early, which is thrown away. A message then falls on the same sample
// in both.
OrbitaScoreFile {
	const ticksPerSecond = 4294967296.0;
	var file, score, ticksPerSample, ticksPerBlock;

	*write { |path, score, synthDefs, setup, messages, numFrames|
		var file = File(path, "wb");
		if(file.isOpen.not) {
			OrbitaError.raise("ChaosScore cannot write the temporary file %.", path)
		};
		protect {
			super.newCopyArgs(file, score).init
			.putSetup(synthDefs, setup).putAll(messages, numFrames)
		} {
			file.close
		}
	}

	init {
		var step = ticksPerSample = ticksPerSecond / score.sampleRate;
		if(score.server == \supernova) { step = OrbitaDouble.single(step) };
		ticksPerBlock = (score.blockSize * step).floor
	}

	putSetup { |synthDefs, setup|
		this.prBundle(0, ["/g_new", 1, 0, 0].asRawOSC);
		synthDefs.do { |def| this.prBundle(0, this.prReceiveMessage(OrbitaSeed.seededBytes(def))) };
		setup.do { |message| this.prBundle(0, message.asRawOSC) }
	}

	putAll { |messages, numFrames|
		var frames = messages.collect(_.frame(score.sampleRate, score.blockSize));
		OrbitaSort.order(frames).do { |i|
			if(frames[i] < numFrames) {
				this.prBundle(this.prTicks(frames[i]), messages[i].message.asRawOSC)
			}
		};
		// scsynth 3.14.0 unloads its plugins before it frees the synths that are left, and crashes.
		this.prBundle(this.prTicks(numFrames + (2.0 * score.blockSize)), ["/g_freeAll", 0].asRawOSC)
	}

	prTicks { |frame|
		var block = (frame / score.blockSize).floor, offset = frame - (block * score.blockSize);
		if(score.server == \scsynth) { block = block + 1 };
		^(block * ticksPerBlock) + ((offset + 0.25) * ticksPerSample).floor
	}

	// asRawOSC takes no message larger than a network packet.
	prReceiveMessage { |bytes|
		var size = Int8Array.fill(4, { |i| bytes.size >> (24 - (8 * i)) });
		^Int8Array.newFrom("/d_recv".ascii ++ [0] ++ ",b".ascii ++ [0, 0]) ++ size ++ bytes
		++ Int8Array.newClear(bytes.size.neg % 4)
	}

	prBundle { |ticks, message|
		var seconds = (ticks / ticksPerSecond).floor, fraction = ticks - (seconds * ticksPerSecond);
		file.putInt32(20 + message.size).putString("#bundle").putInt8(0).putInt32(seconds.asInteger)
		.putInt16((fraction / 65536).floor.asInteger).putInt16((fraction % 65536).asInteger)
		.putInt32(message.size).write(message)
	}
}
