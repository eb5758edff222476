// Follows an orbit in rounds, to find its Lyapunov exponents, its regime and its period.
//
// The first round is left out as a transient. An orbit that has begun to repeat is measured afresh,
// until some more rounds have confirmed it, so a chaotic transient does not count against it.
OrbitaSurvey : OrbitaBackgroundTask {
	var equation, parameters, <exponents, <regime, <period;
	// `growth` has the logarithm of the stretching along each direction, over `time`.
	var point, growth, time, round = 0, repeats, confirmed = 0;

	*new { |equation, parameters, start| ^super.new.init(equation, parameters, start) }

	roundSize { ^2500 }

	// The exponents of what has been measured.
	rates { ^(growth / time).sort.reverse }

	work {
		var steps = this.roundSize - (this.roundSize % (repeats ? 1)), found;
		if(this.measure(steps).not) { ^this.prEnd(\diverges, nil, inf ! growth.size) };
		found = this.findRepeat;
		round = round + 1;
		confirmed = if(found.notNil and: { found == repeats }) { confirmed + 1 } { 0 };
		case
			{ confirmed == this.numConfirmations } { this.endRepeating(found) }
			{ round >= this.numRounds } { this.endOtherwise }
			{ round == 1 or: { found.notNil and: { confirmed == 0 } } } { this.forget };
		repeats = found
	}

	forget {
		growth = 0.0 ! equation.init.size;
		time = 0.0
	}

	// The least number of steps after which all points come again within a tolerance, if they do
	// so at least twice. A point is a number or an Array.
	*periodOf { |points, tolerance|
		var last = points.size - 1;
		var isNear = { |i, j| (points[i] - points[j]).abs.asArray.sum <= tolerance };
		(points.size div: 2).do { |i|
			var steps = i + 1;
			var repeats = isNear.(last, last - steps) and: {
				points.every { |each, j| isNear.(j, last - (last - j % steps)) }
			};
			if(repeats) { ^steps }
		};
		^nil
	}

	init { |anEquation, someParameters, start|
		equation = anEquation;
		parameters = someParameters;
		this.begin(start).forget
	}

	prEnd { |aRegime, aPeriod, someExponents|
		regime = aRegime;
		period = aPeriod;
		exponents = someExponents ?? { this.rates };
		isDone = true
	}
}
