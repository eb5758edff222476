// The OSC messages in which IRCAM's Spat 5 and Panoramix store speakers. The axes are right, front
// and up, and the azimuths run clockwise. In a session of Panoramix each bus has its own speakers.
OrbitaSpatFile : OrbitaLayoutFile {
	const coordinates = "(?:aed|ade|ae|ad|azim|az|elev|dist|xyz|xy|x|y|z)", mostMessages = 20000;
	// For each speaker's number: an Event with its place, position, gain, name and output.
	var found;

	*recognises { |text|
		^"/speaker(?:s|/[0-9]++)/%\\s++[-+.0-9]".format(coordinates).matchRegexp(text)
		and: { "\"patcher\"\\s*+:".matchRegexp(text).not }
	}

	parse { |options|
		var messages = this.prMessages, bus = this.prChooseBus(messages, options[\bus]);
		var own = messages.select { |message| message[\bus] == bus };
		var isRouted = own.any { |message| message[\address][0] == "routing" }, numbers, areSubs;
		found = IdentityDictionary.new;
		own.do(this.prApply(_));
		numbers = found.keys.asArray.sort.select { |number| found[number][\position].notNil };
		own.select { |message| message[\address] == #["speaker", "number"] }.last !? { |message|
			this.prCheckStatedCount(message, numbers.size)
		};
		areSubs = this.subwoofersAmong(numbers.collect { |number| found[number][\name] });
		numbers.do { |number, i| this.prAddSpeaker(number, isRouted, areSubs[i]) };
		messages.select { |message| message[\bus] == \lfe }.do(this.prAddSubwoofer(_))
	}

	// A message runs up to the next address. Comments are matched so that they are passed over.
	prMessages {
		var address = "(?:/bus/[0-9]{1,6}|/lfe)?/(?:speakers?|routing/output)/[\\w/]++";
		var values = "(?:\\s++\"[^\"\n]*+\"|(?:[^/#;\"}]++|#[^\n]*+){0,2000}+)";
		var other = "#[^\n]*+|/[^\\s,]*+";
		var matches = text.findRegexp(address ++ values ++ "|" ++ other).select { |match|
			("\\A" ++ address).matchRegexp(match[1])
		};
		if(matches.size > mostMessages) { this.refuseCount };
		^matches.collect(this.prMessage(*_))
	}

	// The bus is a number, 0 outside any bus, or \lfe.
	prMessage { |offset, written|
		var words = written.findRegexp("#[^\n]*+|\"[^\"]*+\"|[^\\s\\\\]++").collect(_[1]);
		var address = words[0].drop(1).split($/), bus = 0;
		case
			{ address[0] == "bus" } { bus = address[1].asInteger }
			{ address[0] == "lfe" } { bus = \lfe };
		words = words.reject { |word| word[0] == $# or: { word == "," } };
		^(
			bus: bus,
			address: address.drop(switch(bus, \lfe, 1, 0, 0, 2)),
			words: words.drop(1).collect { |word| word.drop((word.last == $,).binaryValue.neg) },
			place: this.placeAt(offset, words[0])
		)
	}

	// Without a choice, the one with the most speakers.
	prChooseBus { |messages, chosen|
		var counts = IdentityDictionary.new, buses, largest;
		messages.select(this.prHasPositions(_)).do { |message|
			var count = message[\words].size / this.prLetters(message).size;
			counts[message[\bus]] = counts[message[\bus]] ? 0 + count
		};
		buses = counts.keys.reject(_ == \lfe).asArray.sort;
		if(buses.isEmpty) { this.refuseFormat("has no positions of speakers.") };
		if(chosen.notNil and: { buses != [0] }) {
			if(buses.includes(chosen)) { ^chosen };
			this.refuse(nil, "has no speakers on bus %, only on %.", chosen, buses.join(", "))
		};
		largest = buses.maxItem(counts[_]);
		if(buses.size > 1) {
			this.doubt("has speakers on the buses %. Bus %, which has the most, is read. "
				"Choose one with bus: %.", buses.join(", "), largest, largest)
		};
		^largest
	}

	prHasPositions { |message|
		^"\\Aspeaker(?:s|/[0-9]++)/%\\z".format(coordinates).matchRegexp(message[\address].join($/))
	}

	// A letter for each number of a position.
	prLetters { |message|
		var kind = message[\address].last;
		^(azim: "a", az: "a", elev: "e", dist: "d")[kind.asSymbol] ? kind
	}

	prApply { |message|
		var address = message[\address], place = message[\place], word = message[\words].first;
		var is = { |pattern| "\\A%\\z".format(pattern).matchRegexp(address.join($/)) };
		case
			{ this.prHasPositions(message) } { this.prSetPositions(message) }
			{ is.("speaker/[0-9]+/name") } {
				this.prSpeaker(place, address[1])[\name] = word
			}
			{ is.("speaker/[0-9]+/gain/db") } {
				this.prSpeaker(place, address[1])[\gain] = this.number(place, "gain", word).dbamp
			}
			{ is.("speaker/[0-9]+/delay") } {
				if(this.number(place, "delay", word) > 0) { this.doubtDelays }
			}
			{ is.("routing/output/[0-9]+/master") } {
				this.prSpeaker(place, address[2])[\output] = this.number(place, "output", word, 0)
			}
	}

	prSpeaker { |place, written|
		var number = written.asFloat;
		if(number < 1) { this.refuse(place, "speakers count from 1.") };
		if(number > (OrbitaSpeaker.highestChannel + 1)) { this.refuseCount };
		number = number.asInteger;
		if(found[number].isNil) { found[number] = Event.new };
		^found[number]
	}

	prSetPositions { |message|
		var address = message[\address], words = message[\words];
		var letters = this.prLetters(message), width = letters.size;
		var isList = address[0] == "speakers", place = message[\place];
		if(if(isList) { words.size % width != 0 } { words.size != width }) {
			this.refuse(place, "it has % numbers, but each speaker has %.", words.size, width)
		};
		words.clump(width).do { |each, i|
			var speaker = this.prSpeaker(place, if(isList) { i + 1 } { address[1] });
			var numbers = each.collect(this.number(place, "coordinate", _));
			speaker[\place] = place;
			speaker[\position] = this.prMoved(place, speaker[\position], letters, numbers)
		}
	}

	// The coordinates that a message leaves out stay as they were.
	prMoved { |place, point, letters, numbers|
		var given = { |letter, old| letters.indexOf(letter) !? numbers[_] ? old }, polar;
		if("xyz".includes(letters[0])) {
			point = point ? #[0.0, 0.0, 0.0];
			^[given.($y, point[0]), 0.0 - given.($x, point[1].neg), given.($z, point[2])]
		};
		polar = point !? OrbitaVector.toPolar(_) ? [0, 0, defaultDistance];
		^this.polar(place, given.($a, polar[0].neg).neg, given.($e, polar[1]), given.($d, polar[2]))
	}

	prCheckStatedCount { |message, count|
		if(this.number(message[\place], "number", message[\words].first) != count) {
			this.refuse(message[\place], "the file has the positions of % speakers instead.", count)
		}
	}

	prAddSpeaker { |number, isRouted, isSubwoofer|
		var speaker = found[number], output = if(isRouted) { speaker[\output] ? 0 } { number };
		if(output == 0) {
			^this.doubt("has speakers that are routed to no output. They are left out.")
		};
		this.add(speaker[\place], output, speaker[\position], speaker[\gain] ? 1, isSubwoofer)
	}

	// The LFE bus may also be mixed into a speaker's own output.
	prAddSubwoofer { |message|
		var place = message[\place];
		if(message[\address].last != "master") { ^this };
		message[\words].do { |word|
			this.addSubwooferIfFree(place, this.number(place, "output", word))
		}
	}
}
