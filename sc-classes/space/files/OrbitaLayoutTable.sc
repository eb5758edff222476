// A layout as CSV: a row for each speaker. A column "array:name" has each speaker's place in that array.
OrbitaLayoutTable : OrbitaLayoutFile {
	const mostLines = 2048, longestLine = 8192;
	var table, columns, cells;

	*write { |layout, path|
		var all = OrbitaSpeaker.byChannel(layout.allSpeakers), arrays = layout.namedArrays.asArray;
		var polar = all.collect { |speaker| speaker.position !? { |point| OrbitaVector.toPolar(point).collect { |each| each.asStringPrec(13).asFloat } } ?? { nil ! 3 } };
		ChaosCSV.write(path,
			[all.collect(_.channel) + 1] ++ polar.flop ++ [all.collect(_.gain), all.collect { |speaker| speaker.isSubwoofer.binaryValue }]
			++ arrays.collect { |array| all.collect { |speaker| array.value.indexOf(speaker.channel) !? (_ + 1) ? 0 } } ++ [[version]],
			#["speaker", "azimuth", "elevation", "distance", "gain_linear", "subwoofer"] ++ arrays.collect { |array| "array:" ++ array.key } ++ ["orbita_version"])
	}

	// `dialect` has the last arguments of ChaosCSV's read.
	parse { |front, names, dialect|
		var lines = text.findRegexp("[^\\s,;][^\n]*+");
		if(lines.size > mostLines) { this.prRefuseCount };
		lines.detect { |line| line[1].size > longestLine } !? { |line| this.refuse(this.lineAt(line[0]), "it is longer than % characters.", longestLine) };
		try { table = OrbitaCSVTable.read(path, *dialect); this.prReadRows(front, names) } { |error|
			if(error.what.asString.beginsWith("ChaosCSV")) { error.what = "SpeakerLayout, reading CSV" ++ error.what.drop(8) };
			error.throw
		}
	}

	prReadRows { |front, names|
		var outputs, first, rows;
		columns = OrbitaLayoutColumns(this, names ?? { table.namesWithUnits }, table.numColumns);
		cells = table.cells((0..table.numColumns - 1));
		columns[\version] !? { |index| this.checkVersion(this.number("orbita_version", "version", cells[index].first).asInteger) };
		rows = Array.fill(table.numRows, { |row| Event.new.put(\place, "line" + table.lineOf(row)) });
		columns.roles.do { |role| this.prNumbers(role).do { |value, row| rows[row][role] = value } };
		first = if(rows.any { |row| row[\output] == 0 }) { 0 } { 1 };
		outputs = rows.collect { |row, i| this.prAddRow(row, i, first, front) };
		columns.arrays.do { |array|
			var places = cells[array.value].collect { |cell, row| [this.number(rows[row][\place], "place in" + array.key, cell, 0), outputs[row]] };
			arrays = arrays.add(array.key -> places.select { |each| each[0] > 0 and: each[1].notNil }.sort { |a, b| a[0] <= b[0] }.collect(_[1]))
		}
	}

	// A column in its own unit, with nil for an empty cell. Speakers that have labels are numbered by their rows.
	prNumbers { |role|
		var texts = cells[columns[role]], numbers;
		if(#[subwoofer, imaginary, version].includes(role)) { ^texts.collect { |cell| if(cell.notEmpty) { cell } } };
		if(role == \output and: { texts.any(OrbitaNumeral.isNumber(_)).not }) { columns.forget(role); ^[] };
		numbers = table.numbers(texts.collect { |cell| if(cell.isEmpty) { "0" } { cell.replace("°", "") } });
		if(role == \gain and: { columns.isGainUnclear } and: { numbers.any(_ < 0) or: { numbers.every(_ == 0) } }) {
			this.refuse(nil, "has gains that may be in dB. Name their column gain_db or gain_linear.")
		};
		^numbers.collect { |number, row| if(texts[row].notEmpty) { columns.convert(role, number) } }
	}

	// Returns the channel, or nil. A column that is left out has a default; a cell that is has none.
	prAddRow { |row, index, first, front|
		var place = row[\place], isSubwoofer = this.flag(place, "subwoofer", row[\subwoofer]), position;
		var field = { |role, default| this.number(place, role, row[role], if(columns[role].isNil) { default }) };
		if(this.flag(place, "imaginary", row[\imaginary])) { ^nil };
		position = case
			{ isSubwoofer and: { (row[\azimuth] ? row[\x]).isNil } } { nil }
			{ columns[\azimuth].notNil } { this.polar(place, field.(\azimuth), field.(\elevation, 0), field.(\distance, 2)) }
			{ front == \x } { [field.(\x), field.(\y), field.(\z, 0.0)] }
			{ [field.(\y), 0.0 - field.(\x), field.(\z, 0.0)] };
		^this.add(place, field.(\output, index + 1), position, row[\gain] ? 1, isSubwoofer, first)
	}
}
