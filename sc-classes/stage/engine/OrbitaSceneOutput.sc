// The buses of a scene in one hall, and the synths that come after its sources there.
//
//   sources in the room  ->  the hall's buses  ->  alignment, level and fade  ->  outputs
//   sources on paths     ->  the same; or in another hall than their own, its buses and a bridge
//   all of them          ->  the reverberator's four buses  ->  the hall's buses
//   their sends to the subwoofers, and the bass below a crossover  ->  the hall's buses
//
// On headphones, the hall's buses go to an OrbitaHeadphones instead of the outputs.
OrbitaSceneOutput : OrbitaOutput {
	const closeTime = 0.1;
	// `scene` is a state. `bridged` are the channels of its home layout that need a bridge.
	var player, scene, <key, <bridged, <layout, outputs, hallBus, homeBus, <sendBus, defs;
	// A later output has a higher `number`.
	var <number, gate, group, listening, <headphones, <subwooferBus;

	// Returns `last` if that still fits. What it has once needed, such as a reverberator, it keeps.
	*for { |player, scene, last|
		var hasReverb = scene.hasReverb or: { last.notNil and: { last.sendBus.notNil } };
		var bus = player.host.outputBus(scene), bridged = Set.new;
		var hasFeed = scene.feedsSubwoofers or: { last.notNil and: { last.subwooferBus.notNil } };
		var key = [
			scene.layout, scene.listening, scene.aligns, bus, scene.roomSize, scene.crossover,
			hasReverb, hasFeed
		];
		if(scene.listening.foldsDown or: { scene.layout != scene.home }) {
			bridged = scene.channelsOnPaths.addAll(last !? (_.bridged))
		};
		if(last.notNil and: { last.key == key } and: { last.bridged == bridged }) { ^last };
		^this.new(player.host).init(player, scene, key, bridged, hasReverb, hasFeed, last)
	}

	*outputsOf { |layout| ^(layout.channels ++ layout.subwoofers).sort }

	init { |aPlayer, aScene, aKey, channels, hasReverb, hasFeed, last|
		player = aPlayer;
		scene = aScene;
		key = aKey;
		bridged = channels;
		number = UniqueID.next;
		listening = scene.listening;
		layout = listening.hallFor(scene.layout);
		outputs = host.audible(scene, this.class.outputsOf(scene.outputLayout));
		hallBus = this.prTakeBuses(layout.numChannels);
		homeBus = if(bridged.isEmpty) { hallBus } { this.prTakeBuses(bridged.maxItem + 1) };
		sendBus = if(hasReverb) { this.prTakeBuses(4) };
		if(bridged.notEmpty) { this.prAddSynth { bridged.asArray.sort.do(this.prBridge(_)) } };
		if(hasReverb) { this.prAddSynth { this.prReverb } };
		subwooferBus = if(hasFeed) { this.prTakeBuses(1) };
		if(this.prCrossesOver) {
			this.prAddSynth { OrbitaSubwoofers.crossOver(layout, hallBus, scene.crossover) }
		};
		if(hasFeed) {
			this.prAddSynth { OrbitaSubwoofers.feed(layout, hallBus, In.ar(subwooferBus)) }
		};
		headphones = listening.head !? {
			this.dependOn(OrbitaHeadphones.for(host, layout, listening.head, player.buses,
				host.outputBus(scene), last !? (_.headphones)))
		};
		this.prAddSynth { this.prOutputs }
	}

	foldsDown { ^listening.foldsDown }
	addAction { ^\addToHead }
	travelTimeOf { |state| ^state.travelTime(layout) }

	check { |entry|
		entry.checkIn(scene.home);
		host.checkInput(entry.state.input, outputs + host.outputBus(scene))
	}

	open {
		var voices = player.open;
		if(group.isNil) {
			gate = host.controlBuses(#[gate], this);
			host.send(gate.setMsg(\gate, 1));
			group = OrbitaNode.group(host, host.root,
				if(headphones.isNil) { \addToTail } { \addBefore }, [this], headphones !? (_.open));
			defs.do { |def| OrbitaNode.synth(def, [\orbitaGateBus, gate.first], group) };
			player.didOpen(this)
		};
		^voices
	}

	// From a commit.
	close {
		host.send(gate.setMsg(\gate, 0));
		host.expectEnd(group, closeTime)
	}

	pan { |state, channels, signals, fade|
		var out = if(state.hasPath) { homeBus } { hallBus };
		state.pan(channels, signals, fade, out, this, player.buses.kr(\fade))
	}

	// Inside the graph of a source that feeds the subwoofers.
	toSubwoofers { |signal| Out.ar(subwooferBus, OrbitaSignal.sanitized(signal)) }

	// Two channels have all of the bass already.
	prCrossesOver {
		if(scene.crossover.isNil or: { listening.isPair }) { ^false };
		if(layout.subwoofers.notEmpty) { ^true };
		OrbitaWarning.once("crossover" + layout, "ChaosScene: % has no subwoofers, so the "
			"crossover does nothing there. Add them with its method withSubwoofers.", layout);
		^false
	}

	prTakeBuses { |count| ^this.dependOn(host.audioBuses(count)).value }
	prAddSynth { |graph| defs = defs.add(this.dependOn(host.define(graph))) }

	// A speaker of the home layout becomes a source in its direction, and a subwoofer becomes one
	// of the hall's.
	prBridge { |channel|
		var sound = In.ar(homeBus + channel), home = scene.home, direction, inputs;
		var rank = home.subwoofers.indexOf(channel);
		if(rank.notNil and: { layout.subwoofers.notEmpty }) {
			^Out.ar(hallBus + layout.subwoofers.wrapAt(rank), sound)
		};
		direction = if(rank.isNil) { OrbitaVector.unit(home.positionOf(channel)) } { #[0, 0, 0] };
		inputs = [sound] ++ (direction * layout.radius) ++ [1, \vbap, 0, \none, 0, 100];
		OrbitaRoomOut.ar(layout, inputs, hallBus, 0)
	}

	prReverb {
		OrbitaRoomReturn.ar(layout, In.ar(sendBus, 4), scene.roomSize,
			player.buses.kr(\decay), player.buses.kr(\damping), hallBus)
	}

	prOutputs {
		var isOpen = In.kr(NamedControl.ir(\orbitaGateBus, 0));
		var fade = OrbitaFade.kr(isOpen, 1, closeTime, 0, Done.freeGroup);
		var level = fade * player.buses.kr(\fade) * player.buses.kr(\level);
		var alignment = if(scene.aligns) { OrbitaAlignment.of(layout, false) };
		headphones !? { ^headphones.hear(layout, hallBus, level) };
		outputs.do { |channel|
			var trim = alignment !? (_[channel]) ? #[1, 0];
			var signal = OrbitaAlignment.ar(In.ar(hallBus + channel), *trim);
			Out.ar(host.outputBus(scene) + channel, signal * level)
		}
	}
}
