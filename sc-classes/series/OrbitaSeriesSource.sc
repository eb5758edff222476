// Reads the values, durations or curves of a ChaosSeries from whatever supplies them.
OrbitaSeriesSource {
	// A pattern that goes on for longer than this is taken for endless.
	const longestPattern = 100000;

	*isList { |source| ^source.isSequenceableCollection and: { source.isString.not } }

	// The number of values that the sources imply, or nil if none of them has a known end.
	*sizeOf { |values, durs, curves|
		^this.prLength(values) ?? { (this.prLength(durs) ?? { this.prLength(curves) }) !? (_ + 1) }
	}

	// An Array of `count` items. A source that is too short starts again.
	*take { |what, source, count|
		var items;
		if(count == 0) { ^[] };
		if(source.isKindOf(ChaosSystem)) { source = Pchaos(source) };
		items = case
			{ this.isList(source) } { source.as(Array) }
			{ source.isKindOf(ChaosSeries) } { source.values }
			{ source.isKindOf(Pattern) or: { source.isKindOf(Stream) } } { this.prDrain(source.asStream, count) }
			{ source.isFunction } { Array.fill(count, source) }
			{ source.isNumber or: { source.isKindOf(Symbol) } } { [source] }
			{ [] };
		if(items.isEmpty) {
			OrbitaCheck.refuse("ChaosSeries" + what, source,
				"an Array or a pattern that is not empty, a ChaosSystem, a ChaosSeries, a function or a constant")
		};
		^items.wrapExtend(count)
	}

	*checkValues { |what, values|
		values.do { |value, i|
			if(OrbitaCheck.isNumber(value).not) { OrbitaCheck.number("% value at index %".format(what, i), value) }
		}
	}

	*checkDurs { |what, durs|
		durs.do { |dur, i|
			if((OrbitaCheck.isNumber(dur) and: { dur > 0 }).not) { OrbitaCheck.duration("% duration at index %".format(what, i), dur) }
		}
	}

	*checkCurves { |what, curves|
		curves.do { |curve, i|
			if(curve !== \lin and: { OrbitaCurve.isCurve(curve).not }) { OrbitaCurve.check("% curve at index %".format(what, i), curve) }
		}
	}

	*prLength { |source|
		var length = case
			{ this.isList(source) or: { source.isKindOf(ChaosSeries) } } { ^source.size }
			{ source.respondsTo(\prNumValues) } { ^source.prNumValues !? { |count| if(count < inf) { count } } }
			{ source.isKindOf(Pchaos) and: { source.system.isConstant } and: { source.length.isNumber } } {
				^if(source.length < inf) { source.length }
			}
			{ source.isKindOf(Pattern) } { this.prDrain(source.asStream, longestPattern + 1).size };
		^if(length.notNil and: { length <= longestPattern }) { length }
	}

	*prDrain { |stream, count|
		var items = Array(count), item;
		while { items.size < count and: { (item = stream.next).notNil } } { items.add(item) };
		^items
	}
}
