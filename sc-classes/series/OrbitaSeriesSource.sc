// Reads the values, durations or curves of a ChaosSeries from whatever supplies them.
OrbitaSeriesSource {
	// A pattern that goes on for longer than this is taken for endless.
	const longestPattern = 100000;

	// An Array of numbers is one source, and any other Array has a source in each item.
	*isListOfSources { |source| ^OrbitaCheck.isList(source) and: { source.every(_.isNumber).not } }

	// A series, from one, from an Env or from any source of values.
	*asSeries { |source|
		^case
			{ source.isKindOf(ChaosSeries) } { source }
			{ source.isKindOf(Env) } { ChaosSeries.fromEnv(source) }
			{ ChaosSeries(source) }
	}

	// The number of values that the sources imply, or nil if none of them has a known end.
	*sizeOf { |values, durs, curves|
		var numSegments;
		^this.prLength(values) ?? {
			numSegments = this.prLength(durs) ?? { this.prLength(curves) };
			numSegments !? { numSegments + 1 }
		}
	}

	// An Array of `count` items. A source that is too short starts again.
	*take { |what, source, count|
		var items;
		if(count == 0) { ^[] };
		if(source.isKindOf(ChaosSystem)) { source = Pchaos(source) };
		items = case
			{ OrbitaCheck.isList(source) } { source.as(Array) }
			{ source.isKindOf(ChaosSeries) } { source.values }
			{ source.isKindOf(Pattern) } { this.prDrain(source, count) }
			{ source.isKindOf(Stream) } { this.prDrain(source, count) }
			{ source.isFunction } { Array.fill(count, source) }
			{ source.isNumber or: { source.isKindOf(Symbol) } } { [source] }
			{ [] };
		if(items.isEmpty) {
			OrbitaCheck.refuse("ChaosSeries" + what, source,
				"an Array or a pattern that is not empty, a ChaosSystem, a ChaosSeries, "
				"a function or a constant")
		};
		^items.wrapExtend(count)
	}

	*checkAll { |what, values, durs, curves|
		this.checkValues(what, values);
		this.checkDurs(what, durs);
		this.prCheckCurves(what, curves)
	}

	*checkValues { |what, values|
		values.do { |value, i|
			if(OrbitaCheck.isNumber(value).not) {
				OrbitaCheck.number("% value at index %".format(what, i), value)
			}
		}
	}

	*checkDurs { |what, durs|
		durs.do { |dur, i|
			if((OrbitaCheck.isNumber(dur) and: { dur > 0 }).not) {
				OrbitaCheck.duration("% duration at index %".format(what, i), dur)
			}
		}
	}

	*prCheckCurves { |what, curves|
		curves.do { |curve, i|
			if(curve !== \lin and: { OrbitaCurve.isCurve(curve).not }) {
				OrbitaCurve.check("% curve at index %".format(what, i), curve)
			}
		}
	}

	*prLength { |source|
		var length;
		if(OrbitaCheck.isList(source) or: { source.isKindOf(ChaosSeries) }) { ^source.size };
		if(this.prStatesItsLength(source)) { ^if(source.length < inf) { source.length } };
		if(source.isKindOf(Pattern).not) { ^nil };
		length = this.prDrain(source, longestPattern + 1).size;
		^if(length <= longestPattern) { length }
	}

	*prStatesItsLength { |source|
		if(source.isKindOf(Pchaos)) { ^source.system.isConstant and: { source.length.isNumber } };
		^source.isKindOf(ChaosAutomaton) or: { source.isKindOf(ChaosMarkov) }
	}

	// Up to `count` items of a pattern or a stream.
	*prDrain { |source, count|
		var stream = OrbitaCallback.call(source, \asStream);
		var items = Array(count), item;
		while { items.size < count and: { (item = stream.next).notNil } } { items.add(item) };
		^items
	}
}
