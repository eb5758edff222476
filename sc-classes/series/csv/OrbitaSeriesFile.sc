// A ChaosSeries from the columns of a CSV file, and as one. A row has a break point's time and value,
// and the duration and the curve of the segment that leaves it.
OrbitaSeriesFile {
	const version = 1, versionName = "orbita_version";

	*write { |series, path|
		ChaosCSV.write(path, [series.times, series.values, series.durs, series.curves, [version]],
			["time", "value", "duration", "curve", versionName])
	}

	// Each of the four is a column's name or number. A file that `write` made needs none.
	*read { |table, values, times, durs, curves|
		var stamp = table.prFind(versionName) !? table.prFirstCell(_), wanted, cells, start = 0;
		if(stamp.notNil and: { stamp != version.asString }) {
			table.prRefuse(0, "it has format version %, and this Orbita reads version %. Update Orbita.", stamp, version)
		};
		if(stamp.notNil and: { [values, times, durs, curves].every(_.isNil) }) { #values, times, durs, curves = #[value, time, duration, curve] };
		// Beside durations, which are more exact, the times give only the start.
		if(times.notNil and: durs.notNil) {
			start = table.prNumbers([table.prFirstCell(table.prIndex(times)) ? ""])[0].max(0);
			times = nil
		};
		wanted = [table.prIndex(values)] ++ [times, durs, curves].collect { |which| which !? table.prIndex(_) };
		cells = table.prCells(wanted.reject(_.isNil));
		#values, times, durs, curves = wanted.collect { |index| index !? { cells.removeAt(0) } };
		if(values.isEmpty) { table.prRefuse(0, "the column of values is empty.") };
		values = this.prCheck(table, table.prNumbers(values), OrbitaCheck.isNumber(_), "the value % is not within -1e9 to 1e9.");
		times !? {
			times = table.prNumbers(this.prEnough(table, times, values.size, "time"));
			start = times[0].max(0);
			times = times.differentiate.drop(1);
			this.prCheck(table, [1] ++ times, _ > 0, "the time must increase, and it changes by %.")
		};
		durs = durs !? { this.prCheck(table, table.prNumbers(this.prEnough(table, durs, values.size - 1, "duration")), _ > 0, "the duration % is not positive.") };
		curves = curves !? { this.prCurves(table, this.prEnough(table, curves, values.size - 1, "curve")) };
		^ChaosSeries(values, durs ? times ? 1, curves ? \lin).translate(start)
	}

	*prEnough { |table, cells, count, name|
		if(cells.size < count) { table.prRefuse(cells.size, "it has no %.", name) };
		^cells.keep(count)
	}

	*prCheck { |table, numbers, isGood, complaint|
		numbers.detectIndex { |number| isGood.value(number).not } !? { |row| table.prRefuse(row, complaint, numbers[row]) };
		^numbers
	}

	*prCurves { |table, cells|
		var shapes = cells.collect { |cell| if(cell.size > 0 and: { cell[0].isAlpha } and: { Env.shapeNames[cell.asSymbol].notNil }) { cell.asSymbol } };
		var numbers = if(shapes.includes(nil)) { table.prNumbers(cells.collect { |cell, i| if(shapes[i].isNil) { cell } { "0" } }) };
		^shapes.collect { |shape, i| shape ?? { numbers[i] } }
	}
}
