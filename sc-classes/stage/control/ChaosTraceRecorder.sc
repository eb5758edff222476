// Records a gesture until it is stopped. It notes when the value changes, and joins those moments,
// so that a controller which sends less often than dt leaves no staircase.
ChaosTraceRecorder {
	// In seconds. A value that has stood for longer than `longestGlide` was at rest.
	const interval = 0.005, longestGlide = 0.12, glideFromRest = 0.03;
	// `reader` answers `value`, with nil while there is nothing to record.
	var reader, <dt, times, points, started, lastSeen, ticker, trace, failure;

	*new { |what, name, dt = 0.02|
		^super.newCopyArgs(this.prReaderOf(what, name), ChaosTrace.checkDt(dt)).init
	}

	isRecording { ^ticker.notNil }

	stop {
		this.cancel;
		^this.trace ?? {
			OrbitaError.raise("ChaosTrace record: nothing was recorded. %", failure ?? {
				if(reader.isKindOf(OrbitaHeldReader)) {
					"Drag the source in its monitor, move its control, or call hold or holdAt, "
					"between record and stop."
				} {
					"It gave nil all the time."
				}
			})
		}
	}

	// It goes on to the next multiple of dt, so that the last value is in it.
	trace {
		var durs = times.differentiate.drop(1).add(if(times.size > 1) { dt } { dt / 2 });
		if(times.isEmpty) { ^nil };
		^trace ?? {
			trace = ChaosTrace(points.flop.collect { |values|
				ChaosSeries.newUnchecked(values.add(values.last), durs, \lin ! durs.size)
			}, dt)
		}
	}

	cancel {
		ticker !? (_.stop);
		ticker = nil
	}

	printOn { |stream|
		stream << "a ChaosTraceRecorder (" << if(this.isRecording) { "recording)" } { "stopped)" }
	}

	// For Orbita's own classes.

	init {
		times = [];
		points = [];
		started = Main.elapsedTime;
		this.note(started, reader.value);
		ticker = OrbitaTicker(interval, OrbitaCallback(this, \prLook))
	}

	// Across a time without values, it moves in a line.
	note { |time, value|
		var point = value !? this.prChecked(_);
		if(point.isNil) { ^this };
		if(point != points.last and: { time > (times.last ? -inf) }) {
			if(times.notEmpty and: { time - times.last > longestGlide }) { this.prEndRest(time) };
			this.prAdd(time, point)
		};
		lastSeen = time
	}

	*prReaderOf { |what, name|
		if(what.isKindOf(ChaosSource)) { ^OrbitaHeldReader(what, name) };
		if(name.notNil) {
			OrbitaError.raise("ChaosTrace record: a lane's name, here %, goes only with a source, "
				"such as scene[\\bird]. To set dt, write dt: 0.01.", name.cs)
		};
		if(what.isKindOf(NodeProxy)) { what = what.bus ? what };
		if(what.isKindOf(Bus)) { ^this.prBusReader(what) };
		if(what.isKindOf(Slider2D)) { ^OrbitaCallback(this, \prPlaceOf, what) };
		if(what.class.findRespondingMethodFor(\value).ownerClass === Object) {
			OrbitaCheck.refuse("ChaosTrace record", what, "a source such as scene[\\bird], a "
				"function that returns the value, a control Bus or NodeProxy, or a slider")
		};
		^what
	}

	*prPlaceOf { |slider| ^[slider.x, slider.y] }

	*prBusReader { |bus|
		if(bus.rate != \control or: { bus.index.isNil } or: { bus.server.hasShmInterface.not }) {
			OrbitaCheck.refuse("ChaosTrace record", bus,
				"a control bus of a server that is running on this computer")
		};
		^OrbitaCallback(bus, \getnSynchronous, bus.numChannels)
	}

	prLook {
		var now = Main.elapsedTime;
		if(now - (times.first ? started) > (ChaosTrace.maxPoints - 2 * dt)) {
			^this.prGiveUp("It has reached the limit of % points.".format(ChaosTrace.maxPoints))
		};
		try { this.note(now, reader.value) } { |error| this.prGiveUp(OrbitaError.textOf(error)) }
	}

	prGiveUp { |cause|
		failure = cause;
		this.cancel;
		"ChaosTrace record has ended, and stop returns what it has so far. %".format(cause).warn
	}

	prChecked { |value|
		var point = if(OrbitaCheck.isList(value) or: { value.isKindOf(Point) }) {
			value.asArray.collectAs({ |each| each }, Array)
		} {
			[value]
		};
		var fits = point.size == (points.last ? point).size and: { point.size <= 3 };
		if(point.includes(nil)) { ^nil };
		if(fits.not or: { point.isEmpty } or: { point.every(OrbitaCheck.isNumber(_)).not }) {
			OrbitaCheck.refuse("ChaosTrace record, the value", value,
				"a number, [x, y] or [x, y, z], and of the same kind throughout")
		};
		^point
	}

	// The rest before the first movement is no part of the gesture.
	prEndRest { |time|
		var end = min(lastSeen, time - glideFromRest);
		if(times.size == 1) { ^times[0] = time - glideFromRest };
		if(end > times.last) { this.prAdd(end, points.last) }
	}

	prAdd { |time, point|
		times = times.add(time);
		points = points.add(point);
		trace = nil
	}
}

// What a hand holds of a source: one lane, or the place of a ChaosRoomPan.
OrbitaHeldReader {
	var source, name, last, lastState, lanes;

	*new { |source, name| ^super.newCopyArgs(source, name).init }

	init {
		var state = source.state;
		if(name.isNil and: { source.isKindOf(ChaosRoomPan) }) { ^this };
		name = name ?? { this.class.placeLaneOf(source) };
		name = state.checkHoldName(if(name.isString) { name.asSymbol } { name })
	}

	// The one lane that says where a source is, or nil.
	*placeLaneOf { |source| ^#[pos, azimuth].detect { |name| source.state.ranges[name].notNil } }

	value { ^if(name.isNil) { this.prPlace } { source.state.held[name] !? this.prUnwrapped(_) } }

	// A lane that goes round in a circle is counted on, so that it does not leap back.
	prUnwrapped { |held|
		var period = source.state.wrapPeriodOf(name), value = held.first;
		if(period.notNil and: { last.notNil }) { value = value + (last - value).round(period) };
		^last = value
	}

	prPlace {
		var state = source.state, held = state.held, values;
		if(OrbitaCoordinates.names.any { |each| held[each].notNil }.not) { ^nil };
		if(state !== lastState) {
			lastState = state;
			lanes = state.pannerLanes(0)
		};
		values = (distance: if(held[\azimuth].notNil or: { held[\elevation].notNil }) { 3 } { 0 });
		lanes.do { |lane|
			values[lane.name] = (held[lane.name] ?? { lane.numbers }) !? (_.unbubble)
			? values[lane.name] ? 0
		};
		^state.pointOf(values)
	}
}

+ ChaosTrace {
	*record { |what, name, dt = 0.02| ^ChaosTraceRecorder(what, name, dt) }
}
