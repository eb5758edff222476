// The lines of a CSV text that hold something, and their cells. A quoted cell may span lines.
OrbitaRecords {
	var path, <texts, <lines;

	*new { |path, text| ^super.newCopyArgs(path, [], []).init(text) }

	init { |text|
		var from = 0, line = 1, quote = text.find("\"") ? text.size, end, record, isQuoted;
		while { from < text.size } {
			end = text.find("\n", false, from) ? text.size;
			isQuoted = quote < end;
			while { quote < end } {
				if(this.prOpensCell(text, quote)) {
					quote = this.prClosingQuote(text, quote) ?? {
						this.prRefuseLine(line,
							"a quotation mark opens a cell, and none closes it.")
					};
					if(quote > end) { end = text.find("\n", false, quote) ? text.size }
				};
				quote = text.find("\"", false, quote + 1) ? text.size
			};
			record = if(end > from) { text.copyRange(from, end - 1) } { "" };
			if("[^,;\t \"]".matchRegexp(record)) {
				texts = texts.add(record);
				lines = lines.add(line)
			};
			line = line + 1 + if(isQuoted) { record.findAll("\n").size } { 0 };
			from = end + 1
		}
	}

	size { ^texts.size }

	// `index` is a record's.
	refuse { |index, cause ... args| ^this.prRefuseLine(lines[index], cause.format(*args)) }

	// Without quotes, and without spaces at their ends. With no separator the record is one cell.
	cells { |index, separator|
		var text = texts[index], size = text.size, mark = String.with(separator ? $\n);
		var cells = Array(8), from = 0, end, last, quote;
		while { from <= size } {
			while { text[from] === $  } { from = from + 1 };
			quote = if(text[from] === $") { this.prClosingQuote(text, from) };
			end = text.find(mark, false, quote ? from) ? size;
			last = end - 1;
			while { text[last] === $  or: { text[last] === $\t } } { last = last - 1 };
			cells = cells.add(case
				{ last < from } { "" }
				{ last === quote } { this.prUnquote(text.copyRange(from, last)) }
				{ text.copyRange(from, last) });
			from = end + 1
		};
		^cells
	}

	prRefuseLine { |line, cause|
		^OrbitaFile.refuse("ChaosCSV", path, "line %: %".format(line, cause))
	}

	prUnquote { |cell| ^cell.drop(1).drop(-1).replace("\"\"", "\"").stripWhiteSpace }

	prOpensCell { |text, at|
		while { text[at - 1] == $  } { at = at - 1 };
		^at == 0 or: { ",;\t|\n".includes(text[at - 1]) }
	}

	// Two marks in a row stand for one.
	prClosingQuote { |text, at|
		while { (at = text.find("\"", false, at + 1)).notNil and: { text[at + 1] == $" } } {
			at = at + 1
		};
		^at
	}
}
