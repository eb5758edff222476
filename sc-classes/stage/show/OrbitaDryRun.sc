// A show with no pauses, as a score, to learn what it takes of a server.
OrbitaDryRun {
	// The seconds from cue to cue, and of each cross-fade.
	const step = 0.4, fade = 0.1;
	// `timeline` is nil if there is a `failure`.
	var <timeline, <failure, <missingFiles, <numInputs = 0, items, cueName;

	*new { |subjects| ^super.new.prInit(subjects) }

	// The most nodes, \audio or \control buses, or \defs that it has at once.
	peak { |kind| ^timeline.hosts.sum { |host| host.peaks[kind] ? 0 } }

	// A pan that plays alone has a NodeProxy, and a synth for each of its channels.
	numProxyChannels { ^items.select(_.isKindOf(ChaosPan)).sum(_.numChannels) }

	numWires { ^timeline.synthDefs.maxValue(this.prWires(_)) ? 0 }

	// The function gets the kB of real-time memory that were enough, `memory` or more, or else the error.
	// Only scsynth keeps to a limit when it renders.
	measureMemory { |memory, function|
		var scratch = OrbitaScratch.new, score = ChaosScore(timeline.duration).server_(\scsynth), render;
		var end = { |result| scratch.delete; function.value(result) };
		var output = OrbitaOutputFile(scratch.pathFor("trial.w64"), timeline.duration, score.sampleRate, timeline.numOutputs);
		try { render = OrbitaRender(score, timeline, [[output -> nil]], { end.(render.memory) }, end, memory) } { |error| end.(error) }
	}

	prInit { |subjects|
		missingFiles = Set.new;
		try {
			OrbitaSoundFile.noteMissingIn(missingFiles, {
				items = subjects.collect(this.prHurried(_));
				timeline = OrbitaScoreBuilder(items.collect { |item| [0, item] }, items.maxValue { |item| item.size + 1 } * step, 0, 0, nil, true)
			})
		} { |error| failure = (cueName !? { "In or after the cue %: ".format(cueName.cs) } ? "") ++ OrbitaError.textOf(error) }
	}

	prHurried { |subject|
		var list;
		if(subject.isKindOf(ChaosCues).not) { ^this.prLookAt(subject.copy) };
		list = ChaosCues(this.prLookAt(subject.prOpening));
		subject.prCues.do { |cue, i| list.add(cue.name, { |scene| cueName = cue.name; cue.run(scene); this.prLookAt(scene) }, i * step, fade) };
		^list
	}

	// Notes its inputs, and takes the waits out of a scene.
	prLookAt { |subject|
		var sources = case { subject.isKindOf(ChaosPan) } { [subject] } { subject.isKindOf(ChaosScene) } { subject.prEntries.collect(_.source) };
		sources.do { |source| if(source.source.isKindOf(ChaosInput)) { numInputs = max(numInputs, source.source.channel + 1) } };
		if(subject.isKindOf(ChaosScene)) { subject.prEntries = subject.prEntries.collect { |entry| if(entry.wait > 0) { entry.waiting(0) } { entry } } };
		^subject
	}

	// At most so many audio signals are in use at once. One that nothing reads keeps its buffer.
	prWires { |synthDef|
		var readers = IdentityBag.new, count = 0, most = 0;
		var signalsOf = { |ugen| ugen.inputs.select { |input| input.isUGen and: { input.rate == \audio } } };
		synthDef.children.do { |ugen| readers.addAll(signalsOf.(ugen)) };
		synthDef.children.do { |ugen|
			if(ugen.rate == \audio) { count = count + ugen.numOutputs };
			most = max(most, count);
			signalsOf.(ugen).do { |signal| if(readers.remove(signal).includes(signal).not) { count = count - 1 } }
		};
		^most
	}
}
