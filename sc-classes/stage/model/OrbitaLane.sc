// What steers one parameter of a ChaosSource over time.
OrbitaLane {
	// How long a lane takes to get back to its start when a lap begins.
	const returnTime = 0.02;
	// `range` is what an orbit fills unless lo and hi are given. A control of the sound has none.
	var what, <name, range, <shape, <dur, <lo, <hi, <curve, <>isDefault = false;

	// A series scaled to what an orbit would fill.
	*fit { |name, range, series|
		var spec = if(range.isNil) { Spec.specs[name] };
		series = series.range(*(range ? #[0, 1]));
		if(spec.isKindOf(ControlSpec).not) { ^series };
		^series.collect { |value| spec.map(value) }
	}

	*isLevel { |name, range|
		^name == \level or: { range.notNil and: { name.asString.beginsWith("gain") } }
	}

	// Returns the value.
	*checkValue { |what, name, range, value|
		if(this.isLevel(name, range)) { ^OrbitaLevel.check(what, value) };
		^if(name == \amp) { OrbitaLevel.checkNotDecibels(what, value) } { value }
	}

	*new { |what, name, range, shape, dur, lo, hi, curve|
		^super.newCopyArgs(what, name, range, shape, dur, lo, hi, curve).init
	}

	init {
		if(OrbitaCheck.hasRange(what, lo, hi)) {
			OrbitaCheck.number(what + "lo", lo);
			OrbitaCheck.number(what + "hi", hi)
		};
		if(shape.isKindOf(Env)) { shape = ChaosSeries.fromEnv(shape) };
		case
			{ shape.isKindOf(ChaosSeries) } { this.prAdaptSeries }
			{ shape.isKindOf(ChaosSystem).not } { this.prCheckSignal }
			{ shape.isFlow } { this.prCheckCycle }
			{ this.prCheckTimeIndex };
		if(name == \amp or: { this.class.isLevel(name, range) }) { this.prCheckLevels }
	}

	duration {
		^if(shape.isKindOf(ChaosSeries) and: { shape.duration > 0 }) { shape.duration } { inf }
	}

	// How many values it has at a time.
	width { ^1 }

	// Its values if it stands still, or else nil.
	numbers { ^if(shape.isNumber) { [shape] } }

	// Whether it has the user's code, which may draw random numbers.
	isCode {
		if(isDefault) { ^false };
		^[shape, dur, curve].any(_.isFunction)
		or: { shape.isKindOf(ChaosSystem) and: { shape.isConstant.not } }
	}

	// Whether its graph is sure to build, so that a player may put that off.
	isPlain { ^this.isCode.not and: { shape.isKindOf(NodeProxy).not } }

	// Equal for lanes whose graphs differ only in numbers that are made into controls.
	form {
		var timeIndex = case
			{ dur.isNumber } { \number }
			{ dur.isKindOf(ChaosSystem) } { [dur.equation, dur.init, dur.isConstant] }
			{ dur };
		if(this.isCode or: isDefault or: { shape.isKindOf(ChaosSystem).not }) { ^nil };
		^[shape.equation, timeIndex, curve, lo.isNil, if(shape.isFlow.not) { shape.init }]
	}

	// The same with a quick estimate of each orbit's range, or this lane if it needs none.
	rough {
		var systems = [shape, dur].collect { |each|
			if(each.isKindOf(ChaosSystem)) { each.withRoughRange } { each }
		};
		if(systems[0] === shape and: { systems[1] === dur }) { ^this };
		^this.class.newCopyArgs(what, name, range, systems[0], systems[1], lo, hi, curve)
	}

	// Equal for lanes that do the same.
	key { ^if(isDefault and: { shape.isNumber.not }) { \default } { [shape, dur, lo, hi, curve] } }

	// The same time index and range, for another system or for a changed one.
	withSystem { |system|
		var isAlike = shape.isKindOf(ChaosSystem) and: { shape.isFlow == system.isFlow };
		^this.class.new(what, name, range, system, *if(isAlike) { [dur, lo, hi, curve] })
	}

	withDur { |seconds| ^this.class.new(what, name, range, shape, seconds, lo, hi, curve) }

	// Inside a graph. `restart` is a trigger or nil, and `controls` are OrbitaLaneControls.
	signal { |restart, wrapPeriod, controls|
		var signal, jump;
		if(shape.isNumber) { ^shape };
		if(shape.isKindOf(NodeProxy)) {
			^if(shape.rate == \audio) { shape.ar(1) } { shape.kr(1) }
		};
		if(shape.isFunction) {
			signal = SynthDef.wrap(shape).asUGenInput.unbubble;
			OrbitaCheck.continuous(what ++ ", what its function returns", signal);
			^this.class.checkValue(what, name, range, signal)
		};
		signal = if(shape.isKindOf(ChaosSeries)) {
			OrbitaLaneControls.paced(shape.kr(restart ? 0), controls.pace)
		} {
			this.prOrbitSignal(restart ? 0, controls)
		};
		if(restart.isNil) { ^signal };
		jump = Latch.kr(Delay1.kr(signal) - signal, restart);
		wrapPeriod !? { jump = jump.wrap2(wrapPeriod / 2) };
		^signal + (jump * (1 - Sweep.kr(restart, 1 / returnTime)).max(0))
	}

	prCheckLevels {
		var values = if(shape.isKindOf(ChaosSeries)) { shape.values } { [shape, lo, hi] };
		values = values.select(_.isNumber);
		[values.minItem, values.maxItem].do(this.class.checkValue(what, name, range, _))
	}

	prCheckSignal {
		var isSignal = shape.isFunction or: { shape.isKindOf(NodeProxy) };
		if(isSignal.not and: { OrbitaCheck.isNumber(shape).not }) {
			OrbitaCheck.refuse(what, shape,
				"a number, a ChaosSystem, a ChaosSeries, an Env, a NodeProxy or a function")
		};
		if([dur, lo, curve].any(_.notNil)) {
			OrbitaError.raise("%: dur, lo, hi and curve go with a ChaosSystem, a ChaosSeries or an "
				"Env, not with a number or a function.", what)
		}
	}

	prAdaptSeries {
		if(dur.notNil or: { curve.notNil }) {
			shape = ChaosSeries(shape, dur ?? { shape.durs }, curve ?? { shape.curves })
			.translate(shape.start)
		};
		lo !? { shape = shape.range(lo, hi) }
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

	// A control of the sound that has a ControlSpec, such as \freq, fills that by default.
	prOrbitSignal { |restart, controls|
		var ends = if(lo.notNil) { [lo, hi] } { range };
		var spec = if(ends.isNil) { Spec.specs[name] };
		var durs = if(dur.isKindOf(Array)) { Dseq(dur, inf) } { dur }, signal;
		ends = controls.gliding(ends ? [0, 1]);
		signal = if(shape.isFlow) {
			controls.flow(shape, dur, restart).first.range(*ends)
		} {
			controls.exposeMap(MapChaos.kr(shape, durs, ends[0], ends[1], curve, restart))
		};
		^if(spec.isKindOf(ControlSpec)) { spec.map(signal) } { signal }
	}
}

// The path that a ChaosRoomPan follows: a lane that is three values wide. Its `range` is the
// radius along each axis.
OrbitaPathLane : OrbitaLane {
	const <laneName = \orbitaPath;

	*new { |path, dur, radius|
		var what = "ChaosRoomPan follow";
		if(path.isFunction) { ^this.newCopyArgs(what, laneName, nil, path) };
		path = ChaosSystem.from(what + "path, if no function", path);
		if(path.isFlow.not) {
			OrbitaCheck.refuse(what + "path", path.name,
				"a flow or a function. To move by a map, give the map to the method lanes")
		};
		OrbitaCheck.duration(what + "dur", dur);
		radius = radius.asArray.wrapExtend(3).do(OrbitaCheck.number(what + "radius", _));
		^this.newCopyArgs(what, laneName, radius, path, dur)
	}

	*none { ^this.newCopyArgs(nil, laneName) }

	width { ^3 }
	numbers { ^if(shape.isNil) { #[0, 0, 0] } }
	key { ^[shape, dur, range] }

	// Laps do not take it back to its start.
	signal { |restart, wrapPeriod, controls|
		var point, whose;
		if(shape.isNil) { ^this.numbers };
		if(shape.isFunction.not) {
			^controls.flow(shape, dur, 0).extend(3, 0) * controls.gliding(range)
		};
		point = SynthDef.wrap(shape).asUGenInput;
		whose = what ++ ", what its function returns";
		if(point.isKindOf(Array).not or: { point.size.inclusivelyBetween(2, 3).not }) {
			OrbitaCheck.refuse(whose, point, "[x, y, z] or [x, y]")
		};
		^point.copy.extend(3, 0).collect(OrbitaCheck.continuous(whose, _))
	}
}
