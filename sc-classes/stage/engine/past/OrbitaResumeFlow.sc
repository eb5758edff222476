// Only the server has a flow's very orbit. It gets the history of a ChaosFlow's inputs in a buffer,
// plays through that away from its audio thread, and leaves the outcome in the buffer.
OrbitaResumeFlow : OrbitaResume {
	const freqInput = 0, resetInput = 1, flowInput = 2;

	*ugenClasses { ^[ChaosFlow] }

	resume {
		var first = ugen.firstParameter;
		var head = (flowInput..first - 1).collect { |i| this.prSteps(i) !? (_.first) };
		var indices = [resetInput, freqInput] ++ Array.series(ugen.inputs.size - first, first);
		var inputs = OrbitaSteps.combine(indices.collect(this.prSteps(_)), { |values| values });
		var table, wasHigh = true, cycles = 0;
		if(inputs.isNil or: { head.includes(nil) }) { ^this };
		table = OrbitaFlowHistory(head, graph.rate, ugen.isTyped);
		inputs.stretchesDo(graph.age + 1, { |values, start, length|
			length = min(length, graph.age - start);
			table.add(length, values[0] > 0 and: wasHigh.not, values.drop(1));
			wasHigh = values[0] > 0;
			cycles = length * values[1].abs / graph.rate + cycles
		});
		if(this.prIsTooFast(cycles, graph.age)) { ^this };
		graph.replace(ugen, OrbitaCallback(this, \prCopy, table))
	}

	prCopy { |table, inputs| ^graph.copyOf(ugen, inputs ++ [OrbitaTable.lender.value(table)]) }
}

// The buffer for that. plugins/dsp/flows/flow_history.hpp gives the layout.
OrbitaFlowHistory : OrbitaTable {
	const version = 1, numParameters = 6, floatsOfState = 1024, floatsOfTypedState = 2048;
	var head, rows, isTyped;

	// `head` is the flow's number, its program if it is typed, and its start.
	*new { |head, rate, isTyped|
		^super.newCopyArgs(head ++ OrbitaDouble.inputs(rate), List.new, isTyped)
	}

	// `values` are the frequency and the parameters.
	add { |numBlocks, restarts, values|
		rows.add(OrbitaDouble.inputs(numBlocks) ++ [restarts.binaryValue]
			++ if(isTyped) { values } { values.extend(numParameters + 1, 0) })
	}

	key { ^this }

	floats {
		var floats = FloatArray.newFrom([version, rows.size] ++ head ++ rows.array.flatten);
		^floats.extend(max(floats.size, if(isTyped, floatsOfTypedState, floatsOfState)), 0)
	}

	finishMessages { |bufnum| ^[["/b_gen", bufnum, "orbitaFlowHistory"]] }
}
