// Numbers as spreadsheets spell them, with a point or a comma as the decimal mark.
OrbitaNumeral {
	// The blanks are for what parts the thousands, and for the decimal mark.
	const groupedPattern =
		"^[-+]?([1-9][0-9]{0,2}(%[0-9]{3})+|[0-9]+)([%][0-9]*)?([eE][-+]?[0-9]+)?$";

	// nil if the text is no number with this mark.
	*read { |text, mark|
		var digits, grouping;
		if(mark == $. and: { OrbitaCheck.spellsNumber(text) }) { ^text.asFloat };
		if(mark == $, and: { text.includes($.).not }) {
			digits = text.tr($,, $.);
			if(OrbitaCheck.spellsNumber(digits)) { ^digits.asFloat }
		};
		text = this.prWithPlainSigns(text);
		grouping = if(mark == $.) { "[,' ]" } { "[.' ]" };
		if(groupedPattern.format(grouping, mark).matchRegexp(text).not) { ^nil };
		^text.select { |char| char == mark or: { ",.' ".includes(char).not } }.tr(mark, $.).asFloat
	}

	*isNumber { |text|
		^text.notEmpty and: { (this.read(text, $.) ?? { this.read(text, $,) }).notNil }
	}

	// The decimal mark, if only one makes the text a number.
	*markOf { |text|
		var marks = #[$., $,].select { |mark| this.read(text, mark).notNil };
		^if(marks.size == 1) { marks[0] }
	}

	// Such as 1,234, which is a fraction to some and over a thousand to others.
	*isAmbiguous { |text|
		^"^[^0-9]{0,3}[1-9][0-9]{0,2}[.,][0-9]{3}$".matchRegexp(text) and: { this.isNumber(text) }
	}

	// More like a number gone wrong than a name: it has a fraction, or digits and no letter. The
	// bytes are those of full-width digits.
	*isSpoilt { |text|
		^"[0-9][.,][0-9]|^[^A-Za-z]*[0-9][^A-Za-z]*$".matchRegexp(text)
		or: { (144..153).any { |last| text.contains(this.prString([239, 188, last])) } }
	}

	// What programs write where they have no number.
	*isGap { |text|
		^"(?i)^(-+|–|—|\\.|\\?|<?n[/.]?a[.>]?|nat|nil|null|none|missing|-*undefined-*"
		"|[-+]?(nan|inf|infinity)|#[A-Z/0]+[!?]?)$".matchRegexp(text)
	}

	// Replaces typographers' minus signs and apostrophes, and the spaces that do not break.
	*prWithPlainSigns { |text|
		#["−", "-", "’", "'"].pairsDo { |from, to| text = text.replace(from, to) };
		#[[194, 160], [226, 128, 175], [160]].do { |bytes|
			text = text.replace(this.prString(bytes), " ").stripWhiteSpace
		};
		^text
	}

	*prString { |bytes| ^bytes.collectAs(_.asAscii, String) }
}
