// The twin of SuperCollider's EnvGen. Its times count the UGen's own samples.
OrbitaResumeEnvelope : OrbitaResume {
	const stepShape = 0, lineShape = 1, sineShape = 3, welchShape = 4, curveShape = 5;
	const holdShape = 8, numPieces = 24;
	// Only so many of the last changes of its gate are followed.
	const mostChanges = 64;
	// `inputs` are in the order of an EnvGen's. The segment runs from `start` for `length`, which
	// is inf while it rests.
	var inputs, stage, start = 0, length = inf, from, to, shape, curve;
	var isReleased = false, isDone = false, lastGate = 0;

	*ugenClasses { ^[EnvGen] }

	resume {
		var gate = this.prGate ?? { ^this }, now = graph.ticksOf(ugen), first;
		inputs = this.prAsEnvGen(ugen.inputs);
		if(inputs.drop(3).any { |input| graph.estimate(input).isNil }) { ^this };
		from = to = this.prScaled(this.prValue(5, 0), 0);
		first = if(this.prFrees) { 0 } { gate.times.size - mostChanges };
		gate.times.do { |block, i|
			if(block <= graph.age and: { i >= first }) {
				this.prRunTo(min(block * graph.ticksPerBlockOf(ugen), now));
				if(isDone and: { this.prFrees }) { ^graph.end(this.prValue(4, now)) };
				this.prHear(gate.values[i], min(block * graph.ticksPerBlockOf(ugen), now))
			}
		};
		this.prRunTo(now);
		if(isDone and: { this.prFrees }) { ^graph.end(this.prValue(4, now)) };
		stage !? { graph.replace(ugen, OrbitaCallback(this, \prCopy, now)) }
	}

	prGate { ^this.prSteps(0) }
	prAsEnvGen { |someInputs| ^someInputs }
	prFrees { ^this.prValue(4, graph.ticksOf(ugen)) > 1 }
	prNumStages { ^inputs.size - 9 div: 4 }
	prNode { |index| ^this.prValue(index, 0).asInteger }

	// It is open at first, though a message may close it in that very block.
	prOpenGate { |gate, now|
		var first;
		if(gate.isNumber) { ^1 };
		first = Impulse.kr(0);
		^gate * (1 - first) + first
	}

	prValue { |index, time|
		^graph.steps(inputs[index]) !? (_.at(time / graph.ticksPerBlockOf(ugen)))
		?? { graph.estimate(inputs[index]) }
	}

	// A scale or a bias that moves is left to the server.
	prScale { |time| ^this.prValue(1, time) ? 1 }
	prScaled { |level, time| ^level * this.prScale(time) + (this.prValue(2, time) ? 0) }

	prUnscaled { |level, time|
		var scale = this.prScale(time);
		^if(scale == 0) { 0 } { level - (this.prValue(2, time) ? 0) / scale }
	}

	prHear { |gate, time|
		var level = this.prLevelAt(time), release = this.prNode(7);
		case
			{ lastGate <= 0 and: { gate > 0 } } {
				isReleased = isDone = false;
				this.prEnter(0, time, level)
			}
			{ gate <= -1 and: { lastGate > -1 } } {
				isReleased = true;
				this.prBegin(this.prNumStages - 1, time, level, -1 - gate)
			}
			{ lastGate > 0 and: { gate <= 0 } and: { release >= 0 } and: { isReleased.not } } {
				isReleased = true;
				this.prEnter(release, time, level)
			};
		lastGate = gate
	}

	// Whole rounds of a loop are passed over.
	prRunTo { |time|
		var loopStart, period;
		while { start + length <= time } {
			this.prEnter(stage + 1, start + length, to);
			if(this.prLoops and: { stage == this.prNode(8) }) {
				loopStart !? {
					period = start - loopStart;
					start = start + (time - start).trunc(period)
				};
				loopStart = start
			}
		}
	}

	prLoops {
		^isReleased.not and: { this.prNode(8) >= 0 } and: { this.prNode(8) < this.prNode(7) }
	}

	prEnter { |next, time, level|
		isDone = next >= this.prNumStages;
		if(isDone.not and: { next != this.prNode(7) or: isReleased }) {
			^this.prBegin(next, time, level)
		};
		if(isDone.not and: { this.prLoops }) { ^this.prBegin(this.prNode(8), time, level) };
		stage = next - 1;
		from = to;
		length = inf
	}

	prBegin { |index, time, level, seconds|
		var at = 4 * index + 9;
		seconds = seconds ?? { this.prValue(at + 1, time) * this.prValue(3, time) };
		stage = index;
		start = time;
		length = (OrbitaDouble.single(seconds) * graph.tickRateOf(ugen)).floor.max(1);
		from = if(shape == holdShape) { to } { level };
		to = this.prScaled(this.prValue(at, time), time);
		shape = this.prValue(at + 2, time).asInteger;
		curve = this.prValue(at + 3, time)
	}

	prLevelAt { |time|
		var x = (time - start) / length;
		if(length == inf) { ^from };
		^switch(shape,
			stepShape, { to },
			2, { if(from * to > 0) { (to / from) ** x * from } { from } },
			sineShape, { (1 - cos(x * pi)) / 2 * (to - from) + from },
			welchShape, {
				if(to >= from) { sin(x * 0.5pi) * (to - from) + from } {
					cos(x * 0.5pi) * (from - to) + to
				}
			},
			curveShape, {
				if(curve.abs >= 0.001) { x = (1 - exp(curve * x)) / (1 - exp(curve)) };
				to - from * x + from
			},
			6, { blend(from.abs.sqrt, to.abs.sqrt, x).squared },
			7, { blend(from.abs ** (1 / 3), to.abs ** (1 / 3), x).cubed },
			holdShape, { from },
			{ to - from * x + from }
		)
	}

	// The stages that end the present segment. Part of a sine is no sine, so that has many.
	prRestOfSegment { |now|
		var rest = start + length - now, timeScale = this.prValue(3, now).max(1e-9), count, ends;
		var piece = { |level, ticks ... form|
			[this.prUnscaled(level, now), ticks + 0.5 / graph.tickRateOf(ugen) / timeScale] ++ form
		};
		if(length == inf) { ^[piece.(from, 1, lineShape, 0)] };
		if([sineShape, welchShape].includes(shape).not) {
			^[piece.(to, rest, shape, curve * rest / length)]
		};
		count = min(numPieces, rest.ceil).asInteger;
		ends = ((0..count) / count * rest).round(1.0);
		^(1..count).collect { |i|
			piece.(this.prLevelAt(now + ends[i]), ends[i] - ends[i - 1], lineShape, 0)
		}
	}

	// One EnvGen plays what is left of this run. If the gate opens again, the original takes over.
	prCopy { |now, own|
		var all = this.prAsEnvGen(own), again, rest, original, before;
		if(this.prMayOpenAgain.not) { ^this.prRest(now, all, all[4]) };
		again = this.prRisesAgain(0, own);
		rest = this.prRest(now, all, all[4] * (1 - OrbitaSignal.control(again)));
		original = graph.copyOf(ugen, own.copy.put(0, own[0] * again)
			.put(4, own[4] * OrbitaSignal.control(again)))[0];
		before = Latch.multiNew(ugen.rate, rest - this.prScaled(this.prValue(5, 0), 0), again)
		* this.prEnvGen([again, 1, 0, all[3], 0, 1, 1, -99, -99, 0, all[10]]
			++ if(this.prNode(11) == 2) { [lineShape, 0] } { all[11..12] });
		^rest * (1 - again) + (original + before * again)
	}

	// What asks whether it is done has to have the EnvGen itself as its input.
	prMayOpenAgain {
		var watchers = [Done, FreeSelfWhenDone, PauseSelfWhenDone];
		if(inputs[0].isNumber) { ^false };
		^graph.readersOf(ugen).every { |reader| watchers.includes(reader.class).not }
	}

	prRest { |now, all, doneAction|
		var stages = all.drop(9).clump(4), release = this.prNode(7), gate = 1;
		var rest = this.prRestOfSegment(now), nodes = [-99, -99], later = stages.drop(stage + 1);
		if(isReleased.not and: { isDone.not } and: { stage < release }) {
			rest = rest ++ later.keep(release - stage - 1);
			if(this.prLoops) {
				nodes[1] = rest.size;
				rest = rest ++ stages[this.prNode(8)..release - 1]
			};
			nodes[0] = rest.size;
			later = stages.drop(release);
			gate = this.prOpenGate(all[0], now)
		} {
			if(lastGate > -1 and: { all[0].isNumber.not }) {
				gate = all[0] - 1 * (all[0] <= -1) + 1
			}
		};
		rest = rest ++ later;
		^this.prEnvGen([gate] ++ all[1..3] ++ [doneAction,
			this.prUnscaled(this.prLevelAt(now), now), rest.size] ++ nodes ++ rest.flatten)
	}

	prEnvGen { |someInputs| ^EnvGen.new1(ugen.rate, *someInputs.keep(5).add(someInputs.drop(5))) }
}

