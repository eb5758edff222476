// Draws the orbit of a ChaosSynth's system as it runs, at the present parameter. It follows the
// equations in sclang, at a pace that the eye can follow.
OrbitaAttractorView {
	const trailSize = 2400, stepsPerFrame = 8, shades = 12;
	var settings, <view, <trail, system, point;

	*new { |settings| ^super.newCopyArgs(settings).prInit }

	prInit {
		view = UserView().background_(Color.gray(0.08)).minSize_(420 @ 420).frameRate_(30).animate_(true)
		.drawFunc_ { this.prAdvance; this.prDraw(view.bounds.moveTo(0, 0).insetBy(30)) }
	}

	// A new parameter bends the running orbit. Where it picks the orbit, that starts again.
	prAdvance {
		var name = settings[\system], wanted = ChaosSystem.perform(name, settings[\parameter]);
		var isNew = system.isNil or: { system.name != name };
		if(isNew or: { system.init != wanted.init }) { point = wanted.pointAtStart };
		if(isNew) { trail = [] };
		system = wanted;
		trail = trail.keep(stepsPerFrame - trailSize) ++ Array.fill(if(isNew) { trailSize } { stepsPerFrame }, {
			point.step(system.parameterValues);
			point.state[0] @ point.state[this.prUpright]
		})
	}

	// The coordinate that is drawn upwards.
	prUpright { ^if(#[lorenz, chua].includes(system.name)) { 2 } { 1 } }

	prDraw { |area|
		var xs = trail.collect(_.x), ys = trail.collect(_.y), font = Font.sansSerif(12), ink = Color.gray(0.75);
		var fit = { |values, from, to|
			var middle = values.minItem + values.maxItem / 2, width = max(values.maxItem - values.minItem, 0.05);
			values - middle * (to - from / width) + (from + to / 2)
		};
		xs = fit.(xs, area.left, area.right);
		ys = fit.(ys, area.bottom, area.top);
		shades.do { |shade|
			var first = shade * (trail.size - 1) div: shades, last = shade + 1 * (trail.size - 1) div: shades;
			Pen.strokeColor = Color.hsv(0.53, 0.7, 1, shade + 1 / shades * 0.8);
			Pen.moveTo(xs[first] @ ys[first]);
			for(first + 1, last, { |i| Pen.lineTo(xs[i] @ ys[i]) });
			Pen.stroke
		};
		Pen.fillColor = Color.white;
		Pen.fillOval(Rect.aboutPoint(xs.last @ ys.last, 3, 3));
		Pen.stringAtPoint("%, % = %".format(system.name, ChaosOsc.parameterName(system.name), settings[\parameter].round(0.01)),
			area.left @ 8, font, ink);
		Pen.stringAtPoint("x across, % upwards".format("xyz"[this.prUpright]), area.left @ (area.bottom + 8), font, ink)
	}
}
