// An elementary cellular automaton on a ring of cells, as a pattern of one reading for each row.
ChaosAutomaton : Pattern {
	const <maxWidth = 4096, mostCells = 10000000;
	var <rule, <reading, cells, <length;

	*new { |rule = 30, reading = \binary, start, width, length = inf, seed = 0|
		^super.newCopyArgs(
			OrbitaCheck.whole("ChaosAutomaton rule", rule, 0, 255),
			OrbitaCheck.choice("ChaosAutomaton reading", reading, #[binary, density, centroid, centre, cells]),
			this.prFirstRow(start, width, OrbitaSeed.check("ChaosAutomaton seed", seed)),
			OrbitaCheck.count("ChaosAutomaton length", length)
		)
	}

	width { ^cells.size }

	rows { |n|
		n = OrbitaCheck.whole("ChaosAutomaton rows n, at this width", n, 0, mostCells div: cells.size);
		^this.class.new(rule, \cells, cells).asStream.nextN(n)
	}

	series { |size, durs = 1, curves = \lin| ^ChaosSeries(this, durs, curves, size) }

	storeArgs { ^[rule, reading, cells.copy, nil, length] }

	// A row is a Signal, so that all its cells change in one operation.
	embedInStream { |inval|
		var row = Signal.newFrom(cells), read = this.prReader, terms = this.prTerms, last = cells.size - 1;
		length.do {
			var left = row.copy.overWrite(row, 1).put(0, row[last]), right = row.copyRange(1, last).add(row[0]);
			inval = read.value(row).yield;
			row = (right * terms[7] + terms[6] * row + (right * terms[5] + terms[4])) * left + (right * terms[3] + terms[2] * row + (right * terms[1] + terms[0]))
		};
		^inval
	}

	// The rule as a polynomial. Bits 2, 1 and 0 of a term's index stand for left, own and right.
	prTerms {
		var terms = Array.fill(8, { |i| rule >> i & 1 });
		#[1, 2, 4].do { |bit| 8.do { |i| if(i & bit > 0) { terms[i] = terms[i] - terms[i - bit] } } };
		^terms
	}

	prReader {
		var width = cells.size, centre = width div: 2, places = Signal.series(width, 0, 1), digits = Signal.newClear(width);
		min(width, 16).do { |i| digits[centre + i % width] = 0.5 ** (i + 1) };
		^switch(reading,
			\binary, { { |row| (row * digits).integral } },
			\density, { { |row| row.integral / width } },
			\centroid, { { |row| if(row.integral > 0) { (row * places).integral / row.integral / (width - 1) } { 0.5 } } },
			\centre, { { |row| row[centre].asInteger } },
			\cells, { { |row| row.collectAs(_.asInteger, Array) } }
		)
	}

	*prFirstRow { |start, width, seed|
		var isList = OrbitaSeriesSource.isList(start);
		width = OrbitaCheck.whole("ChaosAutomaton width", width ?? { if(isList) { start.size } { 61 } }, 3, maxWidth);
		if(start == \random) { ^OrbitaSeed.use(seed, { Array.fill(width, { 2.rand }) }) };
		start = start ? #[1];
		if((OrbitaSeriesSource.isList(start) and: { start.size <= width } and: { start.every { |cell| cell == 0 or: { cell == 1 } } }).not) {
			OrbitaCheck.refuse("ChaosAutomaton start", start, "nil, \\random, or an Array of up to % cells that are 0 or 1".format(width))
		};
		^Array.fill(width, { |i| (start[i - (width div: 2) + (start.size div: 2)] ? 0).asInteger })
	}
}
