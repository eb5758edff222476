// The files that people take for a layout, and that Orbita does not read. Each is described by its
// name and, where there is one, the way to get at its speakers.
OrbitaForeignFormat {
	const headSize = 4096;

	// From a file's first bytes, whatever its size, or nil.
	*ofStart { |path|
		var head = String.newClear(headSize), file = File(path, "rb"), printable, format;
		if(file.isOpen.not) { ^nil };
		file.read(head);
		file.close;
		printable = head.collect { |char| if(char.ascii > 31) { char } { $~ } };
		format = this.prFind(this.prSignatures, printable, "\\A(?:%)");
		// Many programs keep their projects in a database or an archive.
		if(format.notNil and: { "\\A(?:PK|SQL)".matchRegexp(printable) }) {
			^this.ofExtension(path) ? format
		};
		^format
	}

	// From the text of a file in which no reader has found speakers, or nil.
	*ofText { |text| ^this.prFind(this.prMarks, text, "%") }

	// For the programs whose formats are not published.
	*ofExtension { |path|
		var extension = path.basename.splitext[1] ? "", table = "Export its speakers as CSV.";
		^this.prFind([
			"dbpr|dbac2?|dbacv", ["a project of d&b's ArrayCalc or R1", table],
			"lisa", ["a session of L-ISA", table],
			"xmlp|xmls", ["a project of L-Acoustics' Soundvision", table],
			"ioconfig", ["a speaker arrangement of SPAT Revolution"],
			"xld", ["a loudspeaker list of EASE"],
			"sofa", this.prSOFA,
			"xlsx?|ods|numbers", this.prSpreadsheet,
			"ya?ml", ["YAML with no list of speakers"],
			"als", ["a set of Ableton Live"],
			"docx?|odt|pages", ["a word processor's document"],
			"dwg|dxf|skp|vwx", ["a CAD drawing"],
			"scd?", ["SuperCollider code", "Run it with load."]
		], extension.toLower, "\\A(?:%)\\z")
	}

	*prSOFA { ^["a SOFA or other HDF5 file"] }
	*prSpreadsheet { ^["a spreadsheet", "Save it as CSV."] }

	// A tilde stands for any byte that is not printable.
	*prSignatures {
		^[
			"~HDF~~~~", this.prSOFA,
			"BW64....WAVE|R(?:IFF|F64)....WAVE.*(?:chna|axml)", ["an ADM sound file"],
			"R(?:IFF|IFX|F64)....WAVE|riff.~|FORM....AIF[FC]|fLaC~|OggS~|caff~|ID3~|\\.snd~",
			["a sound file"],
			"MThd~", ["a MIDI file"],
			"PK~~.*(?:xl/|opendocument\\.spreadsheet)", this.prSpreadsheet,
			"PK~~", ["a ZIP archive", "Unpack it, or if it is a spreadsheet, save it as CSV."],
			"SQLite format 3~", ["an SQLite database, such as a project of d&b's ArrayCalc or R1"],
			"%PDF-", ["a PDF document"],
			"~PNG~|~{6}(?:JFIF|Exif)|GIF8[79]a", ["a picture"],
			"MATLAB \\d\\.\\d MAT", ["a MATLAB file", "Save its speakers as CSV."],
			"bplist0", ["a property list of macOS"],
			"[~ ]*+<(?:REAPER_PROJECT|TRACK[~ ]|FXCHAIN|[A-Z]*ENV[0-9]?[~ ])",
			["a project of REAPER, or a part of one", "Export the layout from its decoder."],
			"[~ ]*+(?=<).*<(?:\\w++:)?(?:ebuCoreMain|ituADM|audioFormatExtended)\\b",
			["ADM metadata"]
		]
	}

	*prMarks {
		var message = "Copy the message with its speakers into a text file.";
		^[
			"<(?:SPAT_GRIS_PROJECT_DATA|(?:Spat)?ServerGRIS_Preset)\\b",
			["a project of SpatGRIS", "Read the speaker setup that goes with it."],
			"<scene_setup\\b|<asdf\\b",
			["a scene of the SoundScape Renderer", "Read the file with the reproduction_setup."],
			"<ArrayCalc\\b", ["a file of d&b's ArrayCalc"],
			"<Session\\s", ["a session of Ardour"],
			"<plist\\b", ["a property list of macOS"],
			"(?i)<html\\b", ["a web page", "Download the file that it shows."],
			"\"patcher\"\\s*+:", ["a Max patch", message],
			"\\A#N canvas ", ["a Pd patch", message],
			"\\A\\{\\\\rtf", ["rich text", "Save it as plain text."],
			"^#DECODERMATRIX", ["a preset of the ambiX decoder, with no positions of speakers"],
			"^[ \t]*+/(?:source|track|bus|room|master|speakers?)/",
			["a preset of Spat or Panoramix with no positions of speakers"],
			"\"/(?:source|speakers?)/[\\w/]++\"\\s*+:",
			["a preset of Spat as a Max dictionary", "Export it from Spat as text."],
			"\\Aversion https://git-lfs",
			["a pointer of Git LFS", "Fetch the file that it stands for."]
		]
	}

	*prFind { |table, text, frame|
		table.pairsDo { |pattern, description|
			if(frame.format(pattern).matchRegexp(text)) { ^description }
		};
		^nil
	}
}
