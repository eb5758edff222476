// A layout as CSV, with a row for each speaker. A column "array:name" has each speaker's rank in
// that array, counted from 1, or 0 for a speaker that is not in it.
OrbitaLayoutTable : OrbitaLayoutFile {
	const mostLines = 2048, longestLine = 8192;
	var table, columns, cells;

	*write { |layout, path|
		var all = OrbitaSpeaker.byChannel(layout.allSpeakers);
		var names = ["speaker", "azimuth", "elevation", "distance", "gain_linear", "subwoofer"];
		var columns = all.collect(this.prRowOf(_)).flop;
		layout.namedArrays.do { |array|
			var ranks = all.collect { |speaker| (array.value.indexOf(speaker.channel) ? -1) + 1 };
			names = names.add("array:" ++ array.key);
			columns = columns.add(ranks)
		};
		ChaosCSV.write(path, columns ++ [[version]], names ++ ["orbita_version"])
	}

	// `dialect` has the last arguments of ChaosCSV's read.
	parse { |front, names, dialect|
		var lines = text.findRegexp("[^\\s,;][^\n]*+");
		if(lines.size > mostLines) { this.prRefuseCount };
		lines.detect { |line| line[1].size > longestLine } !? { |line|
			this.refuse(this.lineAt(line[0]), "it is longer than % characters.", longestLine)
		};
		try {
			table = OrbitaCSVTable.read(path, *dialect);
			this.prReadRows(front, names)
		} { |error|
			if(error.what.asString.beginsWith("ChaosCSV")) {
				error.what = "SpeakerLayout, reading CSV" ++ error.what.drop(8)
			};
			error.throw
		}
	}

	*prRowOf { |speaker|
		var polar = if(speaker.position.isNil) { [nil, nil, nil] } {
			OrbitaVector.toPolar(speaker.position).collect { |each| each.asStringPrec(13).asFloat }
		};
		^[speaker.channel + 1] ++ polar ++ [speaker.gain, speaker.isSubwoofer.binaryValue]
	}

	prReadRows { |front, names|
		var channels, first, rows;
		columns = OrbitaLayoutColumns(this, names ?? { table.namesWithUnits }, table.numColumns);
		cells = table.cells((0..table.numColumns - 1));
		columns[\version] !? { |i|
			this.checkVersion(this.number("orbita_version", "version", cells[i].first).asInteger)
		};
		rows = Array.fill(table.numRows, { |i| (place: "line" + table.lineOf(i)) });
		columns.roles.do { |role| this.prNumbers(role).do { |value, i| rows[i][role] = value } };
		first = if(rows.any { |row| row[\output] == 0 }) { 0 } { 1 };
		channels = rows.collect { |row, i| this.prAddRow(row, i, first, front) };
		columns.arrays.do { |array| this.prAddArray(array.key, cells[array.value], rows, channels) }
	}

	// A column in metres, degrees or linear gain, with nil for an empty cell. Speakers that have
	// labels in place of numbers are numbered by their rows.
	prNumbers { |role|
		var texts = cells[columns[role]], numbers;
		if(#[subwoofer, imaginary, version].includes(role)) {
			^texts.collect { |cell| if(cell.notEmpty) { cell } }
		};
		if(role == \output and: { texts.any(OrbitaNumeral.isNumber(_)).not }) {
			columns.forget(role);
			^[]
		};
		numbers = texts.collect { |cell| if(cell.isEmpty) { "0" } { cell.replace("°", "") } };
		numbers = table.numbers(numbers);
		if(role == \gain) { this.prCheckGainUnit(numbers) };
		^numbers.collect { |number, i| if(texts[i].notEmpty) { columns.convert(role, number) } }
	}

	prCheckGainUnit { |gains|
		if(columns.isGainUnclear and: { gains.any(_ < 0) or: { gains.every(_ == 0) } }) {
			this.refuse(nil,
				"has gains that may be in dB. Name their column gain_db or gain_linear.")
		}
	}

	// Returns the channel, or nil. A missing column has a default, but an empty cell is an error.
	prAddRow { |row, index, first, front|
		var place = row[\place], position;
		var isSubwoofer = this.flag(place, "subwoofer", row[\subwoofer]);
		var field = { |role, default|
			this.number(place, role, row[role], if(columns[role].isNil) { default })
		};
		if(this.flag(place, "imaginary", row[\imaginary])) { ^nil };
		position = case
			{ isSubwoofer and: { (row[\azimuth] ? row[\x]).isNil } } { nil }
			{ columns[\azimuth].notNil } {
				this.polar(place, field.(\azimuth), field.(\elevation, 0), field.(\distance, 2))
			}
			{ front == \x } { [field.(\x), field.(\y), field.(\z, 0.0)] }
			{ [field.(\y), 0.0 - field.(\x), field.(\z, 0.0)] };
		^this.add(place, field.(\output, index + 1), position, row[\gain] ? 1, isSubwoofer, first)
	}

	prAddArray { |name, column, rows, channels|
		var ranked = column.collect { |cell, i|
			this.number(rows[i][\place], "place in the array" + name, cell, 0) -> channels[i]
		};
		ranked = ranked.select { |each| each.key > 0 and: each.value.notNil };
		arrays = arrays.add(name -> ranked.sort { |a, b| a.key <= b.key }.collect(_.value))
	}
}
