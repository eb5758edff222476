// The columns of a CSV file, as texts and as numbers. A row counts from the first of the data.
OrbitaCSVTable {
	const unitPattern = "(?i)^[[(]?(°|deg\\w*|rad\\w*|[cm]?m|ft|db|-|#)[])]?$";
	var <path, decimal, records, dialect, <numRows;

	*read { |path, separator, decimal, headerLine|
		var records, dialect, numRows;
		path = OrbitaFile.checkExists("ChaosCSV", path);
		separator !? { separator = OrbitaDialect.checkCharacter("separator", separator, ",;\t| ") };
		decimal !? { decimal = OrbitaDialect.checkCharacter("decimal", decimal, ".,") };
		headerLine !? { OrbitaCheck.whole("ChaosCSV headerLine", headerLine) };
		records = OrbitaRecords(path, OrbitaFile.readText("ChaosCSV", path, ChaosCSV.maxBytes));
		if(records.size == 0) { OrbitaFile.refuse("ChaosCSV", path, "is empty.") };
		dialect = OrbitaDialect(records, separator, decimal, headerLine);
		numRows = records.size - dialect.first - dialect.endsInTotal.binaryValue;
		^super.newCopyArgs(path, decimal, records, dialect, numRows)
	}

	names { ^dialect.names.deepCopy }
	numColumns { ^dialect.width }

	// The names, with the units from a row under them, if there is one.
	namesWithUnits {
		var rows = dialect.headers.keep(2).select { |cells| cells.size == dialect.width };
		var hasUnits = rows.size == 2 and: {
			rows[0].every { |cell| cell.isEmpty or: { unitPattern.matchRegexp(cell) } }
		};
		^if(hasUnits) { rows[1].collect { |name, i| name + rows[0][i] } } { this.names }
	}

	lineOf { |row| ^records.lines[dialect.first + row] }

	refuse { |row ... cause| ^records.refuse(dialect.first + row, *cause) }

	// nil if no column has the name. A row of units may stand between the names and the data.
	findColumn { |name|
		dialect.headers.do { |cells|
			var found = cells.selectIndices { |cell| cell.compare(name.asString, true) == 0 };
			if(found.size > 1) {
				this.prRefuseFile("has the column \"%\" twice. Give its number: one of %.",
					name, found)
			};
			if(found.notEmpty and: { cells.size >= dialect.width }) { ^found[0] }
		};
		^nil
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

	numbers { |cells|
		var mark = decimal ?? { this.prDecimalMark(cells) };
		^cells.collect { |cell, row|
			OrbitaNumeral.read(cell, mark) ?? { this.prRefuseCell(cell, row, mark) }
		}
	}

	// The first cell that shows the mark decides, or else the other columns. If none does,
	// semicolons go with a decimal comma and all else with a point, and the other mark is an error.
	prDecimalMark { |cells|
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
		cells.detectIndex(_.includes(otherMark)) !? { |row|
			this.refuse(row, "% could be a fraction or over a thousand. "
				"Give the decimal mark, as decimal: $. or decimal: $, .", cells[row].cs)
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
		var names = dialect.names !? { |names| ", or one of: " ++ names.join(", ") };
		^this.prRefuseFile("% Give a number from 0 to %%.", problem, dialect.width - 1, names ? "")
	}

	prRefuseCell { |cell, row, mark|
		var reason = if(OrbitaNumeral.isNumber(cell)) {
			" with the column's decimal mark, which is \"%\"".format(mark)
		};
		if(cell.isEmpty) { this.refuse(row, "the cell is empty, and numbers follow below it.") };
		this.refuse(row, "% is no number%.", OrbitaCheck.describe(cell), reason ? "")
	}
}
