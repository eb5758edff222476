// A message for the server, and its time in a score. One that `isOnBlock` waits for the first block
// that is not before its time. One that `isNote` comes from an Event or a ChaosSynth.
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
	var <time, <message, <isOnBlock, <isNote;

	*new { |time, message, isOnBlock = false, isNote = false|
		^super.newCopyArgs(time, message, isOnBlock, isNote)
	}

	// The Array with its command as a name, as asRawOSC needs it, or nil if it is no message.
	*named { |message|
		var first = message.first;
		var name = case
			{ first.isInteger } { commandNames[first] }
			{ OrbitaCheck.isText(first) } { first.asString.reject(_ == $/) };
		^name !? { ["/" ++ name] ++ message.drop(1) }
	}

	*startsSynth { |message| ^(this.named(message) ? message)[0] == "/s_new" }

	// The numbers of the buffers that these named messages allocate.
	*buffersAllocatedBy { |messages|
		^messages.select { |message| message[0].beginsWith("/b_alloc") }.collect(_[1])
	}

	frame { |sampleRate, blockSize|
		var frame = (time * sampleRate).round(1.0);
		^if(isOnBlock) { frame.roundUp(blockSize) } { frame }
	}
}
