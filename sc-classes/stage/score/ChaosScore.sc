// ChaosPans, scenes, Events, Patterns and MIDI files at their times, rendered to a sound file without real time.
ChaosScore {
	var entries, <duration, <sampleRate = 48000, <numChannels, <sampleFormat, server, <blockSize = 64;
	var <seed = 0, <tail = 2, <>onProgress, <processes = 1;

	*new { |duration| ^super.newCopyArgs([]).duration_(duration) }

	add { |time, item, synth|
		OrbitaCheck.time("ChaosScore time", time);
		if(OrbitaScoreBuilder.accepts(item).not) {
			OrbitaCheck.refuse("ChaosScore item", item,
				"a ChaosPan, a ChaosScene, ChaosCues, a ChaosMaster, an Event, a Pattern, a ChaosMIDIFile, a function, a SynthDef, a Buffer, or a server message as an Array")
		};
		if(synth.notNil and: { synth.isKindOf(ChaosSynth).not or: { [Pattern, ChaosMIDIFile].any(item.isKindOf(_)).not } }) {
			OrbitaCheck.refuse("ChaosScore synth", synth, "nil, or a ChaosSynth to play a Pattern or a ChaosMIDIFile")
		};
		entries = entries.add([time, if([OrbitaModel, ChaosCues, Collection].any(item.isKindOf(_))) { item.copy } { item }, synth])
	}

	duration_ { |seconds| duration = seconds !? { OrbitaCheck.duration("ChaosScore duration", seconds) } }
	sampleRate_ { |hertz| sampleRate = OrbitaCheck.whole("ChaosScore sampleRate", hertz, 8000, 768000) }
	numChannels_ { |n| numChannels = n !? { OrbitaCheck.whole("ChaosScore numChannels", n, 1, OrbitaOutputFile.maxChannels) } }
	sampleFormat_ { |name| sampleFormat = name !? { OrbitaCheck.choice("ChaosScore sampleFormat", name, OrbitaOutputFile.sampleFormats) } }
	server { ^server ?? { OrbitaPlugin.defaultServer } }
	server_ { |name| server = name !? { OrbitaCheck.choice("ChaosScore server", name, OrbitaPlugin.servers) } }
	seed_ { |number| seed = OrbitaSeed.check("ChaosScore seed", number) }
	tail_ { |seconds| tail = OrbitaCheck.time("ChaosScore tail", seconds) }
	processes_ { |count| processes = OrbitaCheck.whole("ChaosScore processes", count, 1, 64) }

	blockSize_ { |size|
		if(OrbitaCheck.whole("ChaosScore blockSize", size, 1, 4096).isPowerOfTwo.not) {
			OrbitaCheck.refuse("ChaosScore blockSize", size, "a power of two")
		};
		blockSize = size.asInteger
	}

	render { |path, duration, action, onFailure|
		var timeline = this.prTimeline(path, duration, entries), output = this.prOutput(path, timeline), stems = timeline.stems, parts = [nil];
		if(entries.any { |entry| entry[1].isKindOf(ChaosMaster) }) { stems.refuse("a ChaosMaster has to hear all of it") };
		if(min(processes, stems.names.size) > 1) {
			if(stems.obstacle.isNil) { parts = stems.dealOut(processes) } { "ChaosScore renders in one process, as %.".format(stems.obstacle).warn }
		};
		OrbitaRender(this.copy, timeline, [parts.collect(output -> _)], { action.value(output.path) }, onFailure)
	}

	renderStems { |path, duration, action, onFailure|
		var timeline = this.prTimeline(path, duration, this.prWithoutMasters), stems = timeline.stems, parts;
		(stems.obstacle ?? { if(stems.names.isEmpty) { "nothing in it sounds" } }) !? { |reason| OrbitaError.raise("ChaosScore has no stems, as %.", reason) };
		path = OrbitaOutputFile.checkPath(path).splitext;
		parts = stems.names.array.collect { |name| this.prOutput("%-%.%".format(path[0], name, path[1]), timeline) -> [name] };
		OrbitaRender(this.copy, timeline, parts.clump(processes), { action.value(parts.collect { |part| part.key.path }) }, onFailure)
	}

	// For a Routine: each waits for the end, and returns what its action would get or raises the failure.
	renderSync { |path, duration| ^this.prAwait(\render, path, duration) }
	renderStemsSync { |path, duration| ^this.prAwait(\renderStems, path, duration) }

	copy { ^this.shallowCopy.prDetach }

	// Returns the number of scenes.
	prMoveScenesTo { |layout|
		var hasScene = { |entry| [ChaosScene, ChaosCues].any(entry[1].isKindOf(_)) };
		entries = entries.collect { |entry| if(hasScene.(entry)) { [entry[0], entry[1].copy] } { entry } };
		^entries.select(hasScene).do { |entry| if(entry[1].isKindOf(ChaosCues)) { entry[1].scene } { entry[1] }.layout_(layout).foldDown_(false) }.size
	}

	prTimeline { |path, seconds, someEntries|
		seconds = seconds !? { OrbitaCheck.duration("ChaosScore duration", seconds) } ? duration;
		OrbitaOutputFile.checkPath(path);
		^OrbitaScoreBuilder(someEntries, seconds, seed, tail, numChannels)
	}

	prOutput { |path, timeline| ^OrbitaOutputFile(path, timeline.duration, sampleRate, timeline.numOutputs, sampleFormat) }

	// An entry at the time inf is never reached, and leaves the others their numbers.
	prWithoutMasters { ^entries.collect { |entry| if(entry[1].isKindOf(ChaosMaster)) { [inf, nil] } { entry } } }

	prAwait { |method, path, seconds|
		var ending = CondVar.new, result;
		var keep = { |value| result = value; ending.signalAll };
		if(thisThread.isKindOf(Routine).not) {
			OrbitaError.raise("ChaosScore %Sync works only inside a Routine. Elsewhere, use %.", method, method)
		};
		this.perform(method, path, seconds, keep, keep);
		ending.wait { result.notNil };
		^if(result.isException) { result.throw } { result }
	}

	prDetach { entries = entries.copy }
}
