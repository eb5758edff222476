// The buses of a scene in one hall, and the synths that come after its sources there.
//
//   sources in the room  ->  the hall's buses  ->  alignment, level and fade  ->  outputs
//   sources on paths     ->  the same; or in another hall than their own, its buses and a bridge
//   all of them          ->  the reverberator's four buses  ->  the hall's buses
OrbitaSceneOutput : OrbitaOutput {
	const closeTime = 0.1;
	// `scene` is a state. `bridged` are the channels of its home layout that need a bridge.
	var player, scene, <key, <bridged, <layout, outputs, hallBus, homeBus, <sendBus, defs;
	// A later output has a higher `number`.
	var <number, gate, group;

	// Returns `last` if that still fits. A reverberator or a bridge stays once it has been needed.
	*for { |player, scene, last|
		var hasReverb = scene.hasReverb or: { last.notNil and: { last.sendBus.notNil } };
		var bus = player.host.outputBus(scene), bridged = Set.new;
		var key = [scene.layout, scene.foldDown, scene.aligns, bus, scene.roomSize, hasReverb];
		if(scene.foldDown or: { scene.layout != scene.home }) {
			bridged = scene.channelsOnPaths.addAll(last !? (_.bridged))
		};
		if(last.notNil and: { last.key == key } and: { last.bridged == bridged }) { ^last };
		^this.new(player.host).init(player, scene, key, bridged, hasReverb)
	}

	*outputsOf { |layout| ^(layout.channels ++ layout.subwoofers).sort }

	init { |aPlayer, aScene, aKey, channels, hasReverb|
		player = aPlayer;
		scene = aScene;
		key = aKey;
		bridged = channels;
		number = UniqueID.next;
		layout = scene.outputLayout;
		outputs = host.audible(scene, this.class.outputsOf(layout));
		hallBus = this.prTakeBuses(layout.numChannels);
		homeBus = if(bridged.isEmpty) { hallBus } { this.prTakeBuses(bridged.maxItem + 1) };
		sendBus = if(hasReverb) { this.prTakeBuses(4) };
		if(bridged.notEmpty) { this.prAddSynth { bridged.asArray.sort.do(this.prBridge(_)) } };
		if(hasReverb) { this.prAddSynth { this.prReverb } };
		this.prAddSynth { this.prOutputs }
	}

	foldsDown { ^scene.foldDown }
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
			group = OrbitaNode.group(host, host.root, \addToTail, [this]);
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
		outputs.do { |channel|
			var trim = alignment !? (_[channel]) ? #[1, 0];
			var signal = OrbitaAlignment.ar(In.ar(hallBus + channel), *trim);
			Out.ar(host.outputBus(scene) + channel, signal * level)
		}
	}
}
