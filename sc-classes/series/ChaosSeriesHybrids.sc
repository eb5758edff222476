// The ways to make new series from parts of others, and to reshape their values.
+ ChaosSeries {
	*join { |list, timeScales = 1, valueScales = 1|
		var size, values, durs, curves;
		if(OrbitaSeriesSource.isList(list).not or: { list.isEmpty }) { OrbitaCheck.refuse("ChaosSeries join list", list, "an Array of series") };
		list = list.collect(this.prFrom(_));
		size = OrbitaCheck.whole("ChaosSeries join, the number of values", list.sum { |part| part.size.asFloat }, 1, maxSize);
		list = list.collect { |part, i| part.scale(timeScales.asArray.wrapAt(i), valueScales.asArray.wrapAt(i)) };
		#values, durs, curves = { Array(size) } ! 3;
		list.do { |part, i|
			var partDurs = part.durs, partCurves = part.curves;
			if(i > 0) {
				durs.add(if(part.start > 0) { part.start } { durs.last ? partDurs.first ? 1 });
				curves.add(curves.last ? partCurves.first ? \lin)
			};
			part.values.do(values.add(_));
			partDurs.do(durs.add(_));
			partCurves.do(curves.add(_))
		};
		^this.prNew(values, durs, curves, list[0].start)
	}

	++ { |that| ^this.class.join([this, that]) }

	copyRange { |first, last|
		first = OrbitaCheck.whole("ChaosSeries copyRange first", first, 0, values.size - 1);
		last = OrbitaCheck.whole("ChaosSeries copyRange last", last ? (values.size - 1), first, values.size - 1);
		^this.class.prNew(values.copyRange(first, last), Array.fill(last - first, { |i| durs[first + i] }), Array.fill(last - first, { |i| curves[first + i] }))
	}

	withDurs { |source| ^this.class.new(values, source, if(curves.isEmpty) { \lin } { curves }).translate(start) }

	withCurves { |source| ^this.class.new(values, if(durs.isEmpty) { 1 } { durs }, source).translate(start) }

	collect { |function|
		var moments = this.prTimes;
		^this.prWithValues("collect", values.collect { |value, i| function.value(value, moments[i], i) })
	}

	modulate { |by|
		var factors = case
			{ by.isFunction } { this.prTimes.collect(by) }
			{ by.isKindOf(ChaosSeries) or: { by.isKindOf(Env) } } { this.class.prFrom(by).prAtEach(this.prTimes) }
			{ OrbitaSeriesSource.take("modulate by", by, values.size) };
		OrbitaSeriesSource.checkValues("ChaosSeries modulate: the modulator's", factors);
		^this.prWithValues("modulate", values.collect { |value, i| value.asFloat * factors[i] })
	}

	pow { |exponent|
		var isWhole = OrbitaCheck.isWhole(OrbitaCheck.number("ChaosSeries pow exponent", exponent));
		^this.prWithValues("pow", values.collect { |value| if(isWhole or: { value >= 0 }) { value.pow(exponent) } { value.neg.pow(exponent).neg } })
	}

	polynomial { |coefficients|
		var falling = coefficients.asArray.reverse;
		if(falling.isEmpty or: { falling.every(OrbitaCheck.isNumber(_)).not }) {
			OrbitaCheck.refuse("ChaosSeries polynomial coefficients", coefficients, "an Array of numbers, the constant first")
		};
		^this.prWithValues("polynomial", values.collect { |value|
			var sum = 0.0;
			falling.do { |coefficient| sum = sum * value + coefficient };
			sum
		})
	}

	spline { |steps = 8| ^OrbitaSpline(this).series(steps) }

	deal { |numHands|
		numHands = OrbitaCheck.whole("ChaosSeries deal numHands", numHands, 1, values.size);
		^Array.fill(numHands, { |hand|
			var indices = Array.series(values.size - hand - 1 div: numHands + 1, hand, numHands), gaps = indices.drop(-1);
			this.class.prNew(values[indices], durs[gaps], curves[gaps], start)
		})
	}

	*together { |source, number, durs = 1, curves = \lin, size|
		var isEach = OrbitaSeriesSource.isList(source) and: { source.notEmpty } and: { source.every(_.isNumber).not }, sources, first;
		number = OrbitaCheck.whole("ChaosSeries together number", number ?? { if(isEach) { source.size } }, 1, 1024);
		if(isEach and: { source.size != number }) { OrbitaCheck.refuse("ChaosSeries together source", source, "one source, or % of them".format(number)) };
		size = size ?? {
			if(isEach) { source.collect(OrbitaSeriesSource.sizeOf(_)).reject(_.isNil).minItem } { OrbitaSeriesSource.sizeOf(source) !? (_ div: number) }
		} ?? { OrbitaSeriesSource.sizeOf(nil, durs, curves) } ? defaultSize;
		size = OrbitaCheck.whole("ChaosSeries together size (the number of values in each)", size, 1, maxSize div: number);
		sources = if(isEach) { source } { this.new(source, size: size * number).deal(number) };
		first = this.new(sources[0], durs, curves, size);
		^[first] ++ sources.drop(1).collect { |each| first.prWithValues("together", OrbitaSeriesSource.take("values", each, size)) }
	}

	// A series, from one, from an Env or from any source of values.
	*prFrom { |source|
		^case { source.isKindOf(ChaosSeries) } { source } { source.isKindOf(Env) } { this.fromEnv(source) } { this.new(source) }
	}
}
