// Works out from its first records how a CSV file is laid out: the separator, the header, and where
// the data begins. The user's own choices go first.
OrbitaDialect {
	const sampleSize = 200;
	const totalPattern = "(?i)^(grand )?(totals?|sum|suma|summe|somme|gesamt):?$";
	const commaNumberPattern = "^ *[-+]?[0-9]+( [0-9]{3})*(,[0-9]+([eE][-+]?[0-9]+)?)? *$";
	// `first` is the first record of the data, and `numeric` lists the columns of numbers.
	var records, <separator, <first = 0, <header, <width, sample, <numeric;

	*new { |records, separator, decimal, headerLine|
		^super.newCopyArgs(records, separator).init(decimal, headerLine)
	}

	// Returns a Char, and takes a String of one too.
	*checkCharacter { |what, char, allowed|
		if(char.isString and: { char.size == 1 }) { char = char[0] };
		if(char.isKindOf(Char).not or: { allowed.includes(char).not }) {
			OrbitaCheck.refuse("ChaosCSV" + what, char,
				"one of the characters" + allowed.as(Array).cs)
		};
		^char
	}

	init { |decimal, headerLine|
		var isGuess;
		if(records.texts[0].size == 5 and: { records.texts[0].beginsWith("sep=") }) {
			separator = separator ? records.texts[0].last;
			first = 1
		};
		headerLine !? { first = records.lines.detectIndex(_ > headerLine) ? records.size };
		isGuess = separator.isNil;
		if(first >= records.size) {
			records.refuse(records.size - 1, "no data follows. Add some, or correct headerLine.")
		};
		if(isGuess) {
			separator = OrbitaSeparator.guess(records, (first .. this.prSampleEnd - 1), decimal)
		};
		this.prFindData(headerLine);
		if(isGuess and: { separator == $, } and: decimal.isNil and: { this.prMayBeOneColumn }) {
			this.prChooseColumns(headerLine)
		};
		if(isGuess and: { separator == $  }) { this.prWarnOfThousands };
		sample.drop(first).do { |cells, i| this.checkWidth(cells, first + i) }
	}

	// The decimal mark that the sample's other numbers show, if they agree.
	mark {
		var cells = sample.drop(first).flatten;
		var marks = cells.collect(OrbitaNumeral.markOf(_)).reject(_.isNil).as(Set);
		^if(marks.size == 1) { marks.pop }
	}

	// Whether the last record is a spreadsheet's summary of those above.
	endsInTotal {
		^records.size - first > 1 and: {
			records.cells(records.size - 1, separator).any(totalPattern.matchRegexp(_))
		}
	}

	checkWidth { |cells, index|
		if(cells.size > width and: { cells.drop(width).any(_.notEmpty) }) {
			records.refuse(index, "it has % cells, and the table has % columns. "
				"If the numbers have a decimal comma, put them in quotes or use another separator. "
				"If the header was missed, give headerLine.", cells.size, width)
		}
	}

	prSampleEnd { ^min(records.size, first + sampleSize) }

	// The later half of the sample shows what the data looks like, as it has no title or header.
	prFindData { |headerLine|
		var laterRows, above, endsInTitle;
		sample = Array.fill(this.prSampleEnd, records.cells(_, separator));
		laterRows = sample.drop((sample.size + first) div: 2);
		width = this.prUsualWidth(laterRows);
		numeric = (0 .. width - 1).select(this.prIsNumeric(_, laterRows));
		if(headerLine.isNil) { first = this.prFirstData };
		above = sample.keep(first).reverse;
		endsInTitle = above.notEmpty and: headerLine.isNil and: { this.prIsTitle(above[0]) };
		header = OrbitaHeader(records, separator, sample[first], width);
		header.read(above, endsInTitle, headerLine);
		header.names !? { |names| width = names.size }
	}

	// The commonest number of cells, and of equals the largest.
	prUsualWidth { |rows|
		var counts = rows.collect(_.size).as(Bag).contents.asAssociations;
		^counts.maxItem { |each| each.value * 1e4 + each.key }.key
	}

	prIsNumeric { |column, laterRows|
		^sample.drop(first).any { |cells| OrbitaNumeral.isNumber(cells[column] ? "") } and: {
			2 * laterRows.count { |cells| this.prIsText(cells[column]) } <= laterRows.size
		}
	}

	// A title fills only its first cell, and so does the name of a first and only numeric column.
	prIsTitle { |cells|
		if(numeric == #[0] and: { cells.size >= width }) { ^false };
		^cells.drop(1).every(_.isEmpty)
	}

	prIsText { |cell|
		^cell.size > 0 and: { OrbitaNumeral.isNumber(cell).not }
		and: { OrbitaNumeral.isGap(cell).not }
	}

	// The first record with no text where numbers belong. Records above it that have some numbers
	// are damaged data if a whole header stands above them, and not to be skipped.
	prFirstData {
		var clean = (first .. sample.size - 1).detect { |row| this.prIsCleanData(sample[row]) };
		var top = clean;
		if(clean.isNil) {
			records.refuse(first, "no column of numbers begins here or in the % rows below. "
				"Give separator or headerLine.", sampleSize)
		};
		while { top > first and: { this.prMayBeData(sample[top - 1], sample[clean]) } } {
			top = top - 1
		};
		^if(top > first and: { sample[top - 1].count(_.notEmpty) >= width }) { top } { clean }
	}

	prIsCleanData { |cells|
		^this.prHasNumber(cells) and: { this.prHasText(cells).not }
		and: { cells.size >= width or: { cells.count(_.notEmpty) > 1 } or: { width == 1 } }
	}

	prMayBeData { |cells, cleanCells|
		^this.prHasNumber(cells) or: { numeric.any { |i| OrbitaNumeral.isSpoilt(cells[i] ? "") } }
		or: { [cells[0], cleanCells[0]].every(OrbitaMoment.looksLikeOne(_)) }
	}

	// A gap, such as a dash, counts as a number unless it stands among text, as in a row of units.
	prHasNumber { |cells|
		^numeric.any { |i| OrbitaNumeral.isNumber(cells[i] ? "") }
		or: { numeric.any { |i| cells[i].size > 0 } and: { this.prHasText(cells).not } }
	}

	prHasText { |cells| ^numeric.any { |i| this.prIsText(cells[i]) } }

	prWarnOfThousands {
		var texts = records.texts.copyRange(first, sample.size - 1);
		if(header.names.isNil and: { texts.every(OrbitaNumeral.isNumber(_)) }) {
			records.warn(first, "\"%\" is taken as % numbers. If the spaces only group the "
				"thousands, give separator: $; .", texts[0], sample[first].size)
		}
	}

	// Rows such as 1,5 are two whole numbers or one fraction.
	prMayBeOneColumn {
		^records.texts.copyRange(first, sample.size - 1).every { |text|
			commaNumberPattern.matchRegexp(text) or: { text.includes($,).not }
		}
	}

	prChooseColumns { |headerLine|
		var mayBePairs;
		if(header.names.size > 1) { ^this };
		mayBePairs = sample.drop(first).every { |cells|
			cells.size == 2 and: { "^0[0-9]".matchRegexp(cells[1]).not }
		};
		if(first == 0 and: mayBePairs) {
			records.refuse(first, "\"%\" could be two numbers, or one with a decimal comma. "
				"Give separator: $, or decimal: $, .", records.texts[first])
		};
		separator = nil;
		if(headerLine.isNil) { first = 0 };
		this.prFindData(headerLine)
	}
}
