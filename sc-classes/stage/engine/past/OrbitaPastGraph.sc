// The graph of a synth that began before a seek arrives. It works out what the inputs of its UGens
// have been, and makes a copy in which they start where they would have got to.
OrbitaPastGraph {
	// `changes` go from a UGen to what makes its outputs in the copy.
	var past, <synth, <def, known, changes, <doneAction, triggers;

	*new { |past, synth, def|
		^super.newCopyArgs(past, synth, def, IdentityDictionary.new, IdentityDictionary.new)
	}

	// The blocks that it has run for, and the blocks in a second.
	age { ^past.arrival - synth.birth }
	rate { ^past.rate }
	seconds { ^this.age / this.rate }
	buffers { ^past.buffers }
	sizes { ^past.sizes }
	sampleRate { ^past.sampleRate }
	isOver { ^doneAction.notNil }

	// A tick is one of a UGen's own samples. OffsetOut makes a note late by part of a block.
	ticksPerBlockOf { |ugen|
		^if(ugen.rate == \audio) { (this.sampleRate / this.rate).round(1.0) } { 1 }
	}

	ticksOf { |ugen|
		var isLate = ugen.rate == \audio and: { synth.offset > 0 }
		and: { def.children.any(_.isKindOf(OffsetOut)) };
		^(this.age - if(isLate) { synth.offset } { 0 } * this.ticksPerBlockOf(ugen)).round(1.0)
	}

	tickRateOf { |ugen| ^this.rate * this.ticksPerBlockOf(ugen) }
	secondsOf { |ugen| ^this.ticksOf(ugen) / this.tickRateOf(ugen) }

	readersOf { |ugen|
		^def.children.select { |reader|
			reader.inputs.asArray.any { |each| each.isKindOf(UGen) and: { each.source === ugen } }
		}
	}

	indexOf { |name|
		name = name.asSymbol;
		^(def.allControlNames ? def.controlNames).asArray.detect { |control|
			control.name.asSymbol == name
		} !? (_.index)
	}

	triggerControls {
		^triggers ?? {
			triggers = def.children.select(_.isKindOf(TrigControl)).collect { |ugen|
				Array.series(ugen.numOutputs, ugen.specialIndex)
			}.flatten
		}
	}

	// The function gets each control bus that it writes, and the input that the bus then holds, or
	// nil if that is only added to it.
	busWritersDo { |function|
		def.children.do { |ugen|
			var first = if(this.prWritesControlBus(ugen)) { this.number(ugen.inputs[0]) };
			first !? {
				ugen.inputs.drop(ugen.class.numFixedArgs).do { |input, i|
					function.value(first.asInteger + i, if(ugen.isKindOf(ReplaceOut)) { input })
				}
			}
		}
	}

	// What an input has been since the synth began, as OrbitaSteps. It is nil for a signal that
	// moves all the time, or that cannot be told.
	steps { |input|
		if(input.isKindOf(UGen).not) { ^input !? { OrbitaSteps(OrbitaDouble.single(input)) } };
		if(known[input].isNil) { known[input] = Ref(this.prStepsOf(input)) };
		^known[input].value
	}

	// The same for a double that travels as three inputs, from this index on.
	doubleSteps { |ugen, index|
		^OrbitaSteps.combine(ugen.inputs[index..index + 2].collect(this.steps(_)), { |parts|
			parts[0] + (parts[1] + parts[2])
		})
	}

	// The value of an input that has never changed, or else nil.
	number { |input| ^this.steps(input) !? { |steps| if(steps.isConstant) { steps.first } } }

	// Whether an input has never changed, though its value may be known only to the server.
	isSteady { |input|
		var ugen;
		if(this.number(input).notNil) { ^true };
		ugen = input.source;
		if(ugen.rate == \scalar) { ^true };
		if([BasicOpUGen, BufInfoUGenBase, MulAdd, Sum3, Sum4].any(ugen.isKindOf(_)).not) { ^false };
		^ugen.inputs.every(this.isSteady(_))
	}

	// Its present value, or else the middle of those that it may have, or nil.
	estimate { |input|
		^this.steps(input) !? (_.last) ?? {
			OrbitaEstimate(this.sizes, this.sampleRate).of(input, { |index|
				var value = synth.settingsOf(index).last;
				if(value.isNumber) { value }
			}) !? { |values| values.asArray.mean }
		}
	}

	// Lets each kind of OrbitaResume see the UGens that it knows.
	resume {
		if(this.age <= 0) { ^this };
		def.children.do { |ugen|
			if(this.isOver.not) { OrbitaResume.for(ugen, this) !? (_.resume) }
		};
		if(this.isOver.not and: { synth.isNote } and: { this.prHasOutlived }) { this.end }
	}

	// What an OrbitaResume can ask for.

	// The synth has freed itself.
	end { |action = 2| doneAction = action }

	// In the copy, the callback gets the UGen's inputs and returns its outputs.
	replace { |ugen, callback| changes[ugen] = callback }

	// The values replace its inputs from an index on, or come after them.
	setInputs { |ugen, index, values|
		this.replace(ugen, OrbitaCallback(this, \prWithInputs, ugen, index, values))
	}

	addToInput { |ugen, index, number|
		this.replace(ugen, OrbitaCallback(this, \prWithSum, ugen, index, number))
	}

	addToOutput { |ugen, number|
		if(number != 0) { this.replace(ugen, OrbitaCallback(this, \prPlus, ugen, number)) }
	}

	silence { |ugen| this.replace(ugen, OrbitaCallback(this, \prSilence, ugen.rate)) }

	// The copy.

	hasChanges { ^changes.notEmpty }

	// A SynthDef with no name. Its UGens keep their order, and so their random numbers.
	resumedDef {
		var copy = def.copy, outer = UGen.buildSynthDef, outputs = IdentityDictionary.new;
		copy.name_('').children_([]).variants_(nil).widthFirstUGens_(nil).desc_(nil)
		.constants_(Dictionary.new).constantSet_(Set.new);
		protect {
			UGen.buildSynthDef = copy;
			def.children.do { |ugen| outputs[ugen] = this.prOutputsOf(ugen, outputs) }
		} {
			UGen.buildSynthDef = outer
		};
		^copy.collectConstants.indexUGens
	}

	// Inside the copy: the outputs of a UGen like this one, with these inputs.
	copyOf { |ugen, inputs|
		var copy = ugen.shallowCopy.inputs_(inputs).synthDef_(UGen.buildSynthDef);
		if(copy.isKindOf(MultiOutUGen)) { copy.initOutputs(ugen.numOutputs, ugen.rate) };
		UGen.buildSynthDef.addUGen(copy);
		^if(copy.isKindOf(MultiOutUGen)) { copy.channels } { [copy] }
	}

	prOutputsOf { |ugen, outputs|
		var inputs = ugen.inputs.collect { |input|
			if(input.isKindOf(UGen)) { outputs[input.source][input.outputIndex] } { input }
		};
		^(changes[ugen] !? (_.value(inputs)) ?? { this.copyOf(ugen, inputs) }).asArray
	}

	prWithInputs { |ugen, index, values, inputs|
		^this.copyOf(ugen, inputs.keep(index) ++ values ++ inputs.drop(index + values.size))
	}

	prWithSum { |ugen, index, number, inputs|
		^this.copyOf(ugen, inputs.put(index, inputs[index] + number))
	}

	prSilence { |rate| ^if(rate == \audio) { DC.ar(0) } { DC.kr(0) } }

	// A block or two may pass between the end of an envelope and that of its synth.
	prHasOutlived {
		var quiet = this.age - (synth.heard !? { synth.heard.last.key } ? 0) - 4;
		^quiet / this.rate > past.lifetimeOf(def).seconds { |name|
			synth.settingsOf(this.indexOf(name)).last
		}
	}

	prPlus { |ugen, number, inputs| ^this.copyOf(ugen, inputs) + number }

	prWritesControlBus { |ugen|
		^ugen.rate == \control and: { ugen.isKindOf(AbstractOut) } and: { ugen.writesToBus }
	}

	prStepsOf { |input|
		var ugen = input.source, index = input.outputIndex;
		if(ugen.class.isControlUGen) { ^this.prControlSteps(ugen, ugen.specialIndex + index) };
		if(ugen.class == In and: { ugen.rate == \control }) {
			^this.number(ugen.inputs[0]) !? { |bus| this.prBusSteps(bus + index) }
		};
		^OrbitaResume.for(ugen, this) !? (_.steps(index))
	}

	prBusSteps { |bus| ^past.busSteps(bus.asInteger) !? (_.since(synth.birth)) }

	prControlSteps { |ugen, index|
		var settings = synth.settingsOf(index), names = settings.values.reject(_.isNumber);
		var sources;
		if(ugen.rate == \scalar) { settings = OrbitaSteps(settings.first) };
		if(ugen.isKindOf(TrigControl)) { ^this.prPulses(settings) };
		if(names.isEmpty) { ^settings };
		names = names.as(IdentitySet).asArray;
		sources = names.collect { |name|
			name = name.asString;
			if(name[0] == $c) { this.prBusSteps(name.drop(1).asInteger) }
		};
		^OrbitaSteps.combine([settings] ++ sources, { |values|
			names.indexOf(values[0]) !? { |i| values[i + 1] } ? values[0]
		})
	}

	// A trigger control has its value for one block.
	prPulses { |settings|
		var pulses = OrbitaSteps(0);
		if(settings.values.every(_.isNumber).not) { ^nil };
		settings.times.do { |time, i| pulses.put(time, settings.values[i]).put(time + 1, 0) };
		^pulses
	}
}
