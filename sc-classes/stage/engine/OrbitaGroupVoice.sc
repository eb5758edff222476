// A voice whose synths can be replaced one by one. Its group has, in this order:
//
//   envelope  ->  lanes, the newest first  ->  sounds  ->  an empty group, as a mark  ->  panners
//
// A lane that is fed has the group of its OrbitaLaneFeed before it.
OrbitaGroupVoice : OrbitaVoice {
	// What it takes of a server's nodes, beside one for each lane that moves.
	const <numNodes = 5;
	// A panner that lingers keeps its full gain until its fade is this many times down.
	const linger = 20;
	var <buses, <group, <envelope, mark, <lanes, sound, panner, tempo;

	*new { |host| ^super.new(host).init }

	init {
		buses = host.controlBuses(OrbitaControlBuses.voiceNames, this);
		lanes = IdentityDictionary.new;
		sound = OrbitaAudioSlot(this);
		panner = OrbitaAudioSlot(this)
	}

	canChange { ^true }

	specFor { |state, output, seed, tempo, fadeIn, last|
		seed = last !? (_.seed) ? seed;
		^OrbitaGroupVoiceSpec(host, state, output, seed, tempo).build(fadeIn, last)
	}

	followHeld { |seconds|
		if(this.isSounding.not) { ^this };
		lanes.keysValuesDo { |name, slot| slot.hold(spec.state.held[name], seconds) };
		this.prLink
	}

	setTempo { |beatsPerSecond|
		var lapPace = tempo = beatsPerSecond;
		if(group.isNil or: hasEnded) { ^this };
		if(spec.lapLength < inf) { lapPace = tempo * spec.laps.length / spec.lapLength };
		host.send(buses.setMsg(\tempo, [tempo, lapPace]));
		if(tempo == time.tempo) { ^time.setPace(tempo, spec.lapLength) };
		time.setPace(tempo, spec.lapLength);
		lanes.keys.asArray.sort.do { |name| lanes[name].followTempo }
	}

	prStart { |parent|
		var duration = spec.laps.duration / spec.tempo;
		group = OrbitaNode.group(host, parent, spec.output.addAction, [this]);
		host.send(buses.setMsg(\gate, 1, \fade, [0, 0, 0], \gain, [gain, 0]));
		envelope = OrbitaNode.synth(spec.envelope.def, [\orbitaVoice, buses.first], group);
		mark = OrbitaNode.group(host, group);
		this.prFollow;
		if(duration < inf) {
			host.expectEnd(group, duration + spec.state.fadeTime + spec.travelTime)
		};
		^group
	}

	// `seconds` and `last` are nil at the start.
	prFollow { |seconds, last|
		var hasNewSound = last.isNil or: { last.sound.def !== spec.sound.def };
		var stay = max(spec.travelTime, last !? (_.travelTime) ? 0);
		var keepsTempo = last.isNil or: { last.tempo == spec.tempo };
		host.send(buses.setMsg(\fadeTime, spec.state.fadeTime, \stay, stay));
		this.setTempo(if(keepsTempo) { tempo } ? spec.tempo);
		spec.output.open;
		spec.lanes.keys.asArray.sort.do { |name|
			this.prFollowLane(name, seconds, hasNewSound, last.isNil)
		};
		this.prFollowSound(seconds ? 0, hasNewSound, last);
		this.prFollowPanner(seconds ? 0, last);
		this.prLink
	}

	// A lane does not glide if it is new, or if it rests and the sound that it steers is new.
	prFollowLane { |name, seconds, hasNewSound, isStarting|
		var slot = lanes[name], held = spec.state.held[name];
		var glides = slot.notNil and: { hasNewSound.not or: { slot.isResting.not } };
		if(slot.isNil) { lanes[name] = slot = OrbitaLaneSlot(this, spec.state.widthOf(name)) };
		slot.play(spec.lanes[name], if(glides) { seconds });
		if(isStarting and: { held.notNil }) { ^slot.holdFromStart(held) };
		slot.hold(held, seconds)
	}

	prFollowSound { |seconds, isNew, last|
		var args = [\orbitaOut, spec.mixBus.value] ++ spec.tapArgs;
		if(isNew.not and: { spec.channelBuses !== last.channelBuses }) {
			sound.set(spec.tapArgs, spec.channelBuses)
		};
		if(sound.needsSynthFor(spec.sound)) {
			this.prStopNotes(seconds);
			this.prFeed !? { args = args ++ [\orbitaIn, feed.value] };
			if(spec.state.attackTime(seconds) < seconds) { args = args ++ [\orbitaAtOnce, 1] }
		};
		sound.play(spec.sound, seconds, \addBefore, mark, args,
			[feed, spec.mixBus, spec.channelBuses]);
		if(isNew and: { spec.sound.controls[\gate].notNil }) { sound.map(\gate, buses.bus(\gate)) }
	}

	// Where each panner has a sound of its own, the sounds do the fading.
	prFollowPanner { |seconds, last|
		var hasOwnSound = last.notNil and: { last.mixBus !== spec.mixBus };
		if(hasOwnSound) { panner.set([\orbitaLinger, linger]) };
		panner.play(spec.panner, seconds, \addToTail, group, if(hasOwnSound) { [\orbitaAtOnce, 1] })
	}

	// A lane whose control has gone keeps its synth, for when a later sound has that control again.
	prLink {
		var current = lanes.select { |slot, name| spec.lanes[name].notNil };
		[sound, panner].do(_.link(current))
	}

	prRelease { |gate, seconds| host.send(buses.setMsg(\gate, [gate, seconds])) }
	prSendGain { |seconds| host.send(buses.setMsg(\gain, [gain, seconds])) }

	prHasten { |gate| host.send(buses.setMsg(\gate, gate)) }
}
