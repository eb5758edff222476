// What steers one parameter of a ChaosPan over time.
OrbitaLane {
	// How long a lane takes to get back to its start when a lap begins.
	const returnTime = 0.02;
	var <name, <shape, dur, lo, hi, curve;

	*names { ^#[pos, spread, level, mix, room, damp] }

	// What an orbit fills unless lo and hi are given.
	*rangeOf { |name|
		^(pos: [0, 1], spread: [1.5, 4], level: [0.25, 1], mix: [0, 0.6], room: [0.1, 0.9], damp: [0.1, 0.9])[name]
	}

	*default { |name, seed|
		var start;
		if(name != \pos) { ^this.new(name, (spread: 2, level: 1, mix: 0.15, room: 0.5, damp: 0.5)[name]) };
		start = OrbitaSeed.use(seed, { rrand(0.1, 0.9) });
		^this.new(name, ChaosSystem.logistic(3.9, start), Pchaos(ChaosSystem.tent(1.97, start), 0.6, 2.4))
	}

	*checkName { |name, controlNames|
		OrbitaCheck.choice("ChaosPan lane name (or control of the source)", name, this.names ++ controlNames)
	}

	// A series scaled to what an orbit would fill.
	*fit { |name, series|
		var spec = if(this.rangeOf(name).isNil) { Spec.specs[name] };
		series = series.range(*(this.rangeOf(name) ? #[0, 1]));
		^if(spec.isKindOf(ControlSpec)) { series.collect { |value| spec.map(value) } } { series }
	}

	*new { |name, shape, dur, lo, hi, curve|
		^super.newCopyArgs(name, shape, dur, lo, hi, curve).prInit
	}

	duration { ^if(shape.isKindOf(ChaosSeries) and: { shape.duration > 0 }) { shape.duration } { inf } }

	// `restart` is a trigger or nil. A position on a closed path is circular.
	signal { |restart, isCircular = false|
		var signal, jump;
		if(shape.isNumber) { ^shape };
		if(shape.isFunction) {
			signal = SynthDef.wrap(shape).asUGenInput.unbubble;
			^OrbitaCheck.continuous(this.prWhat ++ ", what its function returns", signal)
		};
		signal = if(shape.isKindOf(ChaosSeries)) { shape.kr(restart ? 0) } { this.prOrbitSignal(restart ? 0) };
		if(restart.isNil) { ^signal };
		jump = Latch.kr(Delay1.kr(signal) - signal, restart);
		if(isCircular) { jump = jump.wrap2(0.5) };
		^signal + (jump * (1 - Sweep.kr(restart, 1 / returnTime)).max(0))
	}

	prWhat { ^"ChaosPan lane \\" ++ name }

	prInit {
		var what = this.prWhat;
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
		if(dur.isFunction.not) { OrbitaCheck.duration(this.prWhat + "dur, of one cycle of a flow (or a function)", dur) };
		curve !? { OrbitaCheck.refuse(this.prWhat + "curve", curve, "left out: a flow is a curve of its own") }
	}

	prCheckTimeIndex {
		var what = this.prWhat + "dur (or an Array of them, a ChaosSystem, a Pchaos or a function)";
		dur = if(dur.isKindOf(ChaosSeries)) { dur.values } { (dur ? 1).copy };
		curve = curve ? \sin;
		if(curve.isFunction.not) { OrbitaCurve.check(this.prWhat + "curve", curve) };
		if([ChaosSystem, Pchaos, Function].any(dur.isKindOf(_))) { ^this };
		if(dur.isKindOf(Array) and: { dur.notEmpty }) {
			dur.do(OrbitaCheck.duration(what, _))
		} {
			OrbitaCheck.duration(what, dur)
		}
	}

	// A control of the source that has a ControlSpec, such as \freq, fills that by default.
	prOrbitSignal { |restart|
		var range = if(lo.notNil) { [lo, hi] } { this.class.rangeOf(name) };
		var spec = if(range.isNil) { Spec.specs[name] };
		var durs = if(dur.isKindOf(Array)) { Dseq(dur, inf) } { dur }, signal;
		range = range ? [0, 1];
		signal = if(shape.isFlow) {
			ChaosFlow.kr(shape, 1 / dur.value, restart).first.range(*range)
		} {
			MapChaos.kr(shape, durs, range[0], range[1], curve, restart)
		};
		^if(spec.isKindOf(ControlSpec)) { spec.map(signal) } { signal }
	}
}
