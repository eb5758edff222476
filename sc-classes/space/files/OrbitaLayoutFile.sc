// What the readers of layout files share: the text, the speakers found so far, and the errors.
//
// A `place` says in an error where something stands in the file. It is a String, or what placeAt
// returns.
OrbitaLayoutFile {
	const <maxBytes = 2097152, <maxDepth = 32, <version = 1;
	// `places` has the place of each channel's speaker.
	var path, text, speakers, places, arrays;

	*read { |path, front, columns, dialect|
		var text, file;
		path = OrbitaFile.checkExists("SpeakerLayout", path);
		text = OrbitaFile.readText("SpeakerLayout", path, maxBytes);
		file = this.prReaderOf(path, text).newCopyArgs(path, text, [], IdentityDictionary.new, []);
		file.parse(front, columns, dialect);
		^file.layout
	}

	// Calls `add` for each speaker.
	parse { |front, columns, dialect| ^this.subclassResponsibility(thisMethod) }

	layout {
		var count = speakers.count { |speaker| speaker.isSubwoofer.not }, layout;
		if(count == 0) { this.refuse(nil, "has no speaker that takes part in panning.") };
		if(count > SpeakerLayout.maxSpeakers) { this.prRefuseCount };
		layout = SpeakerLayout.fromSpeakers(speakers);
		try {
			arrays.do { |array| layout = layout.withArray(array.key, array.value) }
		} { |error|
			this.refuse(nil, "has a faulty array. %", error.what)
		};
		^layout
	}

	refuse { |place, cause ... args|
		var prefix = if(place.isNil) { "" } { place.value ++ ": " };
		^OrbitaFile.refuse("SpeakerLayout", path, prefix ++ cause.format(*args))
	}

	refuseDepth { |offset|
		^this.refuse(this.lineAt(offset), "it is nested more than % levels deep.", maxDepth)
	}

	lineAt { |offset| ^"line" + (text.keep(offset).findAll("\n").size + 1) }

	// Counting lines is slow, so it waits until there is an error.
	placeAt { |offset, name| ^OrbitaCallback(this, \prDescribePlace, offset, name) }

	// Ahead of parsing, from how often a word stands in the text.
	checkCount { |word|
		if(text.findAll(word).size > (OrbitaSpeaker.highestChannel + 1)) { this.prRefuseCount }
	}

	checkVersion { |found|
		if(found != version) {
			this.refuse(nil,
				"has format version %, and this Orbita reads version %. Update Orbita.",
				found, version)
		}
	}

	// A text may have a decimal comma.
	number { |place, name, value, default|
		var number = value, digits;
		if(value.isNil or: { value == "" }) {
			^default ?? { this.refuse(place, "it has no %.", name) }
		};
		if(value.isString) {
			digits = value.stripWhiteSpace.tr($,, $.);
			number = if(OrbitaCheck.spellsNumber(digits)) { digits.asFloat }
		};
		if(OrbitaCheck.isNumber(number).not) {
			this.refuse(place, "its % is %, which is not a number from -1e9 to 1e9.",
				name, OrbitaCheck.describe(value))
		};
		^number
	}

	flag { |place, name, value|
		var word = if(value.isNumber) { value.asStringPrec(9) } { value.asString.toLower };
		if(#["1", "true"].includesEqual(word)) { ^true };
		if(#["0", "false", "nil"].includesEqual(word)) { ^false };
		^this.refuse(place, "its % is %, which is neither true nor false.",
			name, OrbitaCheck.describe(value))
	}

	polar { |place, azimuth, elevation, distance|
		if(distance < 0) { this.refuse(place, "its distance is %, which is negative.", distance) };
		^OrbitaVector.fromPolar(azimuth, elevation, distance)
	}

	// Returns the channel. Files count their outputs from `first`.
	add { |place, output, position, gain = 1, isSubwoofer = false, first = 1|
		var channel = this.prChannelOf(place, output, first), farthest = OrbitaSpeaker.farthest;
		if(position.notNil and: { OrbitaVector.length(position) > farthest }) {
			this.refuse(place, "it is more than % m from the listener.", farthest)
		};
		if((gain.abs <= OrbitaSpeaker.loudest).not) {
			this.refuse(place, "its gain is more than 60 dB.")
		};
		places[channel] = place;
		speakers = speakers.add(OrbitaSpeaker(channel, position, gain, isSubwoofer));
		^channel
	}

	*prReaderOf { |path, text|
		var match = text.findRegexp("\\A\\s*+(<[?!A-Za-z]|\\{|/[/*]|\\[\\s*\\{|\\z)").first;
		var start = match !? { match[1].stripWhiteSpace };
		^case
			{ start == "" } { OrbitaFile.refuse("SpeakerLayout", path, "is empty.") }
			{ start.notNil } { if(start[0] == $<) { OrbitaSpatGRISFile } { OrbitaIEMFile } }
			{ "^[ \t]*(add_spkr[ \t]|/dec/|/speakers/)".matchRegexp(text) } { OrbitaAmbDecFile }
			{ OrbitaLayoutTable }
	}

	prChannelOf { |place, output, first|
		var channel = output - first, highest = OrbitaSpeaker.highestChannel;
		if(OrbitaCheck.isWhole(channel).not or: { channel.inclusivelyBetween(0, highest).not }) {
			this.refuse(place, "its output is %, and must be a whole number from % to %.",
				output.asFloat.asStringPrec(9), first, highest + first)
		};
		channel = channel.asInteger;
		places[channel] !? { |other|
			this.refuse(place, "its output, %, is already used by %.", channel + first, other.value)
		};
		^channel
	}

	prDescribePlace { |offset, name| ^"% (%)".format(name, this.lineAt(offset)) }

	prRefuseCount {
		this.refuse(nil, "has too many speakers: the limit is %.", SpeakerLayout.maxSpeakers)
	}
}
