// The range of a typed map whose parameters move. It widens at once, and narrows after a while.
// The twin of plugins/dsp/maps/range_follower.hpp.
OrbitaRangeFollower {
	const windowSteps = 128, leastFill = 0.75, narrowestRange = 1e-9;
	var kept, home, window, parameters, count = 0, windowsToNarrow = 0;

	// `home` is the x that the orbit starts from.
	*new { |range, home, parameters|
		^super.newCopyArgs(range, home, OrbitaExtremes(home), parameters)
	}

	range { ^this.prJoin(kept, window.all) }

	wholeState { ^kept ++ window.wholeState ++ [count, windowsToNarrow] }

	// Takes an OrbitaTypedOrbit after each of its steps, and the parameters of that step.
	follow { |orbit, newParameters|
		var isSettled, seen, narrows;
		if(newParameters != parameters) { windowsToNarrow = 2 };
		parameters = newParameters;
		if(orbit.hasJustRunAway) { ^this.prBeginWindow(orbit.x) };
		isSettled = window.add(orbit.x, false);
		count = min(count + 1, windowSteps);
		if(count < windowSteps or: { isSettled.not }) { ^this };
		seen = this.prJoin(window.all, [home, home]);
		narrows = windowsToNarrow > 0 and: { this.prWidth(window.all) > narrowestRange }
		and: { this.prWidth(seen) < (leastFill * this.prWidth(kept)) };
		kept = if(narrows) { seen } { this.range };
		windowsToNarrow = max(windowsToNarrow - 1, 0);
		this.prBeginWindow(orbit.x)
	}

	prBeginWindow { |x|
		window = OrbitaExtremes(x);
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
