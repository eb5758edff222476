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

	// The option `dialect` has the last arguments of ChaosCSV's read.
	parse { |options|
		var lines = text.findRegexp("[^\\s,;][^\n]*+");
		if(lines.size > mostLines) { this.refuseCount };
		lines.detect { |line| line[1].size > longestLine } !? { |line|
			this.refuse(this.lineAt(line[0]), "it is longer than % characters.", longestLine)
		};
		try {
			table = OrbitaCSVTable.read(path, *options[\dialect]);
			this.prReadRows(options[\front], options[\columns])
		} { |error|
			if(error.what.asString.beginsWith("ChaosCSV")) {
				error.what = "SpeakerLayout, reading CSV" ++ error.what.drop(8)
			};
			if(table.isNil) {
				error.what = "% If it is no table, it is in no format that Orbita knows. %"
				.format(error.what, OrbitaLayoutFormats.list)
			};
			error.throw
		}
	}

	cureOfRadians { ^"Name their columns azimuth_rad and elevation_rad." }
	cureOfLengths { ^"say so in the names of the columns, such as distance_cm or x_mm." }

	*prRowOf { |speaker|
		var polar = if(speaker.position.isNil) { [nil, nil, nil] } {
			OrbitaVector.toPolar(speaker.position).collect { |each| each.asStringPrec(13).asFloat }
		};
		^[speaker.channel + 1] ++ polar ++ [speaker.gain, speaker.isSubwoofer.binaryValue]
	}

	prReadRows { |front, names|
		var channels, first, rows, labels;
		columns = OrbitaLayoutColumns(this, names ?? { table.namesWithUnits }, table.numColumns);
		cells = table.cells((0..table.numColumns - 1));
		labels = columns.labels !? cells[_] ?? { nil ! table.numRows };
		columns[\version] !? { |i|
			this.checkVersion(this.number("orbita_version", "version", cells[i].first).asInteger)
		};
		rows = Array.fill(table.numRows, { |i| (place: "line" + table.lineOf(i)) });
		columns.roles.do { |role| this.prNumbers(role).do { |value, i| rows[i][role] = value } };
		if(columns[\subwoofer].isNil) {
			this.subwoofersAmong(labels).do { |flag, i| rows[i][\subwoofer] = flag }
		};
		first = if(rows.any { |row| row[\output] == 0 }) { 0 } { 1 };
		channels = rows.collect { |row, i| this.prAddRow(row, i, first, front) };
		this.prDoubtSides(labels, channels);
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
		if(role == \gain) { this.prCheckGainUnit(numbers, texts) };
		if(columns.isInRadians(role) and: { numbers.any { |number| number.abs > 4pi } }) {
			this.doubt("has angles that look like degrees in a column of radians. "
				"Take \"rad\" out of its name.")
		};
		^numbers.collect { |number, i| if(texts[i].notEmpty) { columns.convert(role, number) } }
	}

	prCheckGainUnit { |gains, texts|
		var stated = gains.select { |gain, i| texts[i].notEmpty };
		if(columns.isGainUnclear.not) { ^this };
		if(gains.any(_ < 0) or: { gains.every(_ == 0) }) {
			this.refuse(nil,
				"has gains that may be in dB. Name their column gain_db or gain_linear.")
		};
		OrbitaLayoutSlips.gains(this.who, stated, "Name their column gain_db or gain_linear.")
	}

	prDoubtSides { |labels, channels|
		var sides = ["l|left|fl|lf", "r|right|fr|rf"].collect { |names|
			var row = labels.detectIndex { |label|
				"(?i)\\A(?:%)\\z".format(names).matchRegexp(label ? "")
			};
			var channel = row !? channels[_];
			speakers.detect { |speaker| speaker.channel == channel } !? (_.position) !? (_[1])
		};
		if(sides.every(_.notNil) and: { sides[0] < sides[1] }) {
			this.doubt("has its left speaker to the right of its right one. If its azimuths run "
				"clockwise, add .scale(1, -1). If its x points to the front, give front: \\x.")
		}
	}

	// Returns the channel, or nil. A missing column has a default, but an empty cell is an error.
	prAddRow { |row, index, first, front|
		var place = row[\place], position, gain = row[\gain] ? 1;
		var isSubwoofer = this.flag(place, "subwoofer", row[\subwoofer]);
		var field = { |role, default|
			this.number(place, role, row[role], if(columns[role].isNil) { default })
		};
		if(this.flag(place, "imaginary", row[\imaginary])) { ^nil };
		if(columns[\version].isNil) { this.factor(place, "gain", gain) };
		position = case
			{ isSubwoofer and: { (row[\azimuth] ? row[\x]).isNil } } { nil }
			{ columns[\azimuth].notNil } {
				this.polar(place,
					field.(\azimuth), field.(\elevation, 0), field.(\distance, defaultDistance))
			}
			{ front == \x } { [field.(\x), field.(\y), field.(\z, 0.0)] }
			{ [field.(\y), 0.0 - field.(\x), field.(\z, 0.0)] };
		^this.add(place, field.(\output, index + 1), position, gain, isSubwoofer, first)
	}

	prAddArray { |name, column, rows, channels|
		var ranked = column.collect { |cell, i|
			this.number(rows[i][\place], "place in the array" + name, cell, 0) -> channels[i]
		};
		ranked = ranked.select { |each| each.key > 0 and: each.value.notNil };
		arrays = arrays.add(name -> ranked.sort { |a, b| a.key <= b.key }.collect(_.value))
	}
}
