// The numbers of a lane as controls. Lanes that differ only in these have the same SynthDef, so one
// becomes the other with a message.
OrbitaLaneControls {
	// `pace` is the lane's beats in a second. `args` are the controls' indices and values.
	var <pace, isFixed, <args;

	*new { |pace| ^super.newCopyArgs(pace, false, []) }
	*fixed { |pace| ^super.newCopyArgs(pace, true) }

	// Returns a signal for each number.
	take { |values|
		var controls;
		if(isFixed) { ^values };
		controls = NamedControl.kr(("orbitaDial" ++ args.size).asSymbol, 0 ! values.size).asArray;
		values.do { |value, i| args = args.add(controls[0].source.specialIndex + i).add(value) };
		^controls
	}

	glide { |values| ^if(isFixed) { values } { OrbitaGlide.kr(this.take(values), NamedControl.kr(\orbitaGlide, 0)).asArray } }

	// Makes dials of the constant ones among these inputs of a UGen, and returns that.
	tune { |ugen, indices|
		indices = indices.select { |index| ugen.inputs[index].isNumber };
		if(indices.notEmpty) { this.take(ugen.inputs[indices]).do { |dial, i| ugen.inputs[indices[i]] = dial } };
		^ugen
	}

	// docs/architecture.md has the order of these UGens' inputs.
	tuneMap { |ugen|
		if(ugen.inputs[0].isKindOf(Dchaos)) { this.tune(ugen.inputs[0], #[1, 2] ++ this.prSystemInputs(ugen.inputs[0], 4)) };
		^this.class.paced(this.tune(ugen, (if(ugen.inputs[0].isNumber) { #[0, 1, 2] } ++ this.prSystemInputs(ugen, 10))), pace)
	}

	// Every coordinate of a flow, with a cycle in `dur`.
	flow { |system, dur, restart|
		var freq = 1 / dur.value, outputs;
		outputs = ChaosFlow.kr(system, if(freq.isNumber) { this.take([freq]).first } { freq } * pace, restart);
		this.tune(outputs[0].source, (6..outputs[0].source.inputs.lastIndex));
		^outputs
	}

	// A MapChaos or a series takes its pace as one more input.
	*paced { |ugen, pace| ^ugen.inputs_(ugen.inputs.copy.add(pace)) }

	// The range and the parameters, but not the start.
	prSystemInputs { |ugen, first| ^Array.series(6, first + 2) ++ Array.series(ugen.inputs.size - first - 14, first + 14) }
}
