// The buffers that graphs ask for while they are built. Files and tables are shared.
OrbitaBuffers {
	// `nextNumber` gives a free buffer number. `onUse` gets each OrbitaBuffer that is asked for.
	var nextNumber, onUse, <all, <borrowed, shared;
	// The method of OrbitaInput that gives what is to play for an input here.
	var <>standIn = \live;
	// The server's, or nil if that is not known.
	var <>sampleRate;

	*new { |nextNumber, onUse|
		^super.newCopyArgs(nextNumber, onUse, [], [], IdentityDictionary.new)
	}

	// Evaluates a function that builds graphs, whose long series and layouts get buffers from here.
	lendTo { |function|
		var outer = OrbitaTable.lender;
		OrbitaTable.lender = OrbitaCallback(this, \prUseTable);
		^protect(function) { OrbitaTable.lender = outer }
	}

	// One takes an OrbitaSoundFile and one an OrbitaDiskStream. Both return a buffer's number.
	load { |file| ^this.prUse(file.path.asSymbol, \file, file) }
	stream { |diskStream| ^this.prUse(diskStream, \stream, diskStream) }

	// One of the user's own Buffers, which a live server has already.
	borrow { |buffer|
		if(borrowed.includes(buffer).not) { borrowed = borrowed.add(buffer) };
		^buffer.bufnum
	}

	// The OrbitaDiskStream in the buffer of this number, or nil.
	streamIn { |number|
		^all.detect { |each| each.number == number and: { each.kind == \stream } } !? (_.content)
	}

	inputFor { |input| ^input.perform(standIn) }

	forget { |buffer|
		all.remove(buffer);
		shared.removeAt(shared.findKeyForValue(buffer))
	}

	prUseTable { |table| ^this.prUse(table.key, \table, table) }

	prUse { |key, kind, content|
		if(shared[key].isNil) {
			all = all.add(OrbitaBuffer(nextNumber.value, kind, content));
			shared[key] = all.last
		};
		onUse.value(shared[key]);
		^shared[key].number
	}
}

// One buffer of Orbita's own. Its `kind` is \file, \stream or \table.
OrbitaBuffer {
	const floatsInMessage = 1500;
	var <number, <kind, <content;

	*new { |number, kind, content| ^super.newCopyArgs(number, kind, content) }

	// With a `scratch` folder that the server can read, a table goes through a file.
	allocMessages { |scratch|
		^[case
			{ kind == \file } { ["/b_allocRead", number, content.path] }
			{ kind == \stream } { content.allocMessage(number) }
			{ scratch.notNil } { ["/b_allocRead", number, this.prWriteTable(scratch)] }
			{ ["/b_alloc", number, content.floats.size, 1] }
		]
	}

	// The server must have finished allocating before it gets these.
	fillMessages { |scratch|
		if(kind == \stream) { ^content.fillMessages(number) };
		if(kind == \file) { ^[] };
		if(scratch.notNil) { ^content.finishMessages(number) };
		^content.floats.as(Array).clump(floatsInMessage).collect { |part, i|
			["/b_setn", number, i * floatsInMessage, part.size] ++ part
		} ++ content.finishMessages(number)
	}

	freeMessages { ^if(kind == \stream) { [["/b_close", number]] } ++ [["/b_free", number]] }

	prWriteTable { |scratch|
		var path = scratch.pathFor(OrbitaScratch.uniqueName ++ ".wav");
		var file = SoundFile.new.headerFormat_("WAV").sampleFormat_("float").numChannels_(1);
		if(file.openWrite(path).not) {
			OrbitaError.raise("Orbita cannot write the temporary file %.", path)
		};
		file.writeData(content.floats).close;
		^path
	}
}
