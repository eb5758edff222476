// The survey of a map. One direction is carried along by the map's derivative, and the determinant
// gives the stretching along the other. A dead orbit is revived, as it is when it plays.
OrbitaMapSurvey : OrbitaSurvey {
	const nudge = 1e-8, leastStretch = 1e-12, leastChaos = 0.001;
	var alongX = 0.8, alongY = 0.6, states;

	numRounds { ^24 }
	numConfirmations { ^1 }

	begin { |start| point = equation.pointAt(start) }

	skip { |steps| steps.do { point.step(parameters) } }

	// Leaves out the other exponents, where that saves time.
	largestOnly { }

	// What one coordinate was in the last measurement.
	valuesOf { |coordinate| ^states.collect { |state| state[coordinate] } }

	// Returns false if the orbit has run away.
	measure { |steps|
		var isPlane = growth.size == 2;
		states = Array(steps);
		steps.do {
			var x = point.x, y = point.y, revivals = point.numRevivals;
			var byX = point.image(x + nudge, y, parameters);
			var byY = if(isPlane) { point.image(x, y + nudge, parameters) };
			point.step(parameters);
			if(point.hasRunAway) { ^false };
			x = point.x;
			y = point.y;
			if(point.numRevivals == revivals) {
				if(isPlane) {
					this.prStretchPlane(
						byX[0] - x / nudge, byY[0] - x / nudge,
						byX[1] - y / nudge, byY[1] - y / nudge
					)
				} {
					growth[0] = growth[0] + (byX[0] - x / nudge).abs.max(leastStretch).log
				};
				time = time + 1
			};
			states.add([x, y])
		};
		time = time.max(1);
		^true
	}

	findRepeat { |tolerance = 1e-8| ^this.class.periodOf(states, tolerance) }

	endRepeating { |steps| this.prEnd(if(steps == 1) { \fixed } { \periodic }, steps) }

	// Next to a bifurcation an orbit settles too slowly to repeat closely.
	endOtherwise {
		var largest = this.rates.first;
		if(largest > leastChaos) { ^this.prEnd(\chaotic) };
		this.findRepeat(1e-4) !? { |steps| ^this.endRepeating(steps) };
		this.prEnd(if(largest < leastChaos.neg) { \periodic } { \quasiperiodic })
	}

	prStretchPlane { |xx, xy, yx, yy|
		var newX = xx * alongX + (xy * alongY), newY = yx * alongX + (yy * alongY);
		var length = hypot(newX, newY);
		if(length > leastStretch) {
			alongX = newX / length;
			alongY = newY / length
		} {
			length = leastStretch
		};
		growth[0] = growth[0] + length.log;
		growth[1] = growth[1] + (xx * yy - (xy * yx) / length).abs.max(leastStretch).log
	}
}
