// Plays one source, alone or in a scene, with one voice after another.
OrbitaSourcePlayer : OrbitaPlayer {
	var <>scenePlayer;
	// This is as the commits have left it.
	var <voice, numCommitted = 0;
	// These are as the changes that were prepared will leave them. `key` is all that `spec` was
	// made from.
	var entry, nextVoice, spec, key, numPrepared = 0;
	// For a pan that plays alone: what its voice cannot change.
	var <voiceKey, gains;

	source { ^entry.source }
	output { ^spec !? (_.output) }
	hasEnded { ^nextVoice.isNil or: { nextVoice.hasEnded } }
	isStale { ^spec.notNil and: { spec.isStale } }
	sourcePlayers { ^if(entry.isNil) { [] } { [this] } }
	grid { ^subject.state.grid }
	clock { ^entry.state.clock(this.prSceneState) }

	// These two are for a pan that plays alone. A solo elsewhere may change its gain.
	isAffectedBy { |models| ^super.isAffectedBy(models) or: { this.prGains.areBehind } }

	prepare { |fadeTime|
		var output = host.outputFor(subject.state, this.output);
		voiceKey = voiceKey ?? { subject.state.voiceKey };
		this.prGains.prepare(fadeTime);
		this.prepareEntry(entry ?? { OrbitaSceneEntry(nil, subject) }, output, fadeTime, {
			host.hasCapacityFor([subject.state])
		})
	}

	stop { |fadeTime| if(voice.isNil) { host.finish } { voice.stop(fadeTime) } }

	// `hasCapacity` is a function that says whether a new voice may be a group of synths.
	prepareEntry { |newEntry, output, fadeTime, hasCapacity|
		var state = newEntry.state, tempo = state.tempo(this.prSceneState);
		var newKey = [newEntry, state.version, output, tempo];
		var restarts = this.prRestartsFor(newEntry), newVoice = nextVoice, newSpec;
		if(restarts.not and: { this.hasEnded or: { key == newKey and: { this.isStale.not } } }) {
			^this
		};
		restarts = restarts or: { nextVoice.canChange.not };
		output.check(newEntry);
		if(restarts) { newVoice = this.prNewVoice(hasCapacity.value) };
		newSpec = if(restarts) {
			newVoice.specFor(state, output, newEntry.seed, tempo,
				state.attackTime(fadeTime ? state.fadeTime))
		} {
			newVoice.specFor(state, output, newEntry.seed, tempo, nil, spec)
		};
		newSpec.clock = state.clock(this.prSceneState);
		host.onSuccess(OrbitaCallback(this, \prExpect, newEntry, newVoice, newSpec, newKey));
		this.prCommitAt(state.grid(this.prSceneState), newEntry, newVoice, newSpec, fadeTime)
	}

	// For a source that leaves its scene.
	prepareStop { |grid, fadeTime|
		if(nextVoice.isNil) { ^this };
		host.onSuccess(OrbitaCallback(this, \prExpect, nil, nil, nil, nil));
		this.prCommitAt(grid, nil, nil, nil, fadeTime)
	}

	// These two are called from commits.
	followHeld { |seconds| voice !? (_.followHeld(seconds)) }
	followTempo { voice !? (_.setTempo(entry.state.tempo(this.prSceneState))) }

	prSceneState { ^scenePlayer !? { scenePlayer.subject.state } }

	prGains {
		^scenePlayer !? (_.gains) ?? { gains ?? { gains = OrbitaVoiceGains(host, subject) } }
	}

	// Another source under the same name takes over what is running, if it is of the same kind.
	prRestartsFor { |newEntry|
		if(entry.isNil or: { entry.runID != newEntry.runID }) { ^true };
		if(entry === newEntry) { ^false };
		^this.hasEnded or: { entry.state.voiceKey != newEntry.state.voiceKey }
	}

	prNewVoice { |hasCapacity|
		var class = if(hasCapacity) { OrbitaGroupVoice } { OrbitaSingleSynthVoice };
		^class.new(host).onEnd_(OrbitaCallback(this, \prVoiceEnded))
	}

	prExpect { |newEntry, newVoice, newSpec, newKey|
		entry = newEntry;
		nextVoice = OrbitaResource.swap(nextVoice, newVoice);
		spec = OrbitaResource.swap(spec, newSpec);
		key = newKey
	}

	prCommitAt { |grid, newEntry, newVoice, newSpec, fadeTime|
		numPrepared = numPrepared + 1;
		host.retainUntilCommit(newVoice).retainUntilCommit(newSpec);
		host.commit(grid,
			OrbitaCallback(this, \prCommit, numPrepared, newEntry, newVoice, newSpec, fadeTime))
	}

	// A commit that a later one has overtaken is dropped.
	prCommit { |number, newEntry, newVoice, newSpec, fadeTime|
		var isNew = voice !== newVoice;
		if(number <= numCommitted) { ^this };
		numCommitted = number;
		if(isNew) { voice !? (_.stop(fadeTime)) };
		voice = OrbitaResource.swap(voice, newVoice);
		if(newVoice.isNil) { ^this };
		host.attributeTo(newEntry.name);
		newVoice.follow(newSpec, fadeTime);
		this.prGains.put(newVoice, newEntry, fadeTime ? newEntry.state.fadeTime);
		if(isNew) {
			newSpec.output.open;
			host.later(newEntry.wait, OrbitaCallback(this, \prStartVoice, newVoice, newEntry.name))
		}
	}

	prStartVoice { |aVoice, name|
		host.attributeTo(name);
		aVoice.start
	}

	prVoiceEnded { |ended|
		this.prGains.remove(ended);
		if(ended === voice) { voice = OrbitaResource.swap(voice, nil) };
		if(ended !== nextVoice) { ^this };
		spec = OrbitaResource.swap(spec, nil);
		nextVoice = OrbitaResource.swap(nextVoice, nil);
		if(scenePlayer.isNil) { host.finish } { scenePlayer.endIfDone }
	}
}
