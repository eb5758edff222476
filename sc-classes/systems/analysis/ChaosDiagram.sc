// The numbers of a bifurcation diagram: where an orbit settles, and its largest Lyapunov exponent,
// for each value of one parameter. They are computed when they are first asked for.
ChaosDiagram {
	const <maxColumns = 5000;
	var <system, <parameter, <from, <to, <numColumns, <coordinate, <sweep;

	*new { |system, parameter, from, to, numColumns = 600, coordinate|
		^super.newCopyArgs(ChaosSystem.from("ChaosDiagram system", system).checkConstant("in a ChaosDiagram"))
		.prInit(parameter, from, to, numColumns, coordinate)
	}

	parameters { ^Array.fill(numColumns, { |i| blend(from, to, i / (numColumns - 1)) }).put(numColumns - 1, to) }
	values { ^sweep.finish.values.collect(_.copy) }
	lyapunov { ^sweep.finish.exponents.copy }
	isDone { ^sweep.isDone }

	compute { |action| sweep.start { if(sweep.isDone) { action.value(this) } } }

	printOn { |stream| stream << "ChaosDiagram(" << system.name << ", " << parameter << " from " << from << " to " << to << ")" }

	prInit { |name, first, last, count, which|
		var equation = system.equation, usual = equation.sweep;
		parameter = OrbitaCheck.choice("ChaosDiagram parameter", name ? usual[0], equation.parameterNames ++ equation.startNames);
		if(parameter != usual[0] and: { first.isNil or: last.isNil }) {
			OrbitaError.raise("ChaosDiagram: give from and to for the parameter %. Only % has a usual range.", parameter, usual[0])
		};
		from = OrbitaCheck.number("ChaosDiagram from", first ? usual[1]).asFloat;
		to = OrbitaCheck.number("ChaosDiagram to", last ? usual[2]).asFloat;
		if(to <= from) { OrbitaCheck.refuse("ChaosDiagram to", to, "more than from, which is %".format(from)) };
		numColumns = OrbitaCheck.whole("ChaosDiagram numColumns", count, 2, maxColumns);
		coordinate = equation.coordinate("ChaosDiagram coordinate", which ? equation.outputAxis);
		sweep = if(system.isFlow) { OrbitaFlowSweep } { OrbitaMapSweep }.new(this.parameters.collect(system.with(parameter, _)), coordinate)
	}
}
