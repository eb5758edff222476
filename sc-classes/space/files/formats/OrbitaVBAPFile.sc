// The list of directions that Pulkki's VBAP takes, alone or in a patch or a program: the number of
// dimensions, and then an azimuth, or an azimuth and an elevation, for each speaker. The azimuths
// run clockwise.
OrbitaVBAPFile : OrbitaLayoutFile {
	// How a list starts in Pd or Max, in SuperCollider, and in Csound.
	const message = "(?:define_loudspeakers|ls-directions)(?=\\s++[-+.0-9])";
	const call = "VBAPSpeakerArray(?:\\.new)?\\s*+\\(";
	const opcode = "vbaplsinit(?=[ \t(]++[0-9])";

	*recognises { |text| ^[message, call, opcode].join("|").matchRegexp(text) }

	parse {
		var lists = this.prLists, other;
		if(lists.isEmpty) { this.refuseFormat("mentions VBAP only in comments.") };
		other = lists.detect { |list| list[\words] != lists[0][\words] };
		other !? {
			this.refuse(nil, "has several lists of speakers, such as on % and %. "
				"Copy the one that you want into a file of its own.",
				this.lineAt(lists[0][\offset]), this.lineAt(other[\offset]))
		};
		this.prAddSpeakers(this.lineAt(lists[0][\offset]), lists[0][\words])
	}

	// A message ends at a semicolon, at a quotation mark, at the width of a box in Pd, or before a
	// line that starts with a word. Comments are matched so that they are passed over.
	prLists {
		var patterns = [
			"#X text (?:[^;\\\\]++|\\\\.){0,1000}+",
			"(?:#(?![XN] )|//|\n[ \t]*+;)[^\n]*+",
			"/\\*.*?(?:\\*/|\\z)",
			message ++ "(?:[^#;\"},\n]++|#(?!X )[^\n]*+|[,\n](?![ \t]*+[A-Za-z])){0,4000}+",
			call ++ "[^);]*+",
			opcode ++ "(?:[^\n;),\\\\]++|[,\\\\]\\s*+){0,4000}+"
		];
		var matches = text.findRegexp(patterns.join("|")).select { |match| match[1][0].isAlpha };
		^matches.collect { |match| (offset: match[0], words: this.prWords(*match)) }
	}

	// Only a message may have decimal commas.
	prWords { |offset, written|
		var isCode = "Vv".includes(written[0]);
		var word = if(isCode) { "[^][#\\s,(\\\\]++" } { "[^#\\s\\\\]{0,99}[^#\\s,\\\\]" };
		var words = written.findRegexp("(?:#(?!\\[)|//)[^\n]*+|" ++ word).collect(_[1]).drop(1);
		words = words.reject { |each| "#/".includes(each[0]) };
		^if(written[0] == $v) { this.prFromCsound(this.lineAt(offset), words) } { words }
	}

	// Csound numbers its layouts after the point, and states the number of speakers.
	prFromCsound { |place, words|
		var dimensions = this.number(place, "number of dimensions", words[0]).asInteger;
		var count = this.number(place, "number of speakers", words[1]);
		if(words.size - 2 != (dimensions - 1 * count)) {
			this.refuse(place, "vbaplsinit has % angles, which do not suit % speakers.",
				words.size - 2, words[1])
		};
		^[dimensions.asString] ++ words.drop(2)
	}

	prAddSpeakers { |place, words|
		var dimensions = this.number(place, "number of dimensions", words.first), width;
		if(dimensions != 2 and: { dimensions != 3 }) {
			this.refuse(place, "the list starts with %, and must start with its number of "
				"dimensions, 2 or 3.", words.first)
		};
		width = dimensions.asInteger - 1;
		if(words.size - 1 % width != 0) {
			this.refuse(place, "the list has % angles, but in 3 dimensions each speaker has two: "
				"an azimuth and an elevation.", words.size - 1)
		};
		if(words.size - 1 / width > SpeakerLayout.maxSpeakers) { this.refuseCount };
		words.drop(1).clump(width).do { |angles, i|
			var speaker = "speaker % (%)".format(i + 1, place);
			var azimuth = this.number(speaker, "azimuth", angles[0]).neg;
			var elevation = this.number(speaker, "elevation", angles[1], 0);
			this.add(speaker, i + 1, this.polar(speaker, azimuth, elevation, defaultDistance))
		}
	}
}
