// Works out from its first records how a CSV file is laid out: the separator, the header, and where
// the data begins. The user's own choices go first.
OrbitaDialect {
	const sampleSize = 200;
	// `headers` has the cells of each record above the data, the nearest first.
	var records, <separator, <first = 0, <headers, <names, <width, sample, <numeric;

	*new { |records, separator, decimal, headerLine| ^super.newCopyArgs(records, separator).prInit(decimal, headerLine) }

	// The decimal mark that the sample's other numbers show, if they agree.
	mark {
		var marks = sample.drop(first).flatten.collect(OrbitaNumeral.markOf(_)).reject(_.isNil).as(Set);
		^if(marks.size == 1) { marks.pop }
	}

	// Whether the last record is a spreadsheet's summary of those above.
	endsInTotal {
		^records.size - first > 1 and: {
			records.cells(records.size - 1, separator).any("(?i)^(grand )?(totals?|sum|suma|summe|somme|gesamt):?$".matchRegexp(_))
		}
	}

	prInit { |decimal, headerLine|
		var isGuess;
		if(records.texts[0].size == 5 and: { records.texts[0].beginsWith("sep=") }) {
			separator = separator ? records.texts[0].last;
			first = 1
		};
		headerLine !? { first = records.lines.detectIndex(_ > headerLine) ? records.size };
		isGuess = separator.isNil;
		if(isGuess) { separator = [$\t, $;, $|, nil, $,].keep(if(decimal == $,) { 4 } { 5 }).maxItem(this.prScore(_)) };
		this.prFindData(headerLine);
		if(isGuess and: { separator == $, } and: { decimal.isNil } and: { this.prMayBeOneColumn }) { this.prChooseColumns(headerLine) };
		sample.drop(first).do { |cells, i| this.checkWidth(cells, first + i) }
	}

	checkWidth { |cells, index|
		if(cells.size > width and: { cells.drop(width).any(_.notEmpty) }) {
			records.refuse(index, "it has % cells, and the table has % columns. A decimal comma needs quotes or another separator; "
				"a header that was missed needs headerLine.", cells.size, width)
		}
	}

	prSample { |candidate| ^Array.fill(min(records.size, first + sampleSize), records.cells(_, candidate)) }

	// The right separator leaves the most numbers, and of equals the first is taken.
	prScore { |candidate|
		var rows = this.prSample(candidate).drop(first);
		if(candidate.notNil and: { rows.every { |cells| cells.size == 1 } }) { ^-1 };
		^rows.sum { |cells| cells.count(OrbitaNumeral.isNumber(_)) }
	}

	prFindData { |headerLine|
		var late;
		sample = this.prSample(separator);
		if(first >= records.size) { records.refuse(records.size - 1, "no data follows.") };
		late = sample.drop(sample.size + first div: 2);
		width = late.collect(_.size).as(Bag).contents.asAssociations.maxItem { |each| each.value * 1e4 + each.key }.key;
		numeric = (0 .. width - 1).select { |i| sample.drop(first).any { |cells| OrbitaNumeral.isNumber(cells[i] ? "") } and: {
			2 * late.count { |cells| this.prIsText(cells[i]) } <= late.size
		} };
		if(headerLine.isNil) { first = this.prFirstData };
		headers = sample.keep(first).reverse;
		names = headers.first !? { |cells| if(headerLine.notNil or: { numeric == #[0] and: { cells.size >= width } } or: { cells.drop(1).any(_.notEmpty) }) { cells } };
		width = names !? (_.size) ? width
	}

	prIsText { |cell| ^cell.size > 0 and: { OrbitaNumeral.isNumber(cell).not } and: { OrbitaNumeral.isGap(cell).not } }

	// The first record with no text where numbers belong. Records above it that have some numbers
	// are damaged data if a whole header stands above them, and not to be skipped.
	prFirstData {
		// A dash is a gap among numbers, and no number among units.
		var hasNumber = { |cells|
			numeric.any { |i| OrbitaNumeral.isNumber(cells[i] ? "") }
			or: { numeric.any { |i| cells[i].size > 0 } and: { numeric.every { |i| this.prIsText(cells[i]).not } } }
		}, top;
		var clean = (first .. sample.size - 1).detect { |row|
			hasNumber.(sample[row]) and: { numeric.every { |i| this.prIsText(sample[row][i]).not } }
			and: { sample[row].size >= width or: { sample[row].count(_.notEmpty) > 1 } or: { width == 1 } }
		} ?? { records.refuse(first, "no column of numbers begins here or in the % rows below. Give separator or headerLine.", sampleSize) };
		top = clean;
		while { top > first and: { hasNumber.(sample[top - 1]) or: { numeric.any { |i| OrbitaNumeral.isSpoilt(sample[top - 1][i] ? "") } } } } { top = top - 1 };
		^if(top > first and: { sample[top - 1].count(_.notEmpty) >= width }) { top } { clean }
	}

	// Rows such as 1,5 are two whole numbers or one fraction.
	prMayBeOneColumn {
		^records.texts.copyRange(first, sample.size - 1).every { |text|
			"^ *[-+]?[0-9]+(,[0-9]+([eE][-+]?[0-9]+)?)? *$".matchRegexp(text) or: { text.includes($,).not }
		}
	}

	prChooseColumns { |headerLine|
		var rows = sample.drop(first);
		if(names.size > 1) { ^this };
		if(headers.isEmpty and: { rows.every { |cells| cells.size == 2 and: { "^0[0-9]".matchRegexp(cells[1]).not } } }) {
			records.refuse(first, "\"%\" could be two numbers, or one with a decimal comma. Give separator: $, or decimal: $, .", records.texts[first])
		};
		separator = nil;
		if(headerLine.isNil) { first = 0 };
		this.prFindData(headerLine)
	}
}
