// The longest that a note of one instrument can last after the last message for it.
OrbitaLifetime {
	// A note that frees itself at a time that cannot be told is taken to last this much longer than
	// its envelopes.
	const <unknownSeconds = 20;
	// `asked` has the names and the values that `lastResult` was worked out from.
	var def, sizes, sampleRate, estimate, names, enders, asked, lastResult;

	*new { |def, sizes, sampleRate|
		^super.newCopyArgs(def, sizes, sampleRate, OrbitaEstimate(sizes, sampleRate)).init
	}

	init {
		names = Array.newClear(def.controls.size);
		(def.allControlNames ? def.controlNames).do { |control|
			control.defaultValue.size.max(1).do { |i|
				names[control.index + i] = control.name.asSymbol -> control.defaultValue.size
			}
		};
		enders = def.children.asArray.select(this.prEnds(_))
	}

	// The function gives the value for a control's name, or nil for its default. It may be inf.
	seconds { |valueOf|
		if(asked.notNil and: { asked.every { |pair| valueOf.value(pair.key) == pair.value } }) {
			^lastResult
		};
		asked = [];
		lastResult = enders.collect { |ugen|
			this.prLifeBy(ugen, { |index| this.prControl(index, valueOf) })
		}.minItem ? inf;
		^lastResult
	}

	prControl { |index, valueOf|
		var name = names[index] ?? { ^nil }, value = valueOf.value(name.key);
		asked = asked.add(name.key -> value);
		if(value.isNil) { ^def.controls[index] };
		if(name.value > 1) { ^nil };
		if(value.isKindOf(Buffer)) { ^value.bufnum };
		^if(value.isNumber or: { value.isKindOf(Array) and: { value.every(_.isNumber) } }) { value }
	}

	prDoneActionOf { |ugen|
		^switch(ugen.class.name,
			\EnvGen, 4, \Linen, 4, \Line, 3, \XLine, 3, \PlayBuf, 5, \LFGauss, 4, \DetectSilence, 3,
			\Duty, 2, \TDuty, 2, \DemandEnvGen, 9
		) !? ugen.inputs[_]
	}

	// It is false for a UGen that only the user's messages can make free the synth.
	prEnds { |ugen|
		var action = this.prDoneActionOf(ugen), sources;
		var frees = [FreeSelf, FreeSelfWhenDone].includes(ugen.class)
		or: { action.notNil and: { action.isNumber.not or: { action > 1 } } };
		if(frees.not or: { this.prIsTimer(ugen) }) { ^frees };
		sources = this.prSourcesOf(ugen);
		if(ugen.class == DetectSilence) { ^sources.any(this.prDiesAway(_)) };
		if(sources.any { |each| each.rate == \demand and: { each.inputs[0] == inf } }) { ^false };
		^sources.any { |each| each.isKindOf(BasicOpUGen).not and: { each.class.isControlUGen.not } }
	}

	// What it hears may keep it going.
	prIsEffect {
		^def.children.any { |ugen| ugen.isKindOf(AbstractIn) and: { ugen.class != LocalIn } }
	}

	prIsTimer { |ugen| ^[EnvGen, Linen, Line, XLine, PlayBuf, LFGauss].includes(ugen.class) }

	prDiesAway { |ugen|
		^this.prIsTimer(ugen) or: { [TrigControl, Trig, Trig1].includes(ugen.class) }
		or: { ugen.class == Impulse and: { ugen.inputs[0] == 0 } }
	}

	// All UGens that have a part in its inputs.
	prSourcesOf { |ugen|
		var found = IdentitySet.new, open = [ugen];
		while { open.notEmpty } {
			open.pop.inputs.do { |input|
				if(input.isKindOf(UGen) and: { found.includes(input.source).not }) {
					found.add(input.source);
					open = open.add(input.source)
				}
			}
		};
		^found.asArray
	}

	prLifeBy { |ugen, controlAt|
		var action = estimate.of(this.prDoneActionOf(ugen) ? 2, controlAt) ? 0;
		var gate = names.detectIndex { |name| name.notNil and: { name.key == \gate } };
		var seconds;
		if(action.asArray.minItem < 2) { ^inf };
		if(this.prIsTimer(ugen)) { seconds = this.prSpanOf(ugen, controlAt) };
		if(seconds.notNil) { ^seconds };
		if(this.prIsEffect) { ^inf };
		if(gate.notNil and: { (controlAt.value(gate) ? 1).asArray.maxItem > 0 }) { ^inf };
		^unknownSeconds + (this.prSourcesOf(ugen).select(this.prIsTimer(_)).collect { |timer|
			this.prSpanOf(timer, controlAt) ? 0
		}.maxItem ? 0)
	}

	// How long one of the UGens that tell time runs, or nil if that cannot be told.
	prSpanOf { |ugen, controlAt|
		var indices = switch(ugen.class,
			EnvGen, { [0, 7, 3] ++ (10, 14..ugen.inputs.lastIndex) },
			Linen, #[0, 1, 3], LFGauss, #[3, 0], PlayBuf, #[4, 0, 1]
		) ? #[2];
		var values = ugen.inputs[indices].collect(estimate.of(_, controlAt)), most, size;
		if(values.includes(nil)) { ^nil };
		most = values.collect { |value| value.asArray.maxItem };
		^switch(ugen.class,
			EnvGen, {
				if(this.prIsHeld(ugen, most[0], most[1] >= 0)) { inf } {
					most.drop(3).sum * most[2]
				}
			},
			Linen, { if(this.prIsHeld(ugen, most[0], true)) { inf } { most[1] + most[2] } },
			LFGauss, { if(most[0] > 0) { inf } { most[1] } },
			PlayBuf, {
				size = sizes.at(values[1]);
				if(size.isNil or: { most[0] >= 1 }) { inf } {
					size[0] / values[2].asArray.abs.minItem / this.prRateOf(ugen)
				}
			},
			{ most[0] }
		)
	}

	// Control rate is taken to be no slower than with blocks of 1024.
	prRateOf { |ugen| ^if(ugen.rate == \audio) { sampleRate } { sampleRate / 1024 } }

	// Whether it sustains, or has yet to be started.
	prIsHeld { |ugen, gate, sustains|
		if(gate > 0) { ^sustains };
		^this.prSourcesOf(ugen).every { |each|
			each.class != Impulse and: { each.class.isControlUGen.not or: {
				each.numOutputs.collect { |i| names[each.specialIndex + i] !? (_.key) }
				.includes(\gate).not
			} }
		}
	}
}
