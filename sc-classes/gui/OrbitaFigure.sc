// The title and the panels of a ChaosPlot. A figure that takes time to compute has its panels only
// once it is done, and until then answers `progress`.
OrbitaFigure : OrbitaBackgroundTask {
	var <title, <panels;

	*new { |title, panels| ^super.newCopyArgs(true, title, panels) }

	// Panels that are to scale stand side by side, and others one above the other.
	draw { |bounds, heading|
		var below = bounds.insetAll(0, 28, 0, 0);
		Pen.stringCenteredIn(heading, bounds.copy.height_(30), Font.sansSerif(13), Color.black);
		case
			{ isDone.not } { this.prDrawProgress(bounds) }
			{ panels[0].isToScale } { this.prDrawRow(below) }
			{ this.prDrawColumn(below) }
	}

	prDrawProgress { |bounds|
		var text = "computing: % \\%".format((this.progress * 100).asInteger);
		Pen.stringCenteredIn(text, bounds, OrbitaAxes.font, Color.gray)
	}

	prDrawRow { |bounds|
		var width = bounds.width / panels.size;
		panels.do { |panel, i|
			panel.draw(Rect(width * i + bounds.left, bounds.top, width, bounds.height))
		}
	}

	// The last panel has 20 pixels more, for the label under it.
	prDrawColumn { |bounds|
		var heights = (panels.collect(_.weight).normalizeSum * (bounds.height - 20)).round;
		var top = bounds.top;
		panels.do { |panel, i|
			var height = if(i == panels.lastIndex) { bounds.bottom - top } { heights[i] };
			panel.draw(Rect(bounds.left, top, bounds.width, height));
			top = top + height
		}
	}
}
