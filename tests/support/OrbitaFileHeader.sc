// What libsndfile's own program, and FLAC's specification, find in a sound file's header.
OrbitaFileHeader {
	// Returns the channel mask, or 0 where there is none.
	*maskOf { |path|
		var info = OrbitaShell.run("sndfile-info", path)[1];
		var found = info.findRegexp("Channel Mask *: 0x([0-9A-F]+)");
		if("(?i)layout".matchRegexp(info.replace(path, ""))) { ^\layout };
		^if(found.isEmpty) { 0 } { found[1][1].inject(0, { |sum, char| sum * 16 + char.digit }) }
	}

	// The comments of a FLAC file, from the block that follows the stream's description.
	*commentsOf { |path|
		^File.use(path, "rb", { |file|
			var readText = { String.fill(file.getInt32LE, { file.getChar }) };
			file.seek(46, 0);
			readText.value;
			Array.fill(file.getInt32LE, readText)
		})
	}
}
