// A ChaosSeries from an envelope in REAPER's text: a block that begins with "<" and its name, and
// has a line "PT time value shape" for each point. A project has many such blocks.
OrbitaReaperFile {
	const fastStart = 3, fastEnd = 4, bezier = 5, jump = 1e-9, numPieces = 8;
	// Each envelope has its name, its line, its points, and whether it has automation items.
	var path, envelopes;

	*recognizes { |text|
		^"\\A\\s*<[A-Z][A-Z0-9_]*\\s".matchRegexp(text)
		and: { "^(\\s*<REAPER_PROJECT|[ \t]*PT[ \t])".matchRegexp(text) }
	}

	*new { |path, text| ^super.newCopyArgs(path, []).init(text) }

	init { |text|
		var open = [];
		text.split($\n).do { |line, i|
			var words = line.findRegexp("[^ \t]+").collect(_[1]), first = words.first ? "";
			case
				{ first.beginsWith("<") } { open = open.add((name: first.drop(1), line: i + 1)) }
				{ open.isEmpty } { }
				{ first == ">" } { open.pop }
				{ first == "POOLEDENVINST" } { open.last[\hasItems] = true }
				{ first == "PT" } { this.prAddPoint(open.last, words, i + 1) }
		};
		if(open.notEmpty) {
			this.prRefuse(open.last[\line], "no \">\" closes this block. Save the file again.")
		}
	}

	// `which` is an envelope's name or number, or nil for the only one.
	read { |which|
		var envelope = this.prChoose(which), times, values, shapes, lines, durs;
		#times, values, shapes, lines = envelope[\points].flop;
		durs = times.differentiate.drop(1);
		durs.detectIndex(_ < 0) !? { |i|
			this.prRefuse(lines[i + 1], "the time goes back. Sort the points by time.")
		};
		shapes = shapes.drop(-1);
		shapes.indexOf(bezier) !? { |i|
			this.prWarn(lines[i], "Bézier curves are read as straight lines. "
				"Choose another shape in REAPER, or add points.")
		};
		envelope[\hasItems] !? {
			this.prWarn(envelope[\line], "automation items are left out. "
				"Turn them into points of the envelope in REAPER.")
		};
		^this.prSeries(values, durs, shapes).translate(times[0].max(0))
	}

	// The first three shapes are linear, square, and slow at both ends. The next two are cubics,
	// which no curve of Env's comes near, so they are drawn in pieces.
	prSeries { |levels, lengths, shapes|
		var values = levels.keep(1), durs = [], curves = [];
		shapes.do { |shape, i|
			var phases = (1..numPieces) / numPieces;
			var parts = case
				{ shape == fastStart } { 1 - (1 - phases).cubed }
				{ shape == fastEnd } { phases.cubed };
			var ends = parts !? { (levels[i + 1] - levels[i] * parts + levels[i]).drop(-1) };
			ends = ends.add(levels[i + 1]);
			ends.do { |value|
				values = values.add(value);
				durs = durs.add(max(lengths[i] / ends.size, jump));
				curves = curves.add(#[lin, hold, sin][shape] ? \lin)
			}
		};
		^ChaosSeries(values, durs, curves)
	}

	prAddPoint { |envelope, words, line|
		var numbers = (words.drop(1) ++ ["0"]).keep(3).collect(OrbitaNumeral.read(_, $.));
		if(numbers.size < 3 or: { numbers.every(OrbitaCheck.isNumber(_)).not }) {
			this.prRefuse(line, "PT must be followed by a time and a value. Correct the line.")
		};
		if(envelope[\points].isNil) { envelopes = envelopes.add(envelope) };
		envelope[\points] = envelope[\points].add(numbers.keep(2) ++ [numbers[2].asInteger, line])
	}

	prChoose { |which|
		var found = envelopes.select { |each, i|
			which.isNil or: { which == i } or: { each[\name].compare(which.asString, true) == 0 }
		};
		var choices = envelopes.keep(40).collect { |each, i|
			"% for % on line %".format(i, each[\name], each[\line])
		};
		if(found.size == 1) { ^found[0] };
		^OrbitaFile.refuse("ChaosSeries", path, if(envelopes.isEmpty) {
			"is a file of REAPER's with no envelope points. Draw some, and save it again."
		} {
			"is a file of REAPER's. Choose an envelope with values: %.".format(choices.join(", "))
		})
	}

	prRefuse { |line, cause|
		^OrbitaFile.refuse("ChaosSeries", path, "line %: %".format(line, cause))
	}

	prWarn { |line, cause|
		var text = "ChaosSeries: \"%\" line %: %".format(path, line, cause);
		OrbitaWarning.once(text, "%", text)
	}
}
