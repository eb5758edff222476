// Systems that are made of a user's own equations.
+ ChaosSystem {
	*flow { |equations, init, params| ^this.watch(this.typed(\flow, equations, init, params)) }
	*map { |equations, init, params| ^this.watch(this.typed(\map, equations, init, params)) }

	// Each system of the catalogue has a shortcut, which takes its parameters and then its start.
	*doesNotUnderstand { |selector ... args|
		var equation = OrbitaCatalogue.at(selector), count;
		if(equation.isNil) { ^super.doesNotUnderstand(selector, *args) };
		count = equation.parameterNames.size;
		^this.new(selector, equation.parameterNames.collectAs({ |name, i| name -> args[i] }, Event),
			args.drop(count))
	}

	// For Orbita's own classes.

	// With `isOffer`, params may have names that the equations lack.
	*typed { |kind, equations, init, params, isOffer = false|
		var what = "ChaosSystem" + kind, typed, values, defaults, start, class;
		params = this.prSpelt(what, params);
		init = if(OrbitaCheck.isList(init)) { init.asArray } { [init] };
		typed = OrbitaTypedEquations(what, equations, kind == \flow, params.keys.asArray.sort,
			init.count(_.notNil));
		if(isOffer) { init = init.extend(typed.coordinateNames.size, 0) } {
			this.prCheckUse(what, typed, init, params)
		};
		values = typed.parameterNames.collect { |name| params[name] ? typed.defaults[name] };
		defaults = values.collect { |value, i|
			this.prNumberFor(value, typed.defaults[typed.parameterNames[i]])
		};
		start = init.collect(this.prNumberFor(_));
		class = if(kind == \flow) { OrbitaTypedFlow } { OrbitaTypedMap };
		^this.prExpand(class.new(kind, typed, defaults, start), values ++ init)
	}

	*prSpelt { |what, params|
		var spelt = Event.new;
		this.prCheckParams(what, params).keysValuesDo { |name, value|
			spelt[OrbitaEquationText.nameOf(OrbitaCheck.symbol(what + "parameter name", name))]
			= value
		};
		^spelt
	}

	*prCheckUse { |what, typed, init, params|
		var names = typed.coordinateNames;
		if(init.size != names.size or: { init.includes(nil) }) {
			OrbitaCheck.refuse(what + "init", init.unbubble,
				"% value(s), one for each of %".format(names.size, names.join(", ")))
		};
		params.keys.reject(typed.parameterNames.includes(_)).do { |name|
			if(names.includes(name)) {
				OrbitaError.raise("%: % is a coordinate, so its value belongs in init.", what, name)
			};
			OrbitaWarning.once("unused" + name + typed.text,
				"%: the equations have no parameter %, so its value is not used.", what, name)
		}
	}

	// What stands for a value when the equations are measured.
	*prNumberFor { |value, default|
		if(value.isKindOf(Array)) { ^this.prNumberFor(value.first, default) };
		if(value.isKindOf(Pattern) and: { default.isNil }) {
			value = OrbitaSeed.use(0, { OrbitaCallback.call(value, \asStream).next(()) })
		};
		^(if(OrbitaCheck.isNumber(value)) { value } { default ? 0 }).asFloat
	}

	// Its own values follow as changes, as its time step was measured with the first ones.
	prStoreTyped { |stream|
		var names = equation.parameterNames ++ equation.startNames;
		var first = equation.defaults ++ equation.init;
		stream << "ChaosSystem." << this.name << "(" << equation.typed.text.asCompileString << ", "
		<< OrbitaCode.of(equation.init) << ", " << this.prCodeOfParams(equation.defaults) << ")";
		(parameters ++ start).do { |value, i|
			if(value != first[i]) { stream << OrbitaCode.call("", \with, names[i], value) }
		}
	}
}
