// A show with no pauses, as a score, to learn what it takes of a server.
OrbitaDryRun {
	// The seconds from cue to cue, and of each cross-fade.
	const step = 0.4, fade = 0.1;
	// `builder` is nil if there is a `failure`.
	var <builder, <failure, <missingFiles, <numInputs = 0, subjects, cueName, render;

	*new { |subjects| ^super.new.init(subjects) }

	init { |originals|
		missingFiles = Set.new;
		try {
			OrbitaSoundFile.noteMissingIn(missingFiles, {
				subjects = originals.collect(this.prHurried(_));
				builder = OrbitaScoreBuilder.dryRun(subjects, subjects.maxValue(_.size) + 1 * step)
				.findBuffers
			})
		} { |error|
			failure = OrbitaError.textOf(error);
			cueName !? { failure = "In or after the cue %: %".format(cueName.cs, failure) }
		}
	}

	// The most \nodes, \audio or \control buses, or \defs that it has at once.
	peak { |kind| ^builder.hosts.sum { |host| host.peaks[kind] ? 0 } }

	// A pan that plays alone has a NodeProxy, and a synth for each of its channels.
	numProxyChannels { ^subjects.select(_.isKindOf(ChaosPan)).sum(_.numChannels) }

	numWires { ^builder.synthDefs.maxValue(this.prWires(_)) ? 0 }

	// The callback gets the kB of real-time memory that were enough, `memory` or more, or else the
	// error. Only scsynth keeps to a limit when it renders.
	measureMemory { |memory, callback|
		var scratch = OrbitaScratch.new, score = ChaosScore(builder.duration).server_(\scsynth);
		var onEnd = OrbitaCallback(this, \prMeasured, scratch, callback);
		var output = OrbitaOutputFile(scratch.pathFor("trial.w64"), builder.duration,
			score.sampleRate, builder.numOutputs);
		try {
			render = OrbitaRender(score, builder, [[output -> nil]], onEnd, onEnd, memory)
		} { |error|
			onEnd.value(error)
		}
	}

	prMeasured { |scratch, callback, error|
		scratch.delete;
		callback.value(error ?? { render.memory })
	}

	prHurried { |subject|
		var cues;
		if(subject.isKindOf(ChaosCues).not) { ^this.prLookAt(subject.copy) };
		cues = ChaosCues(this.prLookAt(subject.openingScene));
		subject.list.do { |cue, i|
			cues.add(cue.name, OrbitaCallback(this, \prRunCue, cue).asFunction, i * step, fade)
		};
		^cues
	}

	prRunCue { |cue, scene|
		cueName = cue.name;
		cue.run(scene);
		this.prLookAt(scene)
	}

	// Notes its inputs, and takes the waits out of a scene.
	prLookAt { |subject|
		if(subject.isKindOf(ChaosPan)) { this.prNoteInput(subject.state) };
		if(subject.isKindOf(ChaosScene)) {
			subject.entries = subject.state.entries.collect { |entry|
				this.prNoteInput(entry.state);
				if(entry.wait > 0) { entry.waiting(0) } { entry }
			}
		};
		^subject
	}

	prNoteInput { |state|
		if(state.source.isKindOf(ChaosInput)) {
			numInputs = max(numInputs, state.source.channel + state.input.numChannels)
		}
	}

	// At most so many audio signals are in use at once. One that nothing reads keeps its buffer.
	prWires { |synthDef|
		var readers = IdentityBag.new, count = 0, most = 0;
		synthDef.children.do { |ugen| readers.addAll(this.prAudioInputs(ugen)) };
		synthDef.children.do { |ugen|
			if(ugen.rate == \audio) { count = count + ugen.numOutputs };
			if(this.prReusesWires(ugen).not) { most = max(most, count) };
			this.prAudioInputs(ugen).do { |signal|
				if(readers.remove(signal).includes(signal).not) { count = count - 1 }
			};
			most = max(most, count)
		};
		^most
	}

	// Whether its outputs are known to take over the wires of its inputs.
	prReusesWires { |ugen|
		^[BinaryOpUGen, Sanitize, OrbitaPlayBuf, RoomDecode].includes(ugen.class)
	}

	prAudioInputs { |ugen|
		^ugen.inputs.select { |input| input.isUGen and: { input.rate == \audio } }
	}
}
