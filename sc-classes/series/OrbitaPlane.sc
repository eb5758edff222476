// A series as points in the plane, where a second is as long as a unit of value.
OrbitaPlane {
	// The duration between points that fall on one moment.
	const instant = 1e-9;
	var series;

	*new { |series| ^super.newCopyArgs(series) }

	// Applies a matrix about the mean point, and joins the points in their new order of time.
	transform { |method, timeByTime, timeByValue, valueByTime, valueByValue|
		var times = series.times, values = series.values;
		var meanTime = times.mean, meanValue = values.sum(_.asFloat) / values.size;
		var moments = values.collect { |value, i| (times[i] * timeByTime) + (value * timeByValue) };
		var order = OrbitaSort.order(moments);
		var newValues = order.collect { |i|
			var time = times[i] - meanTime, value = values[i] - meanValue;
			(time * valueByTime) + (value * valueByValue) + meanValue
		};
		var durs = this.prDurs(moments, order), curves = this.prCurves(order);
		OrbitaSeriesSource.checkAll("ChaosSeries %:".format(method), newValues, durs, curves);
		^ChaosSeries.newUnchecked(newValues, durs, curves, series.start)
	}

	prDurs { |moments, order|
		var end = moments[order.last] - moments[order.first] + series.start;
		var shortest = max(instant, end * 1e-15);
		^Array.fill(series.numSegments, { |i|
			max(moments[order[i + 1]] - moments[order[i]], shortest)
		})
	}

	// Points that were neighbours keep their curve.
	prCurves { |order|
		var curves = series.curves;
		^Array.fill(curves.size, { |i|
			switch(order[i + 1] - order[i],
				1, { curves[order[i]] },
				-1, { OrbitaCurve.mirror(curves[order[i + 1]]) },
				{ \lin }
			)
		})
	}
}
