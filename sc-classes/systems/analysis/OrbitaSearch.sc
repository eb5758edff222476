// Finds the value of a parameter that gives a behaviour. A diagram names the likely places, and a
// full survey has the last word.
OrbitaSearch {
	const mostTries = 8, mostHalvings = 20;
	var what, diagram;

	*new { |method, system, parameter, from, to|
		^super.newCopyArgs("ChaosSystem" + method, ChaosDiagram(system, parameter, from, to))
	}

	// The middle of the widest window. Narrow ones take a finer diagram.
	period { |period|
		var seen = [];
		period = OrbitaCheck.whole(what + "period", period, 1, 64);
		[diagram.numColumns, if(diagram.system.isFlow) { 1500 } { 4000 }].do { |numColumns|
			var periods, values, windows;
			diagram = ChaosDiagram(
				diagram.system, diagram.parameter, diagram.from, diagram.to, numColumns
			);
			periods = diagram.values.collect(this.prRoughPeriod(_));
			values = diagram.parameters;
			windows = this.prWindows(periods, period);
			// A symmetric orbit of a flow shows each of its peaks twice.
			if(diagram.system.isFlow) { windows = windows ++ this.prWindows(periods, period / 2) };
			windows.do { |window|
				var value = this.prTidy(values[window[window.size div: 2]]);
				if(this.prAt(value).period == period) { ^value }
			};
			seen = seen ++ periods.select { |each| each.notNil and: { each != period } }
		};
		seen = if(seen.isEmpty) { "none" } { seen.as(Set).asArray.sort.keep(16).join(", ") };
		this.prFail("period %".format(period), "Periods seen there: %. "
			"Search a narrower range to find periods that hold only briefly.".format(seen))
	}

	// Tries the columns that come nearest, and then halves the way between two that lie on either
	// side.
	exponent { |wanted, within|
		var columns, below, above, try = { |value|
			var found = this.prAt(value).lyapunov.first;
			if((found - wanted).abs <= within) { ^value };
			if(found < wanted) { below = value };
			if(found > wanted and: { found < inf }) { above = value }
		};
		OrbitaCheck.number(what + "exponent", wanted);
		OrbitaCheck.between(what + "within", within, 1e-4, 10);
		columns = [diagram.parameters, diagram.lyapunov].flop.select { |column| column[1] < inf };
		if(columns.isEmpty) {
			this.prFail("an exponent", "Every orbit in that range runs away to infinity.")
		};
		columns.sort { |a, b| absdif(a[1], wanted) <= absdif(b[1], wanted) };
		columns.keep(mostTries div: 2).do { |column| try.(this.prTidy(column[0])) };
		if(below.isNil) { try.(columns.minItem(_[1])[0]) };
		if(above.isNil) { try.(columns.maxItem(_[1])[0]) };
		if(below.notNil and: above.notNil) { mostHalvings.do { try.(below + above / 2) } };
		this.prFail("the exponent % within %".format(wanted, within),
			"Exponents there run from about % to %."
			.format(columns.minValue(_[1]).round(0.01), columns.maxValue(_[1]).round(0.01)))
	}

	prAt { |value| ^diagram.system.withUnwatched(diagram.parameter, value) }

	// With no more digits than tell one column from the next.
	prTidy { |value|
		var columnWidth = (diagram.to - diagram.from) / diagram.numColumns;
		^OrbitaDouble.decimal(value, columnWidth / 2).clip(diagram.from, diagram.to)
	}

	prRoughPeriod { |values|
		var late = values.drop(values.size div: 2);
		^if(late.notEmpty) { OrbitaSurvey.periodOf(late, late.abs.maxItem * 1e-3 + 1e-6) }
	}

	// The widest runs of columns that have this period, as their indices.
	prWindows { |periods, period|
		var runs = periods.selectIndices(_ == period).separate { |a, b| b - a > 1 };
		^runs.reject(_.isEmpty).sort { |a, b| a.size >= b.size }.keep(mostTries)
	}

	prFail { |goal, advice|
		OrbitaError.raise("%: found no % from % to % that gives % for %. %",
			what, diagram.parameter, diagram.from, diagram.to, goal, diagram.system.name, advice)
	}
}
