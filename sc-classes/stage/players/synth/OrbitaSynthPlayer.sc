// Plays a ChaosSynth. Its root has the voices, in a group for each MIDI channel, and after them
// one synth for the delay and the volume. Each method takes the time in seconds first.
OrbitaSynthPlayer : OrbitaPlayer {
	const voiceControls = #[shape, lock, attack, decay, sustain, octave, bendRange, glide];
	const effectControls = #[volume, delayTime, delayFeedback, delayMix];
	// The first bus gathers the voices. The other two take the sound when it has no `out`.
	var <>settings, <allocator, firstBus, voiceDef, effectsDef, rootID, voicesID, channelIDs;
	// It `closesLater` if its synth has been freed while pans still listen to its buses.
	var numPans = 0, >closesLater = false;

	init {
		settings = subject.state;
		channelIDs = IdentityDictionary.new
	}

	prepare {
		var buses = host.audioBuses(3);
		firstBus = buses.value;
		voiceDef = host.define { OrbitaSynthGraph.voice };
		effectsDef = host.define { OrbitaSynthGraph.effects };
		[buses, voiceDef, effectsDef].do { |resource| host.retainUntilEnd(resource) }
	}

	placeIn { |group| ^[Node.actionNumberFor(\addToHead), group] }

	// It fades out after the last message that is on its way.
	stop {
		var time = host.lastTimedMessage;
		this.set(time, rootID, \close, 1);
		host.expectEnd(host.root, max(time - thisThread.seconds, 0) + OrbitaSynthGraph.cutTime)
	}

	// It stays connected, and the next note starts a new player.
	panic {
		subject.stop;
		host.stop
	}

	// Makes the nodes that all notes need. `keyboard` is an OrbitaMIDIPort.
	open { |keyboard|
		allocator = OrbitaVoiceAllocator(settings, this, keyboard);
		host.change { rootID = host.root.value };
		voicesID = this.prNewGroup(rootID);
		host.sendAt(0, ["/s_new", effectsDef.name, host.nextNodeID, 1, rootID,
			\voiceBus, firstBus, \out, this.prOut] ++ this.prPairs(effectControls))
	}

	// Where a ChaosPan hears it.
	quietBus { ^firstBus + 1 }

	// Returns a resource of the pan's host, whose value is that bus.
	feed { |panHost|
		numPans = numPans + 1;
		^OrbitaResource(panHost, this.quietBus, OrbitaCallback(this, \prLosePan))
	}

	close { if(numPans == 0) { host.stop } { closesLater = true } }

	// Returns the ID of the voice's node.
	start { |time, channel, controls|
		var id = host.nextNodeID, system = ChaosOsc.systems.indexOf(settings[\system]);
		host.sendAt(time, ["/s_new", voiceDef.name, id, 1, this.prGroupOf(channel),
			\voiceBus, firstBus, \system, system] ++ this.prPairs(voiceControls) ++ controls);
		^id
	}

	set { |time, id ... controls| host.sendAt(time, ["/n_set", id] ++ controls) }
	setChannel { |time, channel ... controls| this.set(time, this.prGroupOf(channel), *controls) }

	// The setting of this name has changed.
	update { |time, name|
		if(voiceControls.includes(name) or: { effectControls.includes(name) }) {
			this.set(time, rootID, name, settings[name])
		}
	}

	route { this.set(0, rootID, \out, this.prOut) }

	prLosePan {
		numPans = numPans - 1;
		if(closesLater) { this.close }
	}

	prOut { ^subject.out ?? { this.quietBus } }
	prPairs { |names| ^names.collect { |name| [name, settings[name]] }.flatten }

	prGroupOf { |channel|
		channelIDs[channel] ?? { channelIDs[channel] = this.prNewGroup(voicesID) };
		^channelIDs[channel]
	}

	prNewGroup { |parentID|
		var id = host.nextNodeID;
		host.sendAt(0, [host.parallelCommand, id, 0, parentID]);
		^id
	}
}

// A ChaosSynth as the sound of a pan, which is then the only way that it is heard.
OrbitaSynthInput : OrbitaInput {
	init { source.out = nil }

	signal { ^InFeedback.ar(\orbitaIn.kr(0), 2) }
	numChannels { ^2 }
	isFed { ^true }
	checkOn { |server, what| this.prCheckServer(server, what) }
	feed { |host| ^host.playSynth(source) }
}
