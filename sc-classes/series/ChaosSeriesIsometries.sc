// The ways to move a series in the plane of time and value, and to scale it.
+ ChaosSeries {
	translate { |time = 0, value = 0|
		var later = start + OrbitaCheck.number("ChaosSeries translate time", time);
		if(later < -1e-9) {
			OrbitaCheck.refuse("ChaosSeries translate time", time,
				"% or more, as a series cannot start before 0".format(0 - start))
		};
		OrbitaCheck.number("ChaosSeries translate value", value);
		^this.prWithValues("translate", values + value, if(later < 1e-12) { 0 } { later })
	}

	retrograde {
		var mirrored = curves.reverse.collect(OrbitaCurve.mirror(_));
		^this.class.newUnchecked(values.reverse, durs.reverse, mirrored, start)
	}

	invert { |axis|
		var sum = if(axis.isNil) {
			values.minItem + values.maxItem
		} {
			2 * OrbitaCheck.number("ChaosSeries invert axis", axis)
		};
		^this.prWithValues("invert", sum - values)
	}

	glide { |time, axis| ^this.invert(axis).translate(time ?? { this.duration - start }) }

	rotate { |angle|
		OrbitaCheck.number("ChaosSeries rotate angle", angle);
		^OrbitaPlane(this).transform("rotate", cos(angle), sin(angle).neg, sin(angle), cos(angle))
	}

	reflect { |angle|
		angle = 2 * OrbitaCheck.number("ChaosSeries reflect angle", angle);
		^OrbitaPlane(this).transform("reflect", cos(angle), sin(angle), sin(angle), cos(angle).neg)
	}

	scale { |time = 1, value = 1|
		var newValues, newDurs;
		if((OrbitaCheck.isNumber(time) and: { time > 0 }).not) {
			OrbitaCheck.refuse("ChaosSeries scale time", time, "a positive factor")
		};
		OrbitaCheck.number("ChaosSeries scale value", value);
		newValues = values * value.asFloat;
		newDurs = durs * time.asFloat;
		OrbitaSeriesSource.checkAll("ChaosSeries scale:", newValues, newDurs, curves);
		^this.class.newUnchecked(newValues, newDurs, curves, start * time)
	}

	range { |lo = 0, hi = 1|
		var lowest = values.minItem, width = values.maxItem - lowest;
		var bottom, top, newValues;
		OrbitaCheck.number("ChaosSeries range lo", lo);
		OrbitaCheck.number("ChaosSeries range hi", hi);
		bottom = min(lo, hi).asFloat;
		top = max(lo, hi).asFloat;
		newValues = values.collect { |value|
			var part = if(width > 0) { (value - lowest) / width } { 0.5 };
			(lo * (1 - part) + (hi * part)).clip(bottom, top)
		};
		^this.class.newUnchecked(newValues, durs, curves, start)
	}

	withDuration { |seconds|
		var factor = OrbitaCheck.duration("ChaosSeries total duration", seconds) / this.duration;
		if(factor == inf) {
			OrbitaError.raise("ChaosSeries: a single value has no duration to scale.")
		};
		^this.class.newUnchecked(values, durs * factor, curves, start * factor)
	}

	prWithValues { |method, newValues, newStart|
		OrbitaSeriesSource.checkValues("ChaosSeries %:".format(method), newValues);
		^this.class.newUnchecked(newValues, durs, curves, newStart ? start)
	}
}
