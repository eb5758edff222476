// The monitor's hall from above, with the front at the top, and a meter for each channel below it.
OrbitaHallView {
	const trailLength = 48, meterHeight = 54, lowestDb = -60, grabDistance = 18;
	// `spots` are the sources that sound, each its OrbitaSourceHandle and its trail of points, the
	// newest last. `reach` is the metres from the centre to the nearest edge.
	var monitor, <view, layout, <levels, <spots, trails, reach = 0, isZoomed = false, font;
	var draggedSource, draggedName, draggedHeight;

	*new { |monitor| ^super.newCopyArgs(monitor).init }

	*colorOf { |name|
		var hash = name.asString.ascii.inject(7, { |sum, code| (sum * 31 + code) % 9973 });
		^Color.hsv((hash * 0.618) % 1, 0.62, 1)
	}

	init {
		font = Font.sansSerif(11);
		trails = IdentityDictionary.new;
		view = UserView().background_(Color.gray(0.09)).minSize_(360 @ 360);
		view.drawFunc = OrbitaCallback(this, \prDraw);
		view.mouseDownAction = OrbitaCallback(this, \prMouseDown);
		view.mouseMoveAction = OrbitaCallback(this, \prMouseMove);
		view.mouseUpAction = OrbitaCallback(this, \prMouseUp);
		view.mouseWheelAction = OrbitaCallback(this, \prMouseWheel)
	}

	show { |aLayout, someLevels, handles, readings|
		var lastTrails = trails;
		if(aLayout != layout) {
			layout = aLayout;
			reach = max(layout.greatestDistance, layout.radius) * 1.35
		};
		levels = someLevels;
		trails = IdentityDictionary.new;
		spots = [];
		handles.do { |handle|
			var point = handle.pointOf(handle.values(readings)), trail;
			if(point.notNil) {
				this.prWidenFor(point);
				trail = (lastTrails[handle.name] ? []).keep(1 - trailLength).add(point);
				trails[handle.name] = trail;
				spots = spots.add([handle, trail])
			}
		};
		view.refresh
	}

	pixel { |point| ^this.prCentre - (Point(point[1], point[0]) * this.prScale) }

	letGo {
		draggedSource !? { |source|
			source.letGoOf(source.state.valuesAt([0, 0, 0], layout).keys, 1)
		};
		draggedSource = nil
	}

	prCentre { ^Point(view.bounds.width / 2, (view.bounds.height - meterHeight) / 2) }
	prScale { ^min(view.bounds.width, view.bounds.height - meterHeight) / 2 / reach }

	// The view zooms out a little at a time, until the point is in it.
	prWidenFor { |point|
		var needed = max(point[0].abs, point[1].abs) * 1.12;
		if(draggedSource.isNil and: isZoomed.not) { reach = max(reach, min(needed, reach * 1.03)) }
	}

	// Picks up the nearest source, if that is near enough.
	prMouseDown { |clickedView, x, y|
		var distanceOf = { |spot| this.pixel(spot[1].last).dist(x @ y) };
		var nearest = spots !? (_.minItem(distanceOf)), handle, trail;
		draggedName = nil;
		if(nearest.isNil or: { distanceOf.(nearest) > grabDistance }) { ^true };
		#handle, trail = nearest;
		draggedSource = handle.source;
		draggedName = handle.name;
		draggedHeight = trail.last[2];
		monitor.select(draggedName);
		^this.prMouseMove(clickedView, x, y)
	}

	prMouseMove { |clickedView, x, y|
		var offset, point;
		if(draggedSource.isNil) { ^true };
		offset = (this.prCentre - (x @ y)) / this.prScale;
		point = [offset.y, offset.x, draggedHeight];
		monitor.request(\drag, OrbitaCallback(this, \prHoldAt, draggedName, point));
		^true
	}

	prMouseUp { |clickedView, x, y, modifiers|
		monitor.request(\drop, OrbitaCallback(this, \prDrop, modifiers));
		^true
	}

	prMouseWheel { |clickedView, x, y, modifiers, dx, dy|
		isZoomed = true;
		reach = (reach * (0.9 ** dy.sign)).clip(0.1, 10000);
		^true
	}

	prHoldAt { |name, point|
		spots.detect { |spot| spot[0].name == name } !? { |spot| spot[0].holdAt(*point) }
	}

	// With Shift, the source stays where it is.
	prDrop { |modifiers| if(modifiers.isShift) { draggedSource = nil } { this.letGo } }

	// A loudness is a level on the meters' scale, from 0 to 1.
	prDraw {
		var channels, loudnesses;
		if(layout.isNil) { ^this };
		channels = OrbitaSceneOutput.outputsOf(layout);
		loudnesses = channels.collect { |channel, i|
			(levels[i] ? 0).ampdb.linlin(lowestDb, 0, 0, 1)
		};
		this.prDrawGrid;
		layout.allSpeakers.do { |speaker|
			if(speaker.position.notNil) {
				this.prDrawSpeaker(speaker, loudnesses[channels.indexOf(speaker.channel)])
			}
		};
		spots.do { |spot| this.prDrawSource(*spot) };
		this.prDrawMeters(channels, loudnesses)
	}

	prDrawGrid {
		var step = (#[1, 2, 5] * (10 ** (reach / 2).log10.floor)).detect(_ >= (reach / 5));
		var caption = "front is up; circles % m apart".format(step.asStringPrec(3));
		var centre = this.prCentre, scale = this.prScale;
		Pen.strokeColor = Color.gray(0.19);
		Pen.width = 1;
		(reach / step).asInteger.do { |i|
			var radius = (i + 1) * step * scale;
			Pen.strokeOval(Rect.aboutPoint(centre, radius, radius))
		};
		Pen.stringAtPoint(caption, 8 @ 6, font, Color.gray(0.6))
	}

	prDrawSpeaker { |speaker, loudness|
		var at = this.pixel(speaker.position), box = Rect.aboutPoint(at, 9, 9);
		var glow = loudness * 18 + 6;
		Pen.fillColor = Color(0.4, 0.9, 0.55, 0.25);
		Pen.fillOval(Rect.aboutPoint(at, glow, glow));
		Pen.fillColor = Color.gray(0.25).blend(Color(0.25, 0.65, 0.35), loudness);
		Pen.fillRect(box);
		Pen.stringCenteredIn(speaker.channel.asString, box.insetBy(-8, 0), font, Color.white)
	}

	// The older half of a trail is fainter, and a higher source is larger.
	prDrawSource { |handle, trail|
		var color = this.class.colorOf(handle.name), at = this.pixel(trail.last);
		var radius = (trail.last[2] / reach * 8 + 6).clip(3, 14), half = trail.size div: 2;
		Pen.width = 1.5;
		this.prDrawTrail(trail, 0, half, color.copy.alpha_(0.25));
		this.prDrawTrail(trail, half, trail.lastIndex, color.copy.alpha_(0.7));
		Pen.fillColor = color;
		Pen.fillOval(Rect.aboutPoint(at, radius, radius));
		if(handle.source.state.held.notEmpty) {
			Pen.strokeColor = Color.white;
			Pen.strokeOval(Rect.aboutPoint(at, radius + 3, radius + 3))
		};
		Pen.stringAtPoint(handle.name.asString, at + Point(radius + 4, -8), font, color)
	}

	// It does not call `pixel`, which asks the view for its bounds each time.
	prDrawTrail { |trail, first, last, color|
		var centre = this.prCentre, scale = this.prScale;
		var pixelOf = { |point|
			Point(centre.x - (point[1] * scale), centre.y - (point[0] * scale))
		};
		Pen.moveTo(pixelOf.(trail[first]));
		for(first, last, { |i| Pen.lineTo(pixelOf.(trail[i])) });
		Pen.strokeColor = color;
		Pen.stroke
	}

	prDrawMeters { |channels, loudnesses|
		var bounds = view.bounds, width = min((bounds.width - 16) / channels.size, 40);
		var left = (bounds.width - (width * channels.size)) / 2, labelEvery = (22 / width).ceil;
		var bottom = bounds.height - 18, fullHeight = meterHeight - 22;
		Pen.fillColor = Color.gray(0.05);
		Pen.fillRect(Rect(0, bounds.height - meterHeight, bounds.width, meterHeight));
		channels.do { |channel, i|
			var x = i * width + left, height = loudnesses[i] * fullHeight, label;
			Pen.fillColor = Color.gray(0.17);
			Pen.fillRect(Rect(x, bottom - fullHeight, width * 0.8, fullHeight));
			Pen.fillColor = if(loudnesses[i] >= 1) { Color.red } { Color(0.3, 0.75, 0.42) };
			Pen.fillRect(Rect(x, bottom - height, width * 0.8, height));
			if(i % labelEvery == 0) {
				label = Rect(width * 0.4 + x - 15, bottom, 30, 16);
				Pen.stringCenteredIn(channel.asString, label, font, Color.gray(0.7))
			}
		}
	}
}
