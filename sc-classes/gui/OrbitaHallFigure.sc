// A layout in plan and in elevation, to scale, with its channels and perhaps a source's path.
OrbitaHallFigure : OrbitaFigure {
	const numPoints = 4000;

	*new { |layout, points|
		var speakers = layout.allSpeakers.select { |speaker| speaker.position.notNil };
		var x, y, z, plan, elevation;
		points = OrbitaLayoutCheck.list("plot points", points ? []).collect { |point|
			OrbitaSpeaker.checked("ChaosPlot layout, a point's", 0, point, 1).position
		};
		#x, y, z = this.prRanges(layout, speakers.collect(_.position) ++ points);
		plan = OrbitaAxes("plan: y (left), in m", "x (front), in m", y.reverse, x);
		elevation = OrbitaAxes("elevation: x (front), in m", "z (up), in m", x, z);
		this.prFill(plan, #[1, 0], speakers, points);
		this.prFill(elevation, #[0, 2], speakers, points);
		^super.new(this.prTitle(layout), [plan, elevation])
	}

	// The points of a figure until it closes, or else for 20 cycles of its slowest axis.
	*lissajous { |freqs, amps, phases, centres, duration|
		var moving;
		[freq: freqs, amp: amps, phase: phases, centre: centres].pairsDo { |name, values|
			values.do { |value, i|
				OrbitaCheck.number("ChaosPlot lissajous" + name ++ "XYZ"[i], value)
			}
		};
		moving = freqs.abs.select { |freq, i| freq > 0 and: { amps[i] != 0 } };
		duration = duration ?? { this.prTimeToClose(moving) };
		OrbitaCheck.duration("ChaosPlot lissajous duration", duration);
		^Array.fill(numPoints + 1, { |i|
			(freqs * (2pi * duration * i / numPoints) + phases).sin * amps + centres
		})
	}

	*prTimeToClose { |freqs|
		var slowest = freqs.minItem ? 1;
		var cycles = (1..20).detect { |count|
			freqs.every { |freq| (freq / slowest * count).wrap2(0.5).abs < 1e-6 }
		};
		^(cycles ? 20) / slowest
	}

	*prTitle { |layout|
		var hidden = layout.allSpeakers.select { |speaker| speaker.position.isNil };
		if(hidden.isEmpty) { ^layout.asString };
		^"%; not drawn: the subwoofer on %".format(layout, hidden.collect(_.channel).join(", "))
	}

	// For x, y and z. All three are equally wide, and hold the points and the listener.
	*prRanges { |layout, points|
		var reach = if(layout.isAmbisonic) { layout.radius } { 0 };
		var columns = (points ++ [reach ! 3, reach.neg ! 3]).flop;
		var half = columns.maxValue { |values| values.maxItem - values.minItem }.max(0.1) * 0.58;
		^columns.collect { |values| (values.minItem + values.maxItem) / 2 + [half.neg, half] }
	}

	// `coordinates` are the indices of the two that the axes show.
	*prFill { |axes, coordinates, speakers, points|
		var xs, ys;
		axes.isToScale = true;
		if(points.notEmpty) {
			#xs, ys = points.flop[coordinates];
			axes.addLine(xs, ys, OrbitaAxes.ink(1).alpha_(0.7), 1.2)
		};
		axes.addDots([0], [0], Color.gray(0.6), 2.5);
		speakers.do { |speaker|
			var at = speaker.position[coordinates];
			axes.addDots([at[0]], [at[1]], OrbitaAxes.ink(if(speaker.isSubwoofer) { 2 } { 0 }), 4)
		};
		axes.add(OrbitaCallback(this, \prDrawLabels, speakers, coordinates))
	}

	// A label that would cover another moves to the first free line above or below its speaker.
	*prDrawLabels { |speakers, coordinates, axes|
		var pixels = speakers.collect { |speaker| axes.pixel(*speaker.position[coordinates]) };
		var taken = pixels.collect(Rect.aboutPoint(_, 3, 3)), font = Font.sansSerif(10);
		speakers.do { |speaker, i|
			var text = speaker.channel.asString ++ if(speaker.isSubwoofer) { " sub" } { "" };
			var centreOf = { |line| pixels[i] - Point(0, line * 11 + 10) };
			var boxOf = { |line| Rect.aboutPoint(centreOf.(line), text.size * 3.2, 4.9) };
			var line = #[0, -1.85, 1, -2.85, 2, -3.85].detect { |each|
				var box = boxOf.(each);
				taken.any(_.intersects(box)).not
			} ? 0;
			taken = taken.add(boxOf.(line));
			Pen.stringCenteredIn(text, Rect.aboutPoint(centreOf.(line), 80, 8), font, Color.black)
		}
	}
}
