// A layout in plan and in elevation, to scale, with its channels and perhaps a source's path.
OrbitaHallFigure : OrbitaFigure {
	const numPoints = 4000;

	*new { |layout, points|
		var speakers = layout.allSpeakers.select { |speaker| speaker.position.notNil }, hidden = layout.allSpeakers.select { |speaker| speaker.position.isNil }, extent, half, ranges;
		points = OrbitaLayoutCheck.list("plot points", points ? []).collect { |point| OrbitaSpeaker.checked("ChaosPlot layout, a point's", 0, point, 1).position };
		extent = (speakers.collect(_.position) ++ points ++ if(layout.isAmbisonic) { #[[1, 1, 1], [-1, -1, -1]] * layout.radius } { #[[0, 0, 0]] }).flop;
		half = extent.maxValue { |values| values.maxItem - values.minItem }.max(0.1) * 0.58;
		ranges = extent.collect { |values| values.minItem + values.maxItem / 2 + [half.neg, half] };
		^super.new(layout.asString ++ if(hidden.isEmpty) { "" } { "; not drawn: the subwoofer on %".format(hidden.collect(_.channel).join(", ")) }, [
			this.prView("plan: y (left), in m", "x (front), in m", [ranges[1].reverse, ranges[0]], #[1, 0], speakers, points),
			this.prView("elevation: x (front), in m", "z (up), in m", ranges[#[0, 2]], #[0, 2], speakers, points)
		])
	}

	// Until the figure closes, or else for 20 turns of its slowest axis.
	*lissajous { |freqs, amps, phases, centres, duration|
		var moving, turns;
		[freq: freqs, amp: amps, phase: phases, centre: centres].pairsDo { |name, values|
			values.do { |value, i| OrbitaCheck.number("ChaosPlot lissajous" + name ++ "XYZ"[i], value) }
		};
		moving = freqs.abs.select { |freq, i| freq > 0 and: { amps[i] != 0 } };
		turns = (1..20).detect { |count| moving.every { |freq| (freq / moving.minItem * count).wrap2(0.5).abs < 1e-6 } } ? 20;
		duration = OrbitaCheck.duration("ChaosPlot lissajous duration", duration ?? { turns / (moving.minItem ? 1) });
		^Array.fill(numPoints + 1, { |i| (freqs * (2pi * duration * i / numPoints) + phases).sin * amps + centres })
	}

	*prView { |xLabel, yLabel, ranges, coordinates, speakers, points|
		^OrbitaAxes(xLabel, yLabel, ranges[0], ranges[1], { |axes|
			var place = { |speaker| speaker.position[coordinates] };
			if(points.notEmpty) { axes.line(*points.flop[coordinates] ++ [OrbitaAxes.ink(1).alpha_(0.7), 1.2]) };
			axes.dots([0], [0], Color.gray(0.6), 2.5);
			speakers.do { |speaker| axes.dots(*place.(speaker).clump(1) ++ [OrbitaAxes.ink(if(speaker.isSubwoofer) { 2 } { 0 }), 4]) };
			this.prLabel(axes, speakers, place)
		}).isToScale_(true)
	}

	// Labels that would cover each other are stacked.
	*prLabel { |axes, speakers, place|
		var taken = speakers.collect { |speaker| Rect.aboutPoint(axes.pixel(*place.(speaker)), 3, 3) };
		speakers.do { |speaker|
			var pixel = axes.pixel(*place.(speaker)), text = speaker.channel.asString ++ if(speaker.isSubwoofer) { " sub" } { "" };
			var box = { |line| Rect.aboutPoint(pixel - Point(0, line * 11 + 10), text.size * 3.2, 4.9) };
			var line = #[0, -1.85, 1, -2.85, 2, -3.85].detect { |each| taken.every { |other| other.intersects(box.(each)).not } } ? 0;
			taken = taken.add(box.(line));
			axes.label(text, *place.(speaker) ++ line)
		}
	}
}

+ SpeakerLayout {
	plot { |points, bounds| ^ChaosPlot.layout(this, points).front(bounds ?? { Rect(100, 100, 1000, 520) }) }
}
