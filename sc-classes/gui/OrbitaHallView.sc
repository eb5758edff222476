// The monitor's hall from above, with the front at the top, and a meter for each channel below it.
OrbitaHallView {
	const trailLength = 48, meterHeight = 54, lowestDb = -60, grabDistance = 18;
	// `reach` is the metres from the centre to the nearest edge. `spots` are the sources that sound,
	// each a member and its trail of points, the newest last.
	var monitor, <view, layout, <levels, <spots, trails, reach = 0, isZoomed = false, dragged, height, font;

	*new { |monitor| ^super.newCopyArgs(monitor).prInit }

	*colorOf { |name| ^Color.hsv((name.asString.ascii.inject(7, { |sum, code| sum * 31 + code % 9973 }) * 0.618) % 1, 0.62, 1) }

	show { |aLayout, someLevels, members, readings|
		var last = trails;
		if(aLayout != layout) { layout = aLayout; reach = max(layout.greatestDistance, layout.radius) * 1.35 };
		levels = someLevels;
		trails = IdentityDictionary.new;
		spots = members.collect { |member|
			member.pointOf(member.values(readings)) !? { |point|
				if(dragged.isNil and: { isZoomed.not }) { reach = max(reach, min(max(point[0].abs, point[1].abs) * 1.12, reach * 1.03)) };
				[member, trails.put(member.name, (last[member.name] ? []).keep(1 - trailLength).add(point))[member.name]]
			}
		}.reject(_.isNil);
		view.refresh
	}

	pixel { |point| ^this.prCentre - (Point(point[1], point[0]) * this.prScale) }

	letGo {
		dragged !? { |source| source.prLetGo(source.prValuesAt([0, 0, 0], layout).keys, 1) };
		dragged = nil
	}

	prCentre { ^Point(view.bounds.width / 2, view.bounds.height - meterHeight / 2) }
	prScale { ^min(view.bounds.width, view.bounds.height - meterHeight) / 2 / reach }

	prInit {
		var name;
		font = Font.sansSerif(11);
		trails = IdentityDictionary.new;
		view = UserView().background_(Color.gray(0.09)).minSize_(360 @ 360).drawFunc_ { layout !? { this.prDraw } }
		.mouseDownAction_ { |view, x, y| name = this.prGrab(x @ y); true }
		.mouseMoveAction_ { |view, x, y| dragged !? { this.prDrag(name, x @ y) }; true }
		.mouseUpAction_ { |view, x, y, modifiers| monitor.request(\drop, { if(modifiers.isShift) { dragged = nil } { this.letGo } }); true }
		.mouseWheelAction_ { |view, x, y, modifiers, dx, dy| isZoomed = true; reach = (reach * (0.9 ** dy.sign)).clip(0.1, 10000); true }
	}

	// Returns the name of the nearest source, if that is near.
	prGrab { |at|
		var distance = { |spot| this.pixel(spot[1].last).dist(at) }, spot = spots !? (_.minItem(distance));
		if(spot.isNil or: { distance.(spot) > grabDistance }) { ^nil };
		dragged = spot[0].source;
		height = spot[1].last[2];
		monitor.select(spot[0].name);
		this.prDrag(spot[0].name, at);
		^spot[0].name
	}

	prDrag { |name, at|
		var offset = this.prCentre - at / this.prScale;
		monitor.request(\drag, { spots.detect { |spot| spot[0].name == name } !? { |spot| spot[0].holdAt([offset.y, offset.x, height]) } })
	}

	prDraw {
		var channels = OrbitaSceneOutput.outputsOf(layout), parts = channels.collect { |channel, i| (levels[i] ? 0).ampdb.linlin(lowestDb, 0, 0, 1) };
		this.prDrawGrid;
		layout.allSpeakers.do { |speaker| speaker.position !? { this.prDrawSpeaker(speaker, parts[channels.indexOf(speaker.channel)]) } };
		spots.do { |spot| this.prDrawSource(*spot) };
		this.prDrawMeters(channels, parts)
	}

	prDrawGrid {
		var step = (10 ** (reach / 2).log10.floor) * #[1, 2, 5].detect({ |factor| factor * (10 ** (reach / 2).log10.floor) >= (reach / 5) }), centre = this.prCentre;
		Pen.strokeColor = Color.gray(0.19);
		Pen.width = 1;
		(reach / step).asInteger.do { |i| Pen.strokeOval(Rect.aboutPoint(centre, *(i + 1 * step * this.prScale).dup)) };
		Pen.stringAtPoint("front is up; circles % m apart".format(step.asStringPrec(3)), 8 @ 6, font, Color.gray(0.6))
	}

	prDrawSpeaker { |speaker, part|
		var at = this.pixel(speaker.position), box = Rect.aboutPoint(at, 9, 9);
		Pen.fillColor = Color(0.4, 0.9, 0.55, 0.25);
		Pen.fillOval(Rect.aboutPoint(at, *(part * 18 + 6).dup));
		Pen.fillColor = Color.gray(0.25).blend(Color(0.25, 0.65, 0.35), part);
		Pen.fillRect(box);
		Pen.stringCenteredIn(speaker.channel.asString, box.insetBy(-8, 0), font, Color.white)
	}

	// The older half of a trail is fainter, and a higher source is larger.
	prDrawSource { |member, trail|
		var color = this.class.colorOf(member.name), centre = this.prCentre, scale = this.prScale, at = this.pixel(trail.last);
		var radius = (trail.last[2] / reach * 8 + 6).clip(3, 14), half = trail.size div: 2;
		Pen.width = 1.5;
		[[0, half, 0.25], [half, trail.lastIndex, 0.7]].do { |part|
			Pen.moveTo(this.pixel(trail[part[0]]));
			for(part[0], part[1], { |i| Pen.lineTo(Point(centre.x - (trail[i][1] * scale), centre.y - (trail[i][0] * scale))) });
			Pen.strokeColor = color.copy.alpha_(part[2]);
			Pen.stroke
		};
		Pen.fillColor = color;
		Pen.fillOval(Rect.aboutPoint(at, radius, radius));
		if(member.source.prHands.notEmpty) { Pen.strokeColor = Color.white; Pen.strokeOval(Rect.aboutPoint(at, radius + 3, radius + 3)) };
		Pen.stringAtPoint(member.name.asString, at + Point(radius + 4, -8), font, color)
	}

	prDrawMeters { |channels, parts|
		var width = min(view.bounds.width - 16 / channels.size, 40), bottom = view.bounds.height - 18, full = meterHeight - 22;
		var left = view.bounds.width - (width * channels.size) / 2, every = (22 / width).ceil;
		Pen.fillColor = Color.gray(0.05);
		Pen.fillRect(Rect(0, view.bounds.height - meterHeight, view.bounds.width, meterHeight));
		channels.do { |channel, i|
			var x = i * width + left;
			Pen.fillColor = Color.gray(0.17);
			Pen.fillRect(Rect(x, bottom - full, width * 0.8, full));
			Pen.fillColor = if(parts[i] >= 1) { Color.red } { Color(0.3, 0.75, 0.42) };
			Pen.fillRect(Rect(x, bottom - (parts[i] * full), width * 0.8, parts[i] * full));
			if(i % every == 0) { Pen.stringCenteredIn(channel.asString, Rect(width * 0.4 + x - 15, bottom, 30, 16), font, Color.gray(0.7)) }
		}
	}
}
