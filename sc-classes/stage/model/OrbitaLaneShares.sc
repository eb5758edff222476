// Divides what the method `lanes` has been given among the lanes of these names.
OrbitaLaneShares {
	var state, names;

	*new { |state, names| ^super.newCopyArgs(state, names) }

	// A shape for each lane. Those that have break points have them at the same moments.
	shapesOf { |source, durs, curves, size|
		var shapes = this.prSignalsOf(source), open, series;
		open = shapes.indicesOfEqual(nil) ?? { ^shapes };
		source = case
			{ OrbitaSeriesSource.isListOfSources(source).not } { this.prValuesOf(source) }
			{ source.size == names.size } { source[open].collect(this.prValuesOf(_)) }
			{ source };
		series = this.prSeeded([source, durs, curves], {
			ChaosSeries.together(source, open.size, durs, curves, size)
		});
		open.do { |index, i|
			shapes[index] = OrbitaLane.fit(names[index], state.ranges[names[index]], series[i])
		};
		^shapes
	}

	// For each lane a Bus, a NodeProxy or a ChaosTrace, or else nil.
	prSignalsOf { |source|
		var isBus = source.isKindOf(Bus) and: { source.index.notNil };
		if(source.isKindOf(ChaosTrace)) { ^this.prCoordinatesOf(source) };
		if(isBus and: { source.numChannels == names.size }) {
			^Array.fill(names.size, source.subBus(_))
		};
		if(OrbitaSignalLane.reads(source)) {
			OrbitaCheck.refuse("% lanes source".format(state.owner.name), source,
				"a Bus of % channels, or an Array with a Bus or a NodeProxy for each lane"
				.format(names.size))
		};
		if(OrbitaCheck.isList(source).not or: { source.size != names.size }) { ^nil ! names.size };
		^source.collectAs({ |each|
			if(OrbitaSignalLane.reads(each) or: { each.isKindOf(ChaosTrace) }) { each }
		}, Array)
	}

	prCoordinatesOf { |trace|
		if(trace.numCoordinates < names.size) {
			OrbitaCheck.refuse("% lanes source".format(state.owner.name), trace,
				"a ChaosTrace with a coordinate for each of the % lanes".format(names.size))
		};
		^Array.fill(names.size, trace.coordinate(_))
	}

	prValuesOf { |source|
		if(OrbitaCheck.isText(source)) { ^ChaosSystem(source) };
		^if(source.isKindOf(Env)) { source.levels } { source }
	}

	prSeeded { |sources, function|
		if(OrbitaCheck.isList(sources[0])) { sources = sources ++ sources[0] };
		if(sources.any(_.isKindOf(Pattern)).not) { ^function.value };
		^OrbitaSeed.use(OrbitaSeed.mix(state.seed, *names[0].asString.ascii & 255), function)
	}
}
