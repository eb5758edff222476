// A lane that plays the orbit of a ChaosSystem, which the server computes.
OrbitaSystemLane : OrbitaLane {
	init {
		if(shape.isFlow) { this.prCheckCycle } { this.prCheckTimeIndex };
		this.prCheckLevels([lo, hi])
	}

	isCode { ^isDefault.not and: { [dur, curve].any(_.isFunction) or: { shape.isConstant.not } } }

	form {
		var timeIndex = case
			{ dur.isNumber } { \number }
			{ dur.isKindOf(ChaosSystem) } { [dur.equation.form, dur.init, dur.isConstant] }
			{ dur };
		if(this.isCode or: isDefault) { ^nil };
		^[shape.equation.form, timeIndex, curve, lo.isNil, if(shape.isFlow.not) { shape.init }]
	}

	rough {
		var systems = [shape, dur].collect { |each|
			if(each.isKindOf(ChaosSystem)) { each.withRoughRange } { each }
		};
		if(systems[0] === shape and: { systems[1] === dur }) { ^this };
		^this.class.newCopyArgs(what, name, range, systems[0], systems[1], lo, hi, curve, seed)
	}

	signal { |restart, wrapPeriod, controls|
		var durs = if(dur.isKindOf(Array)) { Dseq(dur, inf) } { dur };
		var ends = controls.gliding(this.prEnds);
		var signal = if(shape.isFlow) {
			controls.flow(shape, dur, restart ? 0).first.range(*ends)
		} {
			controls.exposeMap(MapChaos.kr(shape, durs, ends[0], ends[1], curve, restart ? 0))
		};
		^this.prReturning(this.prWarped(signal), restart, wrapPeriod)
	}

	prCheckCycle {
		dur = dur ? 1;
		if(dur.isFunction.not) {
			OrbitaCheck.duration(what + "dur, of one cycle of a flow (or a function)", dur)
		};
		if(curve.notNil) {
			OrbitaCheck.refuse(what + "curve", curve, "left out, as a flow is a curve of its own")
		}
	}

	prCheckTimeIndex {
		var whose = what + "dur (or an Array of them, a ChaosSystem, a Pattern or a function)";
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
}
