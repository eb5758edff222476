// Turns the numbers in a lane's graph into controls. Lanes that differ only in those numbers have
// the same SynthDef, so one becomes the other with a message.
OrbitaLaneControls {
	// `pace` is the lane's beats in a second. `args` are the controls' indices and values.
	var <pace, isFixed, <args;

	*new { |pace| ^super.newCopyArgs(pace, false, []) }

	// These leave the numbers as they are.
	*fixed { |pace| ^super.newCopyArgs(pace, true) }

	// A MapChaos or a series takes its pace as one more input.
	*paced { |ugen, pace| ^ugen.inputs_(ugen.inputs.copy.add(pace)) }

	// Returns a signal for each number, which glides when the number changes.
	gliding { |values|
		if(isFixed) { ^values };
		^OrbitaGlide.kr(this.prControlsFor(values), NamedControl.kr(\orbitaGlide, 0)).asArray
	}

	// Returns the MapChaos. docs/formats.md has the order of these UGens' inputs.
	exposeMap { |ugen|
		var dur = ugen.inputs[0];
		if(dur.isKindOf(Dchaos)) { this.prExpose(dur, #[1, 2] ++ this.prSystemInputs(dur, 4)) };
		this.prExpose(ugen, if(dur.isNumber) { #[0, 1, 2] } ++ this.prSystemInputs(ugen, 10));
		^this.class.paced(ugen, pace)
	}

	// Every coordinate of a flow, with a cycle in `dur`. Its parameters are its last inputs.
	flow { |system, dur, restart|
		var freq = 1 / dur.value, count = system.parameterValues.size, outputs, ugen;
		if(freq.isNumber) { freq = this.prControlsFor([freq]).first };
		outputs = ChaosFlow.kr(system, freq * pace, restart);
		ugen = outputs[0].source;
		this.prExpose(ugen, Array.series(count, ugen.inputs.size - count));
		^outputs
	}

	prControlsFor { |values|
		var controls;
		if(isFixed) { ^values };
		controls = NamedControl.kr(("orbitaNumber" ++ args.size).asSymbol, 0 ! values.size).asArray;
		values.do { |value, i| args = args.add(controls[0].source.specialIndex + i).add(value) };
		^controls
	}

	// Makes controls of the constant ones among these inputs of a UGen.
	prExpose { |ugen, indices|
		indices = indices.select { |index| ugen.inputs[index].isNumber };
		if(indices.isEmpty) { ^this };
		this.prControlsFor(ugen.inputs[indices]).do { |control, i|
			ugen.inputs[indices[i]] = control
		}
	}

	// The range and the parameters, but not the start or the program.
	prSystemInputs { |ugen, first|
		var at = OrbitaMapInputs(ugen, first);
		^(at.range..at.start - 1) ++ Array.series(at.end - at.parameters, at.parameters)
	}
}
