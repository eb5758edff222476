// The graphs of an OrbitaLaneFeed. Only its clock has any state, and a page is a function of that,
// so it does not matter when a page arrives.
OrbitaFeedGraph {
	// A float cannot tell the time of a long show, so the clock counts turns and the time in each.
	const turn = 64, longest = 268435456;
	// A break point that is meant to fall on a block does, however its time was rounded.
	const slack = 2e-5;
	// The last page stands still until then.
	const never = 1e9;

	*busNames { |width| ^#[turns, time] ++ (\value ! width) }

	// `restart` is a trigger or nil.
	*clock { |pace, restart|
		var buses = this.prBuses(0), time, rough;
		time = OrbitaLaneControls.paced(ChaosSeries([0, turn], turn).kr(restart ? 0, true), pace);
		rough = OrbitaLaneControls.paced(ChaosSeries([0, longest], longest).kr(restart ? 0), pace);
		buses.write(\turns, [(rough - time / turn).round(1), time])
	}

	// With nil for `curve`, each segment has its own. The first controls are as in pageArgs.
	*page { |width, curve|
		var size = this.prColumnSize, times = NamedControl.ir(\orbitaTimes, never ! size);
		var columns = Array.fill(width + if(curve.isNil) { 2 } { 0 }, { |i|
			NamedControl.ir(("orbitaColumn" ++ i).asSymbol, 0 ! size)
		});
		var buses = this.prBuses(width), time = this.prTimeInPage(buses);
		var place = IndexInBetween.kr(LocalBuf(size).set(times), time), index = place.floor;
		var row = columns.collect(Select.kr(index, _)), phase = place - index;
		var isDue = (time >= 0) * (time < NamedControl.ir(\orbitaLength, 0));
		var before = buses.kr(\value, width).asArray;
		buses.write(\value, Array.fill(width, { |i|
			var ends = [row[i], Select.kr(index + 1, columns[i])];
			var value = if(curve.isNil) { this.prAnyCurve(ends, phase, *row.keep(-2)) } {
				this.prCurve(ends, phase, OrbitaCurve.shape(curve), OrbitaCurve.curvature(curve))
			};
			Select.kr(isDue, [before[i], value])
		}))
	}

	// The args of the synth for an OrbitaPage.
	*pageArgs { |page, width, curve|
		var values = page.values ++ [page.values.last], columns = [page.times], args;
		columns = columns ++ if(width == 1) { [values] } {
			Array.fill(width, { |i| values.collect { |point| point[i] ? 0 } })
		};
		curve ?? {
			columns = columns.add(page.curves.collect(OrbitaCurve.shape(_)))
			.add(page.curves.collect(OrbitaCurve.curvature(_)))
		};
		args = Array(2 * columns.sum(_.size));
		columns.do { |column, i|
			var first = i * this.prColumnSize;
			column.do { |number, row| args = args.add(first + row).add(number) }
		};
		^args ++ [
			\orbitaTurns, (page.start / turn).floor, \orbitaStart, page.start % turn,
			\orbitaLength, if(page.isLast) { never } { page.length }
		]
	}

	// The last value stands twice, so that it is held.
	*prColumnSize { ^OrbitaPage.numSegments + 2 }

	*prBuses { |width| ^OrbitaControlBuses(this.busNames(width), NamedControl.ir(\orbitaFeed, 0)) }

	*prTimeInPage { |buses|
		var turns, time;
		#turns, time = buses.kr(\turns, 2);
		^(turns - NamedControl.ir(\orbitaTurns, 0) * turn)
		+ (time - NamedControl.ir(\orbitaStart, 0) + slack)
	}

	*prAnyCurve { |ends, phase, shape, curvature|
		^Select.kr(shape, Array.fill(9, this.prCurve(ends, phase, _, curvature)))
	}

	// As OrbitaCurve.at has it. The server's roots and powers keep the sign.
	*prCurve { |ends, phase, shape, curvature|
		var from = ends[0], to = ends[1], line = { |part| to - from * part + from };
		^switch(shape,
			0, { to },
			1, { line.(phase) },
			2, { Select.kr(from * to > 0, [line.(phase), to / from ** phase * from]) },
			3, { line.(1 - cos(pi * phase) / 2) },
			4, { line.(Select.kr(from < to, [1 - cos(0.5pi * phase), sin(0.5pi * phase)])) },
			5, { line.(this.prBend(curvature.clip(-80, 80), phase)) },
			6, { to.sqrt - from.sqrt * phase + from.sqrt ** 2 },
			7, { (to ** (1 / 3) - (from ** (1 / 3)) * phase + (from ** (1 / 3))).cubed },
			{ from }
		)
	}

	*prBend { |curvature, phase|
		var isBent = (curvature.abs - 1e-3).sign.max(0);
		if(isBent == 0) { ^phase };
		^Select.kr(isBent, [phase, 1 - exp(curvature * phase) / (1 - exp(curvature))])
	}
}
