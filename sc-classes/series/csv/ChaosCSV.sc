// A table of numbers in a text file, as people and spreadsheets save it.
ChaosCSV {
	const <maxBytes = 134217728;
	var table;

	*read { |path, separator, decimal, headerLine|
		^super.newCopyArgs(OrbitaCSVTable.read(path, separator, decimal, headerLine))
	}

	*write { |path, columns, names, separator = $,, decimal = $.|
		var text;
		OrbitaFile.checkFolder("ChaosCSV", path);
		separator = OrbitaDialect.checkCharacter("separator", separator, ",;\t");
		decimal = OrbitaDialect.checkCharacter("decimal", decimal, ".,");
		this.prCheckColumns(columns);
		names = names ?? { Array.fill(columns.size, { |i| "column" ++ i }) };
		if(OrbitaCheck.isList(names).not or: { names.size != columns.size }) {
			OrbitaCheck.refuse("ChaosCSV names", names, "an Array of % names".format(columns.size))
		};
		text = this.prAddRow(String.new, names, separator, decimal);
		columns.maxValue(_.size).do { |row|
			text = this.prAddRow(text, columns.collect(_[row]), separator, decimal)
		};
		OrbitaFile.write("ChaosCSV", path, text)
	}

	path { ^table.path }
	names { ^table.names }
	numRows { ^table.numRows }
	numColumns { ^table.numColumns }

	column { |which| ^table.numbers(table.cells([table.columnIndex(which)])[0]) }

	printOn { |stream|
		stream << "ChaosCSV(" << this.path.basename << ", "
		<< this.numRows << " rows of " << this.numColumns << ")"
	}

	*prCheckColumns { |columns|
		var isTable = OrbitaCheck.isList(columns) and: { columns.notEmpty }
		and: { columns.every(OrbitaCheck.isList(_)) };
		if(isTable.not) {
			OrbitaCheck.refuse("ChaosCSV columns", columns,
				"an Array with an Array for each column")
		}
	}

	*prAddRow { |text, cells, separator, decimal|
		var last = cells.size - 1;
		cells.do { |cell, i|
			text = text.addAll(this.prCell(cell, separator, decimal));
			text = text.add(if(i == last) { $\n } { separator })
		};
		^text
	}

	*prCell { |value, separator, decimal|
		var text = case
			{ value.isNil } { "" }
			{ value.isNumber } { this.prNumeral(value, decimal) }
			{ value.asString };
		if(value.isNumber and: { separator != decimal }) { ^text };
		if(text.any(",;\t|\"\n\r".includes(_)).not) { ^text };
		^"\"" ++ text.replace("\"", "\"\"") ++ "\""
	}

	*prNumeral { |number, decimal|
		var text;
		if((number.abs < inf).not) {
			OrbitaCheck.refuse("ChaosCSV write, a cell", number, "a finite number, a text or nil")
		};
		text = OrbitaDouble.code(number);
		^if(decimal == $.) { text } { text.tr($., decimal) }
	}
}
