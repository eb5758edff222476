// Closes an OrbitaLesson into a loop. The way back from its end is a line, travelled with the
// lesson's own speeds in reverse, so that the loop has the same spread of them. Where that would
// make a corner, and there is room, it is a curve.
OrbitaTraceBridge {
	// By so much a step on the way back may exceed the lesson's longest.
	const mostStretch = 1.2;
	var lesson, units, steps, gap, longest;

	*new { |lesson| ^super.newCopyArgs(lesson, lesson.units, lesson.steps).init }

	init {
		gap = OrbitaLesson.length(units.first - units.last);
		longest = steps.maxItem
	}

	loop {
		if(this.prEndsMeet) { ^lesson.points.drop(this.prOverlap.neg) };
		^lesson.points ++ this.prWay.drop(1).drop(-1).collect(lesson.fromUnit(_))
	}

	prEndsMeet {
		var usual = max(steps.first, steps.last).max(steps.mean);
		^gap <= min(usual * 1.5, longest * 1.05)
	}

	// How many points at its end have reached or passed the first. With them, the loop would stand
	// still for a step, or jolt back.
	prOverlap {
		var onwards = units[1] - units[0], size = units.size;
		var isAhead = { |index| (units[index] - units[0] + (onwards / 3) * onwards).sum >= 0 };
		if(gap < (min(steps.first, steps.last) * 1e-6)) { ^1 };
		if(size < 12 or: { (units.last - units[size - 2] * onwards).sum <= 0 }) { ^0 };
		^(0..2).detect { |count|
			isAhead.(size - 1 - count).not
			and: { OrbitaLesson.length(units[size - 1 - count] - units[0]) <= (longest * 1.05) }
		} ? 0
	}

	// From the last point to the first, with both.
	prWay {
		var best = this.prRounded(this.prLine), enough = 1.5 * this.prHardestTurn(units);
		var count = best.size / 2, turn = this.prTurnOf(best), curve, curveTurn;
		var most = min(best.size + (6 * lesson.swing), steps.size / 4);
		var restsAtEnds = max(steps.first, steps.last) <= enough;
		// So long a way counts for the spread of speeds, which a curve would not keep.
		if(restsAtEnds and: { best.size > (steps.size / 8) }) { ^best };
		while { turn > enough and: { count <= most } } {
			curve = this.prCurve(count.ceil.asInteger.max(2));
			curveTurn = this.prTurnOf(curve);
			if(curveTurn < turn and: { this.prFits(curve) }) {
				best = curve;
				turn = curveTurn
			};
			count = count * 1.25
		};
		^best
	}

	prTurnOf { |way| ^this.prHardestTurn([units[units.size - 2]] ++ way ++ [units[1]]) }

	// The greatest change of velocity.
	prHardestTurn { |points|
		^if(points.size < 3) { 0 } { OrbitaLesson.squaredTurnsOf(points).peak.sqrt }
	}

	// Hermite's cubic, of so many steps.
	prCurve { |count|
		var leaving = units.last - units[units.size - 2] * count;
		var arriving = units[1] - units[0] * count, across = units.first - units.last;
		^Array.fill(count + 1, { |i|
			var part = i / count, rest = 1 - part;
			(leaving * rest - (arriving * part) * (part * rest))
			+ (across * (3 - (2 * part) * part.squared)) + units.last
		})
	}

	prLine {
		var arcs = ([0.0] ++ steps).integrate;
		var count = (gap / arcs.last * steps.size - 1e-6).ceil.asInteger.max(2);
		^Array.fill(count + 1, { |i|
			var part = arcs.blendAt(1 - (i / count) * steps.size) / arcs.last;
			units.last - units.first * part + units.first
		})
	}

	// It leaves and arrives with the gesture's velocities, as gently as the bounds allow.
	prRounded { |line|
		line = this.prBent(line, units.last - units[units.size - 2]);
		^this.prBent(line.reverse, units[0] - units[1]).reverse
	}

	prBent { |line, velocity|
		var miss = velocity - (line[1] - line[0]), count = min(line.size - 1, lesson.swing), bent;
		while { count > 1 } {
			bent = Array.fill(count + 1, { |i| miss * (i * (1 - (i / count)).cubed) + line[i] });
			if(this.prFits(bent)) { ^bent ++ line.drop(count + 1) };
			count = count div: 2
		};
		^line
	}

	prFits { |points|
		var top = lesson.toUnit(lesson.highs);
		^OrbitaLesson.stepsOf(points).maxItem <= (longest * mostStretch) and: {
			points.every { |point| min(point, top - point).minItem > -1e-9 }
		}
	}
}
