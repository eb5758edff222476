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
	canJump { ^typed.program.canJump }
	width { ^init.size + this.isForced.binaryValue }
	numMeasured { ^init.size }

	dt { ^dt ?? { this.prMeasure.dt } }
	range { ^range ?? { this.prMeasure.range } }

	// It keeps the second half of its time, or the first few steps of an orbit that runs away.
	prMeasure {
		var point = OrbitaTrajectory(this, init + 1e-6, 1e-3, 1e-10, 1e3).tolerance_(1e-5);
		var steps = [], values = [], h, half, count;
		while { steps.size < trialSteps and: { (h = point.leap(defaults)) > 0 } } {
			steps = steps.add(h);
			values = values.add(point.x)
		};
		half = steps.sum / 2;
		count = steps.integrate.count(_ > half);
		#steps, values = [steps, values].collect { |all|
			if(all.size < trialSteps) { all.keep(20) } { all.keep(count.neg) }
		};
		dt = if(steps.isEmpty) { 0.01 } { this.prTidy(this.prCycleOf(steps, values) / 60) };
		range = if(values.isEmpty or: { values.maxItem - values.minItem < 1e-4 }) {
			init[0].abs.max(1) * #[-1, 1] + init[0]
		} {
			[values.minItem, values.maxItem]
		}
	}

	// Tiny turns do not count. With no peaks, a cycle is taken for 30 steps, as a sine needs.
	prCycleOf { |steps, values|
		var least = (values.maxItem - values.minItem) / 100, direction = 1, turns = 0;
		var farthest = values.first;
		values.do { |value|
			if(value - farthest * direction > 0) { farthest = value };
			if(farthest - value * direction > least) {
				farthest = value;
				direction = direction.neg;
				turns = turns + 1
			}
		};
		^if(turns > 5) { 2 * steps.sum / turns } { min(steps.squared.sum / steps.sum, 1) * 30 }
	}

	// The nearest of 1, 2 and 5 times a power of ten.
	prTidy { |step|
		var power = step.log10.floor;
		var digit = #[1, 2, 5, 10].minItem { |each| absdif(each.log10 + power, step.log10) };
		^if(power < 0) { digit / (10 ** power.neg) } { digit * (10 ** power) }
	}
}
