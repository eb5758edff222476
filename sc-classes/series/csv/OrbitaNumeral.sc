// Numbers as spreadsheets spell them, with a point or a comma as the decimal mark.
OrbitaNumeral {
	// nil if the text is no number with this mark.
	*read { |text, mark|
		var gap = if(mark == $.) { "[,' ]" } { "[.' ]" }, digits;
		if(mark == $. and: { OrbitaCheck.spellsNumber(text) }) { ^text.asFloat };
		if(mark == $, and: { text.includes($.).not } and: { OrbitaCheck.spellsNumber(digits = text.tr($,, $.)) }) { ^digits.asFloat };
		// Typographers' minus signs and apostrophes, and the spaces that do not break.
		#["−", "-", "’", "'"].pairsDo { |from, to| text = text.replace(from, to) };
		#[[194, 160], [226, 128, 175], [160]].do { |bytes| text = text.replace(bytes.collectAs(_.asAscii, String), " ").stripWhiteSpace };
		if("^[-+]?([1-9][0-9]{0,2}(%[0-9]{3})+|[0-9]+)([%][0-9]*)?([eE][-+]?[0-9]+)?$".format(gap, mark).matchRegexp(text).not) { ^nil };
		^text.select { |char| char == mark or: { ",.' ".includes(char).not } }.tr(mark, $.).asFloat
	}

	*isNumber { |text| ^text.notEmpty and: { (this.read(text, $.) ?? { this.read(text, $,) }).notNil } }

	// The decimal mark, if only one makes the text a number.
	*markOf { |text|
		var marks = #[$., $,].select { |mark| this.read(text, mark).notNil };
		^if(marks.size == 1) { marks[0] }
	}

	// Such as 1,234, which is a fraction to some and over a thousand to others.
	*isAmbiguous { |text| ^"^[^0-9]{0,3}[1-9][0-9]{0,2}[.,][0-9]{3}$".matchRegexp(text) and: { this.isNumber(text) } }

	// More like a number gone wrong than a name: it has a fraction, or digits and no letter. The
	// bytes are those of full-width digits.
	*isSpoilt { |text|
		^"[0-9][.,][0-9]|^[^A-Za-z]*[0-9][^A-Za-z]*$".matchRegexp(text)
		or: { (144..153).any { |last| text.contains([239, 188, last].collectAs(_.asAscii, String)) } }
	}

	// What programs write where they have no number.
	*isGap { |text| ^"(?i)^(-|\\?|n/?a|null|none|[-+]?(nan|inf|infinity)|#[A-Z/0]+[!?]?)$".matchRegexp(text) }
}
