// What the readers of layout files share: the text, the speakers found so far, and the errors.
//
// A `place` says in an error where something stands in the file. It is a String, or what placeAt
// returns.
OrbitaLayoutFile {
	const <maxDepth = 32, <version = 1;
	// In metres, for a speaker that has only a direction.
	const defaultDistance = 2;
	// `places` has the place of each channel's speaker, and `directions` each azimuth and elevation
	// as it was read. `doubts` are posted once the whole file has been read.
	var path, text, speakers, places, arrays, directions, doubts;

	*read { |path, text, options|
		var file = super.newCopyArgs(path, text, [], IdentityDictionary.new, [], [], []), layout;
		file.parse(options);
		layout = file.layout;
		file.warnOf(layout);
		^layout
	}

	// Whether the text has the marks of this format.
	*recognises { |text| ^false }

	// Calls `add` for each speaker. `options` has the arguments of SpeakerLayout's read.
	parse { |options| ^this.subclassResponsibility(thisMethod) }

	layout {
		var count = speakers.count { |speaker| speaker.isSubwoofer.not }, layout;
		if(count == 0) { this.refuse(nil, "has no speaker that takes part in panning.") };
		if(count > SpeakerLayout.maxSpeakers) { this.refuseCount };
		layout = SpeakerLayout.fromSpeakers(speakers);
		try {
			arrays.do { |array| layout = layout.withArray(array.key, array.value) }
		} { |error|
			this.refuse(nil, "has a faulty array. %", error.what)
		};
		^layout
	}

	warnOf { |layout|
		doubts.do(OrbitaLayoutSlips.warn("SpeakerLayout", "\"%\" %", path, _));
		if(layout.isAmbisonic) { ^this };
		if(layout.gains.any(_ < -1)) {
			OrbitaLayoutSlips.warn(this.who, "a trim below -1 makes its speaker louder. "
				"If it is in decibels, convert it with dbamp and set it with withGains.")
		};
		OrbitaLayoutSlips.directions(this.who, directions, this.cureOfRadians);
		OrbitaLayoutSlips.positions(this.who, layout.positions, this.cureOfLengths)
	}

	who { ^"SpeakerLayout \"%\"".format(path) }
	cureOfRadians { ^"Multiply the file's angles by 180 / pi." }
	cureOfLengths { ^"add .scale(0.01) or .scale(0.001)." }

	doubt { |cause ... args|
		cause = cause.format(*args);
		if(doubts.size < 8 and: { doubts.includesEqual(cause).not }) { doubts = doubts.add(cause) }
	}

	doubtDelays {
		this.doubt("has delays for its speakers, which are not read. Orbita aligns the speakers "
			"by their distances instead.")
	}

	refuse { |place, cause ... args|
		var prefix = if(place.isNil) { "" } { place.value ++ ": " };
		^OrbitaFile.refuse("SpeakerLayout", path, prefix ++ cause.format(*args))
	}

	refuseFormat { |cause ... args| ^this.refuse(nil, cause + OrbitaLayoutFormats.list, *args) }

	refuseCount {
		^this.refuse(nil, "has too many speakers: the limit is %.", SpeakerLayout.maxSpeakers)
	}

	refuseDepth { |offset|
		^this.refuse(this.lineAt(offset), "it is nested more than % levels deep.", maxDepth)
	}

	lineAt { |offset| ^"line" + (text.keep(offset).findAll("\n").size + 1) }

	// Counting lines is slow, so it waits until there is an error.
	placeAt { |offset, name| ^OrbitaCallback(this, \prDescribePlace, offset, name) }

	// Ahead of parsing, from how often a word stands in the text.
	checkCount { |word|
		if(text.findAll(word).size > (OrbitaSpeaker.highestChannel + 1)) { this.refuseCount }
	}

	checkVersion { |found|
		if(found != version) {
			this.refuse(nil,
				"has format version %, and this Orbita reads version %. Update Orbita.",
				found, version)
		}
	}

	// A text may have a decimal comma, no-break spaces and a typographic minus.
	number { |place, name, value, default|
		var number = value, digits;
		if(value.isNil or: { value == "" }) {
			^default ?? { this.refuse(place, "it has no %.", name) }
		};
		if(value.isKindOf(Collection) and: { value.isString.not }) {
			this.refuse(place, "its % is a list, not a number.", name)
		};
		if(value.isString) {
			digits = value.keep(400).replace(" ", "").replace("−", "-");
			digits = digits.stripWhiteSpace.tr($,, $.);
			number = if(OrbitaCheck.spellsNumber(digits)) { digits.asFloat }
		};
		if(OrbitaCheck.isNumber(number).not) {
			this.refuse(place, "its % is %, which is not a number from -1e9 to 1e9.",
				name, OrbitaCheck.describe(value))
		};
		^number
	}

	// A gain that multiplies. One below -1 is surely in decibels, and would be a blast.
	factor { |place, name, value|
		var gain = this.number(place, name, value, 1);
		if(gain < -1) {
			this.refuse(place, "its % is %, which looks like decibels. It is a factor: write %.",
				name, gain, gain.dbamp.asStringPrec(3))
		};
		^gain
	}

	namesSubwoofer { |name|
		var side = "(?:[lrcfb]{0,2}|left|right|front|back|rear|cent(?:re|er))";
		var letters = name.asString.select { |char| char.ascii > 0 and: { char.isAlpha } };
		^"(?i)\\A%(?:sub(?:woofer|bass)?s?|lfe)%\\z".format(side, side).matchRegexp(letters)
	}

	// A Boolean for each name. A layout of nothing but subwoofers pans between them.
	subwoofersAmong { |names|
		var flags = names.collect(this.namesSubwoofer(_));
		^if(flags.includes(false)) { flags } { flags.collect(_.not) }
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
		directions = directions.add([azimuth, elevation]);
		^OrbitaVector.fromPolar(azimuth, elevation, distance)
	}

	// Returns the channel. Files count their outputs from `first`.
	add { |place, output, position, gain = 1, isSubwoofer = false, first = 1|
		var channel = this.prChannelOf(place, output, first), farthest = OrbitaSpeaker.farthest;
		if(position.notNil and: { OrbitaVector.length(position) > farthest }) {
			this.refuse(place, "it is more than % m from the listener. Is the unit millimetres?",
				farthest)
		};
		if((gain.abs <= OrbitaSpeaker.loudest).not) {
			this.refuse(place, "its gain is more than 60 dB.")
		};
		places[channel] = place;
		speakers = speakers.add(OrbitaSpeaker(channel, position, gain, isSubwoofer));
		^channel
	}

	// For a bass signal that may also be mixed into a speaker's own output. 0 is no output.
	addSubwooferIfFree { |place, output|
		if(output >= 1 and: { places[output.asInteger - 1].isNil }) {
			this.add(place, output, nil, 1, true)
		}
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
}
