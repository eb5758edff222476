// A point that moves along a map's orbit. The twin of plugins/dsp/maps/orbit.cpp.
OrbitaOrbit {
	const farthest = 1e6, standstill = 1e-15, nudge = 1e-8, neutralMargin = 1e-6;
	const narrowestRange = 1e-9, goldenStep = 0.6180339887498949;
	var map, <x, <y, invariant, revivalPhase = 0.0, <numRevivals = 0, <hasRunAway = false;

	*new { |map, start| ^super.newCopyArgs(map).moveTo(start[0], start[1] ? 0.0) }

	state { ^[x, y] }
	wholeState { ^[x, y, invariant ? 0.0, revivalPhase] }

	// Where the map takes any point.
	image { |fromX, fromY, parameters| ^map.step.value(fromX, fromY, parameters, invariant) }

	// The true next point, wherever it is.
	stepFreely { |parameters| #x, y = map.step.value(x, y, parameters, invariant) }

	// The next point, or a new start if the orbit has died on an unstable fixed point or run away.
	step { |parameters|
		var nextX, nextY, lives;
		#nextX, nextY = map.step.value(x, y, parameters, invariant);
		lives = nextX.abs <= farthest and: { nextY.abs <= farthest }
		and: { map.hasEscaped.value(nextX, nextY, parameters, invariant).not };
		if(lives.not) { hasRunAway = true };
		lives = lives and: {
			(nextX - x).abs > standstill or: { (nextY - y).abs > standstill }
			or: { this.prIsUnstable(nextX, nextY, parameters).not }
		};
		if(lives) {
			x = nextX;
			y = nextY
		} {
			this.prRevive
		}
	}

	// Takes so many steps. Returns the lowest and highest x, or the map's range if they hardly
	// differ. An ordinary step is taken in place, as every lane of a map waits for this.
	measureRange { |parameters, steps|
		var lowest = x, highest = x, function = map.step, hasEscaped = map.hasEscaped;
		var count = 0, next, nextX, nextY;
		while { count < steps } {
			next = function.value(x, y, parameters, invariant);
			nextX = next[0];
			nextY = next[1];
			if(
				nextX - x > standstill or: { x - nextX > standstill }
				and: { nextX * nextX + (nextY * nextY) < farthest }
				and: { hasEscaped.value(nextX, nextY, parameters, invariant).not }
			) {
				x = nextX;
				y = nextY
			} {
				this.step(parameters)
			};
			if(x < lowest) { lowest = x } { if(x > highest) { highest = x } };
			count = count + 1
		};
		^if(highest - lowest > narrowestRange) { [lowest, highest] } { map.range }
	}

	// Whether it has all but reached a stable fixed point.
	isAtRest { |parameters|
		var next = this.image(x, y, parameters);
		^(next[0] - x).abs + (next[1] - y).abs < narrowestRange
		and: { this.prIsUnstable(next[0], next[1], parameters).not }
	}

	moveTo { |newX, newY|
		x = newX;
		y = newY;
		invariant = map.invariant.value(x, y)
	}

	prRevive {
		var home = map.revival;
		numRevivals = numRevivals + 1;
		revivalPhase = revivalPhase + goldenStep;
		revivalPhase = revivalPhase - revivalPhase.floor;
		this.moveTo(home[0] + (revivalPhase * (home[1] - home[0])), home[2])
	}

	prIsUnstable { |nextX, nextY, parameters|
		var byX = map.step.value(x + nudge, y, parameters, invariant);
		var byY = map.step.value(x, y + nudge, parameters, invariant);
		var xx = (byX[0] - nextX) / nudge, yx = (byX[1] - nextY) / nudge;
		var xy = (byY[0] - nextX) / nudge, yy = (byY[1] - nextY) / nudge;
		var determinant = (xx * yy) - (xy * yx);
		^determinant.abs > (1 + neutralMargin)
		or: { (xx + yy).abs > (1 + determinant + neutralMargin) }
	}
}
