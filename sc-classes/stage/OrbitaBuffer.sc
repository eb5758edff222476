// One buffer of Orbita's own: a sound file, a stream from one, or a table.
OrbitaBuffer {
	const <streamFrames = 131072, floatsInMessage = 1500;
	var <number, kind, content;

	*new { |number, kind, content| ^super.newCopyArgs(number, kind, content) }

	// Two lists of messages. The server must have finished the first before it gets the second.
	// Without a `scratch`, a table travels in messages.
	loadMessages { |scratch|
		var floats;
		if(kind == \file) { ^[[["/b_allocRead", number, content.path]], []] };
		if(kind == \stream) {
			^[[["/b_alloc", number, streamFrames, content.numChannels]], [["/b_read", number, content.path, 0, streamFrames, 0, 1]]]
		};
		floats = content.floats;
		scratch !? { ^[[["/b_allocRead", number, this.prWrite(scratch, floats)]], []] };
		^[
			[["/b_alloc", number, floats.size, 1]],
			floats.as(Array).clump(floatsInMessage).collect { |part, i| ["/b_setn", number, i * floatsInMessage, part.size] ++ part }
		]
	}

	freeMessages { ^if(kind == \stream) { [["/b_close", number]] } ++ [["/b_free", number]] }

	prWrite { |scratch, floats|
		var path = scratch.pathFor(OrbitaScratch.uniqueName ++ ".wav");
		var file = SoundFile.new.headerFormat_("WAV").sampleFormat_("float").numChannels_(1);
		if(file.openWrite(path).not) { OrbitaError.raise("Orbita cannot write the temporary file %.", path) };
		file.writeData(floats).close;
		^path
	}
}
