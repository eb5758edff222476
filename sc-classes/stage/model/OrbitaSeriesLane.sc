// A lane whose break points are all known: a ChaosSeries, an Env or an Array.
OrbitaSeriesLane : OrbitaLane {
	var series;

	init {
		var isList = OrbitaCheck.isList(shape);
		series = case
			{ isList } { this.prSeriesOfList }
			{ shape.isKindOf(Env) } { ChaosSeries.fromEnv(shape) }
			{ shape };
		case
			{ [dur, curve].any(_.isKindOf(Pattern)) } {
				OrbitaSeed.use(this.prOwnSeed(seed), { this.prRetime })
			}
			{ dur.notNil or: { curve.notNil } } { this.prRetime };
		lo !? { series = series.range(lo, hi) };
		shape = if(isList) { shape.copy } { series };
		this.prCheckLevels(series.values)
	}

	duration { ^if(series.duration > 0) { series.duration } { inf } }

	signal { |restart, wrapPeriod, controls|
		var signal = OrbitaLaneControls.paced(series.kr(restart ? 0), controls.pace);
		^this.prReturning(signal, restart, wrapPeriod)
	}

	prSeriesOfList {
		if(shape.isEmpty) { OrbitaCheck.refuse(what, shape, "an Array of one or more numbers") };
		OrbitaSeriesSource.checkValues(what ++ ", the", shape);
		^ChaosSeries(shape)
	}

	prRetime {
		series = ChaosSeries(series, dur ?? { series.durs }, curve ?? { series.curves })
		.translate(series.start)
	}
}
