// A ChaosSeries from the columns of a CSV file, and as one. A row has a break point's time and
// value, and the duration and the curve of the segment that leaves it.
OrbitaSeriesFile {
	const version = 1, versionName = "orbita_version";
	// `rows` are those that give a break point, in its order.
	var table, timeUnit, dateOrder, rows, gaps, repeats;

	*new { |table, timeUnit, dateOrder|
		timeUnit = timeUnit !? {
			OrbitaCheck.choice("ChaosSeries read timeUnit", timeUnit, OrbitaTimeColumn.unitNames)
		};
		dateOrder = dateOrder !? {
			OrbitaCheck.choice("ChaosSeries read dateOrder", dateOrder, #[dmy, mdy, ymd])
		};
		^super.newCopyArgs(table, timeUnit, dateOrder)
	}

	*write { |series, path|
		ChaosCSV.write(path, [series.times, series.values, series.durs, series.curves, [version]],
			["time", "value", "duration", "curve", versionName])
	}

	// Each of the four is a column's name or number. A file that `write` made needs none.
	read { |values, times, durs, curves|
		var isOurs = this.prHasVersion, start = 0, clock;
		if(isOurs and: { [values, times, durs, curves].every(_.isNil) }) {
			#values, times, durs, curves = #[value, time, duration, curve]
		};
		values = table.columnIndex(values);
		clock = times !? { OrbitaTimeColumn(table, table.columnIndex(times), timeUnit, dateOrder) };
		#values, times, durs, curves = this.prCells(values, clock, durs, curves);
		this.prSkipGaps(values, if(durs.isNil) { times });
		if(times.notNil and: durs.isNil) {
			times = this.prInOrder(clock.read(times[rows], rows));
			start = times[0];
			durs = this.prCheck(times.differentiate.drop(1), rows.drop(1), _ <= 1e9,
				"it comes % seconds after the row before, and the limit is 1e9. "
				"Give timeUnit, or put rows between them.")
		} {
			// Beside durations, which are more exact, the times give only the start.
			times !? { start = clock.read([times[rows[0]] ? ""], rows)[0] };
			durs = this.prDurs(durs)
		};
		values = this.prValues(values[rows]);
		curves = curves !? this.prCurves(_) ? \lin;
		if(start < 0 or: { isOurs.not and: { start > durs.sum } }) { start = 0 };
		this.prWarnOfSkipped;
		^ChaosSeries(values, durs, curves).translate(start)
	}

	// A version other than this one is an error.
	prHasVersion {
		var column = table.findColumn(versionName) ?? { ^false }, found = table.firstCell(column);
		if(this.prIsGap(found).not and: { found.tr($,, $.).asFloat != version }) {
			table.refuse(0, "it has format version %, and this Orbita reads version %. "
				"Update Orbita.", found, version)
		};
		^true
	}

	// The cells of the values, the times, the durations and the curves, or nil for each of them.
	prCells { |valueIndex, clock, durs, curves|
		var groups = [valueIndex, clock !? (_.columns)] ++ [durs, curves].collect { |which|
			which !? table.columnIndex(_)
		};
		var columns = table.cells(groups.reject(_.isNil).flat);
		^groups.collect { |group|
			var parts = group.asArray.collect { columns.removeAt(0) };
			if(parts.size < 2) { parts[0] } {
				parts[0].collect { |day, row|
					var time = parts[1][row] ? "";
					if(this.prIsGap(day) or: { this.prIsGap(time) }) { "" } { day + time }
				}
			}
		}
	}

	prIsGap { |cell|
		^cell.size == 0 or: { cell.last.isDecDigit.not and: { OrbitaNumeral.isGap(cell) } }
	}

	prSkipGaps { |values, times|
		rows = Array(values.size);
		max(values.size, times.size).do { |row|
			if(this.prIsGap(values[row]) or: { times.notNil and: { this.prIsGap(times[row]) } }) {
				gaps = gaps.add(row)
			} {
				rows.add(row)
			}
		};
		if(rows.isEmpty) {
			table.refuse(0, "no row from here on has a value%. Choose another column.",
				if(times.isNil) { "" } { " and a time" })
		}
	}

	// Returns times that rise. A table that has the newest row first is read from its end, and of
	// rows with the same time the first is kept.
	prInOrder { |times|
		var kept = Array(times.size).add(0);
		var isFalling = times.last < times[0] and: { times.differentiate.drop(1).every(_ <= 0) };
		(times.size - 1).do { |i|
			var step = times[i + 1] - times[i];
			if(step < 0 and: isFalling.not) {
				table.refuse(rows[i + 1], "the time must increase, and it goes back by % seconds. "
					"Sort the rows by time, or leave times out to play them in their order.",
					step.neg)
			};
			if(step == 0) { repeats = repeats.add(rows[i + 1]) } { kept.add(i + 1) }
		};
		if(isFalling) { kept = kept.reverse };
		rows = rows[kept];
		^if(isFalling) { times[kept] - min(times.last, 0) } { times[kept] }
	}

	prWarnOfSkipped {
		var skipped = gaps.asArray ++ repeats;
		var reasons = [[gaps, "a missing number"], [repeats, "a time that is repeated"]];
		if(skipped.isEmpty) { ^this };
		reasons = reasons.select { |each| each[0].notNil };
		reasons = if(reasons.size == 1) { reasons[0][1] } {
			reasons.collect { |each| "% (%)".format(each[1], each[0].size) }.join(" or ")
		};
		table.warn(skipped.minItem, "% skipped for %. To keep a row, give it a value and a time of "
			"its own.", if(skipped.size == 1) { "1 row is" } {
				"% rows, of which this is the first, are".format(skipped.size)
			}, reasons)
	}

	prValues { |cells|
		^this.prCheck(table.numbers(cells, rows), rows, OrbitaCheck.isNumber(_),
			"the value % is not within -1e9 to 1e9. Choose another column, or scale this one.")
	}

	// The segment before a row that is skipped takes over that row's duration.
	prDurs { |cells|
		var spanned = Array.series(rows.last - rows[0], rows[0]), durs;
		durs = if(cells.isNil) { 1 ! spanned.size } {
			table.numbers(this.prCellsAt(cells, spanned, "duration"), spanned)
		};
		durs = OrbitaTimeColumn.inSeconds(durs, timeUnit);
		this.prCheck(durs, spanned, { |dur| dur > 0 and: { dur <= 1e9 } },
			"the duration % is not positive, or is over 1e9. Correct it, or delete the row.");
		if(gaps.isNil) { ^durs };
		^Array.fill(rows.size - 1, { |i|
			durs.copyRange(rows[i] - rows[0], rows[i + 1] - rows[0] - 1).sum
		})
	}

	prCurves { |column|
		var cells = this.prCellsAt(column, rows.drop(-1), "curve");
		var shapes = cells.collect(this.prShapeName(_)), numbers;
		if(shapes.includes(nil).not) { ^shapes };
		cells = cells.collect { |cell, i| if(shapes[i].isNil) { cell } { "0" } };
		cells.detectIndex { |cell| OrbitaNumeral.isNumber(cell).not } !? { |i|
			table.refuse(rows[i], "% is no curve. Write a number for the curvature, or step, hold, "
				"lin, exp, sin, wel, sqr or cub.", OrbitaCheck.describe(cells[i]))
		};
		numbers = this.prCheck(table.numbers(cells, rows), rows, OrbitaCheck.isNumber(_),
			"the curvature % is not within -1e9 to 1e9. Write a smaller one.");
		^shapes.collect { |shape, i| shape ? numbers[i] }
	}

	prShapeName { |cell|
		var name = if(cell.size.inclusivelyBetween(1, 20) and: { cell[0].isAlpha }) {
			cell.toLower.asSymbol
		};
		^if(name.notNil and: { Env.shapeNames[name].notNil }) { name }
	}

	prCellsAt { |cells, someRows, name|
		^someRows.collect { |row|
			cells[row] ?? { table.refuse(row, "it has no %. Fill it in, or delete the row.", name) }
		}
	}

	prCheck { |numbers, theirRows, isGood, complaint|
		var index = numbers.detectIndex { |number| isGood.value(number).not };
		if(index.notNil) { table.refuse(theirRows[index], complaint, numbers[index]) };
		^numbers
	}
}
