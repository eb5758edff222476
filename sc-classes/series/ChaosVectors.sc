// System vectors: several orbits zipped into points and joined by a spline. Each coordinate is a
// position from 0 to 1 on one array of loudspeakers. Immutable.
ChaosVectors {
	var coordinates, splines;

	*new { |sources, durs = 1, size, fill = true|
		var coordinates;
		if(OrbitaSeriesSource.isListOfSources(sources).not or: { sources.any(_.isNumber) }) {
			OrbitaCheck.refuse("ChaosVectors sources", sources,
				"an Array with a system, a series, a pattern or an Array for each coordinate")
		};
		coordinates = ChaosSeries.together(sources, nil, durs, \lin, size);
		if(OrbitaCheck.flag("ChaosVectors fill", fill)) {
			coordinates = coordinates.collect(_.range)
		} {
			coordinates.do { |series, i| this.prCheckRange(series.values, i) }
		};
		^super.newCopyArgs(coordinates, coordinates.collect(OrbitaSpline(_)))
	}

	points { ^coordinates.collect(_.values).flop }
	times { ^coordinates[0].times }
	duration { ^coordinates[0].duration }

	at { |time|
		OrbitaCheck.number("ChaosVectors time", time);
		^splines.collect(_.at(time))
	}

	series { |steps = 16| ^splines.collect(_.series(steps)) }

	kr { |reset = 0, loop = false, doneAction = 0, steps = 16|
		^this.series(steps).collect(_.kr(reset, loop, doneAction))
	}

	storeOn { |stream|
		var values = coordinates.collect(_.values), durs = coordinates[0].durs;
		stream << OrbitaCode.call("ChaosVectors", nil, values, durs, nil, false)
	}

	printOn { |stream|
		stream << "ChaosVectors(" << coordinates.size << " coordinates, "
		<< coordinates[0].size << " points, " << this.duration << " s)"
	}

	*prCheckRange { |values, index|
		var what = "ChaosVectors with fill: false, a value of source %".format(index);
		OrbitaCheck.between(what, values.minItem, 0, 1);
		OrbitaCheck.between(what, values.maxItem, 0, 1)
	}
}
