// The figure of a ChaosDiagram: its points as pixels that are darker where they crowd, and the
// Lyapunov exponent under them.
OrbitaBifurcation : OrbitaFigure {
	const numRows = 400;
	var diagram, sweep, yRange, pixels, column = 0;

	*new { |diagram|
		var subject = OrbitaSystemFigure.describe(diagram.system, diagram.parameter);
		^super.newCopyArgs(false, "Bifurcation diagram:" + subject, nil, diagram, diagram.sweep)
	}

	progress { ^sweep.progress }

	work {
		case
			{ sweep.isDone.not } { sweep.work }
			{ pixels.isNil } { this.prMakePixels }
			{ column < diagram.numColumns } { this.prShadeColumn }
			{ this.prMakePanels }
	}

	prMakePixels {
		var columns = sweep.values.reject(_.isEmpty);
		yRange = OrbitaAxes.around(columns.collect(_.minItem) ++ columns.collect(_.maxItem));
		pixels = Int32Array.newClear(diagram.numColumns * numRows)
	}

	prShadeColumn {
		var values = sweep.values[column], counts = 0 ! numRows;
		var scale = numRows / (yRange[1] - yRange[0]);
		values.do { |value|
			var row = ((yRange[1] - value) * scale).asInteger;
			counts[row] = counts[row] + 1
		};
		counts.do { |count, row|
			if(count > 0) {
				pixels[row * diagram.numColumns + column] = this.prPixel(count / values.size)
			}
		};
		column = column + 1
	}

	// Dark blue, with the opacity multiplied in. `share` is the part of a column's points in it.
	prPixel { |share|
		var opacity = (share * 12).sqrt.min(1) * 0.8 + 0.2;
		var alpha = (255 * opacity).asInteger, red = (8 * opacity).asInteger;
		var green = (45 * opacity).asInteger, blue = (100 * opacity).asInteger;
		^(alpha << 24) | (red << 16) | (green << 8) | blue
	}

	prMakePanels {
		var xRange = [diagram.from, diagram.to], xLabel = diagram.parameter.asString;
		var name = diagram.system.equation.coordinateNames[diagram.coordinate];
		var yLabel = if(diagram.system.isFlow) { "peaks of" + name } { name.asString };
		var points = OrbitaAxes(nil, yLabel, xRange, yRange, 2.4);
		var exponents = OrbitaAxes(xLabel, "Lyapunov exponent", xRange, this.prExponentRange);
		points.add(OrbitaCallback(this, \prDrawPoints));
		exponents.addLine(xRange, #[0, 0], Color.gray(0.4));
		exponents.addLine(diagram.parameters, sweep.exponents, OrbitaAxes.ink(1), 1.2);
		panels = [points, exponents];
		isDone = true
	}

	// The lowest twentieth is left out, as an exponent can fall without limit.
	prExponentRange {
		var finite = sweep.exponents.select(_ < inf).sort ++ 0.0, highest = finite.maxItem;
		var lowest = finite[finite.size div: 20].min(0).max(highest.max(0.5) * -2);
		^OrbitaAxes.around([lowest - 0.02, highest + 0.02])
	}

	// The first and the last column stand on the edges, so half of each is hidden.
	prDrawPoints { |axes|
		var image = Image(diagram.numColumns, numRows).setPixels(pixels).interpolation_(\smooth);
		var columnWidth = axes.area.width / (diagram.numColumns - 1);
		Pen.drawImage(axes.area.insetBy(columnWidth / -2, 0), image);
		image.free
	}
}
