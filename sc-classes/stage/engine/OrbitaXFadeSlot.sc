// A place in a voice where synths take turns, by OrbitaRelay.
OrbitaXFadeSlot {
	var voice, <part, node, panel, turn = 0, links;

	*new { |voice| ^super.newCopyArgs(voice) }

	// For the sound and the panner. They go after the synth that they replace.
	play { |newPart, seconds, action, target, prepare|
		var more;
		if(part.isNil or: { part.def !== newPart.def } or: { part.args != newPart.args }) {
			more = prepare.value ? #[nil, nil];
			this.prStart(newPart, seconds, action, target, more[0], more[1])
		};
		part = newPart
	}

	// Connects its controls to the lanes, which are OrbitaLaneSlots by name.
	link { |lanes|
		var messages = (set: [], map: [], mapa: []);
		part.inlets.keysValuesDo { |name, inlets|
			inlets.do { |inlet, i|
				var link = lanes[name] !? (_.linkFor(inlet[1], i)) ?? { links[inlet[0]] !? { #[map, -1] } };
				if(link != links[inlet[0]]) { messages[link[0]] = messages[link[0]].add(inlet[0]).add(link[1]) };
				links[inlet[0]] = link
			}
		};
		#[set, map, mapa].do { |kind| messages[kind].clump(1024).do { |pairs| voice.host.send(["/n_" ++ kind, node.value] ++ pairs) } }
	}

	map { |name, bus| voice.host.send(["/n_map", node.value, name, bus]) }

	prWidth { ^0 }

	prStart { |newPart, seconds, action, target, args, held|
		var host = voice.host;
		if(panel.isNil) {
			panel = host.panel(OrbitaControlBuses.slotNames(this.prWidth), voice);
			host.send(panel.setMsg(\turn, [1, 0] ++ (0 ! (this.prWidth * 2 + 2 * this.prWidth.sign))))
		};
		node !? { host.expectEnd(node, seconds) };
		turn = turn + 1;
		links = IdentityDictionary.new;
		node = OrbitaNode.synth(newPart.def, if(newPart.isCode) { voice.codeArgs } ++ newPart.args ++ args
			++ [\orbitaVoice, voice.panel.first, \orbitaSlot, panel.first, \orbitaTurn, turn, \orbitaSeconds, seconds],
			voice.group, action, target, newPart.leases ++ held);
		if(turn == 1) { node.onFail = { voice.fail } }
	}
}
