// The gains that a source on paths gives its channels, as PanW's help states them.
OrbitaPathGains {
	// Returns amplitudes by channel, but for a factor that all of them share.
	// `offset` is the part of the span by which one channel of the sound lies from their middle.
	*of { |state, values, firstChannel = 0, offset|
		var sums = IdentityDictionary.new;
		state.branches.do { |branch|
			var level = branch.gainLane !? values[_] ? 1;
			if(level != 0) {
				this.prOfBranch(state, branch, values, offset).keysValuesDo { |channel, gain|
					channel = channel + firstChannel;
					sums[channel] = gain * level + (sums[channel] ? 0)
				}
			}
		};
		^sums
	}

	*prOfBranch { |state, branch, values, offset|
		var isPair = branch.gainLane.notNil, closed = state.closed and: isPair.not;
		var spread = if(isPair) { 2 } { values[\spread].max(1.001) }, gains, power = 0;
		var pos = branch.posLane !? values[_];
		if(pos.isNil) { ^IdentityDictionary[branch.path[0] -> 1] };
		offset !? { pos = this.prWithinSpan(pos, values[\span], offset, closed) };
		gains = this.prCosines(branch.path, pos, spread, closed, state.law);
		if(state.law != \power) { ^gains };
		gains.do { |gain| power = power + gain.squared };
		^gains.collect(_ / power.sqrt)
	}

	// As OrbitaPathBranch places it.
	*prWithinSpan { |pos, span, offset, closed|
		if(closed) { ^span * offset + pos };
		span = span.clip(-1.0, 1.0);
		^span * offset + pos.asFloat.clip(span.abs / 2, 1 - (span.abs / 2))
	}

	*prCosines { |path, pos, spread, closed, law|
		var size = path.size, gains = IdentityDictionary.new, reach = spread / 2, first, last;
		// The sine law is silent at its ends, where it is taken to wait just outside the path.
		var place = case
			{ closed } { pos % 1 * size }
			{ law == \sine } { (pos * (size + spread)).clip(0.01, size + spread - 1.01) - reach }
			{ pos.clip(0, 1) * (size - 1) };
		if(closed) { reach = reach.min(size / 2) };
		first = (place - reach).floor + 1;
		last = (place + reach).floor;
		if(closed.not) { #first, last = [first.max(0), last.min(size - 1)] };
		for(first.asInteger, last.asInteger, { |entry|
			var channel = path.wrapAt(entry);
			gains[channel] = cos(place - entry * pi / spread).max(0) + (gains[channel] ? 0)
		});
		^gains
	}
}
