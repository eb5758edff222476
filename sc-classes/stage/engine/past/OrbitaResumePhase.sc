// The resumes of SuperCollider's own UGens that go round. Fast ones are followed too, as the beats
// between two of them are slow.
OrbitaResumePhase : OrbitaResume {
	*ugenClasses { ^[LFSaw, LFTri, LFPar, LFCub, LFPulse, VarSaw] }

	resume {
		var freq = this.prSteps(0);
		freq !? { ^graph.replace(ugen, OrbitaCallback(this, \prCopy, this.prCycles(freq))) };
		if(graph.isSteady(ugen.inputs[0])) {
			^graph.replace(ugen, OrbitaCallback(this, \prCopyByFreq))
		};
		this.prIndexOfDetuning(ugen.inputs[0]) !? { |index|
			^graph.replace(ugen, OrbitaCallback(this, \prCopyDetuned, index))
		};
		graph.estimate(ugen.inputs[0]) !? { |hertz|
			graph.replace(ugen, OrbitaCallback(this, \prCopy, hertz * graph.secondsOf(ugen)))
		}
	}

	// The lowest phase that it takes, and the length of a cycle.
	prRange {
		^switch(ugen.class, LFSaw, #[-1, 2], LFTri, #[-1, 4], LFPar, #[-1, 4], LFCub, #[-0.5, 2])
		? #[0, 1]
	}

	// The server rounds the step from each sample to the next.
	prStepOf { |hertz| ^OrbitaDouble.single(hertz / graph.tickRateOf(ugen)) }

	// The LF oscillators take one step as they are made.
	prCycles { |freq|
		var steps = OrbitaSteps.combine([freq], { |hertz| this.prStepOf(hertz[0]) });
		var early = if(ugen.class.name.asString.beginsWith("LF")) { steps.first - steps.last };
		^this.prSum(steps, graph.ticksOf(ugen)) + (early ? 0)
	}

	// Where a frequency is the sum of what is known and a constant: the place of that constant.
	prIndexOfDetuning { |input|
		var index;
		if(input.isKindOf(BinaryOpUGen).not or: { input.operator != '+' }) { ^nil };
		index = input.inputs.detectIndex(graph.isSteady(_)) ?? { ^nil };
		^graph.steps(input.inputs[1 - index]) !? { index }
	}

	prCopyByFreq { |inputs| ^this.prCopy(inputs[0] * graph.secondsOf(ugen), inputs) }

	prCopyDetuned { |index, inputs|
		var cycles = this.prCycles(graph.steps(ugen.inputs[0].inputs[1 - index])) % 1;
		^this.prCopy(inputs[0].inputs[index] * graph.secondsOf(ugen) + cycles, inputs)
	}

	prCopy { |cycles, inputs|
		var lowest, period;
		#lowest, period = this.prRange;
		^graph.copyOf(ugen,
			inputs.put(1, (cycles % 1 * period - lowest + inputs[1]) % period + lowest))
	}
}

OrbitaResumeSine : OrbitaResumePhase {
	// Its phase is a whole number, which goes round after so many.
	const cycle = 536870912.0;

	*ugenClasses { ^[SinOsc] }

	prStepOf { |hertz| ^(hertz.abs * cycle / graph.tickRateOf(ugen)).floor * hertz.sign / cycle }
	prCopy { |cycles, inputs| ^graph.copyOf(ugen, inputs.put(1, cycles % 1 * 2pi + inputs[1])) }
}

OrbitaResumeImpulse : OrbitaResumePhase {
	*ugenClasses { ^[Impulse] }

	resume {
		if(this.prNumber(0) != 0) { ^super.resume };
		if(this.prStartsOthers(ugen).not) { graph.silence(ugen) }
	}

	// Each pulse lasts for the block that it falls in.
	steps {
		var freq = this.prNumber(0) ?? { ^nil }, phase = this.prNumber(1) ?? { ^nil };
		var steps = OrbitaSteps(0), count = 0, block = 0;
		phase = phase.neg % 1;
		if(freq == 0) { ^if(phase == 0) { OrbitaSteps(1).put(1, 0) } { steps } };
		if(freq < 0 or: { freq * 2 > graph.rate } or: { freq * graph.seconds > mostSkipped }) {
			^nil
		};
		while {
			block = (count + phase / freq * graph.tickRateOf(ugen) - 1e-6).ceil.max(0);
			block = (block / graph.ticksPerBlockOf(ugen)).floor;
			block < graph.age
		} {
			steps.put(block, 1).put(block + 1, 0);
			count = count + 1
		};
		^steps
	}

	prStepOf { |hertz| ^hertz / graph.tickRateOf(ugen) }

	// A pulse that fell due since the last sample is still to come, and the phase 0 gives one.
	prCopy { |cycles, inputs|
		var phase = cycles % 1 + inputs[1] % 1, step = this.prSteps(0) !? (_.last);
		if(phase.isNumber and: { step.notNil }) {
			if(phase < this.prStepOf(step) or: { phase > (1 - 1e-7) }) { phase = 0 }
		};
		^graph.copyOf(ugen, inputs.put(1, phase))
	}

	// These start afresh, and have no value or never end without their first trigger.
	prStartsOthers { |source|
		var waiting = [
			DetectSilence, Demand, Latch, TRand, TIRand, TExpRand, TWindex, SetResetFF, ToggleFF,
			RandSeed
		];
		^graph.readersOf(source).any { |reader|
			if(reader.isKindOf(BasicOpUGen)) { this.prStartsOthers(reader) } {
				waiting.includes(reader.class)
			}
		}
	}
}

// It is followed if nothing resets it.
OrbitaResumePhasor : OrbitaResume {
	*ugenClasses { ^[Phasor] }

	resume {
		var rate = this.prSteps(1), from = this.prNumber(2), to = this.prNumber(3);
		if([rate, from, to].includes(nil) or: { ugen.inputs[0] != 0 } or: { to <= from }) { ^this };
		graph.replace(ugen,
			OrbitaCallback(this, \prCopy, this.prSum(rate, graph.ticksOf(ugen)) % (to - from)))
	}

	prCopy { |distance, inputs|
		^(graph.copyOf(ugen, inputs)[0] + distance).wrap(inputs[2], inputs[3])
	}
}
