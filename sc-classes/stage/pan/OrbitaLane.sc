// What steers one parameter of a ChaosSource over time.
OrbitaLane {
	// How long a lane takes to get back to its start when a lap begins.
	const returnTime = 0.02;
	// `range` is what an orbit fills unless lo and hi are given, and nil for a control of the source.
	var what, <name, range, <shape, <dur, <lo, <hi, <curve, <>isDefault = false;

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

	width { ^1 }

	// Its values if it stands still, else nil.
	numbers { ^if(shape.isNumber) { [shape] } }

	// Whether it has the user's code, which may draw random numbers.
	isCode { ^isDefault.not and: { [shape, dur, curve].any(_.isFunction) or: { shape.isKindOf(ChaosSystem) and: { shape.isConstant.not } } } }

	// Equal for lanes that do the same.
	key { ^if(isDefault and: { shape.isNumber.not }) { \default } { [shape, dur, lo, hi, curve] } }

	// The same time index and range, for another system or for a changed one.
	withSystem { |system|
		var isAlike = shape.isKindOf(ChaosSystem) and: { shape.isFlow == system.isFlow };
		^this.class.new(what, name, range, system, *if(isAlike) { [dur, lo, hi, curve] })
	}

	withDur { |seconds| ^this.class.new(what, name, range, shape, seconds, lo, hi, curve) }

	// `restart` is a trigger or nil. A lane that goes round in a circle has a `turn`.
	signal { |restart, turn, dials|
		var signal, jump;
		if(shape.isNumber) { ^shape };
		if(shape.isKindOf(NodeProxy)) { ^if(shape.rate == \audio) { shape.ar(1) } { shape.kr(1) } };
		if(shape.isFunction) {
			signal = SynthDef.wrap(shape).asUGenInput.unbubble;
			^OrbitaCheck.continuous(what ++ ", what its function returns", signal)
		};
		signal = if(shape.isKindOf(ChaosSeries)) { OrbitaLaneControls.paced(shape.kr(restart ? 0), dials.pace) } { this.prOrbitSignal(restart ? 0, dials) };
		if(restart.isNil) { ^signal };
		jump = Latch.kr(Delay1.kr(signal) - signal, restart);
		turn !? { jump = jump.wrap2(turn / 2) };
		^signal + (jump * (1 - Sweep.kr(restart, 1 / returnTime)).max(0))
	}

	prInit {
		if(OrbitaCheck.hasRange(what, lo, hi)) {
			OrbitaCheck.number(what + "lo", lo);
			OrbitaCheck.number(what + "hi", hi)
		};
		if(shape.isKindOf(Env)) { shape = ChaosSeries.fromEnv(shape) };
		if(shape.isKindOf(ChaosSystem)) { ^if(shape.isFlow) { this.prCheckCycle } { this.prCheckTimeIndex } };
		if(shape.isKindOf(ChaosSeries)) { ^this.prAdaptSeries };
		if((shape.isFunction or: { shape.isKindOf(NodeProxy) } or: { OrbitaCheck.isNumber(shape) }).not) {
			OrbitaCheck.refuse(what, shape, "a number, a ChaosSystem, a ChaosSeries, an Env, a NodeProxy or a function")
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
	prOrbitSignal { |restart, dials|
		var ends = if(lo.notNil) { [lo, hi] } { range };
		var spec = if(ends.isNil) { Spec.specs[name] };
		var durs = if(dur.isKindOf(Array)) { Dseq(dur, inf) } { dur }, signal;
		ends = dials.glide(ends ? [0, 1]);
		signal = if(shape.isFlow) {
			dials.flow(shape, dur, restart).first.range(*ends)
		} {
			dials.tuneMap(MapChaos.kr(shape, durs, ends[0], ends[1], curve, restart))
		};
		^if(spec.isKindOf(ControlSpec)) { spec.map(signal) } { signal }
	}
}
