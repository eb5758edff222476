// The times of a table's rows in seconds, from numbers, time stamps, dates or times of day.
OrbitaTimeColumn {
	// As a time since 1970, a stamp is believed from 1985 to 2128.
	const earliestStamp = 5e8, latestStamp = 5e9;
	const compactDatePattern = "\\A(1[89]|2[01])[0-9]{2}(0[1-9]|1[0-2])(0[1-9]|[12][0-9]|3[01])"
		"(([01][0-9]|2[0-3])([0-5][0-9]){1,2})?\\z";
	var table, column, unit, dateOrder, rows;

	*new { |table, column, unit, dateOrder| ^super.newCopyArgs(table, column, unit, dateOrder) }

	*unitNames { ^#[ns, us, ms, s, min, h, day] }

	*inSeconds { |numbers, unit|
		var size = #[1e9, 1e6, 1e3, 1, 60, 3600, 86400][this.unitNames.indexOf(unit ? \s)];
		^if(size == 1) { numbers } {
			if(#[ns, us, ms].includes(unit)) { numbers / size } { numbers * size }
		}
	}

	// The columns that hold the time: a date and a time of day side by side count as one.
	columns {
		^[[column, column + 1], [column - 1, column]].detect { |pair|
			OrbitaMoment.areDayAndClock(*pair.collect(table.firstCell(_)))
		} ? [column]
	}

	// Takes the cells of some rows, none of them a gap. Dates and stamps count from the first.
	read { |cells, someRows|
		rows = someRows;
		if(unit.isNil and: { cells.every(compactDatePattern.matchRegexp(_)) }) {
			^this.prMoments(cells)
		};
		^if(OrbitaNumeral.isNumber(cells[0])) { this.prNumbers(cells) } { this.prMoments(cells) }
	}

	prNumbers { |cells|
		var numbers = table.numbers(cells, rows), named = this.prNamedUnit;
		if(numbers[0].abs > OrbitaCheck.saneLimit) {
			unit = unit ? named ?? { this.prUnitOfStamp(numbers[0], cells[0]) };
			^this.prStamps(cells, numbers)
		};
		if(unit.isNil and: named.notNil and: { named != \s }) {
			table.warn(rows[0], "the times are taken as seconds, though their column is named %. "
				"Give timeUnit: %, or timeUnit: 's' to keep them.",
				table.names[column].cs, named.cs)
		};
		^this.class.inSeconds(numbers, unit)
	}

	prNamedUnit {
		var name = table.names !? (_[column]) ?? { ^nil };
		#[
			ns, "ns|nsecs?|nanos|nanoseconds?", us, "us|µs|μs|usecs?|micros|microseconds?",
			ms, "ms|msecs?|millis|milliseconds?", s, "s|secs?|seconds?"
		].pairsDo { |each, words|
			var pattern = "(\\A|[^A-Za-z]|(?<=[a-z])(?=[A-Z]))(?i:%)([^A-Za-z]|\\z)".format(words);
			if(pattern.matchRegexp(name)) { ^each }
		};
		^nil
	}

	prUnitOfStamp { |stamp, cell|
		^#[s, ms, us, ns].detect { |each|
			this.class.inSeconds(stamp, each).inclusivelyBetween(earliestStamp, latestStamp)
		} ?? {
			table.refuse(rows[0], "the time stamp % does not show its unit. "
				"Give timeUnit: 's', 'ms', 'us' or 'ns'.", cell)
		}
	}

	// A Float has too few digits for a stamp, so its seconds and their fraction are read apart.
	prStamps { |cells, numbers|
		var places = #[s, ms, us, ns].indexOf(unit) !? (_ * 3), wholes, fractions;
		if(places.isNil or: { cells.every("\\A[0-9]{10,}([.,][0-9]*)?\\z".matchRegexp(_)).not }) {
			^this.class.inSeconds(numbers - numbers[0], unit)
		};
		wholes = Array(cells.size);
		fractions = cells.collect { |cell|
			var point = cell.indexOf($.) ?? { cell.indexOf($,) } ? cell.size;
			wholes.add(cell.keep(point - places).asFloat);
			("0." ++ cell.keep(point).drop(point - places) ++ cell.drop(point + 1) ++ "0").asFloat
		};
		^wholes - wholes[0] + (fractions - fractions[0])
	}

	prMoments { |cells|
		var moments = cells.collect { |cell, i|
			OrbitaMoment.read(cell) ?? { this.prRefuseCell(cells, i) }
		};
		var fractions = moments.collect(_.fraction), seconds;
		moments.detectIndex { |each| each.hasDate != moments[0].hasDate } !? { |i|
			table.refuse(rows[i], "% is not written like the first time, %. Write all alike.",
				cells[i].cs, cells[0].cs)
		};
		if(moments[0].hasDate.not) { ^this.prClocks(moments, cells) + fractions };
		seconds = this.prDates(moments, cells);
		^seconds + (fractions - fractions[0])
	}

	// The order of day and month is the one in which all the dates exist.
	prDates { |moments, cells|
		var orders = dateOrder !? [_] ?? { moments.maxItem { |each| each.orders.size }.orders };
		var readings = orders.collect { |order| moments.collect(_.secondsAs(order)) };
		var whole = readings.reject(_.includes(nil)).collect { |each| each - each[0] };
		var at;
		if(whole.isEmpty) {
			at = readings.maxValue(_.indexOf(nil));
			table.refuse(rows[at], "there is no such day as %. Correct it, or give dateOrder.",
				cells[at].cs)
		};
		if(whole.any(_ != whole[0])) {
			table.refuse(rows[0], "% does not show which number is the day and which the month. "
				"Give dateOrder: %.", cells[0].cs, orders.collect(_.cs).join(" or "))
		};
		^whole[0]
	}

	// A clock that falls back by more than half a day has passed midnight.
	prClocks { |moments, cells|
		var seconds = moments.collect(_.secondsAs), days = 0;
		if(this.prAreMinutes(moments, cells)) {
			^seconds.collect { |each, i| if(moments[i].mayBeMinutes) { each / 60 } { each } }
		};
		^seconds.collect { |each, i|
			if(i > 0 and: { (seconds[i - 1] - each).exclusivelyBetween(43200, 86400) }) {
				days = days + 1
			};
			days * 86400.0 + each
		}
	}

	// Whether 1:30 is a minute and a half. A player's clock goes on from 59:59 to 1:00:00.
	prAreMinutes { |moments, cells|
		var isStopwatch = cells[0].beginsWith("0:");
		if(moments.any(_.mayBeMinutes).not) { ^false };
		if(moments.any(_.mustBeMinutes)) { ^true };
		if(unit.notNil) { ^unit == \s };
		if(moments.every(_.mayBeMinutes).not) { ^isStopwatch };
		table.warn(rows[0], "times such as % are taken as %. Give timeUnit: 's' for minutes and "
			"seconds, or timeUnit: 'min' for hours and minutes.", cells.last.cs,
			if(isStopwatch) { "minutes and seconds" } { "hours and minutes" });
		^isStopwatch
	}

	prRefuseCell { |cells, index|
		table.refuse(rows[index], "% is no time. Write a number of seconds, a time such as "
			"14:30:05.2, or a date such as 2024-03-31 or 2024-03-31T14:30:05+02:00.",
			OrbitaCheck.describe(cells[index]))
	}
}
