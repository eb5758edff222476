// Places in a piece, as people type and read them.
OrbitaTime {
	// A seek goes no further than a day.
	const <latest = 86400;

	// Whether it is meant as a time. It may still be a bad one.
	*isMeant { |value| ^value.isNumber or: { OrbitaCheck.isText(value) } }

	// Seconds, from a number or from text such as "90", "1:30" or "1:40:00.5". It may be negative.
	*parse { |what, value|
		var form = "\\A-?([0-9]{1,9}(:[0-5]?[0-9]){0,2}(\\.[0-9]*)?|\\.[0-9]+)\\z", text, seconds;
		if(OrbitaCheck.isNumber(value)) { ^value };
		if(OrbitaCheck.isText(value)) { text = value.asString.stripWhiteSpace };
		if(text.size == 0 or: { form.matchRegexp(text).not }) {
			OrbitaCheck.refuse(what, value, "a time: seconds such as 90, or text such as \"1:30\" "
				"for minutes and seconds, or \"1:40:00\" with hours")
		};
		seconds = text.reject(_ == $-).split($:).inject(0, { |sum, part| sum * 60 + part.asFloat });
		^if(text[0] == $-) { seconds.neg } { seconds }
	}

	// As "1:30" or "1:40:00", with so many decimal places.
	*format { |seconds, places = 0|
		var scale = 10 ** places, ticks = (seconds.abs * scale + 1e-6).floor;
		var whole = (ticks / scale).floor.asInteger, minutes = whole div: 60;
		var head = if(minutes < 60) { minutes } {
			"%:%".format(minutes div: 60, this.prDigits(minutes % 60, 2))
		};
		^"%%:%%".format(if(seconds < 0) { "-" } { "" }, head, this.prDigits(whole % 60, 2),
			if(places > 0) { "." ++ this.prDigits(ticks % scale, places) } { "" })
	}

	// Returns the seconds, if they are within a piece of this length. `length` may be a function,
	// which is evaluated only for a time that is not within the `least` that the piece lasts.
	*checkWithin { |what, value, length, least = 0|
		var seconds = this.parse(what, value);
		if(seconds.inclusivelyBetween(0, min(least, latest))) { ^seconds };
		length = length.value;
		if(seconds < 0 or: { seconds >= length }) { this.refuse(what, seconds, length) };
		if(seconds > latest) { OrbitaCheck.refuse(what, value, "at most 24 hours") };
		^seconds
	}

	*refuse { |what, seconds, length|
		OrbitaError.raise("%: % is %. %", what, this.prDescribe(seconds),
			if(seconds < 0) { "before the beginning" } { "past the end" },
			if(length == inf) { "It begins at 0 and has no end." } {
				"It lasts %.".format(this.prDescribe(length))
			})
	}

	*prDigits { |number, count| ^number.asInteger.asString.padLeft(count, "0") }

	*prDescribe { |seconds|
		var text = seconds.round(0.001).asStringPrec(12) + "s";
		^if(seconds.abs < 60) { text } { "% (%)".format(text, this.format(seconds)) }
	}
}
