// A recorded gesture, as an endless pattern that loops it or goes on in its manner. Immutable.
ChaosTrace : Pattern {
	const <maxPoints = 100000, <shortestDt = 0.0001, <defaultDt = 0.02;
	// `axis` is the one coordinate that it gives, or nil for all of them.
	var lesson, <dt, <amount, <seed, <axis;

	*new { |points, dt|
		if(points.isKindOf(ChaosSeries)) { ^this.fromSeries([points], dt) };
		if(OrbitaCheck.isList(points) and: { points.first.isKindOf(ChaosSeries) }) {
			^this.fromSeries(points, dt)
		};
		if(dt.isNil) {
			OrbitaError.raise("ChaosTrace: dt is missing. Give the seconds from one point to the "
				"next, as in ChaosTrace(points, 0.02).")
		};
		dt = this.checkDt(dt);
		^super.newCopyArgs(OrbitaLesson(points), dt, 0, 0)
	}

	*read { |path, columns, dt, times, separator, decimal, headerLine, timeUnit|
		var table = OrbitaCSVTable.read(path, separator, decimal, headerLine);
		^OrbitaTraceFile(table, timeUnit).read(columns, dt, times)
	}

	write { |path| OrbitaTraceFile.write(this, path) }

	vary { |amount = 0.5, seed = 0|
		^this.class.newCopyArgs(lesson, dt, OrbitaCheck.between("ChaosTrace amount", amount, 0, 1),
			OrbitaSeed.check("ChaosTrace seed", seed), axis)
	}

	states { |n|
		var stream = this.asStream;
		n = OrbitaCheck.whole("ChaosTrace states n", n, 0, ChaosSeries.maxSize);
		^Array.fill(n, { stream.next })
	}

	points { ^lesson.points.collect(this.pick(_)) }
	numPoints { ^lesson.points.size }
	numCoordinates { ^if(axis.isNil) { lesson.width } { 1 } }
	duration { ^this.numPoints - 1 * dt }
	bounds { ^[lesson.lows, lesson.highs].collect(this.pick(_)) }

	coordinate { |index|
		index = OrbitaCheck.whole("ChaosTrace coordinate", index, 0, this.numCoordinates - 1);
		if(this.numCoordinates == 1) { ^this };
		^this.class.newCopyArgs(lesson, dt, amount, seed, index)
	}

	stretch { |factor|
		factor = OrbitaCheck.between("ChaosTrace stretch", factor, 1e-6, 1e6);
		^this.class.newCopyArgs(lesson, this.class.checkDt(dt * factor), amount, seed, axis)
	}

	range { |lo = 0, hi = 1|
		#lo, hi = [lo, hi].collect(this.prBound(_));
		^this.class.newCopyArgs(lesson.scaled(lo, hi), dt, amount, seed, axis)
	}

	plot { |seconds|
		var count = if(seconds.isNil) { max(3 * this.numPoints, 12) } {
			(OrbitaCheck.duration("ChaosTrace plot seconds", seconds) / dt).ceil + 1
		};
		^OrbitaCallback.call(this, \prPlot, min(count, maxPoints).asInteger)
	}

	asStream { ^OrbitaTraceStream(this, lesson.walk(amount, seed)) }

	embedInStream { |inval|
		var stream = this.asStream;
		while { true } { stream.next.yield }
	}

	== { |that| ^this.compareObject(that, #[dt, amount, seed, axis, lesson]) }
	hash { ^this.instVarHash(#[dt, amount, seed, axis, lesson]) }

	storeOn { |stream|
		var points = lesson.points.collect { |point|
			var text = point.collect(OrbitaDouble.code(_)).join(", ");
			if(point.size > 1) { "[" ++ text ++ "]" } { text }
		};
		stream << "ChaosTrace(#[" << points.join(", ") << "], " << OrbitaDouble.code(dt) << ")"
		<< this.prCalls
	}

	printOn { |stream|
		stream << "ChaosTrace(" << this.numPoints << " points, " << this.duration << " s)"
		<< this.prCalls
	}

	// For Orbita's own classes.

	*checkDt { |dt| ^OrbitaCheck.between("ChaosTrace dt, in seconds", dt, shortestDt, 3600) }

	// From a ChaosSeries for each coordinate.
	*fromSeries { |all, dt|
		var start, length, count;
		if(all.size > 3 or: { all.every(_.isKindOf(ChaosSeries)).not }) {
			OrbitaCheck.refuse("ChaosTrace points", all, "one, two or three ChaosSeries, or points")
		};
		start = all.minValue(_.start);
		length = all.maxValue(_.duration) - start;
		dt = this.checkDt(dt ?? { this.prDtFor(all[0], length) });
		count = (length / dt + 1e-6).floor + 1;
		if(count > maxPoints) {
			OrbitaError.raise("ChaosTrace: % seconds at a dt of % are more than % points. Give a "
				"longer dt, or a shorter gesture.", length, dt, maxPoints)
		};
		^this.new(all.collect(_.atEach(Array.series(count.asInteger, start, dt))).flop, dt)
	}

	// So that OrbitaPatterns knows it to be endless.
	repeats { ^inf }

	// The trace with all its coordinates.
	whole { ^this.class.newCopyArgs(lesson, dt, amount, seed) }

	// What it gives for one of the lesson's points.
	pick { |point| ^if(axis.isNil and: { point.size > 1 }) { point.copy } { point[axis ? 0] } }

	// A series whose break points are close and evenly spaced keeps them.
	*prDtFor { |series, length|
		var mean = length / series.numSegments.max(1);
		var isEven = series.durs.every { |dur| (dur - mean).abs <= (mean / 10) };
		var fits = mean.inclusivelyBetween(shortestDt, 0.05);
		^max(if(isEven and: fits) { mean } { defaultDt }, length / (maxPoints - 1))
	}

	// A number for each of the lesson's coordinates.
	prBound { |bound|
		var all = bound.asArray.do(OrbitaCheck.number("ChaosTrace range lo or hi", _));
		if(all.size != 1 and: { all.size != this.numCoordinates }) {
			OrbitaCheck.refuse("ChaosTrace range lo or hi", bound,
				"a number, or one for each of its % coordinates".format(this.numCoordinates))
		};
		^all.wrapExtend(lesson.width)
	}

	// Its function has to use a variable, or sclang frees the frame that the Plotter points at.
	prPlot { |count|
		var stream = this.asStream, columns = Array.fill(count, { stream.next.asArray }).flop;
		var plotter = Plotter(this.asString, Rect(100, 100, 800, 400));
		plotter.value = columns;
		plotter.domainSpecs = ControlSpec(0, columns[0].lastIndex * dt, units: "s");
		plotter.axisLabelX = "seconds";
		^plotter.refresh
	}

	prCalls {
		var varies = amount != 0 or: { seed != 0 };
		^(if(varies) { OrbitaCode.call("", \vary, amount, seed) } { "" })
		++ (axis !? OrbitaCode.call("", \coordinate, _) ? "")
	}
}

// The points of a ChaosTrace. Its `walk` answers `next` and `skip`.
OrbitaTraceStream : Stream {
	var trace, walk;

	*new { |trace, walk| ^super.newCopyArgs(trace, walk) }

	next { ^trace.pick(walk.next) }
	reset { walk.reset }

	// Passes over so many points, without computing them.
	pass { |count| walk.skip(count) }
}
