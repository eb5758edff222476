// The ways to make new series from parts of others, and to reshape their values.
+ ChaosSeries {
	*join { |list, timeScales = 1, valueScales = 1|
		var size;
		if(OrbitaCheck.isList(list).not or: { list.isEmpty }) {
			OrbitaCheck.refuse("ChaosSeries join list", list, "an Array of one or more series")
		};
		list = list.collect(OrbitaSeriesSource.asSeries(_));
		size = list.sum { |part| part.size.asFloat };
		size = OrbitaCheck.whole("ChaosSeries join, the number of values", size, 1, maxSize);
		list = list.collect { |part, i|
			part.scale(timeScales.asArray.wrapAt(i), valueScales.asArray.wrapAt(i))
		};
		^this.prConcatenate(list, size)
	}

	++ { |that| ^this.class.join([this, that]) }

	copyRange { |first, last|
		var highest = values.size - 1;
		first = OrbitaCheck.whole("ChaosSeries copyRange first", first, 0, highest);
		last = OrbitaCheck.whole("ChaosSeries copyRange last", last ? highest, first, highest);
		^this.class.newUnchecked(
			values.copyRange(first, last),
			Array.fill(last - first, { |i| durs[first + i] }),
			Array.fill(last - first, { |i| curves[first + i] })
		)
	}

	withDurs { |source|
		^this.class.new(values, source, if(curves.isEmpty) { \lin } { curves }).translate(start)
	}

	withCurves { |source|
		^this.class.new(values, if(durs.isEmpty) { 1 } { durs }, source).translate(start)
	}

	collect { |function|
		var moments = this.prTimes;
		var results = values.collect { |value, i| function.value(value, moments[i], i) };
		^this.prWithValues("collect", results)
	}

	modulate { |by|
		var isLine = by.isKindOf(ChaosSeries) or: { by.isKindOf(Env) };
		var factors = case
			{ by.isFunction } { this.prTimes.collect(by) }
			{ isLine } { OrbitaSeriesSource.asSeries(by).atEach(this.prTimes) }
			{ OrbitaSeriesSource.take("modulate by", by, values.size) };
		OrbitaSeriesSource.checkValues("ChaosSeries modulate: the modulator's", factors);
		^this.prWithValues("modulate", values.collect { |value, i| value.asFloat * factors[i] })
	}

	pow { |exponent|
		var isWhole = OrbitaCheck.isWhole(OrbitaCheck.number("ChaosSeries pow exponent", exponent));
		^this.prWithValues("pow", values.collect { |value|
			if(isWhole or: { value >= 0 }) { value.pow(exponent) } { value.neg.pow(exponent).neg }
		})
	}

	polynomial { |coefficients|
		var falling = coefficients.asArray.reverse;
		if(falling.isEmpty or: { falling.every(OrbitaCheck.isNumber(_)).not }) {
			OrbitaCheck.refuse("ChaosSeries polynomial coefficients", coefficients,
				"an Array of numbers that begins with the constant term")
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
			var count = ((values.size - hand - 1) div: numHands) + 1;
			var indices = Array.series(count, hand, numHands);
			var segments = indices.drop(-1);
			this.class.newUnchecked(values[indices], durs[segments], curves[segments], start)
		})
	}

	*together { |source, number, durs = 1, curves = \lin, size|
		var isOneEach = OrbitaSeriesSource.isListOfSources(source);
		var sources, first;
		number = number ?? { if(isOneEach) { source.size } };
		number = OrbitaCheck.whole("ChaosSeries together number", number, 1, 1024);
		if(isOneEach and: { source.size != number }) {
			OrbitaCheck.refuse("ChaosSeries together source", source,
				"one source, or an Array of % sources".format(number))
		};
		size = size ?? { this.prSizeOfEach(source, number) };
		size = size ?? { OrbitaSeriesSource.sizeOf(nil, durs, curves) ? defaultSize };
		size = OrbitaCheck.whole("ChaosSeries together size (the number of values in each)",
			size, 1, maxSize div: number);
		sources = if(isOneEach) { source } { this.new(source, size: size * number).deal(number) };
		first = this.new(sources[0], durs, curves, size);
		durs = first.durs;
		curves = first.curves;
		^[first] ++ sources.drop(1).collect { |each|
			var values = OrbitaSeriesSource.take("values", each, size);
			OrbitaSeriesSource.checkValues("ChaosSeries together:", values);
			this.newUnchecked(values, durs, curves)
		}
	}

	// The size that `source` implies for each of `number` series, or nil if it has no end.
	*prSizeOfEach { |source, number|
		if(OrbitaSeriesSource.isListOfSources(source)) {
			^source.collect(OrbitaSeriesSource.sizeOf(_)).reject(_.isNil).minItem
		};
		^OrbitaSeriesSource.sizeOf(source) !? { |total| total div: number }
	}

	// `size` is the number of values in all the parts.
	*prConcatenate { |parts, size|
		var values = Array(size), durs = Array(size), curves = Array(size);
		parts.do { |part, i|
			var partDurs = part.durs, partCurves = part.curves;
			if(i > 0) {
				durs.add(if(part.start > 0) { part.start } { durs.last ? partDurs.first ? 1 });
				curves.add(curves.last ? partCurves.first ? \lin)
			};
			part.values.do(values.add(_));
			partDurs.do(durs.add(_));
			partCurves.do(curves.add(_))
		};
		^this.newUnchecked(values, durs, curves, parts[0].start)
	}
}
