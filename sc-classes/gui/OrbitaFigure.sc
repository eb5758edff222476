// The panels and the title of each kind of ChaosPlot that is quick to compute.
OrbitaFigure : OrbitaBackgroundTask {
	var <title, <panels;

	*new { |title, panels| ^super.newCopyArgs(true, title, panels) }

	// The system's name and parameters, but for one.
	*describe { |system, leftOut|
		var params = system.params, names = system.equation.parameterNames.reject(_ == leftOut).keep(3);
		^([system.name] ++ names.collect { |name| "% = %".format(name, params[name].asStringPrec(7)) }).join(", ")
	}

	*orbit { |system, n, dt|
		var states = this.prStates(system, n = n ?? { if(system.isFlow) { 2000 } { 100 } }, dt), names = system.equation.coordinateNames;
		var times = Array.series(states.size, 0, if(system.isFlow) { dt ? system.equation.dt } { 1 });
		^this.new(this.prTitle("Orbit", system, states, n), states.flop.collect { |values, i|
			OrbitaAxes(if(i == names.lastIndex) { if(system.isFlow) { "time" } { "step" } }, names[i].asString,
				[0, times.last.max(1e-9)], OrbitaAxes.around(values), { |axes|
					axes.line(times, values, OrbitaAxes.ink(i));
					if(system.isFlow.not and: { n <= 300 }) { axes.dots(times, values, OrbitaAxes.ink(i), 2) }
				}
			)
		})
	}

	*cobweb { |system, n|
		var states, values, range, xs, point;
		if(system.init.size > 1) {
			OrbitaError.raise("ChaosPlot cobweb: % has % coordinates, and a cobweb is of a map with one. Use phase.", system.name, system.init.size)
		};
		states = this.prStates(system, n = n ? 60);
		values = states.collect(_.first);
		range = OrbitaAxes.around(system.equation.range ++ values.select { |value| value.abs < 10 });
		xs = Array.interpolation(400, *range);
		point = system.pointAtStart;
		^this.new(this.prTitle("Cobweb", system, states, n), [OrbitaAxes("x", "next x", range, range, { |axes|
			axes.line(range, range, Color.gray(0.5));
			axes.line(xs, xs.collect { |x| point.image(x, 0.0, system.parameterValues).first }, OrbitaAxes.ink, 2);
			axes.line(values.dupEach.drop(-1), values.dupEach.drop(1), OrbitaAxes.ink(1).alpha_(0.7));
			axes.dots(values.keep(1), values.keep(1), Color.black, 3)
		})])
	}

	*phase { |system, n, dt, across, up, kind = "Phase portrait"|
		var equation = system.equation, states = this.prStates(system, n = n ? 8000, dt), columns = states.flop, names = equation.coordinateNames;
		if(names.size == 1) {
			columns = [columns[0].drop(-1), columns[0].drop(1)];
			names = [\x, 'next x'];
			#across, up = [0, 1]
		} {
			across = equation.coordinate("ChaosPlot phase across", across ? 0);
			up = equation.coordinate("ChaosPlot phase up", up ? equation.outputAxis.max(1))
		};
		^this.new(this.prTitle(kind, system, states, n), [this.prScatter(names[[across, up]], columns[across], columns[up], system.isFlow)])
	}

	// A map is its own section. That of a flow in the plane is a line, so it is drawn crossing by crossing.
	*poincare { |system, n, coordinate, level|
		var section, points, names = system.equation.coordinateNames, others, plane;
		if(system.isFlow.not) { ^this.phase(system, n, kind: "Poincaré section") };
		section = OrbitaSection(system, coordinate, level);
		points = section.points(n ? 1500);
		plane = "% rises through %".format(names[section.coordinate], section.level.asFloat.asStringPrec(4));
		if(points.isEmpty) { OrbitaError.raise("ChaosPlot poincare: this orbit of % has no point where %. Its regime is %.", system.name, plane, system.regime.cs) };
		others = (0 .. names.lastIndex).reject(_ == section.coordinate);
		^this.new("Poincaré section where %: %".format(plane, this.describe(system)), [
			this.prScatter(([\crossing] ++ names[others]).keep(-2), *([Array.iota(points.size)] ++ points.flop[others]).keep(-2))
		])
	}

	// One panel for each, over the same time. A long series is drawn by the extremes of its stretches.
	*series { |list, labels|
		var duration = list.maxValue(_.duration).max(1e-9), moments = Array.interpolation(1600, 0, duration);
		labels = if(labels.isString) { [labels] } { labels.asArray };
		^this.new("Series", list.collect { |series, i|
			var values = series.values, corners = this.prExtremes(values), times = moments ++ series.times[corners], levels;
			times = times[OrbitaSort.order(times)];
			levels = series.atEach(times);
			OrbitaAxes(if(i == list.lastIndex) { "seconds" }, (labels[i] ? "value").asString, [0, duration], OrbitaAxes.around(values), { |axes|
				axes.line(times, levels, OrbitaAxes.ink(i), 1.3);
				if(values.size <= 200) { axes.dots(series.times, values, OrbitaAxes.ink(i), 2) }
			})
		})
	}

	*prExtremes { |values|
		var size = values.size div: 2000 + 1;
		^values.clump(size).collect { |part, i| [part.minIndex, part.maxIndex] + (i * size) }.flatten
	}

	// The true orbit, for as long as it has not run away.
	*prStates { |system, n, dt|
		var states = system.states(n, dt);
		^states.keep(states.detectIndex { |state| (state.abs.sum <= 3e6).not } ? states.size)
	}

	*prTitle { |kind, system, states, n|
		^"%: %%".format(kind, this.describe(system), if(states.size > n) { "" } { " (runs away after % steps)".format(states.size - 1) })
	}

	// The fewer different points there are, the larger each is drawn.
	*prScatter { |names, xs, ys, isJoined = false|
		var xRange = OrbitaAxes.around(xs), radius = if((xs.keep(-200).round(xRange[1] - xRange[0] / 400)).as(Set).size < 40) { 3 } { 0.9 };
		^OrbitaAxes(names[0].asString, names[1].asString, xRange, OrbitaAxes.around(ys), { |axes|
			if(isJoined) { axes.line(xs, ys, OrbitaAxes.ink.alpha_(0.55), 0.8) } { axes.dots(xs, ys, OrbitaAxes.ink, radius) }
		})
	}
}
