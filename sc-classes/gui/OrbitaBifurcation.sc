// The figure of a ChaosDiagram: its points as pixels that are darker where they crowd, and the
// Lyapunov exponent under them.
OrbitaBifurcation : OrbitaBackgroundTask {
	const numRows = 400;
	var diagram, <panels, sweep, yRange, pixels, column = 0;

	*new { |diagram| ^super.newCopyArgs(false, diagram, nil, diagram.sweep) }

	title { ^"Bifurcation diagram:" + OrbitaFigure.describe(diagram.system, diagram.parameter) }

	progress { ^sweep.progress }

	work {
		case
			{ sweep.isDone.not } { sweep.work }
			{ pixels.isNil } {
				yRange = OrbitaAxes.around(sweep.values.reject(_.isEmpty).collect { |values| [values.minItem, values.maxItem] }.flatten);
				pixels = Int32Array.newClear(diagram.numColumns * numRows)
			}
			{ column < diagram.numColumns } { this.prShade(sweep.values[column]); column = column + 1 }
			{ this.prEnd }
	}

	prShade { |values|
		var counts = 0 ! numRows, scale = numRows / (yRange[1] - yRange[0]);
		values.do { |value|
			var row = (yRange[1] - value * scale).asInteger;
			counts[row] = counts[row] + 1
		};
		counts.do { |count, row|
			if(count > 0) { pixels[row * diagram.numColumns + column] = this.prPixel((count / values.size * 12).sqrt.min(1) * 0.8 + 0.2) }
		}
	}

	// Dark blue, with the opacity multiplied in.
	prPixel { |opacity| ^(255 * opacity).asInteger << 24 | ((8 * opacity).asInteger << 16) | ((45 * opacity).asInteger << 8) | (100 * opacity).asInteger }

	prEnd {
		var xRange = [diagram.from, diagram.to], name = diagram.system.equation.coordinateNames[diagram.coordinate];
		var finite = sweep.exponents.select(_ < inf).sort ++ 0.0, highest = finite.maxItem;
		// The deepest dips have no bottom.
		var lambdaRange = OrbitaAxes.around([finite[finite.size div: 20].min(0).max(highest.max(0.5) * -2) - 0.02, highest + 0.02]);
		panels = [
			OrbitaAxes(nil, if(diagram.system.isFlow) { "peaks of" + name } { name.asString }, xRange, yRange, this.prDrawPoints(_), 2.4),
			OrbitaAxes(diagram.parameter.asString, "Lyapunov exponent", xRange, lambdaRange, { |axes|
				axes.line(xRange, #[0, 0], Color.gray(0.4));
				axes.line(diagram.parameters, sweep.exponents, OrbitaAxes.ink(1), 1.2)
			})
		];
		isDone = true
	}

	// The first and the last column stand on the edges, so half of each is hidden.
	prDrawPoints { |axes|
		var image = Image(diagram.numColumns, numRows).setPixels(pixels).interpolation_(\smooth);
		Pen.drawImage(axes.area.insetBy(axes.area.width / (diagram.numColumns - 1) / -2, 0), image);
		image.free
	}
}
