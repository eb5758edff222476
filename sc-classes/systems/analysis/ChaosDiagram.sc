// The numbers of a bifurcation diagram: where an orbit settles, and its largest Lyapunov exponent,
// for each value of one parameter. They are computed when they are first asked for.
ChaosDiagram {
	const <maxColumns = 5000;
	var <system, <parameter, <from, <to, <numColumns, <coordinate, parameters, <sweep;

	*new { |system, parameter, from, to, numColumns = 600, coordinate|
		var equation, parameters, sweepClass, sweep;
		system = ChaosSystem.from("ChaosDiagram system", system).checkConstant("in a ChaosDiagram");
		equation = system.equation;
		#parameter, from, to = this.prCheckRange(system, parameter, from, to);
		numColumns = OrbitaCheck.whole("ChaosDiagram numColumns", numColumns, 2, maxColumns);
		coordinate = coordinate ? equation.outputAxis;
		coordinate = equation.coordinate("ChaosDiagram coordinate", coordinate);
		parameters = Array.fill(numColumns, { |i| blend(from, to, i / (numColumns - 1)) });
		parameters[numColumns - 1] = to;
		sweepClass = if(system.isFlow) { OrbitaFlowSweep } { OrbitaMapSweep };
		sweep = sweepClass.new(parameters.collect(system.withUnwatched(parameter, _)), coordinate);
		^super.newCopyArgs(system, parameter, from, to, numColumns, coordinate, parameters, sweep)
	}

	parameters { ^parameters.copy }
	values { ^sweep.finish.values.collect(_.copy) }
	lyapunov { ^sweep.finish.exponents.copy }
	isDone { ^sweep.isDone }

	compute { |action| sweep.start(OrbitaCallback(this, \prCallIfDone, action)) }

	printOn { |stream|
		stream << "ChaosDiagram(%, % from % to %)".format(system.name, parameter, from, to)
	}

	prCallIfDone { |action| if(sweep.isDone) { action.value(this) } }

	// Returns the parameter's name, from and to, with the defaults filled in.
	*prCheckRange { |system, name, from, to|
		var usual = system.sweepRange.keep(1) ++ system.sweepRange.drop(1).sort;
		name = system.equation.checkName("ChaosDiagram parameter", name ? usual[0]);
		if(name != usual[0] and: { from.isNil or: to.isNil }) {
			OrbitaError.raise("ChaosDiagram: give from and to for the parameter %. "
				"Only % has a default range.", name, usual[0])
		};
		from = OrbitaCheck.number("ChaosDiagram from", from ? usual[1]).asFloat;
		to = OrbitaCheck.number("ChaosDiagram to", to ? usual[2]).asFloat;
		if(to <= from) {
			OrbitaCheck.refuse("ChaosDiagram to", to, "more than from, which is %".format(from))
		};
		^[name, from, to]
	}
}
