// What can be told of a Pattern without playing it.
OrbitaPatterns {
	// A Pdefn may even hold itself.
	const deepest = 16;

	// Whether it is written to go on for ever, as a constant does. Any other may or may not.
	*isEndless { |pattern, depth = 0|
		var isEndless = { |each| this.isEndless(each, depth + 1) };
		if(pattern.isKindOf(Pattern).not or: { pattern.isKindOf(Pfunc) }) { ^true };
		if(depth > deepest) { ^false };
		if(pattern.tryPerform(\repeats) == inf) { ^true };
		if(pattern.isKindOf(Pdefn)) { ^isEndless.value(pattern.source) };
		if(pattern.class == Pseq) { ^pattern.list.select(_.isKindOf(Pattern)).any(isEndless) };
		^this.prLastsAsItsParts(pattern) and: {
			Array.fill(pattern.instVarSize, pattern.instVarAt(_)).every { |part|
				if(part.isKindOf(Array)) { part.every(isEndless) } { isEndless.value(part) }
			}
		}
	}

	*checkHasNoNil { |what, pattern|
		if(pattern.isKindOf(ListPattern).not) { ^this };
		if(pattern.list.includes(nil)) {
			OrbitaError.raise("%: the list of its pattern has nil in it, which would end it there. "
				"Put a number in its place.", what)
		};
		pattern.list.do(this.checkHasNoNil(what, _))
	}

	*prLastsAsItsParts { |pattern|
		^pattern.tryPerform(\length) == inf
		or: { [Punop, Pbinop, Pnaryop, Pcollect, Pdup, Pseed, Pwalk].any(pattern.isKindOf(_)) }
	}
}

// A pattern that starts again whenever it ends. Unlike Pn, it gives up on one that has no values.
OrbitaCycle : Pattern {
	var pattern;

	*new { |pattern| ^super.newCopyArgs(pattern) }

	repeats { ^inf }
	asStream { ^Routine(OrbitaCallback(this, \embedInStream).asFunction) }

	embedInStream { |inval|
		var stream, value;
		while {
			stream = OrbitaCallback.call(pattern, \asStream);
			(value = stream.next(inval)).notNil
		} {
			while { value.notNil } { value = stream.next(value.yield) }
		};
		^inval
	}
}
