// The monitor's hall. It follows the sources, lets the mouse move them, and has an
// OrbitaHallPicture and the meters draw themselves.
OrbitaHallView {
	const trailTime = 1.5, grabDistance = 18, lineHeight = 18;
	// `spots` are the sources that sound, each its OrbitaSourceHandle, the trail of points where it
	// was heard, the newest last, the point where its lanes put it, and those of its channels or
	// nil. `reach` is the metres from the centre to the nearest edge.
	var monitor, target, <view, <lights, <levels, <spots, trails, reach = 0, isZoomed = false;
	var hall, spacing, picture, font, dragged, draggedPanel, draggedFrom, <drawTime = 0;
	// When each point of a whole trail was taken.
	var frameTimes = #[];
	// The ChaosTraceRecorder of the latest drag.
	var recorder;

	*new { |monitor, target| ^super.newCopyArgs(monitor, target).init }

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

	// `someLevels` are those of the OrbitaOutlets that are connected.
	show { |outlets, someLevels, readings|
		var lastTrails = trails, now = Main.elapsedTime;
		frameTimes = frameTimes.select { |time| now - time < trailTime }.keep(-63).add(now);
		if(target.layout !== hall) { this.prEnter(target.layout) };
		levels = someLevels ? [];
		lights = OrbitaSpeakerLights(outlets, levels, monitor.firstNumber, monitor.speakerTest);
		trails = IdentityDictionary.new;
		spots = [];
		target.handles.do { |handle|
			var heard = handle.heard, values = heard !? { handle.values(readings) }, trail;
			var point = heard !? (_.pointOf(values));
			if(point.notNil) {
				trail = (lastTrails[handle.name] ? []).keep(1 - frameTimes.size);
				trails[handle.name] = trail = trail.add(heard.heardAt(point, values));
				spots = spots.add([handle, trail, point, heard.channelsAt(point, values)]);
				this.prWidenFor(trail.last)
			}
		};
		view.refresh
	}

	// The OrbitaHallPicture for its present size.
	picture {
		var bounds = Rect(0, 0, view.bounds.width, this.prStrip.top - lineHeight);
		var pair = if(lights.outlets.isFolded) { lights.outlets.layout };
		var key = [bounds, reach, monitor.sideView, pair.isNil];
		if(picture.isNil or: { picture.key != key }) {
			picture = OrbitaHallPicture(key, bounds, reach, monitor.sideView, hall, spacing, pair)
		};
		^picture
	}

	// In the plan.
	pixel { |point| ^this.picture.panels[0].pixel(point) }

	lastDrag { ^recorder !? (_.trace) }

	letGo {
		recorder !? (_.cancel);
		dragged !? (_.letGoOfPlace);
		dragged = nil
	}

	prStrip {
		var bounds = view.bounds;
		^Rect(0, bounds.height - OrbitaMeterStrip.height, bounds.width, OrbitaMeterStrip.height)
	}

	prEnter { |layout|
		if(layout != hall) {
			reach = max(layout.greatestDistance, layout.radius) * 1.35;
			spacing = OrbitaSpeakerMarks.spacingOf(layout);
			picture = nil
		};
		hall = layout
	}

	// The view zooms out a little at a time, until the point is in it.
	prWidenFor { |point|
		var needed = max(point[0].abs, point[1].abs) * 1.12;
		if(dragged.isNil and: isZoomed.not) { reach = max(reach, min(needed, reach * 1.03)) }
	}

	// In a speaker test it picks a speaker, and otherwise the nearest source.
	prMouseDown { |clickedView, x, y|
		var panel, distanceOf, nearest;
		if(lights.isNil or: { this.prPickSpeaker(x @ y) }) { ^true };
		panel = this.picture.panelAt(x @ y);
		distanceOf = { |spot| panel.pixel(spot[1].last).dist(x @ y) };
		nearest = spots.minItem(distanceOf);
		if(nearest.isNil or: { distanceOf.(nearest) > grabDistance }) { ^true };
		dragged = nearest[0];
		this.prRecord(dragged.source);
		draggedPanel = panel;
		draggedFrom = nearest[1].last;
		monitor.request(\select, OrbitaCallback(monitor, \select, dragged.name));
		^this.prMouseMove(clickedView, x, y)
	}

	prRecord { |source|
		var hasPlace = OrbitaHeldReader.placeLaneOf(source).notNil;
		recorder !? (_.cancel);
		recorder = if(hasPlace) { ChaosTrace.record(source) }
	}

	// Returns whether it did.
	prPickSpeaker { |pixel|
		var test = monitor.speakerTest, channel = test !? { this.picture.channelAt(pixel) };
		if(channel.isNil) { ^false };
		channel = channel + lights.outlets.bus - test.outlets.bus;
		monitor.request(\stay, OrbitaCallback(test, \stay, channel));
		^true
	}

	prMouseMove { |clickedView, x, y|
		dragged !? {
			monitor.request(\drag,
				OrbitaCallback(dragged, \holdAt, *draggedPanel.pointAt(x @ y, draggedFrom)))
		};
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

	// With Shift, the source stays where it is.
	prDrop { |modifiers|
		if(modifiers.isShift) { dragged = nil };
		this.letGo
	}

	prDraw {
		var selected = monitor.selectedSource, strip = this.prStrip, start = Main.elapsedTime;
		if(lights.isNil) { ^this };
		this.picture.draw(lights, spots, selected);
		OrbitaMeterStrip.draw(strip, lights, font);
		spots.detect { |spot| spot[0] === selected } !? { |spot|
			this.prDrawPlace(selected, spot[1].last,
				Rect(8, strip.top - lineHeight, strip.width, lineHeight))
		};
		drawTime = Main.elapsedTime - start
	}

	prDrawPlace { |handle, point, line|
		var name = handle.name, polar = OrbitaVector.toPolar(point.asFloat);
		var degrees = polar.round.asInteger;
		var height = if(target.places.isFlat) { "" } { " elevation %,".format(degrees[1]) };
		var text = "% is heard at azimuth %,% % m"
		.format(name, degrees[0], height, polar[2].round(0.1));
		if(handle.source.isKindOf(ChaosBed)) {
			text = "the front of % is heard at azimuth %".format(name, degrees[0])
		};
		Pen.stringLeftJustIn(text, line, font, this.class.colorOf(name))
	}
}
