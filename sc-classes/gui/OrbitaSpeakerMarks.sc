// The speakers of a layout in one OrbitaHallPanel. They shrink where they stand close, and each
// has its number if there is room for that.
OrbitaSpeakerMarks {
	// Half the side of a box, in pixels. From `leastForNumber` on, the number is inside it.
	const largest = 9, smallest = 2.5, leastForNumber = 6.5;
	// `marks` are each a channel, its box, the box of its number or nil, and whether it is a
	// subwoofer. The nearest come last.
	var marks, isInside, font;

	// `spacing` is the usual distance from a speaker to the next, in metres.
	*new { |layout, panel, spacing| ^super.new.init(layout, panel, spacing) }

	// As it looks from above. Speakers that stand over each other count as one.
	*spacingOf { |layout|
		var points = layout.positions.collect { |point| point.keep(2).round(0.01) }.as(Set).asArray;
		var columns = points.flop.collect(Signal.newFrom(_));
		if(points.size < 2) { ^inf };
		^points.collect { |point, index|
			var squares = columns.collect { |column, i| (column - point[i]).squared }.reduce('+');
			(1.0 / squares.put(index, 1e12).max(1e-6)).peak ** -0.5
		}.median
	}

	init { |layout, panel, spacing|
		var half = (spacing * panel.scale * 0.5).clip(smallest, largest);
		var speakers = layout.allSpeakers.select { |speaker| speaker.position.notNil }.reverse;
		var nearnesses = speakers.collect { |speaker| panel.nearnessOf(speaker.position) };
		isInside = half >= leastForNumber;
		font = Font.sansSerif(if(half < largest or: { layout.numChannels > 99 }) { 9 } { 11 });
		marks = speakers[OrbitaSort.order(nearnesses)].collect { |speaker|
			var box = Rect.aboutPoint(panel.pixel(speaker.position), half, half);
			[speaker.channel, box, nil, speaker.isSubwoofer]
		};
		if(panel.isSide.not) { this.prAddUnplaced(layout, panel.bounds, half) };
		if(isInside) { this.prNumberInside } { this.prNumberOutside(panel.pixel(#[0, 0, 0])) }
	}

	// The channel of the speaker that is drawn at this pixel, or nil.
	channelAt { |pixel|
		^marks.reverse.detect { |mark| mark[1].insetBy(-2).contains(pixel) } !? (_.first)
	}

	boxOf { |channel| ^marks.detect { |mark| mark[0] == channel } !? (_[1]) }

	// The glows come first, so that none covers a speaker.
	draw { |lights, labeller = \labelOf|
		Pen.fillColor = Color(0.4, 0.9, 0.55, 0.25);
		marks.do { |mark|
			var loudness = lights.loudnessOf(mark[0]), radius = loudness + 0.35 * mark[1].width;
			if(loudness > 0) { Pen.fillOval(Rect.aboutPoint(mark[1].center, radius, radius)) }
		};
		Pen.width = 1;
		marks.do { |mark| this.prDrawSpeaker(lights, lights.perform(labeller, mark[0]), *mark) }
	}

	// For a hall that is not played.
	drawOutlines { |lights|
		Pen.width = 1;
		marks.do { |mark|
			this.prDrawBox(mark[1], mark[3], Color.gray(0.09), Color.gray(0.45));
			this.prDrawNumber(lights.labelOf(mark[0]), mark[2], Color.gray(0.7))
		}
	}

	// It is drawn last, as others may stand in front of it.
	drawTested { |lights|
		var box = this.boxOf(lights.tested);
		if(box.isNil) { ^this };
		box = Rect.aboutPoint(box.center, 12, 12);
		Pen.fillColor = OrbitaSpeakerLights.testColor;
		Pen.fillRect(box);
		Pen.stringCenteredIn(lights.outletLabelOf(lights.tested), box.insetBy(-8, 0),
			Font.sansSerif(12, true), Color.black)
	}

	// Subwoofers that have no position stand in a corner.
	prAddUnplaced { |layout, bounds, half|
		layout.allSpeakers.select { |speaker| speaker.position.isNil }.reverseDo { |speaker, i|
			var box = Rect.aboutPoint(bounds.rightBottom - (i * 26 + 34 @ 28), half, half);
			marks = marks.add([speaker.channel, box, nil, true])
		}
	}

	// A box takes the squares of a grid that it covers, and no number goes where one is taken.
	prNumberInside {
		var taken = IdentitySet.new;
		marks.reverseDo { |mark|
			if(this.prSquaresOf(mark[1].insetBy(5)).any(taken.includes(_)).not) {
				mark[2] = mark[1].insetBy(-8, 0)
			};
			taken.addAll(this.prSquaresOf(mark[1].insetBy(1)))
		}
	}

	// On the side that is away from the listener.
	prNumberOutside { |centre|
		var taken = IdentitySet.new;
		marks.do { |mark| taken.addAll(this.prSquaresOf(mark[1].insetBy(1))) };
		marks.reverseDo { |mark|
			var away = Polar(mark[1].width / 2 + 13, (mark[1].center - centre).theta).asPoint;
			var box = Rect.aboutPoint(mark[1].center + away, 9, 4), squares = this.prSquaresOf(box);
			if(squares.any(taken.includes(_)).not) {
				taken.addAll(squares);
				mark[2] = box.insetBy(-8, -4)
			}
		}
	}

	prSquaresOf { |box|
		var columns = (box.left div: 4 .. box.right div: 4);
		^(box.top div: 4 .. box.bottom div: 4).collect { |row| row * 4096 + columns }.flatten
	}

	// One with no output is red, and struck through.
	prDrawSpeaker { |lights, label, channel, box, numberBox, isSubwoofer|
		var fill = Color.gray(0.25).blend(Color(0.25, 0.65, 0.35), lights.loudnessOf(channel));
		var red = OrbitaSpeakerLights.missingColor;
		if(lights.outlets.isConnected(channel)) {
			this.prDrawBox(box, isSubwoofer, fill, Color.gray(0.09));
			^this.prDrawNumber(label, numberBox, Color.gray(if(isInside) { 1 } { 0.7 }))
		};
		this.prDrawBox(box, isSubwoofer, Color.gray(0.09), red.copy.alpha_(0.6));
		Pen.line(box.leftBottom, box.rightTop);
		Pen.stroke;
		this.prDrawNumber(label, numberBox, red)
	}

	// A subwoofer is round.
	prDrawBox { |box, isSubwoofer, fill, edge|
		Pen.fillColor = fill;
		Pen.strokeColor = edge;
		if(isSubwoofer) { Pen.addOval(box) } { Pen.addRect(box) };
		Pen.fillStroke
	}

	prDrawNumber { |label, box, color| box !? { Pen.stringCenteredIn(label, box, font, color) } }
}
