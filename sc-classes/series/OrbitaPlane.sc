// A series as points in the plane, where a second is as long as a unit of value.
OrbitaPlane {
	// Between points that fall on one moment.
	const instant = 1e-9;
	var series;

	*new { |series| ^super.newCopyArgs(series) }

	// Applies a matrix about the mean point, and joins the points in their new order of time. Points
	// that were neighbours keep their curve.
	transform { |method, timeByTime, timeByValue, valueByTime, valueByValue|
		var times = series.prTimes, values = series.values, curves = series.curves;
		var meanTime = times.mean, meanValue = values.sum(_.asFloat) / values.size;
		var moments = values.collect { |value, i| times[i] * timeByTime + (value * timeByValue) };
		var order = OrbitaSort.order(moments), gap = max(instant, (moments[order.last] - moments[order.first] + series.start) * 1e-15);
		^ChaosSeries.prNew(
			order.collect { |i| times[i] - meanTime * valueByTime + (values[i] - meanValue * valueByValue) + meanValue },
			Array.fill(curves.size, { |i| max(moments[order[i + 1]] - moments[order[i]], gap) }),
			Array.fill(curves.size, { |i|
				switch(order[i + 1] - order[i], 1, { curves[order[i]] }, -1, { OrbitaCurve.mirror(curves[order[i + 1]]) }, { \lin })
			}),
			series.start
		).prCheck("ChaosSeries %:".format(method))
	}
}
