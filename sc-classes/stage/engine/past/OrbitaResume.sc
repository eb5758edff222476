// Moves one UGen of an OrbitaPastGraph on to where it would be. There is a subclass for each kind
// of UGen that can be followed. Any other starts afresh.
OrbitaResume {
	// What goes round or breaks more often than this in a second sounds the same from any point.
	const fastest = 100, mostSkipped = 100000;
	classvar kinds;
	var ugen, graph;

	*ugenClasses { ^[] }

	*for { |ugen, graph|
		kinds ?? {
			kinds = IdentityDictionary.new;
			OrbitaResume.allSubclasses.do { |kind| kind.ugenClasses.do(kinds.put(_, kind)) }
		};
		^kinds[ugen.class] !? (_.newCopyArgs(ugen, graph))
	}

	// Tells the graph what to change.
	resume { }

	// What this output has been, as OrbitaSteps, or nil.
	steps { |outputIndex| ^nil }

	// An input that the UGen has not been given counts as the default.
	prSteps { |index, default| ^graph.steps(ugen.inputs[index] ? default) }
	prNumber { |index| ^graph.number(ugen.inputs[index]) }

	// The block in which this trigger last fired, or 0. It is nil if that cannot be told.
	prLastTrigger { |index|
		^this.prSteps(index) !? { |steps| steps.rises.select(_ <= graph.age).last ? 0 }
	}

	// The sum of the values over so many of the UGen's own samples.
	prSum { |steps, ticks|
		var perBlock = graph.ticksPerBlockOf(ugen);
		^steps.sumTo(ticks / perBlock) * perBlock
	}

	// In the copy: a signal that is 1 from when the trigger at this index next fires.
	prRisesAgain { |index, inputs|
		var trigger = inputs[index], isHigh = this.prSteps(index).at(graph.age) > 0;
		var count = PulseCount.multiNew(if(trigger.rate == \audio) { \audio } { \control },
			trigger, 0);
		^count > isHigh.binaryValue
	}

	prIsTooFast { |count, blocks|
		^count > mostSkipped and: { count > (blocks / graph.rate * fastest) }
	}

	prFreesSynth { |doneActionIndex| ^(this.prSteps(doneActionIndex) !? (_.last) ? 0) > 1 }
}

// Arithmetic has no state, but others need to know what it has given.
OrbitaResumeOperator : OrbitaResume {
	const operators = #[
		'+', '-', '*', '/', '<', '>', '<=', '>=', '==', '!=', min, max, mod, pow, round, neg, abs,
		sign, floor, ceil, frac, squared, cubed, sqrt, exp, log, reciprocal, midicps, cpsmidi,
		midiratio, dbamp, ampdb, sin, cos
	];

	*ugenClasses { ^[BinaryOpUGen, UnaryOpUGen, MulAdd, Sum3, Sum4, Select, K2A, A2K, Clip] }

	steps {
		if(ugen.isKindOf(BasicOpUGen) and: { operators.includes(ugen.operator).not }) { ^nil };
		if(ugen.rate == \demand) { ^nil };
		^OrbitaSteps.combine(ugen.inputs.collect(graph.steps(_)), { |values|
			OrbitaDouble.single(this.prValueOf(values).asFloat)
		})
	}

	prValueOf { |values|
		var result;
		if(ugen.isKindOf(BasicOpUGen)) {
			result = values[0].perform(ugen.operator, *values.drop(1));
			^if(result.isNumber) { result } { result.binaryValue }
		};
		^switch(ugen.class,
			MulAdd, { OrbitaDouble.single(values[0] * values[1]) + values[2] },
			Select, { values.drop(1).clipAt(values[0].asInteger) },
			Clip, { values[0].clip(values[1], values[2]) },
			{ values.sum }
		)
	}
}

// UGens that stand still.
OrbitaResumeConstant : OrbitaResume {
	*ugenClasses { ^[DC, SampleRate, ControlRate, ControlDur] }

	steps { |outputIndex|
		^switch(ugen.class,
			DC, { this.prSteps(outputIndex) },
			ControlRate, { OrbitaSteps(graph.rate) },
			ControlDur, { OrbitaSteps(1 / graph.rate) },
			{ graph.buffers.sampleRate !? OrbitaSteps(_) }
		)
	}
}
