// A flow that is given by its equations alone. Its time step and its range are measured at its
// defaults, when they are first needed.
OrbitaTypedFlow : OrbitaFlow {
	const trialSteps = 2000;
	var <typed;

	*new { |name, typed, defaults, init, sweep|
		^super.newCopyArgs(name, typed.parameterNames, defaults, init, nil, sweep).adopt(typed)
	}

	adopt { |someEquations|
		typed = someEquations;
		outputAxis = 0;
		picksStart = false
	}

	number { ^-1 }
	program { ^typed.program }
	field { ^field ?? { field = typed.program.field } }
	isForced { ^typed.program.usesTime }
	width { ^init.size + this.isForced.binaryValue }
	numMeasured { ^init.size }

	dt { ^dt ?? { this.prMeasure.dt } }
	range { ^range ?? { this.prMeasure.range } }

	// It keeps the second half of its steps, or the first few of an orbit that runs away.
	prMeasure {
		var point = OrbitaTrajectory(this, init + 1e-6, 1e-3, 1e-10, 1e3).tolerance_(1e-5);
		var steps = [], values = [], h, peaks, cycle;
		while { steps.size < trialSteps and: { (h = point.leap(defaults)) > 0 } } {
			steps = steps.add(h);
			values = values.add(point.x)
		};
		#steps, values = [steps, values].collect { |all|
			if(all.size < trialSteps) { all.keep(20) } { all.drop(trialSteps div: 2) }
		};
		peaks = values.differentiate.drop(1).sign.differentiate.count(_ < -1);
		cycle = if(peaks > 2) { steps.sum / peaks } { (steps ++ 1e-3).mean.min(1) * 15 };
		dt = this.prTidy(cycle / 60);
		range = if(values.isEmpty or: { values.maxItem - values.minItem < 1e-4 }) {
			init[0].abs.max(1) * #[-1, 1] + init[0]
		} {
			[values.minItem, values.maxItem]
		}
	}

	// The nearest of 1, 2 and 5 times a power of ten.
	prTidy { |step|
		var power = step.log10.floor;
		var digit = #[1, 2, 5, 10].minItem { |each| absdif(each.log10 + power, step.log10) };
		^if(power < 0) { digit / (10 ** power.neg) } { digit * (10 ** power) }
	}
}
