// The figures of one orbit of a ChaosSystem.
OrbitaSystemFigure : OrbitaFigure {
	// The system's name and its first parameters, but for one.
	*describe { |system, leftOut|
		var names = system.equation.parameterNames.reject(_ == leftOut).keep(3);
		var params = system.params;
		var settings = names.collect { |name| "% = %".format(name, params[name].asStringPrec(7)) };
		^([system.name] ++ settings).join(", ")
	}

	*orbit { |system, n, dt|
		var names = system.equation.coordinateNames, isFlow = system.isFlow;
		var timeLabel = if(isFlow) { "time" } { "step" }, states, times;
		n = n ? if(isFlow) { 2000 } { 100 };
		states = this.prStates(system, n, dt);
		times = Array.series(states.size, 0, if(isFlow) { dt ? system.equation.dt } { 1 });
		^this.new(this.prTitle("Orbit", system, states, n), states.flop.collect { |values, i|
			var axes = OrbitaAxes(
				if(i == names.lastIndex) { timeLabel }, names[i].asString,
				[0, times.last.max(1e-9)], OrbitaAxes.around(values)
			);
			axes.addLine(times, values, OrbitaAxes.ink(i));
			if(isFlow.not and: { n <= 300 }) { axes.addDots(times, values, OrbitaAxes.ink(i), 2) };
			axes
		})
	}

	*cobweb { |system, n|
		var name = system.equation.coordinateNames.first.asString, size = system.init.size;
		var states, values, range, xs, curve, steps, axes;
		if(size > 1 or: { system.isFlow }) {
			OrbitaError.raise(
				"ChaosPlot cobweb: % %, but a cobweb needs a map with one coordinate. "
				"Use ChaosPlot.phase.",
				system.name, if(size > 1) { "has % coordinates".format(size) } { "is a flow" }
			)
		};
		n = n ? 60;
		states = this.prStates(system, n);
		values = states.collect(_.first);
		range = system.equation.range ++ values.select { |value| value.abs < 10 };
		range = OrbitaAxes.around(range);
		xs = Array.interpolation(400, *range);
		curve = xs.collect { |x|
			var next = system.equation.pointAt([x]).stepFreely(system.parameterValues).x;
			if(next.isNaN) { range[0] } { next.clip(-1e6, 1e6) }
		};
		steps = values.dupEach;
		axes = OrbitaAxes(name, "next" + name, range, range);
		axes.addLine(range, range, Color.gray(0.5));
		axes.addLine(xs, curve, OrbitaAxes.ink, 2);
		axes.addLine(steps.drop(-1), steps.drop(1), OrbitaAxes.ink(1).alpha_(0.7));
		axes.addDots(values.keep(1), values.keep(1), Color.black, 3);
		^this.new(this.prTitle("Cobweb", system, states, n), [axes])
	}

	*phase { |system, n, dt, across, up, kind = "Phase portrait"|
		var equation = system.equation, names = equation.coordinateNames, states, columns, axes;
		n = n ? 8000;
		states = this.prStates(system, n, dt);
		columns = states.flop;
		if(names.size == 1) {
			columns = [columns[0].drop(-1), columns[0].drop(1)];
			names = [names[0], "next" + names[0]];
			#across, up = [0, 1]
		} {
			across = equation.coordinate("ChaosPlot phase across", across ? 0);
			up = equation.coordinate("ChaosPlot phase up", up ? equation.outputAxis.max(1))
		};
		axes = this.prScatter(names[[across, up]], columns[across], columns[up], system.isFlow);
		^this.new(this.prTitle(kind, system, states, n), [axes])
	}

	// A map is its own section. The section of a flow with two coordinates lies on a line, so it is
	// drawn against the number of the crossing.
	*poincare { |system, n, coordinate, level|
		var names = system.equation.coordinateNames;
		var section, points, plane, others, labels, columns, title;
		if(system.isFlow.not) { ^this.phase(system, n, kind: "Poincaré section") };
		if(names.size == 1) {
			OrbitaError.raise("ChaosPlot poincare: a section needs a flow with two coordinates or "
				"more. Use ChaosPlot.orbit.")
		};
		section = OrbitaSection(system, coordinate, level);
		points = section.points(n ? 1500);
		level = section.level.asFloat.asStringPrec(4);
		plane = "% rises through %".format(names[section.coordinate], level);
		if(points.isEmpty) {
			OrbitaError.raise(
				"ChaosPlot poincare: this orbit of % has no point where %. Its regime is %.",
				system.name, plane, system.regime.cs
			)
		};
		others = (0..names.lastIndex).reject(_ == section.coordinate).keep(2);
		labels = ([\crossing] ++ names[others]).keep(-2);
		columns = ([Array.iota(points.size)] ++ points.flop[others]).keep(-2);
		title = "Poincaré section where %: %".format(plane, this.describe(system));
		^this.new(title, [this.prScatter(labels, *columns)])
	}

	// The true orbit, for as long as it has not run away.
	*prStates { |system, n, dt|
		var states = system.states(n, dt);
		^states.keep(states.detectIndex { |state| (state.abs.sum <= 3e6).not } ? states.size)
	}

	*prTitle { |kind, system, states, n|
		var title = "%: %".format(kind, this.describe(system));
		if(states.size > n) { ^title };
		^title + "(runs away after % steps)".format(states.size - 1)
	}

	// Dots are larger when there are only a few different ones.
	*prScatter { |names, xs, ys, isJoined = false|
		var xRange = OrbitaAxes.around(xs);
		var numDifferent = xs.keep(-200).round((xRange[1] - xRange[0]) / 400).as(Set).size;
		var axes = OrbitaAxes(names[0].asString, names[1].asString, xRange, OrbitaAxes.around(ys));
		if(isJoined) { ^axes.addLine(xs, ys, OrbitaAxes.ink.alpha_(0.55), 0.8) };
		^axes.addDots(xs, ys, OrbitaAxes.ink, if(numDifferent < 40) { 3 } { 0.9 })
	}
}
