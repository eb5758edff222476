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
			{ source.isKindOf(Pattern) or: { source.isKindOf(Stream) } } { this.prDrain(source.asStream, count) }
			{ source.isFunction } { Array.fill(count, source) }
			{ source.isNumber or: { source.isKindOf(Symbol) } } { [source] }
			{ [] };
		if(items.isEmpty) {
			OrbitaCheck.refuse("ChaosSeries" + what, source,
				"an Array or a pattern that is not empty, a ChaosSystem, a function or a constant")
		};
		^items.wrapExtend(count)
	}

	// `isGood` is asked of every item; `complain` raises the error for the first that is not.
	*check { |what, items, isGood, complain|
		var index = items.detectIndex { |item| isGood.value(item).not };
		index !? { complain.value("ChaosSeries % at index %".format(what, index), items[index]) };
		^items
	}

	*prLength { |source|
		var length = case
			{ this.isList(source) } { ^source.size }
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
