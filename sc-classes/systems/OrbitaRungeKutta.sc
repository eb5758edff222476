// The arithmetic of a flow's states, which are Arrays. It is written out for each size of state, as
// that is several times as fast as a loop. Any number may be a Signal, for many orbits at once.
OrbitaRungeKutta {
	classvar all;
	// slope: { |field, state, parameters| }
	// step: { |field, state, parameters, h, slope| } is of fourth order. It gives the new state and
	// the last slope that it tried.
	// distance: { |state, other| } and size: { |state, base| } add up the coordinates' magnitudes.
	// along: { |state, amount, direction| } moves a state, and dot: { |a, b| } multiplies two.
	var <slope, <step, <distance, <size, <along, <dot;

	// A state has `width` numbers. Those beyond `numMeasured` are the time.
	*for { |width, numMeasured|
		var key = width * 2 + (width > numMeasured).binaryValue;
		all = all ?? { IdentityDictionary.new };
		all[key] ?? { all[key] = super.new.init(width, numMeasured) };
		^all[key]
	}

	init { |width, numMeasured|
		var each = { |code, count, between|
			Array.fill(count ? width, { |i| code.replace("#", i.asString) }).join(between ? ", ")
		};
		slope = "{ |f, s, p| f.value(%, p) }".format(each.("s[#]")).interpret;
		step = "{ |f, s, p, h, a|
			var %, half = h * 0.5, sixth = h / 6;
			var b = f.value(%, p), c = f.value(%, p), d = f.value(%, p);
			[[%], d]
		}".format(
			each.("x# = s[#]"),
			each.("half * a[#] + x#"), each.("half * b[#] + x#"), each.("h * c[#] + x#"),
			each.("b[#] + c[#] * 2 + a[#] + d[#] * sixth + x#")
		).interpret;
		distance = "{ |a, b| % }".format(each.("(a[#] - b[#]).abs", numMeasured, " + ")).interpret;
		size = "{ |s, base| base + % }".format(each.("s[#].abs", numMeasured, " + ")).interpret;
		along = "{ |s, h, a| [%] }".format(each.("a[#] * h + s[#]")).interpret;
		dot = "{ |a, b| % }".format(each.("(a[#] * b[#])", numMeasured, " + ")).interpret
	}
}
