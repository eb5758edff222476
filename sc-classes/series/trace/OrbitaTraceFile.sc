// A ChaosTrace from the columns of a CSV file, and as one. Its own files have a row for each point,
// and its settings in further columns of the first row.
OrbitaTraceFile {
	const version = 1, versionName = "orbita_trace_version", axisNames = #["x", "y", "z"];
	var table, timeUnit;

	*new { |table, timeUnit| ^super.newCopyArgs(table, timeUnit) }

	*write { |trace, path|
		var columns = trace.whole.points.collect(_.asArray).flop;
		var settings = [trace.dt, trace.amount, trace.seed] ++ trace.axis ++ version;
		var names = ["dt", "amount", "seed"] ++ (trace.axis !? ["coordinate"]) ++ [versionName];
		names = axisNames.keep(columns.size) ++ names;
		ChaosCSV.write(path, columns ++ settings.collect([_]), names)
	}

	read { |columns, dt, times|
		var isOurs = this.prHasVersion, indices = this.prIndices(columns), trace;
		if(table.numRows > ChaosTrace.maxPoints) {
			this.prRefuse("has % rows, and the limit is %.", table.numRows, ChaosTrace.maxPoints)
		};
		if(isOurs.not) { ^this.prForeign(indices, dt, times) };
		trace = ChaosTrace(this.prPoints(indices), dt ?? { this.prSetting("dt") })
		.vary(this.prSetting("amount"), this.prSetting("seed"));
		if(columns.notNil or: { table.findColumn("coordinate").isNil }) { ^trace };
		^trace.coordinate(this.prSetting("coordinate"))
	}

	prRefuse { |cause ... args| ^OrbitaFile.refuse("ChaosTrace", table.path, cause.format(*args)) }

	prHasVersion {
		var found;
		table.findColumn(versionName) ?? { ^false };
		found = this.prSetting(versionName);
		if(found != version) {
			this.prRefuse("has format version %, and this Orbita reads version %. Update Orbita.",
				found, version)
		};
		^true
	}

	prSetting { |name|
		var cell = table.firstCell(table.columnIndex(name));
		if(cell.size == 0) {
			table.refuse(0, "it has no %, which belongs in the first row. Fill it in.", name)
		};
		^table.numbers([cell])[0]
	}

	// By default x, y and z, or the column `value` of a series, or the only one of numbers.
	prIndices { |columns|
		var named;
		if(columns.isNil) {
			named = axisNames.collect(table.findColumn(_)).reject(_.isNil);
			^if(named.notEmpty) { named } { [table.findColumn("value") ?? { table.columnIndex }] }
		};
		if(OrbitaCheck.isList(columns).not) { columns = [columns] };
		if(columns.size.inclusivelyBetween(1, 3).not) {
			OrbitaCheck.refuse("ChaosTrace read columns", columns, "one, two or three columns")
		};
		^columns.collect(table.columnIndex(_))
	}

	prPoints { |indices|
		var columns = table.cells(indices), size = columns.maxValue(_.size);
		if(size == 0) { this.prRefuse("has no points. Add a row for each.") };
		if(columns.any { |cells| cells.size < size }) {
			table.refuse(columns.minValue(_.size), "a coordinate is missing. Fill it in.")
		};
		^columns.collect(table.numbers(_)).flop
	}

	prForeign { |indices, dt, times|
		if(times.isNil and: dt.isNil) {
			times = #["time", "t", "seconds"].detect { |name| table.findColumn(name).notNil }
		};
		if(times.isNil and: dt.isNil) {
			this.prRefuse("does not say how fast it goes. Give dt, the seconds from row to row, or "
				"times, the column that has each row's time.")
		};
		if(times.isNil) { ^ChaosTrace(this.prPoints(indices), dt) };
		^ChaosTrace(indices.collect { |index| this.prSeries(index, times) }, dt)
	}

	// A file that a ChaosSeries has written keeps its curves.
	prSeries { |index, times|
		var curves = table.findColumn("orbita_version") !? { table.findColumn("curve") };
		^OrbitaSeriesFile(table, timeUnit).read(index, times, nil, curves)
	}
}
