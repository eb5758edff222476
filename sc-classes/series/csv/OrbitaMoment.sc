// A date, a time of day or both, as a cell of a table spells them.
OrbitaMoment {
	// Hours, minutes, seconds, their fraction, AM or PM, and the zone. Some phones put a colon
	// before the milliseconds.
	const clockPattern = "(?i)(?:\\A|(?<=[ T_,]))([0-9]{1,4}):([0-9]{2})(?::([0-9]{2}))?"
		"(?:[.,]([0-9]+)|:([0-9]{3}))?(?: ?([AP])\\.?M\\.?)?"
		"(?: ?(?:UTC|GMT)?([-+][0-9]{1,2})(?::?([0-9]{2}))?(?: [A-Z]{3,4})?| ?([A-Z]{1,4}))?"
		"(?= |\\z)";
	const compactPattern = "\\A([0-9]{4})([0-9]{2})([0-9]{2})"
		"(?:[T_ -]?([0-9]{2})([0-9]{2})([0-9]{2})?([.,Z+-].*)?)?\\z";
	const weekdayPattern = "(?i)\\A(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\z";
	// `fields` are the date's three numbers, and `orders` the ways in which they may be meant.
	var fields, <orders, <clock, <fraction = 0, zone = 0, <mayBeMinutes = false;
	var <mustBeMinutes = false;

	// nil if the text is neither a date nor a time.
	*read { |text| ^this.new.parse(text) }

	*looksLikeOne { |text|
		^"[0-9][-:/.][0-9A-Za-z]|[0-9] [A-Za-z]|[a-z] [0-9]|[0-9]T[0-9]".matchRegexp(text)
		and: { this.read(text).notNil }
	}

	*areDayAndClock { |day, clock|
		day = day !? this.read(_);
		clock = clock !? this.read(_);
		^day.notNil and: { day.clock.isNil } and: clock.notNil and: { clock.hasDate.not }
	}

	hasDate { ^fields.notNil }

	// Whole seconds since 1970 began, or nil if there is no such day. `order` is \ymd, \dmy or
	// \mdy, and counts only where the spelling leaves a choice.
	secondsAs { |order|
		var year, month, day;
		if(fields.isNil) { ^clock - zone };
		if(orders.size == 1) { order = orders[0] };
		#year, month, day = fields[switch(order, \ymd, #[0, 1, 2], \dmy, #[2, 1, 0], #[2, 0, 1])];
		if(year < 100) { year = year + if(year < 69) { 2000 } { 1900 } };
		if(month < 1 or: { month > 12 } or: { day < 1 }) { ^nil };
		day = this.prDaysBefore(year, month) + day - 1;
		if(day >= this.prDaysBefore(year, month + 1)) { ^nil };
		^day * 86400.0 + (clock ? 0) - zone
	}

	parse { |text|
		var match;
		if(text.size > 80) { ^nil };
		text = this.prSpelledOut(text);
		match = text.findRegexp(clockPattern);
		if(match.notEmpty) {
			if(this.prReadClock(*match[1..9].collect(_[1])).not) { ^nil };
			text = text.keep(match[0][0]) + text.drop(match[0][0] + match[0][1].size);
			if("[^ ]".matchRegexp(text).not) { ^this };
			if(clock > 86400) { ^nil }
		};
		^if(this.prReadDate(text)) { this }
	}

	prSpelledOut { |text|
		var parts = text.findRegexp(compactPattern).collect(_[1]);
		if(parts.isEmpty) { ^text };
		text = parts[1..3].join("-");
		if(parts[4].isEmpty) { ^text };
		^text + parts[4..6].reject(_.isEmpty).join(":") ++ parts[7]
	}

	prReadClock { |hours, minutes, seconds, digits, millis, half, zoneHours, zoneMinutes, name|
		var hour = hours.asInteger;
		if(minutes.asInteger > 59 or: { seconds.asInteger > 60 }) { ^false };
		if(half.notEmpty) {
			if(hour > 12) { ^false };
			hour = hour % 12 + if(half.toLower == "p") { 12 } { 0 }
		};
		clock = hour * 60 + minutes.asInteger * 60 + seconds.asInteger;
		fraction = ("0." ++ digits ++ millis ++ "0").asFloat;
		mayBeMinutes = (seconds ++ half ++ zoneHours ++ name).isEmpty;
		mustBeMinutes = mayBeMinutes and: { hour > 24 or: { (digits ++ millis).notEmpty } };
		zone = zoneHours.asInteger.abs * 60 + zoneMinutes.asInteger * 60;
		if(zoneHours.beginsWith("-")) { zone = zone.neg };
		if(name.notEmpty) { zone = this.prZoneNamed(name.toUpper.asSymbol) };
		^zone.notNil
	}

	prZoneNamed { |name|
		#[
			'Z', 0, 'UTC', 0, 'GMT', 0, 'WET', 0, 'WEST', 1, 'BST', 1, 'CET', 1, 'CEST', 2,
			'EET', 2, 'EEST', 3, 'JST', 9, 'AEST', 10, 'AEDT', 11, 'EST', -5, 'EDT', -4,
			'CST', -6, 'CDT', -5, 'MST', -7, 'MDT', -6, 'PST', -8, 'PDT', -7
		].pairsDo { |each, hours| if(each == name) { ^hours * 3600 } };
		^nil
	}

	prReadDate { |text|
		var numbers, words;
		if("[^-/., _0-9A-Za-z]|[0-9]{5}|\\A-".matchRegexp(text)) { ^false };
		numbers = text.findRegexp("[0-9]+").collect(_[1]);
		words = text.findRegexp("[A-Za-z]+").collect(_[1]).reject { |word|
			"\\A(T|at|st|nd|rd|th)\\z".matchRegexp(word) or: { weekdayPattern.matchRegexp(word) }
		};
		if(words.notEmpty) { ^words.size == 1 and: { this.prReadNamedMonth(words[0], numbers) } };
		if("\\A[0-9]{4}[-/][0-9]{1,2}\\z".matchRegexp(text)) { numbers = numbers.add("1") };
		if(numbers.size != 3) { ^false };
		fields = numbers.collect(_.asInteger);
		orders = case
			{ numbers[0].size == 4 } { #[ymd] }
			{ numbers[2].size.odd or: { text.includes($,) } } { nil }
			{ text.includes($.) } { #[dmy] }
			{ numbers[2].size == 4 or: { text.includes($/) } } { #[dmy, mdy] }
			{ #[dmy, mdy, ymd] };
		^orders.notNil
	}

	prReadNamedMonth { |word, numbers|
		var month = #[
			"january", "february", "march", "april", "may", "june", "july", "august", "september",
			"october", "november", "december"
		].detectIndex { |name| word.size >= 3 and: { name.beginsWith(word.toLower) } };
		if(numbers.size == 1 and: { numbers[0].size == 4 }) { numbers = numbers.add("1") };
		if(month.isNil or: { numbers.size != 2 }) { ^false };
		fields = [numbers[0].asInteger, month + 1, numbers[1].asInteger];
		orders = if(numbers[0].size == 4) { #[ymd] } { #[dmy] };
		^true
	}

	// From 1970 to the first of a month, which may be the 13th. Years count from March here, so
	// that a leap day is the last of its year.
	prDaysBefore { |year, month|
		if(month < 3) { year = year - 1 };
		^year * 365 + (year div: 4) - (year div: 100) + (year div: 400)
		+ (month - 3 % 12 * 153 + 2 div: 5) - 719468
	}
}
