// The SOFA file of a binaural UGen. Its path travels in the SynthDef, with an input for each byte.
// No bytes stand for the bundled head, which the plugin finds beside itself.
OrbitaHeadFile {
	const <longestPath = 1024;

	*inputs { |what, sofa| ^(this.check(what, sofa) ? "").ascii & 255 }

	// Returns the path as the server is to get it, or nil. A leading ~ is left to the server.
	*check { |what, sofa|
		var path = if(sofa.isKindOf(PathName)) { sofa.fullPath } { sofa };
		if(path.isNil) {
			this.prWarnIfNoneIsBundled;
			^nil
		};
		if(path.isString.not or: { path.isEmpty } or: { path.includes(0.asAscii) }) {
			OrbitaCheck.refuse(what, sofa, "the path of a SOFA file, or nil for the bundled head")
		};
		if(path.beginsWith("~/").not) { path = OrbitaFile.absolute(path) };
		if(path.size > longestPath) {
			OrbitaCheck.refuse(what, path, "a path of at most % bytes".format(longestPath))
		};
		// The SynthDef may be meant for another computer, whose server then reports what it lacks.
		if(Server.all.every(_.isLocal)) { OrbitaFile.checkExists(what, path) };
		^path
	}

	// nil if there is none.
	*bundledPath {
		^[OrbitaPlugin.root, Platform.userExtensionDir +/+ "Orbita"]
		.collect(_ +/+ "heads/kemar.sofa").detect(File.exists(_))
	}

	*prWarnIfNoneIsBundled {
		if(this.bundledPath.isNil) {
			OrbitaWarning.once(\noBundledHead,
				"RoomBinaural: the bundled head, heads/kemar.sofa, is missing from Orbita, "
				"so it will be silent. Orbita's build needs libmysofa for it: install "
				"libmysofa-dev, or set MYSOFA_PATH to libmysofa's source. %", OrbitaPlugin.cure
			)
		}
	}
}
