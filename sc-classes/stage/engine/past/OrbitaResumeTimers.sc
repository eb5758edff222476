// The resumes of SuperCollider's own UGens that run once, or die away.

OrbitaResumeLine : OrbitaResume {
	*ugenClasses { ^[Line, XLine] }

	resume {
		var seconds = this.prAtStart(2) ?? { ^this }, gone = graph.secondsOf(ugen);
		if(gone >= seconds and: { this.prFreesSynth(3) }) { ^graph.end(this.prSteps(3).last) };
		graph.replace(ugen, OrbitaCallback(this, \prCopy, seconds, min(gone, seconds)))
	}

	prAtStart { |index|
		^this.prSteps(index) !? (_.first) ?? { graph.estimate(ugen.inputs[index]) }
	}

	// One that has ended runs for a sample, and so is done.
	prCopy { |seconds, gone, inputs|
		var from = this.prSteps(0) !? (_.first) ? inputs[0];
		var to = this.prSteps(1) !? (_.first) ? inputs[1];
		var level = case
			{ gone >= seconds } { to }
			{ ugen.class == Line } { to - from * (gone / seconds) + from }
			{ (to / from) ** (gone / seconds) * from };
		^graph.copyOf(ugen, [level, to, max(seconds - gone, 1 / graph.tickRateOf(ugen)), inputs[3]])
	}
}

// These are followed if their one trigger came at the start.
OrbitaResumeTrig : OrbitaResume {
	*ugenClasses { ^[Trig, Trig1, TDelay] }

	resume {
		var trigger = this.prSteps(0) ?? { ^this }, rest;
		if(trigger.first <= 0 or: { this.prNumber(0).isNil and: { this.prIsOneImpulse.not } }) {
			^this
		};
		rest = (graph.estimate(ugen.inputs[1]) ?? { ^this }) - graph.secondsOf(ugen);
		if(rest > 0) { ^graph.setInputs(ugen, 0, [trigger.first, rest]) };
		if(ugen.class == TDelay and: { graph.readersOf(ugen).any(_.isKindOf(FreeSelf)) }) {
			^graph.end
		};
		graph.silence(ugen)
	}

	prIsOneImpulse {
		var input = ugen.inputs[0];
		^input.class == Impulse and: { input.inputs[0] == 0 }
	}
}

// A Lag starts at its input and a Decay at 0. What is left of the way there is added.
OrbitaResumeDecay : OrbitaResume {
	// What follows its input within this many seconds counts as that input.
	const shortLag = 0.25;

	*ugenClasses { ^[Lag, Decay, Decay2] }

	resume {
		var input = this.prSteps(0) ?? { ^this }, rests;
		var times = ugen.inputs.drop(1).collect(graph.estimate(_));
		if(times.includes(nil)) { ^this };
		rests = times.collect { |seconds| [this.prRestOf(input, seconds), seconds] };
		if(ugen.class == Decay2) { rests[0][0] = rests[0][0].neg };
		rests = rests.select { |rest| rest[0].abs > 1e-9 };
		if(rests.notEmpty) { graph.replace(ugen, OrbitaCallback(this, \prCopy, rests)) }
	}

	steps {
		var input = this.prSteps(0);
		if(ugen.class != Lag or: { input.isNil }) { ^nil };
		^if(input.isConstant or: { (this.prNumber(1) ? inf) <= shortLag }) { input }
	}

	// A Decay is followed if its input is pulses of one sample. It hears the first twice, as it
	// runs for a sample when it is made.
	prRestOf { |input, seconds|
		var rest = 0, left = { |time| 0.001 ** (graph.age - time / graph.rate / seconds) };
		if(seconds <= 0) { ^0 };
		input.times.reverseDo { |time, count|
			var i = input.times.lastIndex - count, value = input.values[i];
			if(left.(time) < 1e-9) { ^rest };
			if(ugen.class == Lag) {
				if(i > 0) { rest = rest + (input.values[i - 1] - value * left.(time)) }
			} {
				if(value != 0 and: { input.times[i + 1] != (time + 1) }) { ^0 };
				rest = rest + (value * left.(time) * if(time == 0) { 2 } { 1 })
			}
		};
		^rest
	}

	prCopy { |rests, inputs|
		^graph.copyOf(ugen, inputs) + rests.sum { |rest|
			XLine.multiNew(ugen.rate, 1, 1e-9, 3 * rest[1], 0) * rest[0]
		}
	}
}

// It waits for a first sound. In a note, that has come and gone.
OrbitaResumeSilence : OrbitaResume {
	*ugenClasses { ^[DetectSilence] }

	resume { if(graph.synth.isNote) { graph.replace(ugen, OrbitaCallback(this, \prCopy)) } }

	prCopy { |inputs|
		^graph.copyOf(ugen, inputs.put(0, inputs[0] + Impulse.multiNew(ugen.rate, 0, 0)))
	}
}

OrbitaResumeBufferInfo : OrbitaResume {
	*ugenClasses { ^[BufFrames, BufSampleRate, BufDur, BufRateScale] }

	steps {
		var steps = OrbitaSteps.combine([this.prSteps(0)], { |values|
			graph.sizes.infoOf(ugen, values[0], graph.sampleRate) !? OrbitaDouble.single(_)
		});
		^if(steps.notNil and: { steps.values.includes(nil).not }) { steps }
	}
}

// If the buffer's length is unknown here, the server finds out whether it has ended.
OrbitaResumePlayBuf : OrbitaResume {
	*ugenClasses { ^[PlayBuf] }

	resume {
		var start = this.prLastTrigger(2) ?? { ^this }, rate = this.prSteps(1), position, size;
		var ticks = graph.ticksOf(ugen) - (start * graph.ticksPerBlockOf(ugen));
		var first = this.prSteps(3) !? (_.at(start));
		if(first.isNil or: { rate.isNil }) {
			if(ugen.inputs[#[1, 3]].every(graph.isSteady(_))) {
				^graph.replace(ugen, OrbitaCallback(this, \prCopyByRate, ticks))
			};
			first = first ?? { graph.estimate(ugen.inputs[3]) } ?? { ^this };
			rate = rate ?? { graph.estimate(ugen.inputs[1]) !? OrbitaSteps(_) } ?? { ^this }
		};
		position = first + this.prSum(rate.since(start), ticks);
		size = graph.sizes.at(this.prSteps(0) !? (_.last));
		if(size.notNil and: { position < 0 or: { position >= (size[0] - 1) } }) {
			if(this.prNumber(4) == 0 and: { this.prFreesSynth(5) }) {
				^graph.end(this.prSteps(5).last)
			};
			if((this.prNumber(4) ? 0) >= 1) { position = position % size[0] }
		};
		graph.replace(ugen, OrbitaCallback(this, \prCopy, position))
	}

	prCopyByRate { |ticks, inputs| ^this.prCopy(inputs[1] * ticks + inputs[3], inputs) }

	prCopy { |position, inputs|
		if(inputs[2].isNumber.not) {
			position = Select.kr(OrbitaSignal.control(this.prRisesAgain(2, inputs)),
				[position, inputs[3]])
		};
		^graph.copyOf(ugen, inputs.put(3, position))
	}
}
