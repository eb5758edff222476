// One labelled panel of a ChaosPlot, with the lines and dots that are drawn in it.
OrbitaAxes {
	// `weight` is its share of the figure's height. `area` is where it was last drawn, in pixels.
	var <xLabel, <yLabel, <xRange, <yRange, <weight, drawings, <area, <>isToScale = false;

	*new { |xLabel, yLabel, xRange, yRange, weight = 1|
		^super.newCopyArgs(xLabel, yLabel, xRange, yRange, weight, [])
	}

	*font { ^Font.sansSerif(12) }

	*ink { |index = 0|
		var hue = #[0.58, 0.04, 0.36, 0.8, 0.12].wrapAt(index);
		^Color.hsv(hue, 0.85, #[0.6, 0.8, 0.5, 0.6, 0.7].wrapAt(index))
	}

	// A range a little wider than the numbers.
	*around { |numbers|
		var lowest = numbers.minItem ? 0, highest = numbers.maxItem ? 0;
		var margin = if(highest - lowest > 1e-9) { (highest - lowest) / 25 } { 0.5 };
		^[lowest - margin, highest + margin]
	}

	// Round numbers within a range, at most so many.
	*ticks { |range, most|
		var leastStep = (range[1] - range[0]) / most.max(3);
		var step = (#[1, 2, 5, 10] * (10 ** leastStep.log10.floor)).detect(_ >= leastStep);
		var first = (range[0] / step - 1e-9).ceil, last = (range[1] / step + 1e-9).floor;
		^Array.fill(last - first + 1, { |i| OrbitaDouble.decimal((first + i) * step, step) + 0.0 })
	}

	// The callback gets these axes each time that they are drawn.
	add { |callback| drawings = drawings.add(callback) }

	addLine { |xs, ys, color, width = 1|
		this.add(OrbitaCallback(this, \prDrawLine, xs, ys, color, width))
	}

	addDots { |xs, ys, color, radius = 1|
		this.add(OrbitaCallback(this, \prDrawDots, xs, ys, color, radius))
	}

	pixel { |x, y|
		^Point(
			(x - xRange[0]) / (xRange[1] - xRange[0]) * area.width + area.left,
			(yRange[1] - y) / (yRange[1] - yRange[0]) * area.height + area.top
		)
	}

	xAt { |pixel| ^pixel.linlin(area.left, area.right, xRange[0], xRange[1]) }

	draw { |bounds|
		var half;
		area = bounds.insetAll(70, 4, 20, if(xLabel.isNil) { 22 } { 42 });
		if(area.width < 10 or: { area.height < 10 }) { ^this };
		if(isToScale) {
			half = min(area.width, area.height) / 2;
			area = Rect.aboutPoint(area.center, half, half)
		};
		this.prDrawFrame;
		Pen.use {
			Pen.addRect(area);
			Pen.clip;
			drawings.do(_.value(this))
		}
	}

	// It breaks where y is not finite. Qt strokes short paths far faster than a long one.
	prDrawLine { |xs, ys, color, width|
		var last;
		Pen.strokeColor = color;
		Pen.width = width;
		xs.do { |x, i|
			var point = if(ys[i].abs < inf) { this.pixel(x, ys[i]) };
			if(point.notNil and: last.notNil) { Pen.line(last, point).stroke };
			last = point
		}
	}

	prDrawDots { |xs, ys, color, radius|
		Pen.fillColor = color;
		xs.do { |x, i| Pen.fillOval(Rect.aboutPoint(this.pixel(x, ys[i]), radius, radius)) }
	}

	prDrawFrame {
		var tickSpacing = if(isToScale) { 40 } { 70 };
		this.class.ticks(xRange.copy.sort, area.width div: tickSpacing).do { |x|
			var at = this.pixel(x, 0).x.floor;
			Pen.fillColor_(Color.gray(0.9)).fillRect(Rect(at, area.top, 1, area.height));
			this.prText(x.asStringPrec(12), Rect(at - 50, area.bottom + 3, 100, 16))
		};
		this.class.ticks(yRange, area.height div: 28).do { |y|
			var at = this.pixel(0, y).y.floor;
			Pen.fillColor_(Color.gray(0.9)).fillRect(Rect(area.left, at, area.width, 1));
			this.prText(y.asStringPrec(12), Rect(0, at - 8, area.left - 6, 16), \stringRightJustIn)
		};
		Pen.strokeColor_(Color.gray(0.45)).width_(1).strokeRect(area.insetBy(-0.5));
		xLabel !? { this.prText(xLabel, Rect(area.left, area.bottom + 21, area.width, 16)) };
		Pen.use {
			Pen.translate(area.left - 66, area.center.y).rotate(-0.5pi);
			this.prText(yLabel, Rect(-150, 0, 300, 16))
		}
	}

	prText { |text, rect, align = \stringCenteredIn|
		Pen.perform(align, text, rect, this.class.font, Color.gray(0.15))
	}
}
