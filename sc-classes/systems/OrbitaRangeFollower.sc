// The range of a typed map whose parameters move. It widens at once, and narrows after a while.
// The twin of plugins/dsp/maps/range_follower.hpp.
OrbitaRangeFollower {
	const windowSteps = 128, leastFill = 0.75, narrowestRange = 1e-9;
	var kept, home, window, count = 0;

	// `home` is the x that the orbit starts from.
	*new { |range, home| ^super.newCopyArgs(range, home, OrbitaExtremes(home)) }

	range { ^this.prJoin(kept, window.all) }

	wholeState { ^kept ++ window.wholeState ++ count }

	// Takes an OrbitaTypedOrbit, after each of its steps.
	follow { |orbit|
		var isSettled = window.add(orbit.x, orbit.hasJustRunAway), seen, isNarrow;
		count = min(count + 1, windowSteps);
		if(count < windowSteps or: { isSettled.not }) { ^this };
		seen = this.prJoin(window.all, [home, home]);
		isNarrow = this.prWidth(window.all) > narrowestRange
		and: { this.prWidth(seen) < (leastFill * this.prWidth(kept)) };
		kept = if(isNarrow) { seen } { this.range };
		window = OrbitaExtremes(orbit.x);
		count = 0
	}

	prJoin { |a, b| ^[min(a[0], b[0]), max(a[1], b[1])] }
	prWidth { |range| ^range[1] - range[0] }
}

// The lowest and highest values of an orbit. Those that it takes on its way to infinity are
// forgotten, so a value is settled only when a smaller one has followed it.
OrbitaExtremes {
	var lowest, highest, settledLowest, settledHighest, lastSize;

	*new { |x| ^super.newCopyArgs(x, x, x, x, x.abs) }

	all { ^[lowest, highest] }
	settled { ^[settledLowest, settledHighest] }
	wholeState { ^[lowest, highest, settledLowest, settledHighest, lastSize] }

	// Returns whether all values are now settled.
	add { |x, hasJustRunAway|
		var size = x.abs, settles = size <= lastSize;
		if(hasJustRunAway) {
			lowest = settledLowest;
			highest = settledHighest
		};
		if(x < lowest) { lowest = x } { if(x > highest) { highest = x } };
		if(settles) {
			settledLowest = lowest;
			settledHighest = highest
		};
		lastSize = size;
		^settles
	}
}
