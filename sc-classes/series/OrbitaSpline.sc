// A cubic spline through a series' points, with a continuous slope. It never leaves the range of
// the two points that it is between (Fritsch and Butland's slopes), and is flat at both ends.
OrbitaSpline {
	var series, values, durs, slopes, times;

	*new { |series| ^super.newCopyArgs(series, series.values, series.durs).init }

	init { slopes = values.collect { |value, i| this.prSlope(i) } }

	at { |time|
		var next = series.indexAfter(time);
		if(next == 0 or: { next == values.size }) { ^values.clipAt(next) };
		times = times ?? { series.times };
		^this.prLevel(next - 1, (time - times[next - 1]) / durs[next - 1])
	}

	// A series with `steps` straight segments for each of the original's.
	series { |steps|
		var what = "ChaosSeries spline steps, for % segments".format(durs.size);
		var mostSteps = (ChaosSeries.maxSize - 1) div: durs.size.max(1);
		var levels, size;
		steps = OrbitaCheck.whole(what, steps, 1, mostSteps);
		size = durs.size * steps;
		levels = Array(size + 1);
		durs.size.do { |i| steps.do { |step| levels.add(this.prLevel(i, step / steps)) } };
		^ChaosSeries.newUnchecked(
			levels.add(values.last),
			(durs / steps).dupEach(steps),
			Array.fill(size, \lin),
			series.start
		)
	}

	prSlope { |i|
		var before, after, weight;
		if(i == 0 or: { i == durs.size }) { ^0 };
		before = (values[i] - values[i - 1]) / durs[i - 1];
		after = (values[i + 1] - values[i]) / durs[i];
		weight = (durs[i] / (durs[i - 1] + durs[i]) + 1) / 3;
		^if(before * after > 0) { 1 / ((weight / before) + ((1 - weight) / after)) } { 0 }
	}

	prLevel { |i, phase|
		var from = values[i].asFloat, to = values[i + 1].asFloat;
		^OrbitaCurve.hermite(from, to, slopes[i] * durs[i], slopes[i + 1] * durs[i], phase)
		.clip(min(from, to), max(from, to))
	}
}
