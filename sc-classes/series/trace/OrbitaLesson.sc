// The points that a ChaosTrace has been taught, each an Array of Floats, and their measures. What
// is learnt from them is kept here, for all the variations to share.
OrbitaLesson {
	const largest = 1e100;
	// `extent` is the width of the widest coordinate.
	var <points, <lows, <highs, <extent, units, steps, swing, loop, embedding;

	*new { |points| ^super.newCopyArgs(this.prChecked(points)).init }

	*length { |vector|
		var sum = 0.0, i = vector.size;
		while { i > 0 } { sum = sum + vector[i = i - 1].squared };
		^sum.sqrt
	}

	// The distance from each point to the next.
	*stepsOf { |points|
		^Array.fill(points.size - 1, { |i| this.length(points[i + 1] - points[i]) })
	}

	*signalsOf { |points|
		^Array.fill(points[0].size, { |axis| points.collectAs({ |point| point[axis] }, Signal) })
	}

	// A Signal with the square of each change of velocity.
	*squaredTurnsOf { |points|
		^this.signalsOf(points).sum { |each|
			(each.drop(2) + each.drop(-2) - (each.drop(1).drop(-1) * 2.0)).squared
		}
	}

	init {
		var columns = points.flop;
		lows = columns.collect(_.minItem);
		highs = columns.collect(_.maxItem);
		extent = (highs - lows).maxItem
	}

	width { ^lows.size }

	// Units count from the lowest values, in parts of the extent.
	toUnit { |point| ^point - lows / extent }

	fromUnit { |unit|
		^unit.collect { |part, i| (part * extent + lows[i]).clip(lows[i], highs[i]) }
	}

	units { ^units ?? { units = points.collect(this.toUnit(_)) } }
	steps { ^steps ?? { steps = this.class.stepsOf(this.units) } }

	// In how many points it gets somewhere else: for a sine, in a sixth of its period.
	swing { ^swing ?? { swing = this.prMeasureSwing } }

	// The points of one lap of the loop.
	loop { ^loop ?? { loop = if(extent > 0) { OrbitaTraceBridge(this).loop } { points } } }

	embedding { ^embedding ?? { embedding = OrbitaEmbedding(this) } }

	walk { |amount, seed|
		if(amount == 0 or: { extent == 0 }) { ^OrbitaTraceLoop(this.loop) };
		^OrbitaTraceWalk(this, amount, seed)
	}

	// A coordinate that stands still goes to the middle, as in a ChaosSeries.
	scaled { |los, his|
		^this.class.new(points.collect { |point|
			point.collect { |value, i|
				var span = highs[i] - lows[i], lo = los[i], hi = his[i];
				var part = if(span > 0) { value - lows[i] / span } { 0.5 };
				(lo * (1 - part) + (hi * part)).clip(min(lo, hi).asFloat, max(lo, hi).asFloat)
			}
		})
	}

	== { |that| ^this.compareObject(that, #[points]) }
	hash { ^[points.size, lows, highs].hash }

	*prChecked { |points|
		var width;
		if(OrbitaCheck.isList(points).not or: { points.isEmpty }) {
			OrbitaCheck.refuse("ChaosTrace points", points,
				"an Array of one or more numbers, [x, y] or [x, y, z], or a ChaosSeries")
		};
		if(points.size > ChaosTrace.maxPoints) {
			OrbitaError.raise("ChaosTrace: % points are too many, as the limit is %. Keep every "
				"second or third, and lengthen dt to match.", points.size, ChaosTrace.maxPoints)
		};
		^points.collectAs({ |point, i|
			var numbers = this.prNumbersOf(point, i);
			width = width ? numbers.size;
			if(numbers.size != width) {
				OrbitaCheck.refuse("ChaosTrace point" + i, point,
					"like the first, which has % coordinates".format(width))
			};
			numbers
		}, Array)
	}

	*prNumbersOf { |point, index|
		var numbers = case
			{ point.isKindOf(Point) } { point.asArray }
			{ OrbitaCheck.isList(point) } { point }
			{ [point] };
		if(numbers.size.inclusivelyBetween(1, 3).not) {
			OrbitaCheck.refuse("ChaosTrace point" + index, point, "a number, [x, y] or [x, y, z]. "
				"If you have an Array for each coordinate, write [xs, ys].flop")
		};
		^numbers.collectAs({ |number|
			if((number.isKindOf(SimpleNumber) and: { number.abs <= largest }).not) {
				OrbitaCheck.refuse("ChaosTrace point" + index, point,
					"a number, [x, y] or [x, y, z], from -1e100 to 1e100")
			};
			number.asFloat
		}, Array)
	}

	prMeasureSwing {
		var signals = this.class.signalsOf(this.units), size = points.size, lag = 1;
		var variance = signals.sum { |each| (each - (each.integral / size)).squared.integral };
		while {
			lag < (size / 8) and: {
				signals.sum { |signal| (signal.drop(lag) - signal.drop(lag.neg)).squared.integral }
				/ (size - lag) < (variance / size)
			}
		} {
			lag = (lag * 1.2).ceil.asInteger
		};
		^lag
	}
}

// Points that go round and round.
OrbitaTraceLoop {
	var points, index = -1;

	*new { |points| ^super.newCopyArgs(points) }

	next { ^points[index = index + 1 % points.size] }
	skip { |count| index = (count + index % points.size).asInteger }
	reset { index = -1 }
}
