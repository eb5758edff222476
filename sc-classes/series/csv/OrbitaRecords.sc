// The lines of a CSV text that hold something, and their cells. A quoted cell may span lines.
// Comments are kept apart, as pairs of line and text, since one of them may be the header.
OrbitaRecords {
	const commentPattern = "\\A[ \t]*(#+|%+|//)([ \t]|\\z)";
	// With no space after its mark, a comment looks like a label such as #1, or like #N/A.
	const tightCommentPattern = "\\A[ \t]*(#(?!N/A|[A-Z/0]+[!?])|%|//)";
	const numberFirstPattern = "\\A[ \t\"]*[-+]?\\.?[0-9][-+0-9.:/eETZ]*([ \t\",;|]|\\z)";
	// What is in quotes, or else a word. A unit in brackets, AM or PM belongs to the word before.
	const wordPattern = "\"(?:[^\"]++|\"\")*+\"(?![^ \t])"
		"|[^ \t]++(?: (?:\\([^()]*\\)|\\[[^][]*\\]|[AP]M)(?![^ \t]))?";
	var path, <texts, <lines, <comments;

	*new { |path, text| ^super.newCopyArgs(path, [], [], []).init(text) }

	init { |text|
		var from = 0, line = 1, quote = text.find("\"") ? text.size, end, record, isQuoted;
		var hasMarks = #["#", "%", "//"].any(text.contains(_)), isComment;
		while { from < text.size } {
			end = text.find("\n", false, from) ? text.size;
			isComment = hasMarks and: { commentPattern.matchRegexp(text, from, end) };
			isQuoted = quote < end;
			while { quote < end } {
				if(isComment.not and: { this.prOpensCell(text, quote) }) {
					quote = this.prClosingQuote(text, quote) ?? {
						this.prRefuseLine(line, "a quotation mark opens a cell, "
							"and none closes it. Close it, or delete it.")
					};
					if(quote > end) { end = text.find("\n", false, quote) ? text.size }
				};
				quote = text.find("\"", false, quote + 1) ? text.size
			};
			record = if(end > from) { text.copyRange(from, end - 1) } { "" };
			case
				{ isComment } { comments = comments.add([line, record]) }
				{ "[^,;\t \"]".matchRegexp(record) } {
					texts = texts.add(record);
					lines = lines.add(line)
				};
			line = line + 1 + if(isQuoted) { record.findAll("\n").size } { 0 };
			from = end + 1
		};
		if(hasMarks) { this.prSetTightCommentsAside }
	}

	size { ^texts.size }

	// `index` is a record's.
	refuse { |index, cause ... args| ^this.prRefuseLine(lines[index], cause.format(*args)) }

	warn { |index, cause ... args|
		var text = "ChaosCSV: \"%\" line %: %".format(path, lines[index], cause.format(*args));
		OrbitaWarning.once(text, "%", text)
	}

	cells { |index, separator| ^this.split(texts[index], separator) }

	// Without quotes, and without spaces at their ends. With no separator the text is one cell.
	split { |text, separator|
		var size = text.size, mark = String.with(separator ? $\n);
		var cells = Array(8), from = 0, end, last, quote;
		if(separator === $ ) { ^this.prWords(text) };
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

	// Any run of spaces and tabs parts two cells. A remark may follow a number, and so may the
	// semicolon with which Pd ends a line.
	prWords { |text|
		text.findRegexp("(?<=[0-9])(?:[ \t]+#[ \t]|[ \t]*;[ \t]*\\z)").first !? { |tail|
			text = text.keep(tail[0])
		};
		^text.findRegexp(wordPattern).collect { |match|
			var word = match[1];
			var isQuoted = word[0] === $" and: { word.size > 1 } and: { word.last === $" };
			if(isQuoted) { this.prUnquote(word) } { word }
		}
	}

	// They are comments in a table whose rows begin with numbers.
	prSetTightCommentsAside {
		var kept = Array(texts.size);
		if(texts.any(numberFirstPattern.matchRegexp(_)).not) { ^this };
		texts.do { |text, i|
			if(tightCommentPattern.matchRegexp(text)) {
				comments = comments.add([lines[i], text])
			} {
				kept.add(i)
			}
		};
		texts = texts[kept];
		lines = lines[kept];
		comments = comments[OrbitaSort.order(comments.collect(_.first))]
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
