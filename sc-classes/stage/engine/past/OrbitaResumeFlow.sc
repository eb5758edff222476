// Only the server has a flow's very orbit. It gets the history of a ChaosFlow's inputs in a buffer,
// plays through that away from its audio thread, and leaves the outcome in the buffer.
OrbitaResumeFlow : OrbitaResume {
	const freqInput = 0, resetInput = 1, flowInput = 2, startInput = 3, parametersInput = 6;

	*ugenClasses { ^[ChaosFlow] }

	resume {
		var head = (flowInput..parametersInput - 1).collect { |i| this.prSteps(i) !? (_.first) };
		var indices = [resetInput, freqInput] ++ (parametersInput..ugen.inputs.lastIndex);
		var inputs = OrbitaSteps.combine(indices.collect(this.prSteps(_)), { |values| values });
		var table, wasHigh = true, cycles = 0;
		if(inputs.isNil or: { head.includes(nil) }) { ^this };
		table = OrbitaFlowHistory(head, graph.rate);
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
	const version = 1, numParameters = 6, floatsOfState = 1024;
	var head, rows;

	// `head` is the flow's number and its start.
	*new { |head, rate| ^super.newCopyArgs(head ++ OrbitaDouble.inputs(rate), List.new) }

	// `values` are the frequency and the parameters.
	add { |numBlocks, restarts, values|
		rows.add(OrbitaDouble.inputs(numBlocks) ++ [restarts.binaryValue]
			++ values.extend(numParameters + 1, 0))
	}

	key { ^this }

	floats {
		var floats = FloatArray.newFrom([version, rows.size] ++ head ++ rows.array.flatten);
		^floats.extend(max(floats.size, floatsOfState), 0)
	}

	finishMessages { |bufnum| ^[["/b_gen", bufnum, "orbitaFlowHistory"]] }
}
