// ChaosPans, scenes, Events, Patterns and MIDI files at their times, rendered to a sound file without real time.
ChaosScore {
	var entries, <duration, <sampleRate = 48000, <numChannels, <sampleFormat, server, <blockSize = 64;
	var <seed = 0, <tail = 2, <>onProgress;

	*new { |duration| ^super.newCopyArgs([]).duration_(duration) }

	add { |time, item, synth|
		OrbitaCheck.time("ChaosScore time", time);
		if(OrbitaTimeline.accepts(item).not) {
			OrbitaCheck.refuse("ChaosScore item", item,
				"a ChaosPan, a ChaosScene, ChaosCues, a ChaosMaster, an Event, a Pattern, a ChaosMIDIFile, a function, a SynthDef, a Buffer, or a server message as an Array")
		};
		if(synth.notNil and: { synth.isKindOf(ChaosSynth).not or: { [Pattern, ChaosMIDIFile].any(item.isKindOf(_)).not } }) {
			OrbitaCheck.refuse("ChaosScore synth", synth, "nil, or a ChaosSynth to play a Pattern or a ChaosMIDIFile")
		};
		entries = entries.add([time, if([OrbitaChangeable, ChaosCues, Collection].any(item.isKindOf(_))) { item.copy } { item }, synth])
	}

	duration_ { |seconds| duration = seconds !? { OrbitaCheck.duration("ChaosScore duration", seconds) } }
	sampleRate_ { |hertz| sampleRate = OrbitaCheck.whole("ChaosScore sampleRate", hertz, 8000, 768000) }
	numChannels_ { |n| numChannels = n !? { OrbitaCheck.whole("ChaosScore numChannels", n, 1, OrbitaOutputFile.maxChannels) } }
	sampleFormat_ { |name| sampleFormat = name !? { OrbitaCheck.choice("ChaosScore sampleFormat", name, OrbitaOutputFile.sampleFormats) } }
	server { ^server ?? { OrbitaPlugin.defaultServer } }
	server_ { |name| server = name !? { OrbitaCheck.choice("ChaosScore server", name, OrbitaPlugin.servers) } }
	seed_ { |number| seed = OrbitaSeed.check("ChaosScore seed", number) }
	tail_ { |seconds| tail = OrbitaCheck.time("ChaosScore tail", seconds) }

	blockSize_ { |size|
		if(OrbitaCheck.whole("ChaosScore blockSize", size, 1, 4096).isPowerOfTwo.not) {
			OrbitaCheck.refuse("ChaosScore blockSize", size, "a power of two")
		};
		blockSize = size.asInteger
	}

	render { |path, duration, action, onFailure|
		var score = this.copy.duration_(duration ? this.duration), timeline, output;
		OrbitaOutputFile.checkPath(path);
		timeline = OrbitaTimeline(entries, score.duration, seed, tail, numChannels);
		output = OrbitaOutputFile(path, timeline.duration, sampleRate, timeline.numOutputs, sampleFormat);
		OrbitaRender(score, timeline, output, action, onFailure)
	}

	// For a Routine: waits for the end, and returns the file's path or raises the failure.
	renderSync { |path, duration|
		var ending = CondVar.new, result;
		var keep = { |value| result = value; ending.signalAll };
		if(thisThread.isKindOf(Routine).not) {
			OrbitaError.raise("ChaosScore renderSync works only inside a Routine. Elsewhere, use render.")
		};
		this.render(path, duration, keep, keep);
		ending.wait { result.notNil };
		^if(result.isException) { result.throw } { result }
	}

	copy { ^this.shallowCopy.prDetach }

	// Returns the number of scenes.
	prMoveScenesTo { |layout|
		var hasScene = { |entry| [ChaosScene, ChaosCues].any(entry[1].isKindOf(_)) };
		entries = entries.collect { |entry| if(hasScene.(entry)) { [entry[0], entry[1].copy] } { entry } };
		^entries.select(hasScene).do { |entry| if(entry[1].isKindOf(ChaosCues)) { entry[1].scene } { entry[1] }.layout_(layout).foldDown_(false) }.size
	}

	prDetach { entries = entries.copy }
}
