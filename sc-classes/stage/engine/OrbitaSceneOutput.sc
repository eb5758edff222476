// The buses of a ChaosScene in one hall, and the synths that follow its sources there.
//
//   sources in the room  ->  the hall's buses  ->  alignment, level and fade  ->  outputs
//   sources on channels  ->  the same, or if the hall is another than their own: its buses, and a bridge
//   all of them          ->  the reverberator's four buses  ->  the hall's buses
OrbitaSceneOutput : OrbitaOutput {
	// `scene` is a shallow copy. `opened` are all of the run's that have been opened and not closed.
	var run, scene, <key, <bridged, <layout, outputs, hallBus, homeBus, <sendBus, closer, defs, <opened, <number;

	// Returns `last` if that still fits. A reverberator or a bridge stays once it has been needed.
	*for { |host, run, scene, last|
		var key = [scene.layout, scene.foldDown, scene.aligns, host.outputBus(scene), scene.roomSize, scene.prHasReverb or: { last.notNil and: { last.sendBus.notNil } }];
		var bridged = if(scene.foldDown or: { scene.layout != scene.home }) { scene.prNamedChannels.addAll(last !? (_.bridged)) } { Set.new };
		^if(last.notNil and: { last.key == key } and: { last.bridged == bridged }) { last } { this.new(host).prInit(run, scene.shallowCopy, key, bridged, last) }
	}

	*outputsOf { |layout| ^(layout.channels ++ layout.subwoofers).sort }

	foldsDown { ^scene.foldDown }
	addAction { ^\addToHead }
	travelOf { |source| ^source.prTravel(layout) }

	check { |entry| host.checkInput(entry.check(scene.home).source.prInput, outputs + host.outputBus(scene)) }

	open {
		var voices = run.open, group;
		if(closer.isNil) {
			closer = host.panel(#[gate], this);
			host.send(closer.setMsg(\gate, 1));
			group = OrbitaNode.group(host, host.root, \addToTail, [this]);
			defs.do { |def| OrbitaNode.synth(def, [\orbitaCloser, closer.first], group) };
			opened.add([this, group])
		};
		^voices
	}

	// From a commit: ends the wirings that this one has replaced, when they have rung out.
	closeEarlier { |seconds|
		opened.select { |pair| pair[0].number < number }.do { |pair|
			opened.remove(pair);
			host.later(seconds, { pair[0].prClose; host.expectEnd(pair[1], 0.1) })
		}
	}

	pan { |source, sound, signals, fade|
		source.prPan(sound, signals, fade, if(source.isKindOf(ChaosPan)) { homeBus } { hallBus }, this, run.panel.kr(\fade))
	}

	prForget {
		super.prForget;
		scene = nil
	}

	prClose { host.send(closer.setMsg(\gate, 0)) }

	prInit { |aRun, aScene, aKey, channels, last|
		var take = { |count| this.keep(host.audioBuses(count)).value };
		run = aRun;
		scene = aScene;
		key = aKey;
		bridged = channels;
		opened = last !? (_.opened) ?? { List.new };
		number = (last !? (_.number) ? 0) + 1;
		layout = scene.prOutputLayout;
		outputs = host.heard(scene, this.class.outputsOf(layout));
		hallBus = take.(layout.numChannels);
		homeBus = if(bridged.isEmpty) { hallBus } { take.(bridged.maxItem + 1) };
		sendBus = if(key.last) { take.(4) };
		defs = [
			if(bridged.notEmpty) { { bridged.asArray.sort.do(this.prBridge(_)) } },
			sendBus !? { { OrbitaRoomReturn.ar(layout, In.ar(sendBus, 4), scene.roomSize, run.panel.kr(\decay), run.panel.kr(\damping), hallBus) } },
			{ this.prOutput }
		].reject(_.isNil).collect { |graph| this.keep(host.define(graph)) }
	}

	// A speaker of the home layout becomes a source in its direction, and a subwoofer one of the hall's.
	prBridge { |channel|
		var sound = In.ar(homeBus + channel), rank = scene.home.subwoofers.indexOf(channel), point;
		if(rank.notNil and: { layout.subwoofers.notEmpty }) { ^Out.ar(hallBus + layout.subwoofers.wrapAt(rank), sound) };
		point = if(rank.isNil) { OrbitaVector.unit(scene.home.positions[scene.home.channels.indexOf(channel)]) } ? #[0, 0, 0];
		OrbitaRoomOut.ar(layout, [sound] ++ (point * layout.radius) ++ [1, \vbap, 0, \none, 0, 100], hallBus, 0)
	}

	prOutput {
		var level = OrbitaFade.kr(In.kr(NamedControl.ir(\orbitaCloser, 0)), 1, 0.1, 0, Done.freeGroup) * run.panel.kr(\fade) * run.panel.kr(\level);
		var alignment = if(scene.aligns) { OrbitaAlignment.of(layout, false) };
		outputs.do { |channel|
			Out.ar(host.outputBus(scene) + channel, OrbitaAlignment.ar(In.ar(hallBus + channel), *(alignment !? (_[channel]) ? #[1, 0])) * level)
		}
	}
}
