// The methods of a NodeProxy that set and read controls. Each value is a lane.
+ ChaosSource {
	set { |... pairs| this.prSet("set", pairs) }
	setn { |... pairs| this.prSet("setn", pairs) }
	xset { |... pairs| this.prSet("xset", pairs, this.prGlideTime) }
	xsetn { |... pairs| this.prSet("xsetn", pairs, this.prGlideTime) }
	map { |... pairs| this.prSet("map", pairs, nil, true) }
	xmap { |... pairs| this.prSet("xmap", pairs, this.prGlideTime, true) }

	unset { |... names| this.prUnset(names, nil, true) }
	xunset { |... names| this.prUnset(names, this.prGlideTime, true) }
	unmap { |... names| this.prUnset(names, nil, false) }

	<<> { |proxy, name = \in|
		if(proxy.notNil and: { state.hasParameter(name).not }) {
			OrbitaError.raise("% <<>: it has no control %. To move the sound of a NodeProxy, make "
				"that its source.", this.class.name, name.cs)
		};
		this.xmap(name, proxy);
		^proxy ? this
	}

	get { |name|
		name = this.prLaneName(name);
		if(name == \fadeTime and: { state.hasParameter(name).not }) { ^this.fadeTime };
		^state.laneAt(name) !? (_.shape) ?? { state.defaultOf(name) }
	}

	controlKeys { |except|
		var own = state.soundControls.collect { |control| control.name.asSymbol };
		own = own ++ state.pannerLaneNames;
		^(own ++ this.laneNames.difference(own)).difference(except.asArray)
	}

	controlNames { |except|
		var controls = state.soundControls;
		^this.controlKeys(except).collect { |name|
			var own = controls.detect { |control| control.name.asSymbol == name };
			ControlName(name, own !? (_.index), own !? (_.rate) ? \control, this.get(name))
		}
	}

	getKeysValues { |keys, except, withDefaults = true|
		keys = if(keys.asArray.isEmpty) { this.controlKeys } { keys.asArray };
		^keys.difference(except.asArray).select { |name|
			withDefaults or: { state.laneAt(name).notNil }
		}.collect { |name| [name, this.get(name)] }
	}

	controlKeysValues { |keys, except| ^this.getKeysValues(keys, except).flatten }
	specs { ^this.controlKeys.collectAs({ |name| name -> state.specOf(name) }, Event) }

	// For Orbita's own classes.

	// Sets numbers in the model alone. Returns whether the players need more than the numbers.
	putNumbers { |pairs|
		var last = state;
		OrbitaTransaction.makeUnheard(this, { pairs.pairsDo(this.prPutValue(_, _, true)) });
		^state.needsMoreThan(this.prNamesOf(pairs), last)
	}

	// `seconds` is nil for a jump. With `mapsBuses`, a Bus stands for its signal, not its number.
	prSet { |method, pairs, seconds, mapsBuses = false|
		var what = this.prWhat(method), values = [], last = state, isQuick, put;
		OrbitaHabits.checkPairs(what, pairs).pairsDo { |name, value|
			name = this.prLaneName(name);
			values = values.add(name).add(this.prShapeOf(what, name, value, mapsBuses))
		};
		put = { values.pairsDo(this.prPutValue(_, _, seconds.isNil)) };
		isQuick = OrbitaTransaction.isOpen.not
		and: { values.every { |each, i| if(i.odd) { each.isNumber } { each != \fadeTime } } };
		if(isQuick.not) {
			OrbitaTransaction.make(this, put, seconds ? 0);
			^this
		};
		OrbitaTransaction.makeUnheard(this, put);
		values = this.prNamesOf(values);
		OrbitaSetting(this, values, seconds).send(state.needsMoreThan(values, last))
	}

	// Without names it takes the lanes that are mappings, and perhaps those that are numbers.
	prUnset { |names, seconds, withNumbers|
		var defaults;
		names = if(names.notEmpty) { names.collect(this.prLaneName(_)) } {
			state.lanes.select { |lane|
				lane.isMapping or: { withNumbers and: { lane.numbers.notNil } }
			}.collect(_.name)
		};
		names.do { |name| state.laneAt(name) ?? { state.checkLaneName(name, false) } };
		names = names.select { |name| state.laneAt(name).notNil };
		defaults = names.collect { |name| [name, state.defaultOf(name)] };
		// The jump to the defaults does not wait for a quant, as the removal of the lanes does.
		if(OrbitaTransaction.isOpen.not) {
			this.prSet("unset", defaults.select { |pair| pair[1].isNumber }.flatten, seconds)
		};
		OrbitaTransaction.make(this, { names.do(this.putLane(_, nil)) }, seconds ? 0)
	}

	prGlideTime { ^this.fadeTime.max(OrbitaFade.cutTime) }
	prNamesOf { |pairs| ^pairs.select { |each, i| i.even } }

	// The shape of a lane, for a value as a NodeProxy takes it.
	prShapeOf { |what, name, value, mapsBuses|
		var text = if(OrbitaCheck.isText(value)) { value.asString };
		if(#[out, i_out].includes(name)) {
			OrbitaError.raise("%: % is not for you to set. Choose the channels with path_ and "
				"bus_, or in a scene with the scene's layout_ and bus_.", what, name.cs)
		};
		if(OrbitaCheck.isList(value) and: { value.size == 1 }) { value = value[0] };
		if(OrbitaCheck.isList(value) or: { value.isKindOf(Env) and: mapsBuses.not }) {
			OrbitaError.raise("% %: % has several values, and a control takes one at a time. To "
				"play them in turn, use lane. For a control that is an Array, give each of its "
				"values a control of its own.", what, name.cs, OrbitaCheck.describe(value))
		};
		^case
			{ text.notNil and: { "^[ac][0-9]+$".matchRegexp(text) } } { this.prBusNamed(text) }
			{ value.isKindOf(Boolean) } { value.binaryValue }
			{ value.isKindOf(Buffer) } { value.bufnum }
			{ value.isKindOf(Bus) and: mapsBuses.not } { value.index }
			{ value }
	}

	// From what a Bus's asMap gives.
	prBusNamed { |text|
		^Bus(if(text[0] == $a) { \audio } { \control }, text.drop(1).asInteger, 1, state.servers[0])
	}

	// Inside a transaction.
	prPutValue { |name, value, isPrompt|
		var isKnown = name.isKindOf(Symbol).not or: { state.hasParameter(name) };
		case
			{ name == \fadeTime and: isKnown.not } { ^this.fadeTime = value }
			{ isKnown or: value.isNil } { this.lane(name, value) }
			{
				state.putWaitingLane(name, state.newLane(name, value));
				this.source !? { this.prWarnOfName(name) }
			};
		if(isPrompt and: value.isNumber) {
			state.putLane(name, OrbitaSetLane.like(state.laneAt(name)))
		}
	}

	prWarnOfName { |name|
		OrbitaWarning.once([this.class.name, \set, name], "% has no control % now, so the value is "
			"kept for a later sound that has one. If that is a slip, call unset(%). It has %.",
			this.class.name, name.cs, name.cs,
			OrbitaCheck.list(this.controlKeys.select(state.hasParameter(_))))
	}
}
