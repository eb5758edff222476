// A panel for each of some series, all over the same time.
OrbitaSeriesFigure : OrbitaFigure {
	*new { |list, labels|
		var duration = list.maxValue(_.duration).max(1e-9);
		var evenTimes = Array.interpolation(1600, 0, duration);
		labels = if(labels.isString) { [labels] } { labels.asArray };
		^super.new("Series", list.collect { |series, i|
			var values = series.values, ink = OrbitaAxes.ink(i);
			var times = evenTimes ++ series.times[this.prExtremes(values)];
			var axes = OrbitaAxes(
				if(i == list.lastIndex) { "seconds" }, (labels[i] ? "value").asString,
				[0, duration], OrbitaAxes.around(values)
			);
			times = times[OrbitaSort.order(times)];
			axes.addLine(times, series.atEach(times), ink, 1.3);
			if(values.size <= 200) { axes.addDots(series.times, values, ink, 2) };
			axes
		})
	}

	// The indices of the lowest and the highest value of each stretch, so that a long series loses
	// no peak.
	*prExtremes { |values|
		var size = (values.size div: 2000) + 1;
		^values.clump(size).collect { |stretch, i|
			[stretch.minIndex, stretch.maxIndex] + (i * size)
		}.flatten
	}
}
