// One picture of the hall in the monitor: from above, with the front at the top, or from the right
// side, with the front at the right.
OrbitaHallPanel {
	// `centre` is the listener's pixel, and `scale` the pixels in a metre.
	var <isSide, <bounds, centre, <scale, font;

	*new { |isSide, bounds, centre, scale|
		^super.newCopyArgs(isSide, bounds, centre, scale, Font.sansSerif(11))
	}

	pixel { |point|
		if(isSide) { ^Point(centre.x + (point[0] * scale), centre.y - (point[2] * scale)) };
		^Point(centre.x - (point[1] * scale), centre.y - (point[0] * scale))
	}

	// The coordinate that it does not show is taken from `other`.
	pointAt { |pixel, other|
		var offset = (centre - pixel) / scale;
		^if(isSide) { [offset.x.neg, other[1], offset.y] } { [offset.y, offset.x, other[2]] }
	}

	// How near a point is to the viewer, who sees the nearer of two.
	nearnessOf { |point| ^if(isSide) { point[1].neg } { point[2] } }

	// Circles or lines, `step` metres apart.
	drawGrid { |step, count|
		Pen.strokeColor = Color.gray(0.19);
		Pen.width = 1;
		if(isSide.not) {
			^(1..count).do { |i| Pen.strokeOval(Rect.aboutPoint(centre, *i * step * scale ! 2)) }
		};
		(count.neg..count).do { |i|
			var y = i * step * scale + centre.y;
			Pen.line(bounds.left + 8 @ y, bounds.right - 8 @ y)
		};
		Pen.stroke;
		Pen.strokeColor = Color.gray(0.36);
		Pen.line(bounds.left + 8 @ centre.y, bounds.right - 8 @ centre.y);
		Pen.stroke;
		Pen.strokeOval(Rect.aboutPoint(centre, 3, 3))
	}

	// A source that is silenced is an outline. The older half of a trail is fainter, and from
	// above a higher source is larger. `point` is where its lanes put it.
	drawSource { |handle, trail, point, channels, isNamed|
		var color = OrbitaHallView.colorOf(handle.name), at = this.pixel(trail.last);
		var height = if(isSide) { 0 } { trail.last[2] * scale / bounds.height };
		var radius = (height * 16 + 6).clip(3, 14), dot = Rect.aboutPoint(at, radius, radius);
		Pen.width = 1.5;
		if(handle.isLetThrough) {
			this.prDrawTrail(trail, 0, trail.size div: 2, color.copy.alpha_(0.25));
			this.prDrawTrail(trail, trail.size div: 2, trail.lastIndex, color.copy.alpha_(0.7));
			this.prDrawOffset(at, this.pixel(point), color);
			if(channels.size > 1) { this.prDrawChannels(channels, color) };
			Pen.fillColor = color;
			Pen.fillOval(dot)
		} {
			Pen.strokeColor = color.alpha_(0.55);
			Pen.strokeOval(dot)
		};
		if(handle.source.state.held.notEmpty) {
			Pen.strokeColor = Color.white;
			Pen.strokeOval(dot.insetBy(-3))
		};
		if(isNamed) { Pen.stringAtPoint(handle.name.asString, at + (radius + 4 @ -8), font, color) }
	}

	// A cross where the source has been put, if it is heard somewhere else.
	prDrawOffset { |heard, put, color|
		if(heard.dist(put) < 14) { ^this };
		Pen.strokeColor = color.copy.alpha_(0.2);
		Pen.line(heard, put);
		Pen.stroke;
		Pen.strokeColor = color;
		Pen.line(put - (4 @ 0), put + (4 @ 0));
		Pen.line(put - (0 @ 4), put + (0 @ 4));
		Pen.stroke
	}

	prDrawChannels { |points, color|
		this.prDrawTrail(points, 0, points.lastIndex, color);
		Pen.fillColor = color;
		points.do { |point| Pen.fillOval(Rect.aboutPoint(this.pixel(point), 3, 3)) }
	}

	prDrawTrail { |trail, first, last, color|
		Pen.moveTo(this.pixel(trail[first]));
		for(first, last, { |i| Pen.lineTo(this.pixel(trail[i])) });
		Pen.strokeColor = color;
		Pen.stroke
	}
}
