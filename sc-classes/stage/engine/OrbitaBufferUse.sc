// Which buffers a SynthDef reads. A graph has only their numbers, so this finds the inputs that are
// buffers by the names of the UGens' arguments.
OrbitaBufferUse {
	const bufferNames = #[
		bufnum, buffer, buf, sndbuf, envbufnum, kernel, irbufnum, bufnumA, bufnumB
	];
	// These arguments do not become the first inputs of their UGens.
	const movedNames = #[numChannels, numChans, inputArray, channelsArray, input];
	classvar inputsByClass;
	// `numbers` are constants, and `controls` are ControlNames. If it `isComputed`, any buffer may
	// be read. `streams` says whether it plays from disk through a buffer.
	var <numbers, <controls, <isComputed = false, <streams = false;

	*new { |synthDef| ^super.newCopyArgs(IdentitySet.new, []).init(synthDef) }

	// The indices of the inputs through which a UGen of this class reads buffers.
	*inputsOf { |class|
		inputsByClass = inputsByClass ?? { IdentityDictionary.new };
		inputsByClass[class] ?? { inputsByClass[class] = this.prFindInputs(class) };
		^inputsByClass[class]
	}

	*prFindInputs { |class|
		var methods = #[ar, kr, new, ir].collect(class.class.findRespondingMethodFor(_));
		var onlyWrites = [RecordBuf, BufWr, Dbufwr, DiskOut, ScopeOut].includes(class);
		var names = methods.reject(_.isNil).collect { |method|
			method.argNames.as(Array).drop(1).reject(movedNames.includes(_))
		}.detect(_.includesAny(bufferNames));
		if(onlyWrites or: { names.isNil }) { ^[] };
		^names.selectIndices(bufferNames.includes(_))
	}

	init { |synthDef|
		synthDef.children.do { |ugen|
			if(ugen.isKindOf(VOsc) or: { ugen.isKindOf(VOsc3) }) { isComputed = true };
			if(ugen.isKindOf(DiskIn) or: { ugen.isKindOf(VDiskIn) }) { streams = true };
			this.class.inputsOf(ugen.class).do { |i| this.prNote(ugen.inputs[i], synthDef) }
		}
	}

	isEmpty { ^numbers.isEmpty and: { controls.isEmpty } and: isComputed.not }

	// `key` is the name or the index of a control, as a message gives it.
	controlAt { |key|
		^controls.detect { |control|
			if(key.isNumber) { control.index == key } { control.name.asSymbol == key.asSymbol }
		}
	}

	// A LocalBuf is the synth's own, and a chain of spectra begins with a buffer that is noted.
	prNote { |input, synthDef|
		case
			{ input.isNumber } { if(input >= 0) { numbers.add(input.asInteger) } }
			{ input.isNil or: { input.isKindOf(WidthFirstUGen) } } { }
			{ input.isKindOf(OutputProxy) and: { input.source.class.isControlUGen } } {
				this.prNoteControl(input.source.specialIndex + input.outputIndex, synthDef)
			}
			{ isComputed = isComputed or: { this.prIsLocal(input).not } }
	}

	prNoteControl { |index, synthDef|
		var named = synthDef.allControlNames.asArray.detect { |control| control.index == index };
		if(named.isNil) { ^isComputed = true };
		named = ControlName(named.name, index, named.rate, synthDef.controls[index]);
		controls = controls.add(named)
	}

	prIsLocal { |ugen| ^ugen.source.inputs.asArray.any(_.isKindOf(WidthFirstUGen)) }
}
