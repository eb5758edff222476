// A lane that plays a ChaosTrace. The trace has its own seed, so it is the same in any source.
OrbitaTraceLane : OrbitaPatternLane {
	// A lane leaves out points that come faster than this, in seconds.
	const shortestSegment = 0.005;
	// `stride` points of the trace make one segment of `step` seconds.
	var stride, step, scale = 1, shift = 0;

	init {
		var dt = shape.dt;
		if(shape.numCoordinates > 1) {
			OrbitaError.raise("%: the ChaosTrace has % coordinates, and a lane takes one. Use "
				"trace.coordinate(0), or give it to the method lanes or follow.",
				what, shape.numCoordinates)
		};
		dur !? {
			dt = OrbitaCheck.between(what + "dur, the seconds from point to point", dur,
				ChaosTrace.shortestDt, 3600)
		};
		this.prPrepare(dt);
		lo !? { this.prScale(*shape.bounds) };
		this.prCheckLevels(this.prCheckBounds)
	}

	breakPoints { ^OrbitaTracePoints(this, shape.asStream, stride, step) }
	withSeed { }

	valueOf { |point| ^if(lo.isNil) { point } { point * scale + shift } }

	prPrepare { |dt|
		stride = (shortestSegment / dt - 1e-9).ceil.asInteger;
		step = stride * dt;
		curves = OrbitaCurve.check(what + "curve", curve ? \lin);
		isEndless = true;
		// What takes time is learnt now, and not when the lane is due.
		shape.asStream
	}

	prScale { |lowest, highest|
		scale = if(highest > lowest) { hi - lo / (highest - lowest) } { 0 };
		shift = lo + hi / 2 - (lowest + highest / 2 * scale)
	}

	prCheckBounds {
		var bounds = if(lo.isNil) { shape.bounds.flat } { [lo, hi] };
		^bounds.do(OrbitaCheck.number(what ++ ", a bound of its ChaosTrace", _))
	}
}

// The same for a ChaosRoomPan to follow.
OrbitaTracePath : OrbitaTraceLane {
	// What `follow` passes on if it is given neither.
	const usualDur = 4, usualRadius = #[6, 6, 2];

	init {
		if(shape.numCoordinates == 1) {
			OrbitaError.raise("%: the ChaosTrace has one number at a time, and a path needs [x, y] "
				"or [x, y, z]. Give it to the method lane, as in lane(\\azimuth, trace).", what)
		};
		if(dur != usualDur or: { range != usualRadius }) {
			OrbitaWarning.once(what + "trace", "%: dur and radius do nothing to a ChaosTrace. Use "
				"trace.stretch(2) for half the speed, and trace.range(-3, 3) for its size.", what)
		};
		dur = range = nil;
		this.prPrepare(shape.dt);
		this.prCheckBounds
	}

	width { ^3 }
	storeArgs { ^[shape] }
}

// What OrbitaBreakPoints is to other patterns. It can skip, and nothing can go wrong in it.
OrbitaTracePoints {
	var lane, stream, stride, step, count = 0.0, lastValue;

	*new { |lane, stream, stride, step| ^super.newCopyArgs(lane, stream, stride, step).init }

	init { lastValue = lane.valueOf(stream.next) }

	time { ^count * step }
	hasEnded { ^false }
	complaint { ^nil }

	nextPage { |minSpan = inf|
		var page = OrbitaPage(this.time, lastValue);
		while {
			this.prAdvance(1);
			page.add(this.time, lastValue, lane.curves);
			page.isFull.not and: { page.length < minSpan }
		};
		^page
	}

	skipTo { |time|
		var segments = (time / step).floor - count;
		if(segments > 0) { this.prAdvance(segments) };
		^segments > 0
	}

	prAdvance { |segments|
		stream.pass(segments * stride - 1);
		lastValue = lane.valueOf(stream.next);
		count = count + segments
	}
}
