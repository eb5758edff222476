// A ChaosSeries from the columns of a CSV file, and as one. A row has a break point's time and
// value, and the duration and the curve of the segment that leaves it.
OrbitaSeriesFile {
	const version = 1, versionName = "orbita_version";
	var table;

	*new { |table| ^super.newCopyArgs(table) }

	*write { |series, path|
		ChaosCSV.write(path, [series.times, series.values, series.durs, series.curves, [version]],
			["time", "value", "duration", "curve", versionName])
	}

	// Each of the four is a column's name or number. A file that `write` made needs none.
	read { |values, times, durs, curves|
		var start = 0;
		if(this.prHasVersion and: { [values, times, durs, curves].every(_.isNil) }) {
			#values, times, durs, curves = #[value, time, duration, curve]
		};
		// Beside durations, which are more exact, the times give only the start.
		if(times.notNil and: durs.notNil) {
			start = table.numbers([table.firstCell(table.columnIndex(times)) ? ""])[0].max(0);
			times = nil
		};
		#values, times, durs, curves = this.prCells(values, [times, durs, curves]);
		values = this.prValues(values);
		durs !? { durs = this.prDurs(this.prKeep(durs, values.size - 1, "duration")) };
		times !? {
			times = table.numbers(this.prKeep(times, values.size, "time"));
			start = times[0].max(0);
			durs = times.differentiate.drop(1);
			this.prCheck([1] ++ durs, _ > 0, "the time must increase, and it changes by %.")
		};
		curves !? { curves = this.prCurves(this.prKeep(curves, values.size - 1, "curve")) };
		^ChaosSeries(values, durs ? 1, curves ? \lin).translate(start)
	}

	// A version other than this one is an error.
	prHasVersion {
		var found = table.findColumn(versionName) !? table.firstCell(_);
		if(found.notNil and: { found != version.asString }) {
			table.refuse(0, "it has format version %, and this Orbita reads version %. "
				"Update Orbita.", found, version)
		};
		^found.notNil
	}

	// The cells of the column of values, and then those of each other column, or nil for it.
	prCells { |values, others|
		var indices = [table.columnIndex(values)] ++ others.collect { |which|
			which !? table.columnIndex(_)
		};
		var columns = table.cells(indices.reject(_.isNil));
		^indices.collect { |index| index !? { columns.removeAt(0) } }
	}

	prValues { |cells|
		if(cells.isEmpty) { table.refuse(0, "the column of values is empty.") };
		^this.prCheck(table.numbers(cells), OrbitaCheck.isNumber(_),
			"the value % is not within -1e9 to 1e9.")
	}

	prDurs { |cells| ^this.prCheck(table.numbers(cells), _ > 0, "the duration % is not positive.") }

	prCurves { |cells|
		var shapes = cells.collect(this.prShapeName(_)), numbers;
		if(shapes.includes(nil).not) { ^shapes };
		numbers = table.numbers(cells.collect { |cell, i| if(shapes[i].isNil) { cell } { "0" } });
		^shapes.collect { |shape, i| shape ? numbers[i] }
	}

	prShapeName { |cell|
		var isWord = cell.size > 0 and: { cell[0].isAlpha };
		^if(isWord and: { Env.shapeNames[cell.asSymbol].notNil }) { cell.asSymbol }
	}

	prKeep { |cells, count, name|
		if(cells.size < count) { table.refuse(cells.size, "it has no %.", name) };
		^cells.keep(count)
	}

	prCheck { |numbers, isGood, complaint|
		var row = numbers.detectIndex { |number| isGood.value(number).not };
		if(row.notNil) { table.refuse(row, complaint, numbers[row]) };
		^numbers
	}
}
