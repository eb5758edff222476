// The speakers of an AmbDec preset. Its outputs are in the order of their lines, and each may name
// the JACK port that it is connected to.
OrbitaAmbDecFile : OrbitaLayoutFile {
	*recognises { |text| ^"^[ \t]*(add_spkr[ \t]|/dec/|/speakers/\\{)".matchRegexp(text) }

	parse { |options|
		var lines = this.prLines("add_spkr"), outputs = (1..lines.size);
		var areSubwoofers = this.subwoofersAmong(lines.collect { |line| line[\words][1] });
		this.checkCount("add_spkr");
		if(options[\ports] == true) { outputs = lines.collect(this.prPortOf(_)) };
		lines.do { |line, i| this.prAddSpeaker(line, outputs[i], areSubwoofers[i]) };
		this.prLines("/dec/speakers").do { |line|
			if(this.number(line[\place], "number of speakers", line[\words][1]) != lines.size) {
				this.refuse(line[\place], "the file lists % speakers instead.", lines.size)
			}
		};
		if(options[\ports].isNil) { this.prDoubtPorts(lines) }
	}

	prLines { |command|
		^text.findRegexp("^[ \t]*+%(?:[ \t][^#\n]*+)?".format(command)).collect { |match|
			var words = match[1].findRegexp("\\S++").collect(_[1]);
			(words: words, place: this.placeAt(match[0], words.keep(2).join(" ")))
		}
	}

	prAddSpeaker { |line, output, isSubwoofer|
		var place = line[\place], words = line[\words];
		var azimuth = this.number(place, "azimuth", words[3]);
		var elevation = this.number(place, "elevation", words[4]);
		var distance = this.number(place, "distance", words[2]);
		this.add(place, output, this.polar(place, azimuth, elevation, distance), 1, isSubwoofer)
	}

	// The number at the end of the port's name, or nil.
	prPortNumber { |line|
		^line[\words].drop(5).join(" ").findRegexp("[0-9]++\\z").first !? { |match|
			match[1].asFloat
		}
	}

	prPortOf { |line|
		^this.prPortNumber(line) ?? {
			this.refuse(line[\place], "it has no port that ends in a number. "
				"Read the file with ports: false, for outputs in the order of the lines.")
		}
	}

	prDoubtPorts { |lines|
		lines.do { |line, i|
			if((this.prPortNumber(line) ? (i + 1)) != (i + 1)) {
				^this.doubt(
					"connects % to %, but that speaker gets output %, by the order of the lines. "
					"Read it with ports: true to follow its ports, or with ports: false to keep "
					"this order.", line[\words][1], line[\words].drop(5).join(" "), i + 1)
			}
		}
	}
}
