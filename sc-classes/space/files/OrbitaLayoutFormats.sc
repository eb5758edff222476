// Finds the reader of a layout file from its content, and refuses the files that have none.
OrbitaLayoutFormats {
	const <maxBytes = 2097152;

	// `options` is an Event with the other arguments of SpeakerLayout's read.
	*read { |path, options|
		var text, reader;
		path = OrbitaFile.checkExists("SpeakerLayout", path);
		OrbitaForeignFormat.ofStart(path) !? this.prRefuseForeign(path, _);
		try {
			text = this.prUnfenced(OrbitaFile.readText("SpeakerLayout", path, maxBytes))
		} { |error|
			this.prThrowOrName(path, error)
		};
		if("\\S".matchRegexp(text).not) { OrbitaFile.refuse("SpeakerLayout", path, "is empty.") };
		reader = this.prReadersOf(text).detect(_.recognises(text));
		if(reader.notNil) { ^reader.read(path, text, options) };
		OrbitaForeignFormat.ofText(text) !? this.prRefuseForeign(path, _);
		^try { this.prReadersOf(text).first.read(path, text, options) } { |error|
			this.prThrowOrName(path, error)
		}
	}

	// The end of an error about a file that is in none of the formats.
	*list {
		^"Orbita reads CSV tables, and the speaker files of the IEM plug-ins, SpatGRIS, AmbDec, "
		"Zirkonium, Panoramix and Spat, the SoundScape Renderer, the EBU ADM Renderer and VBAP."
	}

	// Blanks out the fence around a text that was copied from a chat or a README.
	*prUnfenced { |text|
		if("\\A\\s*+```".matchRegexp(text).not) { ^text };
		text.findRegexp("^[ \t]*+```\\w*+").do { |match|
			match[1].size.do { |i| text[match[0] + i] = Char.space }
		};
		^text
	}

	// If none of them recognises the text, the first has a try.
	*prReadersOf { |text|
		^case
			{ "\\A\\s*+<[?!A-Za-z]".matchRegexp(text) } {
				[OrbitaSpatGRISFile, OrbitaZirkoniumFile, OrbitaSSRFile, OrbitaVBAPFile]
			}
			{ "\\A\\s*+(?:\\{|/[/*]|\\[\\s*+\\{)".matchRegexp(text) } {
				[OrbitaIEMFile, OrbitaEBUFile, OrbitaVBAPFile, OrbitaSpatFile]
			}
			{ [OrbitaLayoutTable, OrbitaAmbDecFile, OrbitaEBUFile, OrbitaVBAPFile, OrbitaSpatFile] }
	}

	*prThrowOrName { |path, error|
		OrbitaForeignFormat.ofExtension(path) !? this.prRefuseForeign(path, _);
		error.throw
	}

	*prRefuseForeign { |path, format|
		var cause = "is %, which Orbita does not read as a layout.".format(format[0]);
		^OrbitaFile.refuse("SpeakerLayout", path, cause + (format[1] ?? { this.list }))
	}
}
