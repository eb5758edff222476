// Walks through the segments of a MapChaos. It is the twin of plugins/ugens/maps.cpp.
OrbitaResumeMap : OrbitaResume {
	const durInput = 0, resetInput = 7, lengthInput = 8, doneActionInput = 9, systemInput = 10;
	// As in plugins/dsp/envelope/envelope.hpp, in blocks.
	const slack = 1e-6;
	// A position counts blocks since `start`, as they would be at a pace of 1.
	var start, pace, orbit, durs, rate;

	*ugenClasses { ^[MapChaos] }

	resume {
		var length = this.prNumber(lengthInput), toPosition = OrbitaCallback(this, \prInOwnTime);
		start = this.prLastTrigger(resetInput) ?? { ^this };
		orbit = OrbitaPastOrbit(graph, ugen, systemInput) ?? { ^this };
		pace = this.prSteps(orbit.end, 1) !? (_.since(start)) ?? { ^this };
		if(length.isNil or: { start == graph.age }) { ^this };
		orbit.start(toPosition);
		durs = OrbitaPastDurs(graph, ugen, durInput, toPosition) ?? { ^this };
		rate = graph.rate;
		this.prWalk(if(length.abs <= OrbitaCheck.saneLimit) { length.floor } { inf })
	}

	// A change reaches the segments that begin after the block before it.
	prInOwnTime { |steps|
		^steps.since(start).warp { |time| pace.sumTo(time - 1) + slack }
	}

	// A segment that is due as the seek arrives is left to the server.
	prWalk { |length|
		var age = graph.age - start, last = pace.sumTo(age - 1) + slack;
		var position = 0.0, count = 0, seconds = 0, level, hasEnded = false;
		while { position <= last and: { hasEnded.not } } {
			seconds = if(count < length) { durs.next(position) };
			hasEnded = seconds.isNil;
			if(hasEnded.not) {
				level = orbit.level;
				orbit.step(position);
				position = seconds * rate + position;
				count = count + 1
			};
			if(count % 1024 == 0 and: { this.prIsAudio(count, position) }) { ^this }
		};
		if(hasEnded and: { this.prFreesSynth(doneActionInput) }) { ^graph.end };
		durs.resume;
		graph.replace(ugen, OrbitaCallback(this, \prCopy, orbit.inputs ++ [
			if(hasEnded) { 0 } { length - count }, durs.numToPass,
			if(hasEnded) { orbit.level } { level }
		] ++ OrbitaDouble.inputs(seconds ? 0)
		++ OrbitaDouble.inputs(pace.sumTo(age) - position / rate + (seconds ? 0))))
	}

	// Its first thousand segments tell whether it is too fast to be worth following.
	prIsAudio { |count, position|
		^this.prIsTooFast(count * graph.age / position.max(1), graph.age)
	}

	prCopy { |state, inputs| ^graph.copyOf(ugen, inputs.extend(orbit.end + 1, 1) ++ state) }
}

// The durations that a MapChaos has drawn: from a number, an endless Dseq of numbers, or a Dchaos.
OrbitaPastDurs {
	var graph, source, count = 0, steps, list, orbit, bounds, isScaled, length;

	// Returns nil if they cannot be told.
	*new { |graph, ugen, index, toPosition|
		^super.newCopyArgs(graph, ugen.inputs[index]).init(ugen, index, toPosition)
	}

	init { |ugen, index, toPosition|
		if(source.isKindOf(Dchaos)) { ^this.prInitOrbit(toPosition) };
		if(source.isKindOf(Dseq)) {
			list = source.inputs.drop(1).collect(graph.number(_));
			if(list.includes(nil) or: { source.inputs[0] != inf }) { ^nil };
			list = list.collect(this.prIntended(_));
			^this
		};
		steps = graph.doubleSteps(ugen, index) ?? { ^nil };
		steps = OrbitaSteps.combine([toPosition.value(steps)], { |dur| this.prIntended(dur[0]) })
	}

	// In seconds, or nil at their end.
	next { |position|
		count = count + 1;
		^case
			{ steps.notNil } { steps.at(position) }
			{ list.notNil } { list.wrapAt(count - 1) }
			{ count <= length } { this.prIntended(this.prNextValue(position)) }
	}

	// How many the MapChaos has to draw and throw away.
	numToPass { ^list !? { count % list.size } ? 0 }

	resume { orbit !? { graph.setInputs(source, orbit.end, orbit.inputs ++ [length - count]) } }

	prInitOrbit { |toPosition|
		var numbers = source.inputs[#[0, 3]].collect(graph.number(_));
		bounds = OrbitaSteps.combine(source.inputs[1..2].collect(graph.steps(_)), { |both| both });
		orbit = OrbitaPastOrbit(graph, source, 4);
		if((numbers ++ [bounds, orbit]).includes(nil)) { ^nil };
		isScaled = numbers[0] > 0;
		length = numbers[1];
		bounds = toPosition.value(bounds);
		orbit.start(toPosition)
	}

	prNextValue { |position|
		var lo, hi;
		if(count > 1) { orbit.step(position) };
		if(isScaled.not) { ^OrbitaDouble.single(orbit.value) };
		#lo, hi = if(bounds.isConstant) { bounds.first } { bounds.at(position) };
		^OrbitaDouble.single((hi - lo * orbit.level + lo).clip(min(lo, hi), max(lo, hi)))
	}

	// As plugins/dsp/envelope/duration.hpp has it.
	prIntended { |seconds|
		var whole;
		if(OrbitaDouble.single(seconds) != seconds) { ^seconds };
		whole = (seconds * graph.rate).round(1.0) / graph.rate;
		if(OrbitaDouble.single(whole) != seconds) { whole = (seconds * 1e6).round(1.0) / 1e6 };
		^max(if(OrbitaDouble.single(whole) == seconds) { whole } { seconds }, 0)
	}
}
