// A lane whose break points sclang draws from patterns while it plays.
OrbitaPatternLane : OrbitaLane {
	// These patterns give the values, the durations and the curves.
	var <values, <durs, <curves, <isEndless, duration, lowest, highest;

	init {
		var isLevel = this.class.isLevel(name, range);
		lowest = if(isLevel or: { name == \amp }) { -1 } { OrbitaCheck.saneLimit.neg };
		highest = if(isLevel) { OrbitaLevel.loud } { OrbitaCheck.saneLimit };
		values = this.prValues;
		durs = this.prDurs;
		curves = this.prCycle("curve", curve ? \lin);
		isEndless = [values, durs].every(OrbitaPatterns.isEndless(_));
		[values, durs].do(OrbitaPatterns.checkHasNoNil(what, _));
		// A Pfunc may take its values from a store, and the check would use them up.
		if([values, durs].any(_.isKindOf(Pfunc)).not) { this.breakPoints(0).check }
	}

	isFed { ^true }

	duration {
		^duration ?? { duration = if(isEndless) { inf } { this.breakPoints.duration } }
	}

	// Its OrbitaBreakPoints from the start. One that may end has the same length in any scene.
	breakPoints { |voiceSeed|
		^OrbitaBreakPoints(this, this.prOwnSeed(if(isEndless) { voiceSeed } { seed }))
	}

	// The curve of all its segments, or nil if they differ.
	onlyCurve { ^if(curves.isKindOf(Pattern).not) { curves } }

	// What a value should have been, or nil if it is right.
	objectionTo { |value|
		if(value.isKindOf(SimpleNumber) and: { value >= lowest and: (value <= highest) }) { ^nil };
		if(OrbitaCheck.isNumber(value).not) { ^"a number from -1e9 to 1e9" };
		^"an amplitude%. For decibels, write pattern.dbamp"
		.format(if(value > highest) { " of at most" + highest } { "" })
	}

	signal { |restart, wrapPeriod, controls, bus|
		^this.prReturning(this.prRead(bus), restart, wrapPeriod)
	}

	prRead { |bus| ^In.kr(bus, this.width) }

	prValues {
		lo !? {
			OrbitaError.raise("%: the values of a Pattern are taken as they are, so lo and hi do "
				"not go with it. Scale the pattern itself, as with linlin(0, 1, %, %).",
				what, lo, hi)
		};
		^shape
	}

	// Durations that end start again, as in a ChaosSeries, unless nothing else would end the lane.
	prDurs {
		var source = case
			{ dur.isKindOf(ChaosSystem) } { Pchaos.durationsOf(dur) }
			{ dur.isKindOf(ChaosSeries) } { dur.values }
			{ dur ? 1 };
		if(source.isKindOf(Pattern) and: { OrbitaPatterns.isEndless(values) }) { ^source };
		^this.prCycle("dur", source)
	}

	prCycle { |word, source|
		if(OrbitaCheck.isList(source) and: { source.notEmpty }) { ^Pseq(source.copy, inf) };
		if(source.isKindOf(Pattern)) { ^OrbitaCycle(source) };
		if(word == "curve") { ^OrbitaCurve.check(what + word, source) };
		^OrbitaCheck.duration(what + "dur (or an Array of them, a Pattern or a map)", source)
	}
}

// A map whose times are a Pattern. sclang computes its orbit.
OrbitaTimedMapLane : OrbitaPatternLane {
	objectionTo { ^nil }

	prValues {
		if(shape.isConstant.not) {
			OrbitaError.raise("%: a Pattern as dur goes only with a map whose parameters are "
				"numbers. For this one, give an Array, a ChaosSystem or a Pchaos as dur.", what)
		};
		this.prCheckLevels([lo, hi]);
		curve = curve ? \sin;
		^Pchaos(shape, *this.prEnds)
	}

	prRead { |bus| ^this.prWarped(super.prRead(bus)) }
}
