// A message for the server, and its time in a score. One that `isOnBlock` waits for the first block
// that is not before its time.
OrbitaTimedMessage {
	const commandNames = #[
		nil, notify, status, quit, cmd, d_recv, d_load, d_loadDir, d_freeAll, s_new, n_trace,
		n_free, n_run, n_cmd, n_map, n_set, n_setn, n_fill, n_before, n_after, u_cmd, g_new, g_head,
		g_tail, g_freeAll, c_set, c_setn, c_fill, b_alloc, b_allocRead, b_read, b_write, b_free,
		b_close, b_zero, b_set, b_setn, b_fill, b_gen, dumpOSC, c_get, c_getn, b_get, b_getn, s_get,
		s_getn, n_query, b_query, n_mapn, s_noid, g_deepFree, clearSched, sync, d_free,
		b_allocReadChannel, b_readChannel, g_dumpTree, g_queryTree, error, s_newargs, n_mapa,
		n_mapan, n_order, p_new, version
	];
	var <time, <message, <isOnBlock;

	*new { |time, message, isOnBlock = false| ^super.newCopyArgs(time, message, isOnBlock) }

	// The Array with its command as a name, as asRawOSC needs it, or nil if it is no message.
	*named { |message|
		var first = message.first;
		var name = case
			{ first.isInteger } { commandNames[first] }
			{ first.isString or: { first.isKindOf(Symbol) } } { first.asString.reject(_ == $/) };
		^name !? { ["/" ++ name] ++ message.drop(1) }
	}

	// The numbers of the buffers that these named messages allocate.
	*buffersAllocatedBy { |messages|
		^messages.select { |message| message[0].beginsWith("/b_alloc") }.collect(_[1])
	}

	frame { |sampleRate, blockSize|
		var frame = (time * sampleRate).round(1.0);
		^if(isOnBlock) { frame.roundUp(blockSize) } { frame }
	}
}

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
