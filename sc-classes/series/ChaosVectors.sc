// System vectors: several orbits zipped into points and joined by a spline. Each coordinate is a
// position from 0 to 1 on one array of loudspeakers. Immutable.
ChaosVectors {
	var hands, splines;

	*new { |sources, durs = 1, size, fill = true|
		var hands;
		if(OrbitaSeriesSource.isList(sources).not or: { sources.isEmpty } or: { sources.any(_.isNumber) }) {
			OrbitaCheck.refuse("ChaosVectors sources", sources, "an Array with a system, a series, a pattern or an Array for each coordinate")
		};
		hands = ChaosSeries.together(sources, nil, durs, \lin, size);
		if(OrbitaCheck.flag("ChaosVectors fill", fill)) { hands = hands.collect(_.range) } {
			hands.do { |hand, i|
				[hand.values.minItem, hand.values.maxItem].do(OrbitaCheck.between("ChaosVectors without fill, a value of source %".format(i), _, 0, 1))
			}
		};
		^super.newCopyArgs(hands, hands.collect(OrbitaSpline(_)))
	}

	points { ^hands.collect(_.values).flop }
	times { ^hands[0].times }
	duration { ^hands[0].duration }

	at { |time|
		OrbitaCheck.number("ChaosVectors time", time);
		^splines.collect(_.at(time))
	}

	series { |steps = 16| ^splines.collect(_.series(steps)) }

	kr { |reset = 0, loop = false, doneAction = 0, steps = 16| ^this.series(steps).collect(_.kr(reset, loop, doneAction)) }

	printOn { |stream| stream << "ChaosVectors(" << hands.size << " coordinates, " << hands[0].size << " points, " << this.duration << " s)" }
}
