// A map with its parameters and its starting point. Immutable.
ChaosSystem {
	const <maxSteps = 10000000, surveySteps = 12000, farthestStart = 1e6;
	var map, parameters, start, range;

	*new { |name, params, init|
		var map = OrbitaMaps.at(name);
		^this.prExpand(map, this.prParameters(map, params) ++ this.prStart(map, init))
	}

	*logistic { |r, x0| ^this.new(\logistic, (r: r), [x0]) }
	*henon { |a, b, x0, y0| ^this.new(\henon, (a: a, b: b), [x0, y0]) }
	*cubic { |a, x0| ^this.new(\cubic, (a: a), [x0]) }
	*duffing { |a, b, x0, y0| ^this.new(\duffing, (a: a, b: b), [x0, y0]) }
	*tent { |mu, x0| ^this.new(\tent, (mu: mu), [x0]) }
	*sine { |r, x0| ^this.new(\sine, (r: r), [x0]) }
	*teager { |x0, y0| ^this.new(\teager, nil, [x0, y0]) }
	*teagerUnit { |x0, y0| ^this.new(\teagerUnit, nil, [x0, y0]) }

	*names { ^OrbitaMaps.names }

	name { ^map.name }
	params { ^Event.newFrom([map.parameterNames, parameters].lace(2 * parameters.size)) }
	init { ^start.copy }

	isConstant { ^parameters.every(_.isNumber) and: { start.every(_.isNumber) } }

	orbit { |n| ^this.prCollect("orbit", n, _.x) }

	states { |n| ^this.prCollect("states", n, { |point| [point.x, point.y].keep(start.size) }) }

	// The values that are scaled to lo..hi.
	range {
		range = range ?? {
			if(this.isConstant) { OrbitaOrbit(map, start).survey(parameters, surveySteps) } { map.range }
		};
		^range.copy
	}

	== { |that| ^this.compareObject(that, #[map, parameters, start]) }
	hash { ^this.instVarHash(#[map, parameters, start]) }

	storeArgs { ^[this.name, this.params, this.init] }

	storeOn { |stream|
		var pairs = map.parameterNames.collect { |name, i| name ++ ": " ++ OrbitaDouble.code(parameters[i]) };
		stream << "ChaosSystem(\\" << this.name << ", (" << pairs.join(", ") << "), ["
		<< start.collect { |value| OrbitaDouble.code(value) }.join(", ") << "])"
	}

	printOn { |stream| this.storeOn(stream) }

	// For Orbita's own classes.

	// A ChaosSystem, from one or from its name.
	*prFrom { |what, system|
		if(system.isKindOf(ChaosSystem)) { ^system };
		if(system.isKindOf(Symbol) or: { system.isString }) { ^this.new(system) };
		^OrbitaCheck.refuse(what, system, "a ChaosSystem, or one of " ++ OrbitaCheck.list(this.names))
	}

	// The last inputs of MapChaos and Dchaos, as plugins/ugens/system_inputs.hpp reads them.
	prInputs { |isScaled = true|
		var onlyStartVaries = parameters.every(_.isNumber) and: { this.isConstant.not };
		var signals = ([start[0], start[1] ? 0] ++ parameters).collect { |value|
			OrbitaCheck.signal("ChaosSystem %, on the server".format(this.name), value.asUGenInput.unbubble)
		};
		^[map.number, (isScaled and: onlyStartVaries).binaryValue]
		++ (if(isScaled) { this.range } { map.range } ++ signals).collect { |value| OrbitaDouble.inputs(value) }.flatten
	}

	prOrbit {
		if(start.every(_.isNumber).not) { OrbitaCheck.refuse("ChaosSystem init, in sclang", start, "numbers") };
		^OrbitaOrbit(map, start)
	}

	prParameters { ^parameters }

	prCollect { |what, n, function|
		var point;
		n = OrbitaCheck.whole("ChaosSystem % n".format(what), n, 0, maxSteps);
		if(this.isConstant.not) {
			OrbitaError.raise("ChaosSystem %: the parameters and init must be numbers, not signals.", what)
		};
		point = this.prOrbit;
		^Array.fill(n + 1, { |i|
			if(i > 0) { point.stepFreely(parameters) };
			function.value(point)
		})
	}

	*prParameters { |map, params|
		var names = map.parameterNames, values = map.defaults.copy;
		if(params.isNil) { ^values };
		if(params.isKindOf(Dictionary).not) {
			OrbitaCheck.refuse("ChaosSystem params", params, "nil, or an Event such as (r: 3.8)")
		};
		params.keysValuesDo { |name, value|
			var what = "ChaosSystem % parameter name".format(map.name);
			if(names.isEmpty) { OrbitaCheck.refuse(what, name, "left out: this map has no parameters") };
			values[names.indexOf(OrbitaCheck.choice(what, name, names))] = value
		};
		^values
	}

	*prStart { |map, init|
		init = if(init.isSequenceableCollection) { init } { [init] };
		if(init.size > map.init.size) {
			OrbitaCheck.refuse("ChaosSystem % init".format(map.name), init,
				"% value(s), one for each coordinate".format(map.init.size))
		};
		^map.init.collect { |default, i| init[i] ? default }
	}

	// Multichannel expansion: Arrays among the values make an Array of systems.
	*prExpand { |map, values|
		var size = map.parameterNames.size;
		if(values.any { |value| value.isKindOf(Array) and: { value.notEmpty } }) {
			^values.flop.collect { |each| this.prExpand(map, each) }
		};
		values = values.collect { |value, i|
			var what = "ChaosSystem % %".format(map.name, map.parameterNames[i] ? "init");
			if(value.isKindOf(AbstractFunction)) { value } { OrbitaCheck.signal(what, value).asFloat }
		};
		^super.newCopyArgs(map, values.keep(size), values.drop(size)).prCheckStart
	}

	prCheckStart {
		var what = "ChaosSystem % init".format(map.name);
		if(start.every(_.isNumber).not) { ^this };
		if(start.abs.maxItem > farthestStart) { OrbitaCheck.refuse(what, start, "from -1e6 to 1e6") };
		if(map.invariant.notNil and: { start.any(_ == 0) }) {
			OrbitaCheck.refuse(what, start, "two numbers other than 0, as the map divides by them")
		}
	}
}
