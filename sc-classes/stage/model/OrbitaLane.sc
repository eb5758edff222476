// What steers one parameter of a ChaosSource over time. There is a subclass for each kind of shape.
OrbitaLane {
	// How long a lane takes to get back to its start when a lap begins.
	const returnTime = 0.02;
	// `range` is what an orbit fills unless lo and hi are given. A control of the sound has none.
	// `seed` is the source's own.
	var <what, <name, range, <shape, <dur, <lo, <hi, <curve, seed, <>isDefault = false;

	*new { |what, name, range, shape, dur, lo, hi, curve, seed = 0|
		#shape, dur = [shape, dur].collect(this.prSystemIfNamed(_));
		if(OrbitaCheck.hasRange(what, lo, hi)) {
			OrbitaCheck.number(what + "lo", lo);
			OrbitaCheck.number(what + "hi", hi)
		};
		^OrbitaLane.classFor(what, shape, dur)
		.newCopyArgs(what, name, range, shape, dur, lo, hi, curve, seed).init
	}

	*classFor { |what, shape, dur|
		^case
			{ OrbitaCheck.isNumber(shape) } { OrbitaNumberLane }
			{ shape.isFunction or: { OrbitaSignalLane.reads(shape) } } { OrbitaSignalLane }
			{ shape.isKindOf(ChaosTrace) } { OrbitaTraceLane }
			{ shape.isKindOf(Pattern) } { OrbitaPatternLane }
			{ shape.isKindOf(ChaosSeries) or: { shape.isKindOf(Env) } } { OrbitaSeriesLane }
			{ OrbitaCheck.isList(shape) } { OrbitaSeriesLane }
			{ shape.isKindOf(ChaosSystem).not } {
				OrbitaCheck.refuse(what, shape, "a number, a ChaosSeries, an Env, an Array, a "
					"Pattern, a Bus, a NodeProxy, a function, a ChaosSystem, or one of the names "
					++ OrbitaCheck.list(ChaosSystem.names))
			}
			{ shape.isFlow or: { dur.isKindOf(Pattern).not } or: { dur.isKindOf(Pchaos) } } {
				OrbitaSystemLane
			}
			{ OrbitaTimedMapLane }
	}

	// A series scaled to what an orbit would fill.
	*fit { |name, range, series|
		var spec = if(range.isNil) { Spec.specs[name] };
		series = series.range(*(range ? #[0, 1]));
		if(spec.isKindOf(ControlSpec).not) { ^series };
		^series.collect { |value| spec.map(value) }
	}

	*isLevel { |name, range|
		^#[level, subSend].includes(name)
		or: { range.notNil and: { name.asString.beginsWith("gain") } }
	}

	// Returns the value.
	*checkValue { |what, name, range, value|
		if(this.isLevel(name, range)) { ^OrbitaLevel.check(what, value) };
		^if(name == \amp) { OrbitaLevel.checkNotDecibels(what, value) } { value }
	}

	*prSystemIfNamed { |thing|
		var isName = OrbitaCheck.isText(thing);
		if(isName.not or: { ChaosSystem.names.includes(thing.asSymbol).not }) { ^thing };
		^ChaosSystem(thing.asSymbol)
	}

	// Checks what it has been given.
	init { ^this.subclassResponsibility(thisMethod) }

	// Inside a graph. `restart` is a trigger or nil, and `controls` are OrbitaLaneControls.
	// A lane that `isFed` reads its values from the control buses from `bus` on.
	signal { |restart, wrapPeriod, controls, bus| ^this.subclassResponsibility(thisMethod) }

	duration { ^inf }

	// How many values it has at a time.
	width { ^1 }

	// Its values if it stands still, or else nil.
	numbers { ^nil }

	// Whether sclang has to hand the server its break points while it plays.
	isFed { ^false }

	// Whether it has the user's code, which may draw random numbers on the server.
	isCode { ^false }

	// Whether its graph is sure to build, so that a player may put that off.
	isPlain { ^this.isCode.not }

	// Equal for lanes whose graphs differ only in numbers that are made into controls.
	form { ^nil }

	// The same with a quick estimate of each orbit's range, or this lane if it needs none.
	rough { }

	// Raises an error if it cannot play live on this server.
	checkOn { |server| }

	// Equal for lanes that do the same.
	key { ^if(isDefault and: { shape.isNumber.not }) { \default } { [shape, dur, lo, hi, curve] } }

	// What the source's method `lane` takes to make it again.
	storeArgs { ^[name, shape, dur, lo, hi, curve] }

	// The same time index and range, for another system or for a changed one.
	withSystem { |system|
		var isAlike = shape.isKindOf(ChaosSystem) and: { shape.isFlow == system.isFlow };
		if(isAlike.not) { ^OrbitaLane(what, name, range, system, seed: seed) };
		^OrbitaLane(what, name, range, system, dur, lo, hi, curve, seed)
	}

	withDur { |seconds| ^OrbitaLane(what, name, range, shape, seconds, lo, hi, curve, seed) }

	withSeed { |number|
		if([shape, dur, curve].any(_.isKindOf(Pattern)).not) { ^this };
		^OrbitaLane(what, name, range, shape, dur, lo, hi, curve, number)
	}

	isPrompt { ^false }

	// Whether it reads what something else plays, as a mapped control of a NodeProxy does.
	isMapping { ^OrbitaSignalLane.reads(shape) }

	// Two lanes of one source draw different numbers from one seed.
	prOwnSeed { |number| ^OrbitaSeed.mix(number, *name.ascii & 255) }

	prCheckLevels { |values|
		if(name != \amp and: { this.class.isLevel(name, range).not }) { ^this };
		values = values.select(_.isNumber);
		[values.minItem, values.maxItem].do(this.class.checkValue(what, name, range, _))
	}

	prCheckHasNoTimes {
		if([dur, lo, curve].any(_.notNil)) {
			OrbitaError.raise("%: dur, lo, hi and curve go with a ChaosSystem, a ChaosSeries, an "
				"Env or an Array, not with a number, a Bus, a NodeProxy or a function.", what)
		}
	}

	// What an orbit is scaled to. Where that is 0 to 1, prWarped takes it further.
	prEnds { ^if(lo.notNil) { [lo, hi] } { range ? #[0, 1] } }

	// A control of the sound that has a ControlSpec, such as \freq, fills that by default.
	prWarped { |signal|
		var spec = if(lo.isNil and: { range.isNil }) { Spec.specs[name] };
		^if(spec.isKindOf(ControlSpec)) { spec.map(signal) } { signal }
	}

	// The signal without its jump at the start of a lap.
	prReturning { |signal, restart, wrapPeriod|
		var jump;
		if(restart.isNil) { ^signal };
		jump = Latch.kr(Delay1.kr(signal) - signal, restart);
		wrapPeriod !? { jump = jump.wrap2(wrapPeriod / 2) };
		^signal + (jump * (1 - Sweep.kr(restart, 1 / returnTime)).max(0))
	}
}

OrbitaNumberLane : OrbitaLane {
	init {
		this.prCheckHasNoTimes;
		this.prCheckLevels([shape])
	}

	numbers { ^[shape] }
	signal { ^shape }
}
