// What the readers of layout files share: the text, the speakers found so far, and the errors.
// A subclass has `parse`, which calls `add` for each speaker.
OrbitaLayoutFile {
	const <maxBytes = 2097152, <maxDepth = 32, <version = 1;
	// `places` has for each channel the words that say where the file gave it.
	var path, text, speakers, places, arrays, layout;

	*read { |path, front, columns, dialect|
		var text = OrbitaFile.readText("SpeakerLayout", path = OrbitaFile.checkExists("SpeakerLayout", path), maxBytes);
		var start = text.findRegexp("\\A\\s*+(<[?!A-Za-z]|\\{|/[/*]|\\[\\s*\\{|\\z)").first !? { |match| match[1].stripWhiteSpace };
		var kind = case
			{ start == "" } { OrbitaFile.refuse("SpeakerLayout", path, "is empty.") }
			{ start.notNil } { if(start[0] == $<) { OrbitaSpatGRISFile } { OrbitaIEMFile } }
			{ "^[ \t]*(add_spkr[ \t]|/dec/|/speakers/)".matchRegexp(text) } { OrbitaAmbDecFile }
			{ OrbitaLayoutTable };
		^kind.newCopyArgs(path, text, [], IdentityDictionary.new, []).parse(front, columns, dialect).prLayout
	}

	refuse { |place, cause ... args| ^OrbitaFile.refuse("SpeakerLayout", path, (place !? (_ ++ ": ") ? "") ++ cause.format(*args)) }

	lineAt { |offset| ^"line" + (text.keep(offset).findAll("\n").size + 1) }

	// Ahead of parsing, from how often a word stands in the text.
	checkCount { |word|
		if(text.findAll(word).size > (OrbitaSpeaker.highestChannel + 1)) { this.prRefuseCount }
	}

	checkVersion { |found|
		if(found != version) { this.refuse(nil, "has format version %, and this Orbita reads version %. Update Orbita.", found, version) }
	}

	// `place` is a function or a String, here and below. A text may have a decimal comma.
	number { |place, name, value, default|
		var number;
		if(value.isNil or: { value == "" }) { ^default ?? { this.refuse(place.value, "it has no %.", name) } };
		number = if(value.isString) { value.stripWhiteSpace.tr($,, $.) !? { |digits| if(OrbitaCheck.spellsNumber(digits)) { digits.asFloat } } } { value };
		if(OrbitaCheck.isNumber(number).not) { this.refuse(place.value, "its % is %, which is no number from -1e9 to 1e9.", name, OrbitaCheck.describe(value)) };
		^number
	}

	flag { |place, name, value|
		var index = #["0", "false", "nil", "1", "true"].indexOfEqual(if(value.isNumber) { value.asStringPrec(9) } { value.asString.toLower });
		^(index ?? { this.refuse(place.value, "its % is %, which is neither true nor false.", name, OrbitaCheck.describe(value)) }) > 2
	}

	polar { |place, azimuth, elevation, distance|
		if(distance < 0) { this.refuse(place.value, "its distance is %, which is negative.", distance) };
		^OrbitaVector.fromPolar(azimuth, elevation, distance)
	}

	// Returns the channel. Files count their outputs from `first`.
	add { |place, output, position, gain = 1, isSubwoofer = false, first = 1|
		var channel = output - first;
		if(OrbitaCheck.isWhole(channel).not or: { channel.inclusivelyBetween(0, OrbitaSpeaker.highestChannel).not }) {
			this.refuse(place.value, "its output is %, and must be a whole number from % to %.", output.asFloat.asStringPrec(9), first, OrbitaSpeaker.highestChannel + first)
		};
		places[channel = channel.asInteger] !? { |other| this.refuse(place.value, "its output, %, is also that of %.", channel + first, other.value) };
		if(position.notNil and: { OrbitaVector.length(position) > OrbitaSpeaker.farthest }) {
			this.refuse(place.value, "it is more than % m away.", OrbitaSpeaker.farthest)
		};
		if((gain.abs <= OrbitaSpeaker.loudest).not) { this.refuse(place.value, "its gain is more than 60 dB.") };
		places[channel] = place;
		speakers = speakers.add(OrbitaSpeaker(channel, position, gain, isSubwoofer));
		^channel
	}

	prRefuseCount { this.refuse(nil, "has too many speakers: the limit is %.", SpeakerLayout.maxSpeakers) }

	prLayout {
		var count = speakers.count { |speaker| speaker.isSubwoofer.not };
		layout !? { ^layout };
		if(count == 0) { this.refuse(nil, "has no speaker that takes part in panning.") };
		if(count > SpeakerLayout.maxSpeakers) { this.prRefuseCount };
		layout = SpeakerLayout.fromSpeakers(speakers);
		try { arrays.do { |array| layout = layout.withArray(array.key, array.value) } } { |error| this.refuse(nil, "has a faulty array. %", error.what) };
		^layout
	}
}
