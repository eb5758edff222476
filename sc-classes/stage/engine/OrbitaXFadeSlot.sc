// A place in a voice where one synth after another plays, with a cross-fade from each to the next.
//
// A new synth announces its generation on the slot's buses. The earlier ones then fade out and free
// themselves, so a synth that the server fails to start ends none.
OrbitaXFadeSlot {
	// `links` has for the index of each control \set, \map or \mapa, and a number or a bus.
	var voice, <spec, node, buses, generation = 0, links;

	*new { |voice| ^super.newCopyArgs(voice) }

	// Inside a graph: the gain of its synth, which is freed `stay` seconds after it has fallen
	// silent. One that `rises` runs after those that it replaces, which hear of it a block later.
	// While `atOnce` is 1, it has its full gain from the start.
	*gain { |slot, rises, stay = 0, atOnce|
		var mine = NamedControl.ir(\orbitaGeneration, 0), latest, seconds, isOn, goal, gain;
		#latest, seconds = slot.kr(\generation, 2);
		seconds = Select.kr(latest < mine, [seconds, NamedControl.ir(\orbitaSeconds, 0)]);
		isOn = if(rises) { BinaryOpUGen('==', latest, mine) } { latest <= mine };
		goal = if(atOnce.isNil) { isOn } { max(isOn, atOnce * (latest < mine)) };
		gain = OrbitaGlide.kr(goal, seconds, 0, if(rises) { goal } { 1 });
		slot.write(\generation, [max(latest, mine), seconds]);
		Out.kr(OrbitaControlBuses.voice.bus(\pulses), isOn);
		FreeSelf.kr(Sweep.kr(0, (latest > mine) * (gain <= 0)) > stay);
		^gain
	}

	// If the message starts a synth of a slot: the buses that it will write, each with its value.
	*announcementOf { |message|
		var valueOf = { |name| message.indexOf(name) !? { |index| message[index + 1] } };
		var first = valueOf.(\orbitaSlot);
		^first !? { [first, valueOf.(\orbitaGeneration), first + 1, valueOf.(\orbitaSeconds)] }
	}

	needsSynthFor { |newSpec|
		^spec.isNil or: { spec.def !== newSpec.def } or: { spec.args != newSpec.args }
	}

	// For the sound and the panner, which go after the synth that they replace.
	play { |newSpec, seconds, addAction, target, args, dependencies|
		if(this.needsSynthFor(newSpec)) {
			this.prStart(newSpec, seconds, addAction, target, args, dependencies)
		};
		spec = newSpec
	}

	// Connects its controls to the lanes, which are OrbitaLaneSlots by name.
	link { |lanes|
		var pairs = (set: [], map: [], mapa: []);
		spec.controls.keysValuesDo { |name, controls|
			controls.do { |control, i|
				var old = links[control.index];
				var link = lanes[name] !? (_.linkFor(control.rate, i)) ?? { old !? #[map, -1] };
				if(link != old) { pairs[link[0]] = pairs[link[0]].add(control.index).add(link[1]) };
				links[control.index] = link
			}
		};
		#[set, map, mapa].do { |kind|
			pairs[kind].clump(1024).do { |some|
				voice.host.send(["/n_" ++ kind, node.value] ++ some)
			}
		}
	}

	map { |name, bus| voice.host.send(["/n_map", node.value, name, bus]) }

	// How many values of a lane its buses hold.
	width { ^0 }

	prStart { |newSpec, seconds, addAction, target, args, dependencies|
		var host = voice.host, names;
		if(buses.isNil) {
			names = OrbitaControlBuses.slotNames(this.width);
			buses = host.controlBuses(names, voice);
			host.send(buses.setMsg(\generation, [1].extend(names.size, 0)))
		};
		node !? { host.expectEnd(node, seconds) };
		generation = generation + 1;
		links = IdentityDictionary.new;
		args = if(newSpec.isCode) { voice.codeArgs } ++ newSpec.args ++ args ++ [
			\orbitaVoice, voice.buses.first, \orbitaSlot, buses.first,
			\orbitaGeneration, generation, \orbitaSeconds, seconds
		];
		node = OrbitaNode.synth(newSpec.def, args, voice.group, addAction, target,
			newSpec.resources ++ dependencies);
		if(generation == 1) { node.onFail = OrbitaCallback(voice, \fail) }
	}
}
