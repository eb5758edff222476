// The resumes of the small UGens that fades, glides and laps are made of.

// The twin of Glide in plugins/dsp/control/glide.hpp.
OrbitaResumeGlide : OrbitaResume {
	// `value` is what it gave in the last block, and `phase` is for the next.
	var target, value, from, phase = 1;

	*ugenClasses { ^[OrbitaGlide] }

	resume {
		var inputs = OrbitaSteps.combine((0..2).collect(this.prSteps(_)), { |values| values });
		var start = this.prSteps(3) !? (_.first), goals = this.prSteps(0);
		if(goals.isNil or: { goals.isConstant and: { start == goals.first } }) { ^this };
		if(inputs.isNil or: { start.isNil }) { ^graph.setInputs(ugen, 3, [goals.last]) };
		target = value = start;
		inputs.stretchesDo(graph.age + 1, { |values, time, length|
			this.prRun(min(length, graph.age - time), *values)
		});
		graph.setInputs(ugen, 3, [target] ++ if(phase < 1) { [from, phase] })
	}

	prRun { |length, goal, seconds, wrapPeriod|
		var step = 1 / (seconds * graph.rate);
		if(goal != target) {
			from = if(wrapPeriod > 0) { value - (value - goal).round(wrapPeriod) } { value };
			target = goal;
			phase = 0
		};
		phase = if(seconds > 0 and: { phase < 1 }) { length * step + phase } { inf };
		value = if(phase - step < 1) { target - from * (1 - cos(phase - step * pi)) / 2 + from } {
			target
		}
	}
}

OrbitaResumeSeries : OrbitaResume {
	// As in plugins/dsp/envelope/envelope.hpp, in blocks.
	const slack = 1e-6;

	*ugenClasses { ^[OrbitaSeriesGen] }

	resume {
		var series = this.prSeries, pace = this.prSteps(4, 1), start = this.prLastTrigger(1);
		var loops = this.prNumber(2), seconds, index;
		if([series, pace, start, loops].includes(nil)) { ^this };
		seconds = pace.since(start).sumTo(graph.age - start) / graph.rate;
		if(loops > 0 and: { series.duration > 0 }) { seconds = seconds % series.duration };
		index = series.indexAfter(seconds) - 1;
		if(index == series.numSegments and: { this.prFreesSynth(3) }) { ^graph.end };
		graph.replace(ugen, OrbitaCallback(this, \prCopy, index, seconds - series.timeAt(index)))
	}

	// It is known only for a series that holds each of a few values, and plays once.
	steps {
		var series = this.prSeries, steps;
		if(series.isNil or: { series.size > 64 } or: { this.prNumber(2) != 0 }) { ^nil };
		if(series.curves.any(_ != \hold) or: { this.prLastTrigger(1) != 0 }) { ^nil };
		steps = OrbitaSteps(series.values[0]);
		(this.prBlocksAt(series.times.drop(1)) ?? { ^nil }).do { |block, i|
			steps.put(block, series.values[i + 1])
		};
		^steps
	}

	// The blocks in which a looping series has gone back to its start, or nil.
	wraps {
		var length = this.prSeries !? (_.duration) ? 0, pace = this.prSteps(4, 1), count;
		if(length == 0 or: { pace.isNil } or: { this.prNumber(2) != 1 }) { ^nil };
		count = (pace.sumTo(graph.age) / graph.rate / length).floor + 1;
		if(this.prLastTrigger(1) != 0 or: { this.prIsTooFast(count, graph.age) }) { ^nil };
		^this.prBlocksAt(Array.series(count.asInteger, 1) * length)
	}

	prSeries { ^ugen.series !? (_.fromZero) }

	// The first block at or after each of these times of the series, as far as they are past.
	prBlocksAt { |times|
		var pace = this.prSteps(4, 1) ?? { ^nil }, blocks = Array(times.size), position = 0;
		var next = { (times[blocks.size] ? inf) * graph.rate - slack };
		pace.stretchesDo(graph.age, { |speed, start, length|
			while { next.value <= (speed * length + position) } {
				blocks = blocks.add(start + (next.value - position / speed).ceil.asInteger)
			};
			position = speed * length + position
		});
		^blocks
	}

	prCopy { |index, seconds, inputs|
		^graph.copyOf(ugen, inputs.extend(5, 1) ++ [index] ++ OrbitaDouble.inputs(seconds))
	}
}

// A lap begins where a rising ramp falls back.
OrbitaResumeDifference : OrbitaResume {
	*ugenClasses { ^[HPZ1] }

	steps {
		var ramp = ugen.inputs[0], steps = OrbitaSteps(0);
		if(ramp.isKindOf(OrbitaSeriesGen).not) { ^nil };
		if(ramp.series.isNil or: { ramp.series.size != 2 }) { ^nil };
		if(ramp.series.values != #[0.0, 1.0]) { ^nil };
		(OrbitaResume.for(ramp, graph).wraps ?? { ^nil }).do { |block|
			steps.put(block, -0.5).put(block + 1, 0)
		};
		^steps
	}
}

// These count triggers, or the first of them. They are followed only if nothing resets them.
OrbitaResumeCount : OrbitaResume {
	*ugenClasses { ^[PulseCount, SetResetFF] }

	resume {
		var count = this.steps !? (_.at(graph.age)) ? 0;
		if(ugen.class == PulseCount) { graph.addToOutput(ugen, count) }
	}

	steps {
		var trigger = this.prSteps(0), counts;
		if(trigger.isNil or: { this.prNumber(1) != 0 }) { ^nil };
		counts = OrbitaSteps((trigger.first > 0).binaryValue);
		trigger.rises.do { |time|
			counts.put(time, if(ugen.class == PulseCount) { counts.last + 1 } { 1 })
		};
		^counts
	}
}

OrbitaResumeSweep : OrbitaResume {
	*ugenClasses { ^[Sweep] }

	resume {
		var speed = this.prSteps(1);
		if(speed.isNil or: { ugen.inputs[0].isNumber.not }) { ^this };
		graph.addToOutput(ugen, speed.sumTo(graph.age) / graph.rate)
	}
}

// An axis of a Lissajous figure.
OrbitaResumeSwing : OrbitaResume {
	*ugenClasses { ^[OrbitaSwing] }

	resume {
		this.prSteps(0) !? { |freq|
			graph.addToInput(ugen, 2, freq.sumTo(graph.age) / graph.rate % 1 * 2pi)
		}
	}
}

// A recording, loaded or streamed.
OrbitaResumeRecording : OrbitaResume {
	*ugenClasses { ^[OrbitaPlayBuf, VDiskIn] }

	resume {
		var stream = graph.buffers.streamIn(this.prNumber(0)), start;
		if(ugen.class == VDiskIn) { ^stream !? (_.moveOn(graph.seconds)) };
		start = stream !? (_.startInRing) ?? { graph.doubleSteps(ugen, 3).first + graph.seconds };
		graph.setInputs(ugen, 3, OrbitaDouble.inputs(start))
	}
}
