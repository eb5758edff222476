// The columns of a CSV file, as texts and as numbers. A row counts from the first of the data.
OrbitaCSVTable {
	var <path, decimal, records, dialect, <numRows;

	*read { |path, separator, decimal, headerLine|
		path = OrbitaFile.checkExists("ChaosCSV", path);
		^this.parse(path, this.readText(path), separator, decimal, headerLine)
	}

	*readText { |path| ^OrbitaFile.readText("ChaosCSV", path, ChaosCSV.maxBytes) }

	*parse { |path, text, separator, decimal, headerLine|
		var records, dialect, numRows;
		separator !? { separator = OrbitaDialect.checkCharacter("separator", separator, ",;\t| ") };
		decimal !? { decimal = OrbitaDialect.checkCharacter("decimal", decimal, ".,") };
		headerLine !? { OrbitaCheck.whole("ChaosCSV headerLine", headerLine) };
		if("\\A\\s*(\\[\\s*)?\\{\\s*\"".matchRegexp(text)) {
			OrbitaFile.refuse("ChaosCSV", path, "is JSON, and no table. Export the data as CSV.")
		};
		records = OrbitaRecords(path, text);
		if(records.size == 0) {
			OrbitaFile.refuse("ChaosCSV", path,
				"is empty, or has only comments. Add rows of numbers.")
		};
		dialect = OrbitaDialect(records, separator, decimal, headerLine);
		numRows = records.size - dialect.first - dialect.endsInTotal.binaryValue;
		^super.newCopyArgs(path, decimal, records, dialect, numRows)
	}

	names { ^dialect.header.names.deepCopy }
	namesWithUnits { ^dialect.header.namesWithUnits }
	numColumns { ^dialect.width }

	lineOf { |row| ^records.lines[dialect.first + row] }

	refuse { |row ... cause| ^records.refuse(dialect.first + row, *cause) }

	warn { |row ... cause| records.warn(dialect.first + row, *cause) }

	// nil if no column has the name.
	findColumn { |name|
		var found = dialect.header.find(name);
		if(found.size > 1) {
			this.prRefuseFile("has the column \"%\" twice. Give its number: one of %.", name, found)
		};
		^found.first
	}

	// `which` is a name, a number, or nil for the only column of numbers.
	columnIndex { |which|
		var what = "ChaosCSV \"%\", column".format(path);
		if(which.isNumber) { ^OrbitaCheck.whole(what, which, 0, dialect.width - 1) };
		if(which.isNil and: { dialect.numeric.size == 1 }) { ^dialect.numeric[0] };
		^which !? { this.findColumn(which) } ?? { this.prRefuseColumn(which) }
	}

	// The texts of some columns, each without the empty ones at its end.
	cells { |indices|
		var columns = indices.collect { Array(numRows) };
		numRows.do { |row|
			var index = dialect.first + row, cells = records.cells(index, dialect.separator);
			dialect.checkWidth(cells, index);
			indices.do { |column, i| columns[i].add(cells[column] ? "") }
		};
		^columns.do { |cells| while { cells.last == "" } { cells.pop } }
	}

	firstCell { |column| ^records.cells(dialect.first, dialect.separator)[column] }

	// `rows` has the row of each cell, if they are not simply the first ones.
	numbers { |cells, rows|
		var mark = decimal ?? { this.prDecimalMark(cells, rows) };
		^cells.collect { |cell, i|
			OrbitaNumeral.read(cell, mark) ?? { this.prRefuseCell(cell, rows !? (_[i]) ? i, mark) }
		}
	}

	// The first cell that shows the mark decides, or else the other columns. If none does,
	// semicolons go with a decimal comma and all else with a point, and the other mark is an error.
	prDecimalMark { |cells, rows|
		var isInDoubt = false, mark, otherMark;
		cells.do { |cell|
			if(cell.indexOf($.).notNil or: { cell.indexOf($,).notNil }) {
				if(OrbitaNumeral.isAmbiguous(cell)) {
					isInDoubt = true
				} {
					OrbitaNumeral.markOf(cell) !? { |found| ^found }
				}
			}
		};
		if(isInDoubt.not) { ^$. };
		dialect.mark !? { |found| ^found };
		#mark, otherMark = if(dialect.separator == $;) { #[$,, $.] } { #[$., $,] };
		cells.detectIndex(_.includes(otherMark)) !? { |i|
			this.refuse(rows !? (_[i]) ? i, "% could be a fraction or over a thousand. "
				"Give the decimal mark, as decimal: $. or decimal: $, .", cells[i].cs)
		};
		^mark
	}

	prRefuseFile { |cause ... args| ^OrbitaFile.refuse("ChaosCSV", path, cause.format(*args)) }

	prRefuseColumn { |which|
		var problem = if(which.isNil) {
			"has several columns of numbers."
		} {
			"has no column \"%\".".format(which)
		};
		var names = this.names !? { |names| ", or one of: " ++ names.join(", ") };
		^this.prRefuseFile("% Give a number from 0 to %%.", problem, dialect.width - 1, names ? "")
	}

	prRefuseCell { |cell, row, mark|
		var problem = case
			{ cell.isEmpty } { "the cell is empty, and numbers follow below it. Fill it in" }
			{ OrbitaNumeral.isNumber(cell) } {
				"% is no number with the column's decimal mark, which is \"%\". "
				"Use one mark throughout".format(cell.cs, mark)
			}
			{ OrbitaMoment.looksLikeOne(cell) } {
				"% is a date or a time, and no number. Choose another column".format(cell.cs)
			}
			{ "% is no number. Write a plain number there".format(OrbitaCheck.describe(cell)) };
		this.refuse(row, "%, or delete the row.", problem)
	}
}
