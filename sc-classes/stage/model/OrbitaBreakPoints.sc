// Draws the break points of an OrbitaPatternLane, a page at a time, with a random generator of its
// own. The last good value stands in for a bad one, and a bad duration or an error ends the lane.
OrbitaBreakPoints {
	// A lane with more values than this is taken for endless.
	const mostValues = 100000;
	// So many seconds of a lane are checked when it is made.
	const opening = 16;
	// The shortest mean duration of the segments of a full page.
	const shortestMean = 0.0005;
	// `complaint` tells of the first thing that was wrong. `time` is that of the last point.
	var lane, seed, routine, <complaint, <time = 0.0, <hasEnded = false, count = 0;
	var page, span, lastValue;

	*new { |lane, seed| ^super.newCopyArgs(lane, seed).init }

	init { routine = Routine(OrbitaCallback(this, \prRun).asFunction) }

	// An OrbitaPage that is full, or at least `minSpan` long, or the last.
	nextPage { |minSpan = inf|
		span = minSpan;
		page = OrbitaPage(time, lastValue ?? { (0 ! lane.width).unbubble });
		routine.next;
		if(page.isFull and: { page.length < (OrbitaPage.numSegments * shortestMean) }) {
			this.prGiveUp("its durations are too short, as % of them in a row add up to only %. "
				"They must be % or more on average".format(OrbitaPage.numSegments, page.length,
					shortestMean))
		};
		^page.isLast_(hasEnded)
	}

	// Leaves out what lies before this time, if it can. Returns whether it has.
	skipTo { ^false }

	// Raises an error if something is wrong in its opening.
	check {
		this.nextPage(opening);
		complaint !? { OrbitaError.raise("%: %.", lane.what, complaint) }
	}

	duration {
		while { hasEnded.not and: { count <= mostValues } } { this.nextPage };
		^if(hasEnded and: { time > 0 }) { time } { inf }
	}

	prRun {
		thisThread.randSeed = seed;
		try { this.prDraw } { |error|
			this.prGiveUp("its pattern failed (%)".format(OrbitaError.textOf(error)))
		};
		hasEnded = true
	}

	// A pattern that goes by the clock, such as Pseg, is told the time of the lane.
	prDraw {
		var values, durs, curves, value, dur, curve, onlyCurve = lane.onlyCurve;
		thisThread.clock_(SystemClock).beats = time;
		#values, durs, curves = [lane.values, lane.durs, lane.curves].collect { |each|
			OrbitaCallback.call(each, \asStream)
		};
		value = values.next;
		if(value.isNil) { ^this.prGiveUp("its pattern gives no numbers") };
		page.values[0] = lastValue = this.prChecked(value) ? page.values[0];
		while { (dur = durs.next).notNil } {
			if(OrbitaCheck.isNumber(dur).not or: { dur < 0 }) {
				^this.prGiveUp(this.prRefusal("duration", dur, "a number from 0 to 1e9"))
			};
			thisThread.beats = time + dur;
			value = values.next ?? { ^this.prRunOut };
			curve = onlyCurve ?? { curves.next };
			if(onlyCurve.isNil and: { OrbitaCurve.isCurve(curve).not }) {
				^this.prGiveUp(this.prRefusal("curve", curve, "a curvature or a curve's name"))
			};
			time = time + dur;
			page.add(time, lastValue = this.prChecked(value) ? lastValue, curve);
			if(page.isFull or: { page.length >= span }) {
				nil.yield;
				thisThread.clock_(SystemClock).beats = time
			}
		};
		this.prRunOut
	}

	// Returns nil for a bad value.
	prChecked { |value|
		var objection = lane.objectionTo(value);
		count = count + 1;
		if(objection.isNil) { ^value };
		complaint ?? { complaint = this.prRefusal("value", value, objection, count) };
		^nil
	}

	prRunOut {
		if(lane.isEndless) { this.prGiveUp("its pattern gave nil after % values".format(count)) }
	}

	prGiveUp { |text|
		complaint = complaint ? text;
		hasEnded = true
	}

	prRefusal { |word, value, allowed, number|
		^"% number % of its pattern is %, which is not allowed. It must be %"
		.format(word, number ? count, OrbitaCheck.describe(value), allowed)
	}
}

// Break points that follow each other. The first is the last of the page before.
OrbitaPage {
	const <numSegments = 128;
	// `start` is a time in the lane, and `times` count from there.
	var <start, <times, <values, <curves, <>isLast = false;

	*new { |start, value| ^super.newCopyArgs(start, [0], [value], []) }

	add { |time, value, curve|
		times = times.add(time - start);
		values = values.add(value);
		curves = curves.add(curve)
	}

	isFull { ^curves.size == numSegments }
	length { ^times.last }

	// The last page holds its value for ever.
	end { ^if(isLast) { inf } { start + this.length } }
}
