// A map or a flow, with its parameters and its starting point. Immutable. The catalogues add a
// shortcut for each system.
ChaosSystem {
	const <maxSteps = 10000000, surveySteps = 12000, roughSteps = 128;
	const mostRanges = 1000, patternSteps = 2000;
	// A rehearsal makes the same systems again and again.
	classvar ranges;
	// `sweep` is nil unless the user has chosen one.
	var <equation, parameters, start, sweep, range, survey;

	*new { |name, params, init| ^this.watch(this.newUnwatched(name, params, init)) }

	*names { ^this.mapNames ++ this.flowNames }
	*mapNames { ^OrbitaMaps.names ++ OrbitaCatalogue.namesOf(\map) }
	*flowNames { ^OrbitaFlows.names ++ OrbitaCatalogue.namesOf(\flow) }

	name { ^equation.name }
	params { ^Event.newFrom([equation.parameterNames, parameters].lace(2 * parameters.size)) }
	init { ^start.copy }
	isFlow { ^equation.isFlow }

	isConstant { ^parameters.every(_.isNumber) and: { start.every(_.isNumber) } }

	orbit { |n, dt| ^this.prCollect("orbit", n, dt, _.x) }

	states { |n, dt| ^this.prCollect("states", n, dt, { |point| point.state.keep(start.size) }) }

	// The values that are scaled to lo..hi.
	range {
		if(range.isNil) {
			range = if(this.isConstant) { this.prMeasuredRange } { this.prMovingRange }
		};
		^range.copy
	}

	// The same system with another value for a parameter, or for x0, y0 or z0.
	with { |name, value| ^this.class.watch(this.withUnwatched(name, value)) }

	// The same system, with the parameter that diagrams and the shape of a ChaosOsc move.
	sweep { |name, lo, hi|
		name = equation.checkName("ChaosSystem sweep name", name);
		OrbitaCheck.number("ChaosSystem sweep lo", lo);
		if(OrbitaCheck.number("ChaosSystem sweep hi", hi) == lo) {
			OrbitaCheck.refuse("ChaosSystem sweep hi", hi, "different from lo")
		};
		^this.class.newCopyArgs(equation, parameters, start, [name, lo.asFloat, hi.asFloat], range)
	}

	lyapunov { ^this.survey.finish.exponents.copy }
	regime { ^this.survey.finish.regime }
	period { ^this.survey.finish.period }

	section { |n = 1000, coordinate, level| ^OrbitaSection(this, coordinate, level).points(n) }

	findPeriod { |period, parameter, from, to|
		^OrbitaSearch("findPeriod", this, parameter, from, to).period(period)
	}

	findLyapunov { |exponent, parameter, from, to, within = 0.01|
		^OrbitaSearch("findLyapunov", this, parameter, from, to).exponent(exponent, within)
	}

	== { |that| ^that.isKindOf(ChaosSystem) and: { this.key == that.key } }
	hash { ^this.key.hash }

	storeArgs { ^[this.name, this.params, this.init] }

	storeOn { |stream|
		if(equation.isUsers) { this.prStoreTyped(stream) } {
			stream << "ChaosSystem(\\" << this.name << ", " << this.prCodeOfParams(parameters)
			<< ", " << OrbitaCode.of(start) << ")"
		};
		sweep !? { stream << OrbitaCode.call("", \sweep, *sweep) }
	}

	printOn { |stream| OrbitaCode.quietly { this.storeOn(stream) } }

	// For Orbita's own classes.

	key { ^[equation.form, parameters, start, sweep] }
	hasSweep { ^sweep.notNil }

	// The name of a parameter or of a start, and from where to where it goes.
	sweepRange { ^sweep ?? { equation.sweep } }

	// These give no warning, for what tries all sorts of values on purpose.
	*newUnwatched { |name, params, init| ^this.of(OrbitaEquation.at(name), params, init) }

	*of { |equation, params, init, sweep|
		var values = this.prParameters(equation, params) ++ this.prStart(equation, init);
		^this.prExpand(equation, values, sweep)
	}

	withUnwatched { |name, value|
		var params = this.params, init = start.copy, index;
		var what = "ChaosSystem" + this.name + "parameter name";
		name = equation.checkName(what, name);
		index = equation.startNames.indexOf(name);
		if(index.notNil) { init[index] = value } { params[name] = value };
		if(index.isNil and: equation.picksStart) { init = nil };
		^this.class.of(equation, params, init, sweep)
	}

	// Takes a system or Arrays of them, and returns it.
	*watch { |systems|
		if(systems.isArray) { systems.do(this.watch(_)) } { OrbitaSystemWatch.check(systems) };
		^systems
	}

	// A ChaosSystem, from one or from its name.
	*from { |what, system|
		if(system.isKindOf(ChaosSystem)) { ^system };
		if(OrbitaCheck.isText(system)) { ^this.new(system) };
		^OrbitaCheck.refuse(what, system,
			"a ChaosSystem, or one of " ++ OrbitaCheck.list(this.names))
	}

	// While a knob moves: an equal system whose range is taken from its first steps alone.
	withRoughRange {
		if(range.notNil or: { this.isFlow } or: { this.isConstant.not }) { ^this };
		^this.class.newCopyArgs(equation, parameters, start, sweep,
			equation.pointAt(start).measureRange(parameters, roughSteps))
	}

	// In the order of the equation's parameterNames.
	parameterValues { ^parameters }

	// A new OrbitaOrbit or OrbitaTrajectory, which stands at the start and can be stepped.
	pointAtStart { |who, dt|
		if(start.every(_.isNumber).not) {
			OrbitaCheck.refuse("ChaosSystem init, in sclang", start, "numbers")
		};
		equation.checkStep(who, dt);
		^equation.pointAt(start, dt)
	}

	// The OrbitaSurvey behind lyapunov, regime and period, which may not have finished yet.
	survey {
		if(survey.isNil) {
			this.checkConstant("lyapunov, regime or period");
			survey = equation.survey(parameters, start)
		};
		^survey
	}

	checkConstant { |what|
		if(this.isConstant.not) {
			OrbitaError.raise("ChaosSystem %: the parameters and init must be numbers, "
				"not signals or patterns.", what)
		}
	}

	prCollect { |what, n, dt, function|
		var point;
		n = OrbitaCheck.whole("ChaosSystem % n".format(what), n, 0, maxSteps);
		point = this.checkConstant(what).pointAtStart("ChaosSystem" + what, dt);
		if(dt.notNil and: { n * dt / equation.dt > maxSteps }) {
			OrbitaError.raise("ChaosSystem %: % steps of % are too long a time. "
				"For %, n times dt may be at most %.",
				what, n, dt, this.name, maxSteps * equation.dt)
		};
		^Array.fill(n + 1, { |i|
			if(i > 0) { point.stepFreely(parameters) };
			function.value(point)
		})
	}

	*prParameters { |equation, params|
		var names = equation.parameterNames, values = nil ! names.size;
		this.prCheckParams("ChaosSystem", params).keysValuesDo { |name, value|
			var what = "ChaosSystem % parameter name".format(equation.name);
			if(names.isEmpty) {
				OrbitaCheck.refuse(what, name, "left out: this map has no parameters")
			};
			values[names.indexOf(OrbitaCheck.choice(what, name, names))] = value
		};
		^values
	}

	*prCheckParams { |what, params|
		if(params.notNil and: { params.isKindOf(Dictionary).not }) {
			OrbitaCheck.refuse(what + "params", params, "nil, or an Event such as (r: 3.8)")
		};
		^params ?? { Event.new }
	}

	*prStart { |equation, init|
		init = if(init.isSequenceableCollection) { init } { [init] };
		if(init.size > equation.init.size) {
			OrbitaCheck.refuse("ChaosSystem % init".format(equation.name), init,
				"% value(s), one for each coordinate".format(equation.init.size))
		};
		^Array.fill(equation.init.size, init[_])
	}

	// Multichannel expansion: Arrays among the values make an Array of systems.
	*prExpand { |equation, values, sweep|
		var size = equation.parameterNames.size, parameters, start;
		if(values.any { |value| value.isKindOf(Array) and: { value.notEmpty } }) {
			^values.flop.collect { |each| this.prExpand(equation, each, sweep) }
		};
		values.do { |value, i|
			var isFine = value.isNil or: { value.isKindOf(AbstractFunction) }
			or: { OrbitaCheck.isNumber(value) };
			if(isFine.not) {
				OrbitaCheck.signal(
					"ChaosSystem % %".format(equation.name, equation.parameterNames[i] ? "init"),
					value
				)
			}
		};
		#parameters, start = equation.complete(values.keep(size), values.drop(size))
		.deepCollect(2, { |value| if(value.isNumber) { value.asFloat } { value } });
		if(start.every(_.isNumber)) {
			equation.checkStart("ChaosSystem % init".format(equation.name), start)
		};
		^super.newCopyArgs(equation, parameters, start, sweep)
	}

	prCodeOfParams { |values|
		^"(%)".format(equation.parameterNames.collect { |name, i|
			var isPlain = "^[a-z]\\w*$".matchRegexp(name.asString);
			(if(isPlain) { name } { name.asCompileString }) ++ ": " ++ OrbitaCode.of(values[i])
		}.join(", "))
	}

	// No range is known for all values of a user's equations, so their patterns are tried out.
	prMovingRange {
		var canTry = equation.isUsers and: { start.every(_.isNumber) }
		and: { parameters.every { |each| each.isNumber or: { each.isKindOf(Pattern) } } };
		var values = if(canTry) {
			OrbitaSeed.use(0, { Pchaos(this, length: patternSteps).asStream.all(()) })
		};
		values = values ++ equation.range;
		^[values.minItem, values.maxItem]
	}

	prMeasuredRange {
		var key = [equation.form, equation.defaults, equation.init, parameters, start];
		if(ranges.isNil or: { ranges.size >= mostRanges }) { ranges = Dictionary.new };
		if(ranges[key].isNil) {
			ranges[key] = equation.pointAt(start).measureRange(parameters, surveySteps)
		};
		^ranges[key]
	}
}
