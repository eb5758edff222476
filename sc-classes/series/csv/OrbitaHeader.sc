// The names of a table's columns, from the lines above its data. One of them may be a comment.
OrbitaHeader {
	const markPattern = "\\A(?:#+|%+|//)[ \t]*";
	const unitPattern = "(?i)^[[(]?(°|deg\\w*|rad\\w*|[cm]?m|ft|db|-|#)[])]?$";
	const mostComments = 200;
	// `rows` has the cells of each line that may name the columns, the likeliest first.
	var records, separator, firstRow, width, <rows, <names;

	// `firstRow` has the cells of the first record of the data, and `width` is their usual number.
	*new { |records, separator, firstRow, width|
		^super.newCopyArgs(records, separator, firstRow, width)
	}

	// `above` has the cells of the records above the data, the nearest first.
	read { |above, endsInTitle, headerLine|
		var end = headerLine !? (_ + 1) ? records.lines[above.size];
		var comments = records.comments.select { |each| each[0] < end }.keep(mostComments.neg);
		var remarks = comments.reverse.collect { |each| this.prCellsOfComment(each[1]) };
		above = above.collect(this.prFit(_, separator));
		if(comments.notEmpty and: { comments.last[0] == headerLine }) {
			rows = remarks.keep(1) ++ above
		} {
			remarks = remarks.select(this.prMayBeNames(_));
			rows = if(endsInTitle or: { this.prIsPreamble(above, comments) }) {
				remarks ++ above
			} {
				above ++ remarks
			};
			if(endsInTitle and: remarks.isEmpty) { ^this }
		};
		names = rows.first !? this.prUnmarked(_)
	}

	// The names, with the units from a row under them, if there is one.
	namesWithUnits {
		var two = rows.keep(2).select { |cells| cells.size == names.size };
		var hasUnits = two.size == 2 and: {
			two[0].every { |cell| cell.isEmpty or: { unitPattern.matchRegexp(cell) } }
		};
		^if(hasUnits) { two[1].collect { |name, i| name + two[0][i] } } { names.deepCopy }
	}

	// The columns that have this name, or else this name before a unit in brackets. A row of units
	// may stand between the names and the data.
	find { |name|
		var whole = rows.select { |cells| cells.size >= (names !? (_.size) ? width) };
		var unmarked = whole.collect(this.prUnmarked(_));
		var bare = unmarked.collect { |cells| cells.collect(this.prWithout(_, " *[[(].*[])]\\z")) };
		(whole ++ unmarked ++ bare).do { |cells|
			var found = cells.selectIndices { |cell| cell.compare(name.asString, true) == 0 };
			if(found.notEmpty) { ^found }
		};
		^[]
	}

	// Rows that leave columns empty, and have a comment below them, are no header.
	prIsPreamble { |above, comments|
		^above.notEmpty and: comments.notEmpty and: { above[0].count(_.notEmpty) < width }
		and: { comments.last[0] > records.lines[above.size - 1] }
	}

	// A comment is often typed by hand, with another separator than the data's.
	prCellsOfComment { |text|
		var own = this.prFit(records.split(text, separator), separator);
		var isSplit = own.size > 1 and: { own.any(_.endsWith(",")).not or: { separator != $  } };
		if(isSplit or: { width == 1 }) { ^own };
		^[$,, $ ].collect { |other| this.prFit(records.split(text, other), other) }
		.detect { |cells| cells.size == width } ? own
	}

	// Between spaces or tabs, a comment's mark and a word such as "Columns:" look like names, and
	// a date with its time of day looks like two columns.
	prFit { |cells, parting|
		var clock;
		if(parting != $  and: { parting != $\t }) { ^cells };
		while { this.prIsTooWide(cells) and: { "\\A(#+|%+|//|.*:)\\z".matchRegexp(cells[0]) } } {
			cells = cells.drop(1)
		};
		if(separator == $  and: { cells.size == (width - 1) }) {
			clock = (1..width).detect { |i| OrbitaMoment.areDayAndClock(*firstRow[[i - 1, i]]) }
		};
		^if(clock.isNil) { cells } { cells.copy.insert(clock, "") }
	}

	prIsTooWide { |cells| ^cells.drop(width).any(_.notEmpty) }

	prMayBeNames { |cells|
		var fits = if(separator == $ ) { cells.size == width } { cells.size >= width };
		^fits and: { cells.any("[A-Za-z]".matchRegexp(_)) }
		and: { this.prUnmarked(cells).any(OrbitaNumeral.isNumber(_)).not or: { separator != $  } }
	}

	// A mark that stands alone names a column, such as that of the rows' numbers.
	prUnmarked { |cells|
		var first = this.prWithout(cells.first ? "", markPattern);
		if(first.isEmpty or: { first == cells.first }) { ^cells };
		^records.split(first, nil).keep(1) ++ cells.drop(1)
	}

	prWithout { |text, pattern|
		var match = text.findRegexp(pattern).first ?? { ^text };
		^text.keep(match[0]) ++ text.drop(match[0] + match[1].size)
	}
}