// A Linen is such an envelope, but for that it always finishes its attack, and falls a block later.
OrbitaResumeLinen : OrbitaResumeEnvelope {
	*ugenClasses { ^[Linen] }

	prAsEnvGen { |own|
		^[own[0], 1, 0, 1, own[4], 0, 2, 1, -99, own[2], own[1], 1, 0, 0, own[3], 1, 0]
	}

	prGate {
		var gate = this.prSteps(0) ?? { ^nil }, attack = graph.estimate(ugen.inputs[1]) ?? { ^nil };
		var held = OrbitaSteps(gate.first), earliest = 0;
		gate.times.do { |time, i|
			var value = gate.values[i];
			if(value > 0 and: { i == 0 or: { gate.values[i - 1] <= 0 } }) {
				earliest = time + (attack * graph.rate).floor.max(1)
			};
			if(value > 0) { held.put(time, value) } {
				time = max(time, earliest) + i.sign;
				if((gate.times[i + 1] ? inf) > time) { held.put(time, value) }
			}
		};
		^held
	}

	prOpenGate { |gate, now|
		var rises;
		if(gate.isNumber) { ^1 };
		gate = super.prOpenGate(Delay1.kr(gate));
		if(length == inf) { ^gate };
		rises = Line.kr(1, 0, start + length - now + 1 / graph.rate) > 0;
		^gate * (1 - rises) + rises
	}
}
