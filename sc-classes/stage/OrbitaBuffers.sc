// The buffers that graphs ask for while they are built, and the messages that load them. A live
// server and a score differ only in where the numbers come from.
OrbitaBuffers {
	const <streamFrames = 131072, floatsInMessage = 1500;
	var nextNumber, <numbers, <borrowed, shared, files, streams, tables, scratch;

	*new { |nextNumber|
		^super.newCopyArgs(nextNumber, [], [], IdentityDictionary.new, [], [], [], OrbitaScratch.new)
	}

	// Evaluates a function that builds graphs. Long series and layouts in them get their buffers from here.
	lendTo { |function|
		var outer = OrbitaTable.lender;
		OrbitaTable.lender = { |table|
			this.prShare(table.key, { |number| tables = tables.add([number, table]) })
		};
		^protect(function) { OrbitaTable.lender = outer }
	}

	load { |file|
		^this.prShare(file.path.asSymbol, { |number| files = files.add([number, file.path]) })
	}

	stream { |file|
		var number = this.prTake;
		streams = streams.add([number, file]);
		^number
	}

	// One of the user's own Buffers, which is there already on a live server.
	borrow { |buffer|
		if(borrowed.includes(buffer).not) { borrowed = borrowed.add(buffer) };
		^buffer.bufnum
	}

	// Two lists of messages. The server must have finished the first before it gets the second.
	loadMessages { |isLocal = true|
		var allocations = files.collect { |pair| ["/b_allocRead"] ++ pair }, fills = [];
		streams.do { |pair|
			allocations = allocations.add(["/b_alloc", pair[0], streamFrames, pair[1].numChannels]);
			fills = fills.add(["/b_read", pair[0], pair[1].path, 0, streamFrames, 0, 1])
		};
		tables.do { |pair|
			var number = pair[0], floats = pair[1].floats;
			if(isLocal) {
				allocations = allocations.add(["/b_allocRead", number, this.prWrite(number, floats)])
			} {
				allocations = allocations.add(["/b_alloc", number, floats.size, 1]);
				fills = fills ++ floats.as(Array).clump(floatsInMessage).collect { |part, i|
					["/b_setn", number, i * floatsInMessage, part.size] ++ part
				}
			}
		};
		^[allocations, fills]
	}

	freeMessages {
		^streams.collect { |pair| ["/b_close", pair[0]] } ++ numbers.collect { |number| ["/b_free", number] }
	}

	// For when the server has read them.
	deleteFiles { scratch.delete }

	prTake {
		numbers = numbers.add(nextNumber.value);
		^numbers.last
	}

	prShare { |key, onNew|
		^shared[key] ?? {
			shared[key] = this.prTake;
			onNew.value(shared[key]);
			shared[key]
		}
	}

	prWrite { |number, floats|
		var path = scratch.pathFor("table%.wav".format(number));
		var file = SoundFile.new.headerFormat_("WAV").sampleFormat_("float").numChannels_(1);
		if(file.openWrite(path).not) { OrbitaError.raise("Orbita cannot write the temporary file %.", path) };
		file.writeData(floats).close;
		^path
	}
}
