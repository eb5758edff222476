// Pans, scenes, Events, Patterns and MIDI files at their times, rendered to a sound file.
ChaosScore {
	var items, <duration, <sampleRate = 48000, <numChannels, <sampleFormat, server, <blockSize = 64;
	var <seed = 0, <tail = 2, <>onProgress, <processes = 1, <normalize = false, <tempo;
	var <start = 0, <preRoll = 0, <headphones = false, <layout;

	*new { |duration| ^super.newCopyArgs([]).duration_(duration) }

	add { |time, item, synth| items = items ++ [OrbitaScoreItem(time, item, synth)] }

	duration_ { |seconds| duration = this.prCheckDuration(seconds) }
	preRoll_ { |seconds| preRoll = OrbitaCheck.time("ChaosScore preRoll", seconds) }
	seed_ { |number| seed = OrbitaSeed.check("ChaosScore seed", number) }
	tail_ { |seconds| tail = OrbitaCheck.time("ChaosScore tail", seconds) }
	processes_ { |count| processes = OrbitaCheck.whole("ChaosScore processes", count, 1, 64) }
	tempo_ { |rate| tempo = rate !? OrbitaCheck.between("ChaosScore tempo", _, 0.001, 1000) }
	normalize_ { |setting| normalize = OrbitaNormalizer.check(setting) }
	server { ^server ?? { OrbitaPlugin.defaultServer } }

	start_ { |time|
		start = OrbitaTime.checkWithin("ChaosScore start", time ? 0, { this.prLength }, inf)
	}

	headphones_ { |setting|
		headphones = OrbitaBinauralListening.check("ChaosScore headphones", setting)
	}

	layout_ { |hall| layout = hall !? OrbitaLayoutCheck.layout("ChaosScore layout", _) }

	server_ { |name|
		server = name !? { OrbitaCheck.choice("ChaosScore server", name, OrbitaPlugin.servers) }
	}

	sampleRate_ { |hertz|
		sampleRate = OrbitaCheck.whole("ChaosScore sampleRate", hertz, 8000, 768000)
	}

	numChannels_ { |n|
		numChannels = n !? {
			OrbitaCheck.whole("ChaosScore numChannels", n, 1, OrbitaSoundFile.maxChannels)
		}
	}

	sampleFormat_ { |name|
		sampleFormat = name !? {
			OrbitaCheck.choice("ChaosScore sampleFormat", name, OrbitaOutputFile.sampleFormats)
		}
	}

	blockSize_ { |size|
		if(OrbitaCheck.whole("ChaosScore blockSize", size, 1, 4096).isPowerOfTwo.not) {
			OrbitaCheck.refuse("ChaosScore blockSize", size, "a power of two")
		};
		blockSize = size.asInteger
	}

	render { |path, duration, action, onFailure|
		var builder = this.prBuild(path, duration, items), output = this.prOutput(path, builder);
		var parts = this.prDivide(builder.stems).collect { |stems| output -> stems };
		var onEnd = OrbitaCallback(action, \value, output.path);
		OrbitaRender(this.copy, builder, [parts], onEnd, onFailure)
	}

	renderStems { |path, duration, action, onFailure|
		var builder = this.prBuild(path, duration, items.collect(_.withoutMaster));
		var stems = builder.stems, parts, onEnd;
		var obstacle = stems.obstacle ?? { if(stems.names.isEmpty) { "nothing in it sounds" } };
		obstacle !? { OrbitaError.raise("ChaosScore has no stems, as %.", obstacle) };
		path = OrbitaOutputFile.checkPath(path).splitext;
		parts = stems.names.array.collect { |name|
			this.prOutput("%-%.%".format(path[0], name, path[1]), builder) -> [name]
		};
		onEnd = OrbitaCallback(action, \value, parts.collect { |part| part.key.path });
		OrbitaRender(this.copy, builder, parts.clump(processes), onEnd, onFailure)
	}

	// For a Routine. Each waits, and returns what its action would get or raises the failure.
	renderSync { |path, duration| ^this.prAwait(\render, path, duration) }
	renderStemsSync { |path, duration| ^this.prAwait(\renderStems, path, duration) }

	copy { ^this.shallowCopy }

	// For scripts/render. Returns the number of scenes.
	moveScenesTo { |layout|
		items = items.collect(_.inLayout(layout));
		^items.count { |item| item.scene.notNil }
	}

	prCheckDuration { |seconds| ^seconds !? OrbitaCheck.duration("ChaosScore duration", _) }

	prBuild { |path, seconds, someItems|
		var limit = this.prCheckDuration(seconds) ? duration !? (start + _), builder;
		var ears = if(headphones != false) { OrbitaScoreHeadphones(headphones, layout, someItems) };
		OrbitaOutputFile.checkPath(path);
		builder = OrbitaScoreBuilder(ears !? (_.items) ? someItems, limit, seed, tail, numChannels,
			sampleRate, tempo, max(start - preRoll, 0));
		ears !? (_.addTo(builder));
		if(start > 0 and: { start >= builder.length }) {
			OrbitaTime.refuse("ChaosScore start", start, builder.length)
		};
		^builder
	}

	// Items that have no end, or that cannot be rendered, count as endless.
	prLength {
		^duration ?? {
			try { OrbitaScoreBuilder(items, nil, seed, tail, nil, sampleRate, tempo).duration }
		} ? inf
	}

	prOutput { |path, builder|
		var seconds = builder.duration - start;
		^OrbitaOutputFile(path, seconds, sampleRate, builder.numOutputs, sampleFormat)
		.scenes_(if(headphones == false) { items.collect(_.scene).reject(_.isNil) } { [] })
	}

	// The stems of each process. One that renders all of them has nil.
	prDivide { |stems|
		if(items.any(_.isMaster)) { stems.refuse("a ChaosMaster has to hear all of it") };
		if(min(processes, stems.names.size) < 2) { ^[nil] };
		if(stems.obstacle.isNil) { ^stems.dealOut(processes) };
		"ChaosScore renders in one process, as %.".format(stems.obstacle).warn;
		^[nil]
	}

	prAwait { |method, path, seconds|
		var ending = CondVar.new, result = Ref.new;
		var onEnd = OrbitaCallback(this, \prSignal, ending, result);
		if(thisThread.isKindOf(Routine).not) {
			OrbitaError.raise("ChaosScore %Sync works only inside a Routine. Elsewhere, use %.",
				method, method)
		};
		this.perform(method, path, seconds, onEnd, onEnd);
		ending.wait { result.value.notNil };
		^if(result.value.isException) { result.value.throw } { result.value }
	}

	prSignal { |ending, result, value|
		result.value = value;
		ending.signalAll
	}
}
