// An elementary cellular automaton on a ring of cells, as a pattern of one reading for each row.
ChaosAutomaton : Pattern {
	const <maxWidth = 4096, mostCells = 10000000;
	var <rule, <reading, cells, <length;

	*new { |rule = 30, reading = \binary, start, width, length = inf, seed = 0|
		var readings = #[binary, density, centroid, centre, cells];
		^super.newCopyArgs(
			OrbitaCheck.whole("ChaosAutomaton rule", rule, 0, 255),
			OrbitaCheck.choice("ChaosAutomaton reading", reading, readings),
			this.prFirstRow(start, width, OrbitaSeed.check("ChaosAutomaton seed", seed)),
			OrbitaCheck.count("ChaosAutomaton length", length)
		)
	}

	width { ^cells.size }

	rows { |n|
		var mostRows = mostCells div: cells.size;
		n = OrbitaCheck.whole("ChaosAutomaton rows n, at this width", n, 0, mostRows);
		^this.class.new(rule, \cells, cells).asStream.nextN(n)
	}

	series { |size, durs = 1, curves = \lin| ^ChaosSeries(this, durs, curves, size) }

	storeArgs { ^[rule, reading, cells.copy, nil, length] }

	asStream { ^Routine(OrbitaCallback(this, \embedInStream).asFunction) }

	// A row is a Signal, so that all its cells change in one operation.
	embedInStream { |inval|
		var row = Signal.newFrom(cells), last = cells.size - 1;
		var weights = this.prWeights, terms = this.prTerms;
		length.do {
			var left = row.copy.overWrite(row, 1).put(0, row[last]);
			var right = row.copyRange(1, last).add(row[0]);
			var withLeft = (right * terms[7] + terms[6]) * row + (right * terms[5] + terms[4]);
			var withoutLeft = (right * terms[3] + terms[2]) * row + (right * terms[1] + terms[0]);
			inval = this.prRead(row, weights).yield;
			row = withLeft * left + withoutLeft
		};
		^inval
	}

	// The rule as a polynomial. Bits 2, 1 and 0 of a term's index stand for left, own and right.
	prTerms {
		var terms = Array.fill(8, { |i| rule >> i & 1 });
		#[1, 2, 4].do { |bit|
			8.do { |i| if(i & bit > 0) { terms[i] = terms[i] - terms[i - bit] } }
		};
		^terms
	}

	// What each cell counts for: its place for \centroid, and its binary digit for \binary.
	prWeights {
		var width = cells.size, centre = width div: 2, digits;
		if(reading == \centroid) { ^Signal.series(width, 0, 1) };
		digits = Signal.newClear(width);
		min(width, 16).do { |i| digits[(centre + i) % width] = 0.5 ** (i + 1) };
		^digits
	}

	prRead { |row, weights|
		^switch(reading,
			\binary, { (row * weights).integral },
			\density, { row.integral / row.size },
			\centroid, { this.prCentroid(row, weights) },
			\centre, { row[row.size div: 2].asInteger },
			\cells, { row.collectAs(_.asInteger, Array) }
		)
	}

	prCentroid { |row, places|
		var count = row.integral;
		^if(count > 0) { (row * places).integral / count / (row.size - 1) } { 0.5 }
	}

	*prFirstRow { |start, width, seed|
		var margin;
		width = width ?? { if(OrbitaCheck.isList(start)) { start.size } { 61 } };
		width = OrbitaCheck.whole("ChaosAutomaton width", width, 3, maxWidth);
		if(start == \random) { ^OrbitaSeed.use(seed, { Array.fill(width, { 2.rand }) }) };
		start = start ? #[1];
		if(this.prIsRow(start).not or: { start.size > width }) {
			OrbitaCheck.refuse("ChaosAutomaton start", start,
				"nil, \\random, or an Array of up to % cells that are 0 or 1".format(width))
		};
		margin = (width div: 2) - (start.size div: 2);
		^Array.fill(width, { |i| (start[i - margin] ? 0).asInteger })
	}

	*prIsRow { |row|
		^OrbitaCheck.isList(row) and: { row.every { |cell| cell == 0 or: { cell == 1 } } }
	}
}
