// A voice whose parts can be replaced one by one. Its group has, in this order:
//
//   life  ->  lanes, the newest first  ->  sounds  ->  an empty group, as a mark  ->  panners
OrbitaGroupVoice : OrbitaVoice {
	var <panel, soundBus, <life, mark, <lanes, sound, panner, tempo;

	*new { |host| ^super.new(host).prInit }

	// What it takes of a server's nodes, beside one for each lane that moves.
	*numNodes { ^5 }

	planFor { |source, place, seed, tempo, fadeIn, last| ^OrbitaVoiceSpec(host, source, place, seed, tempo, fadeIn, last) }

	followHands { |seconds|
		if(this.isSounding.not) { ^this };
		lanes.keysValuesDo { |name, slot| slot.hold(plan.hands[name], seconds) };
		this.prLink
	}

	setTempo { |beatsPerSecond|
		tempo = beatsPerSecond;
		if(this.isSounding) { host.send(panel.setMsg(\tempo, [tempo, if(plan.lapLength < inf) { tempo * plan.laps.length / plan.lapLength } { tempo }])) }
	}

	prInit {
		panel = host.panel(OrbitaControlBuses.voiceNames, this);
		soundBus = this.keep(host.audioBuses(1));
		lanes = IdentityDictionary.new;
		sound = OrbitaXFadeSlot(this);
		panner = OrbitaXFadeSlot(this)
	}

	prStart { |parent|
		var laps = plan.laps;
		group = OrbitaNode.group(host, parent, plan.place.addAction, [this]);
		host.send(panel.setMsg(\gate, 1, \fade, [0, 0, 0]));
		life = OrbitaNode.synth(plan.life.def, [\orbitaVoice, panel.first], group);
		mark = OrbitaNode.group(host, group);
		this.prFollow;
		if(laps.duration < inf) { host.expectEnd(group, laps.duration / plan.tempo + plan.source.fadeTime + plan.place.travelOf(plan.source)) };
		^group
	}

	// `seconds` and `last` are nil at the start.
	prFollow { |seconds, last|
		var source = plan.source, hasNewSound = last.isNil or: { last.sound.def !== plan.sound.def };
		host.send(panel.setMsg(\fadeTime, source.fadeTime, \stay, max(plan.place.travelOf(source), last !? { last.place.travelOf(last.source) } ? 0)));
		this.setTempo(if(last.isNil or: { last.tempo == plan.tempo }) { tempo } ? plan.tempo);
		plan.place.open;
		plan.lanes.keys.asArray.sort.do { |name|
			var part = plan.lanes[name], isKnown = lanes[name].notNil;
			var slot = lanes[name] ?? { lanes.put(name, OrbitaLaneSlot(this, source.prWidthOf(name)))[name] };
			slot.play(part, if(isKnown and: { hasNewSound.not or: { slot.part.origin != \resting } or: { slot.buses.notEmpty } }) { seconds });
			if(last.isNil and: { plan.hands[name].notNil }) { slot.holdFromStart(plan.hands[name]) } { slot.hold(plan.hands[name], seconds) }
		};
		sound.play(plan.sound, seconds ? 0, \addBefore, mark, {
			var feed = source.prInput.feed(host, plan.seed, source.clock);
			[feed[0] ++ [\orbitaOut, soundBus.value], feed[1]]
		});
		if(hasNewSound and: { plan.sound.inlets[\gate].notNil }) { sound.map(\gate, panel.bus(\gate)) };
		panner.play(plan.panner, seconds ? 0, \addToTail, group, { [[\orbitaSound, soundBus.value], nil] });
		this.prLink
	}

	// A lane whose control has gone keeps its synth, for when a later sound has that control again.
	prLink {
		var current = lanes.select { |slot, name| plan.lanes[name].notNil };
		[sound, panner].do(_.link(current))
	}

	prRelease { |gate, seconds| host.send(panel.setMsg(\gate, [gate, seconds])) }
}
