// Draws the orbit of a ChaosSynth's system as it runs, at the present parameter. It follows the
// equations in sclang, at a pace that the eye can follow.
OrbitaAttractorView {
	const trailSize = 2400, stepsPerFrame = 8, shades = 12;
	var settings, <view, <trail, system, orbit;

	*new { |settings| ^super.newCopyArgs(settings).init }

	init {
		view = UserView().background_(Color.gray(0.08)).minSize_(420 @ 420);
		view.frameRate_(30).animate_(true).drawFunc_(OrbitaCallback(this, \prDraw))
	}

	// A new parameter bends the running orbit. One that sets the starting point starts it again.
	prAdvance {
		var name = settings[\system], wanted = ChaosSystem.perform(name, settings[\parameter]);
		var isNew = system.isNil or: { system.name != name };
		var numSteps = if(isNew) { trailSize } { stepsPerFrame };
		if(isNew or: { system.init != wanted.init }) { orbit = wanted.pointAtStart };
		if(isNew) { trail = [] };
		system = wanted;
		trail = trail.keep(stepsPerFrame - trailSize) ++ Array.fill(numSteps, {
			orbit.step(system.parameterValues);
			orbit.state[0] @ orbit.state[this.prUpright]
		})
	}

	// The coordinate that is drawn upwards.
	prUpright { ^if(#[lorenz, chua].includes(system.name)) { 2 } { 1 } }

	// Scales the values to reach from one pixel to another.
	prFit { |values, from, to|
		var middle = (values.minItem + values.maxItem) / 2;
		var width = max(values.maxItem - values.minItem, 0.05);
		^(values - middle) * ((to - from) / width) + ((from + to) / 2)
	}

	prDraw {
		var area = view.bounds.moveTo(0, 0).insetBy(30);
		this.prAdvance;
		this.prDrawTrail(
			this.prFit(trail.collect(_.x), area.left, area.right),
			this.prFit(trail.collect(_.y), area.bottom, area.top)
		);
		this.prDrawCaptions(area)
	}

	prDrawTrail { |xs, ys|
		shades.do { |shade|
			var first = shade * xs.lastIndex div: shades;
			var last = (shade + 1) * xs.lastIndex div: shades;
			Pen.strokeColor = Color.hsv(0.53, 0.7, 1, (shade + 1) / shades * 0.8);
			Pen.moveTo(xs[first] @ ys[first]);
			for(first + 1, last, { |i| Pen.lineTo(xs[i] @ ys[i]) });
			Pen.stroke
		};
		Pen.fillColor = Color.white;
		Pen.fillOval(Rect.aboutPoint(xs.last @ ys.last, 3, 3))
	}

	prDrawCaptions { |area|
		var font = Font.sansSerif(12), ink = Color.gray(0.75);
		var name = ChaosOsc.parameterName(system.name), value = settings[\parameter].round(0.01);
		var axes = "x across, % upwards".format("xyz"[this.prUpright]);
		Pen.stringAtPoint("%, % = %".format(system.name, name, value), area.left @ 8, font, ink);
		Pen.stringAtPoint(axes, area.left @ (area.bottom + 8), font, ink)
	}
}
