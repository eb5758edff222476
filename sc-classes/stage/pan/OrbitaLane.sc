// What steers one parameter of a ChaosSource over time.
OrbitaLane {
	// How long a lane takes to get back to its start when a lap begins.
	const returnTime = 0.02;
	// `range` is what an orbit fills unless lo and hi are given, and nil for a control of the source.
	var what, <name, range, <shape, dur, lo, hi, curve;

	// A series scaled to what an orbit would fill.
	*fit { |name, range, series|
		var spec = if(range.isNil) { Spec.specs[name] };
		series = series.range(*(range ? #[0, 1]));
		^if(spec.isKindOf(ControlSpec)) { series.collect { |value| spec.map(value) } } { series }
	}

	*new { |what, name, range, shape, dur, lo, hi, curve|
		^super.newCopyArgs(what, name, range, shape, dur, lo, hi, curve).prInit
	}

	duration { ^if(shape.isKindOf(ChaosSeries) and: { shape.duration > 0 }) { shape.duration } { inf } }

	// `restart` is a trigger or nil. A lane that goes round in a circle has a `turn`.
	signal { |restart, turn|
		var signal, jump;
		if(shape.isNumber) { ^shape };
		if(shape.isFunction) {
			signal = SynthDef.wrap(shape).asUGenInput.unbubble;
			^OrbitaCheck.continuous(what ++ ", what its function returns", signal)
		};
		signal = if(shape.isKindOf(ChaosSeries)) { shape.kr(restart ? 0) } { this.prOrbitSignal(restart ? 0) };
		if(restart.isNil) { ^signal };
		jump = Latch.kr(Delay1.kr(signal) - signal, restart);
		turn !? { jump = jump.wrap2(turn / 2) };
		^signal + (jump * (1 - Sweep.kr(restart, 1 / returnTime)).max(0))
	}

	prInit {
		if(Pchaos.prIsScaled(what, lo, hi)) {
			OrbitaCheck.number(what + "lo", lo);
			OrbitaCheck.number(what + "hi", hi)
		};
		if(shape.isKindOf(Env)) { shape = ChaosSeries.fromEnv(shape) };
		if(shape.isKindOf(ChaosSystem)) { ^if(shape.isFlow) { this.prCheckCycle } { this.prCheckTimeIndex } };
		if(shape.isKindOf(ChaosSeries)) { ^this.prAdaptSeries };
		if((shape.isFunction or: { OrbitaCheck.isNumber(shape) }).not) {
			OrbitaCheck.refuse(what, shape, "a number, a ChaosSystem, a ChaosSeries, an Env or a function")
		};
		if([dur, lo, curve].any(_.notNil)) {
			OrbitaError.raise("%: dur, lo, hi and curve go with a ChaosSystem, a ChaosSeries or an Env, "
				"not with a number or a function.", what)
		}
	}

	prAdaptSeries {
		if(dur.notNil or: { curve.notNil }) {
			shape = ChaosSeries(shape, dur ?? { shape.durs }, curve ?? { shape.curves }).translate(shape.start)
		};
		lo !? { shape = shape.range(lo, hi) }
	}

	prCheckCycle {
		dur = dur ? 1;
		if(dur.isFunction.not) { OrbitaCheck.duration(what + "dur, of one cycle of a flow (or a function)", dur) };
		curve !? { OrbitaCheck.refuse(what + "curve", curve, "left out: a flow is a curve of its own") }
	}

	prCheckTimeIndex {
		var whose = what + "dur (or an Array of them, a ChaosSystem, a Pchaos or a function)";
		dur = if(dur.isKindOf(ChaosSeries)) { dur.values } { (dur ? 1).copy };
		curve = curve ? \sin;
		if(curve.isFunction.not) { OrbitaCurve.check(what + "curve", curve) };
		if([ChaosSystem, Pchaos, Function].any(dur.isKindOf(_))) { ^this };
		if(dur.isKindOf(Array) and: { dur.notEmpty }) {
			dur.do(OrbitaCheck.duration(whose, _))
		} {
			OrbitaCheck.duration(whose, dur)
		}
	}

	// A control of the source that has a ControlSpec, such as \freq, fills that by default.
	prOrbitSignal { |restart|
		var ends = if(lo.notNil) { [lo, hi] } { range };
		var spec = if(ends.isNil) { Spec.specs[name] };
		var durs = if(dur.isKindOf(Array)) { Dseq(dur, inf) } { dur }, signal;
		ends = ends ? [0, 1];
		signal = if(shape.isFlow) {
			ChaosFlow.kr(shape, 1 / dur.value, restart).first.range(*ends)
		} {
			MapChaos.kr(shape, durs, ends[0], ends[1], curve, restart)
		};
		^if(spec.isKindOf(ControlSpec)) { spec.map(signal) } { signal }
	}
}
