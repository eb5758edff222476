// A ChaosPan whose sound goes several ways at once, each with lanes of its own. Its path has the
// channels of all of them.
OrbitaMultiPathPan : ChaosPan {
	var ranges;

	path_ { OrbitaError.raise("%: its channels are those that it was made with. Make a new one for others.", this.class.name) }

	prRanges { ^ranges }
	prPanKey { ^super.prPanKey ++ [this.prWays] }

	prSetUp { |source, fadeTime, seed| this.prInit.source_(source).fadeTime_(fadeTime).seed_(seed) }

	// `names` are of the lanes that run from 0 to 1, and `unused` those of ChaosPan that it lacks.
	prSetWays { |channels, names, unused|
		path = channels.as(Set).asArray.sort.freeze;
		ranges = super.prRanges;
		unused.do(ranges.removeAt(_));
		names.do { |name| ranges[name] = #[0, 1] }
	}

	prNumbered { |stem, number| ^(stem ++ number).asSymbol }
	prPowerSum { |gains| ^gains.collect(_.squared).sum.sqrt }
}
