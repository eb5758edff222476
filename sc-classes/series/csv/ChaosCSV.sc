// A table of numbers in a text file, as people and spreadsheets save it.
ChaosCSV {
	const <maxBytes = 134217728;
	var <path, decimal, records, dialect, <numRows;

	*read { |path, separator, decimal, headerLine|
		var records, dialect;
		path = OrbitaFile.checkExists("ChaosCSV", path);
		separator = separator !? { this.prChar("separator", separator, ",;\t| ") };
		decimal = decimal !? { this.prChar("decimal", decimal, ".,") };
		headerLine !? { OrbitaCheck.whole("ChaosCSV headerLine", headerLine) };
		records = OrbitaRecords(path, OrbitaFile.readText("ChaosCSV", path, maxBytes));
		if(records.size == 0) { OrbitaFile.refuse("ChaosCSV", path, "is empty.") };
		dialect = OrbitaDialect(records, separator, decimal, headerLine);
		^super.newCopyArgs(path, decimal, records, dialect, records.size - dialect.first - dialect.endsInTotal.binaryValue)
	}

	*write { |path, columns, names, separator = $,, decimal = $.|
		var text = String.new, addRow;
		OrbitaFile.checkFolder("ChaosCSV", path);
		separator = this.prChar("separator", separator, ",;\t");
		decimal = this.prChar("decimal", decimal, ".,");
		if(OrbitaSeriesSource.isList(columns).not or: { columns.isEmpty } or: { columns.every(OrbitaSeriesSource.isList(_)).not }) {
			OrbitaCheck.refuse("ChaosCSV columns", columns, "an Array with an Array for each column")
		};
		names = names ?? { Array.fill(columns.size, { |i| "column" ++ i }) };
		if(OrbitaSeriesSource.isList(names).not or: { names.size != columns.size }) {
			OrbitaCheck.refuse("ChaosCSV names", names, "an Array of % names".format(columns.size))
		};
		addRow = { |cellAt|
			columns.size.do { |i| text = text.addAll(this.prCell(cellAt.value(i), separator, decimal)).add(if(i == (columns.size - 1)) { $\n } { separator }) }
		};
		addRow.(names[_]);
		columns.maxValue(_.size).do { |row| addRow.({ |i| columns[i][row] }) };
		OrbitaFile.write("ChaosCSV", path, text)
	}

	names { ^dialect.names.deepCopy }
	numColumns { ^dialect.width }

	column { |which| ^this.prNumbers(this.prCells([this.prIndex(which)])[0]) }

	printOn { |stream| stream << "ChaosCSV(" << path.basename << ", " << this.numRows << " rows of " << this.numColumns << ")" }

	// For Orbita's own classes. A row counts from the first of the data.

	prRefuse { |row ... cause| ^records.refuse(dialect.first + row, *cause) }

	prLine { |row| ^records.lines[dialect.first + row] }

	// The names, with the units from a row under them, if there is one.
	prHeader {
		var rows = dialect.headers.keep(2).select { |cells| cells.size == dialect.width };
		var isUnit = { |cell| cell.isEmpty or: { "(?i)^[[(]?(°|deg\\w*|rad\\w*|[cm]?m|ft|db|-|#)[])]?$".matchRegexp(cell) } };
		^if(rows.size == 2 and: { rows[0].every(isUnit) }) { rows[1].collect { |name, i| name + rows[0][i] } } { this.names }
	}

	// nil if no column has the name. A row of units may stand between the names and the data.
	prFind { |name|
		dialect.headers.do { |cells|
			var found = cells.selectIndices { |cell| cell.compare(name.asString, true) == 0 };
			if(found.size > 1) { OrbitaFile.refuse("ChaosCSV", path, "has the column \"%\" twice. Give its number: one of %.".format(name, found)) };
			if(found.notEmpty and: { cells.size >= dialect.width }) { ^found[0] }
		};
		^nil
	}

	prIndex { |which|
		if(which.isNumber) { ^OrbitaCheck.whole("ChaosCSV \"%\", column".format(path), which, 0, dialect.width - 1) };
		if(which.isNil and: { dialect.numeric.size == 1 }) { ^dialect.numeric[0] };
		^which !? { this.prFind(which) } ?? {
			OrbitaFile.refuse("ChaosCSV", path, "% Give a number from 0 to %%.".format(
				if(which.isNil) { "has several columns of numbers." } { "has no column \"%\".".format(which) },
				dialect.width - 1, dialect.names !? { |names| ", or one of: " ++ names.join(", ") } ? ""))
		}
	}

	// The texts of some columns, each without the empty ones at its end.
	prCells { |indices|
		var columns = indices.collect { Array(this.numRows) };
		numRows.do { |row|
			var index = dialect.first + row, cells = records.cells(index, dialect.separator);
			dialect.checkWidth(cells, index);
			indices.do { |column, i| columns[i].add(cells[column] ? "") }
		};
		^columns.do { |cells| while { cells.last == "" } { cells.pop } }
	}

	prFirstCell { |column| ^records.cells(dialect.first, dialect.separator)[column] }

	prNumbers { |cells|
		var mark = decimal ?? { this.prMark(cells) };
		^cells.collect { |cell, row| OrbitaNumeral.read(cell, mark) ?? { this.prRefuseCell(cell, row, mark) } }
	}

	prRefuseCell { |cell, row, mark|
		if(cell.isEmpty) { this.prRefuse(row, "the cell is empty, and numbers follow below it.") };
		this.prRefuse(row, "% is no number%.", OrbitaCheck.describe(cell),
			if(OrbitaNumeral.isNumber(cell)) { " with the column's decimal mark, which is \"%\"".format(mark) } { "" })
	}

	// The first cell that shows the mark decides, or else the other columns. If none does, semicolons
	// go with a decimal comma and all else with a point, and the other mark is an error.
	prMark { |cells|
		var doubtful, mark;
		cells.do { |cell, row|
			if(cell.indexOf($.).notNil or: { cell.indexOf($,).notNil }) {
				if(OrbitaNumeral.isAmbiguous(cell)) { doubtful = doubtful ? row } { OrbitaNumeral.markOf(cell) !? { |found| ^found } }
			}
		};
		if(doubtful.isNil) { ^$. };
		dialect.mark !? { |found| ^found };
		mark = if(dialect.separator == $;) { $, } { $. };
		cells.detectIndex(_.includes(if(mark == $.) { $, } { $. })) !? { |row|
			this.prRefuse(row, "% could be a fraction or over a thousand. Give the decimal mark, as decimal: $. or decimal: $, .", cells[row].cs)
		};
		^mark
	}

	*prChar { |what, char, allowed|
		if(char.isString and: { char.size == 1 }) { char = char[0] };
		if(char.isKindOf(Char).not or: { allowed.includes(char).not }) {
			OrbitaCheck.refuse("ChaosCSV" + what, char, "one of the characters" + allowed.as(Array).cs)
		};
		^char
	}

	*prCell { |value, separator, decimal|
		var text = case
			{ value.isNil } { "" }
			{ value.isNumber } {
				if((value.abs < inf).not) { OrbitaCheck.refuse("ChaosCSV write, a cell", value, "a finite number, a text or nil") };
				if(decimal == $.) { OrbitaDouble.code(value) } { OrbitaDouble.code(value).tr($., decimal) }
			}
			{ value.asString };
		if(value.isNumber and: { separator != decimal }) { ^text };
		^if(text.any(",;\t|\"\n\r".includes(_))) { "\"" ++ text.replace("\"", "\"\"") ++ "\"" } { text }
	}
}
