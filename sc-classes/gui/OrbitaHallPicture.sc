// The monitor's hall at one size and zoom: its OrbitaHallPanels, with the speakers in each.
OrbitaHallPicture {
	// The side view begins this far below the listener at least, as a part of the reach.
	const leastDepth = 0.2;
	// From this many sources on, only the selected one has its name.
	const crowd = 25;
	// `key` is all that it was made from. `pairs` are the two speakers of a fold-down.
	var <key, <panels, marks, pairs, step, numSteps, font;

	// `reach` is the metres from the listener to the nearest edge of the plan. `pair` may be nil.
	*new { |key, bounds, reach, hasSide, hall, spacing, pair|
		^super.newCopyArgs(key).init(bounds, reach, hasSide, hall, spacing, pair)
	}

	init { |bounds, reach, hasSide, hall, spacing, pair|
		font = Font.sansSerif(11);
		step = (#[1, 2, 5] * (10 ** (reach / 2).log10.floor)).detect(_ >= (reach / 5));
		numSteps = (reach / step).asInteger;
		panels = if(hasSide) { this.prBothPanels(bounds, reach, hall) } {
			[this.prPlan(bounds, reach)]
		};
		marks = panels.collect(OrbitaSpeakerMarks(hall, _, spacing));
		pairs = pair !? { OrbitaSpeakerMarks(pair, panels[0], inf) }
	}

	panelAt { |pixel| ^panels.detect { |panel| panel.bounds.contains(pixel) } ? panels[0] }

	// The channel of the output whose speaker is drawn at this pixel, or nil.
	channelAt { |pixel| ^(pairs ? marks[panels.indexOf(this.panelAt(pixel))]).channelAt(pixel) }

	// Where the speaker of an output is in the plan.
	boxOf { |channel| ^(pairs ? marks[0]).boxOf(channel) }

	draw { |lights, spots, selected|
		panels.do { |panel, i|
			Pen.push;
			Pen.addRect(panel.bounds);
			Pen.clip;
			panel.drawGrid(step, numSteps);
			this.prDrawSpeakers(i, lights);
			spots.do { |spot|
				panel.drawSource(*spot ++ [spots.size < crowd or: { spot[0] === selected }])
			};
			if(pairs.isNil) { marks[i].drawTested(lights) };
			this.prDrawCaption(panel, if(i == 0) { lights.notes });
			Pen.pop
		};
		pairs !? (_.drawTested(lights))
	}

	prPlan { |bounds, reach|
		^OrbitaHallPanel(false, bounds, bounds.center, min(bounds.width, bounds.height) / 2 / reach)
	}

	// Both have one scale. The side view goes below the plan or beside it, whichever is larger.
	prBothPanels { |bounds, reach, hall|
		var size = max(hall.greatestDistance, hall.radius);
		var heights = if(hall.isAmbisonic) { [size.neg, size] } { hall.positions.collect(_[2]) };
		var above = (heights.maxItem / size * 0.75 + 0.2).clip(0.5, 1) * reach;
		var below = (heights.minItem.neg / size * 0.75 + 0.2).clip(leastDepth, 1) * reach;
		var stacked = min(bounds.width / 2 / reach, bounds.height / (2 * reach + above + below));
		var scale = max(stacked, min(bounds.width / 4, bounds.height / 2) / reach), plan, side;
		if(scale == stacked) {
			plan = bounds.copy.height_(bounds.height * (2 * reach) / (2 * reach + above + below));
			side = bounds.insetAll(0, plan.height, 0, 0)
		} {
			plan = bounds.copy.width_(bounds.width / 2);
			side = plan.moveBy(plan.width, 0)
		};
		^[
			OrbitaHallPanel(false, plan, plan.center, scale),
			OrbitaHallPanel(true, side, side.center + (0 @ (above - below * scale / 2)), scale)
		]
	}

	prDrawSpeakers { |index, lights|
		if(pairs.isNil) { ^marks[index].draw(lights) };
		marks[index].drawOutlines(lights);
		if(index == 0) { pairs.draw(lights, \outletLabelOf) }
	}

	prDrawCaption { |panel, notes|
		var bounds = panel.bounds, corner = bounds.leftTop;
		var text = if(panel.isSide) { "from the side; front is right" } {
			"front is up; circles % m apart".format(step.asStringPrec(3))
		};
		([[text, Color.gray(0.6)]] ++ notes).do { |note, i|
			Pen.stringAtPoint(note[0], corner + (8 @ (i * 15 + 6)), font, note[1])
		};
		if(panel.isSide) {
			Pen.strokeColor = Color.gray(0.02);
			Pen.width = 3;
			Pen.line(corner, if(corner.x > 0) { bounds.leftBottom } { bounds.rightTop });
			Pen.stroke
		}
	}
}
