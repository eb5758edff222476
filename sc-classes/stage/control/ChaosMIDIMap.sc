// MIDI controllers and keys for the addresses of ChaosRemote, with soft takeover.
ChaosMIDIMap : OrbitaControlSurface {
	// A fader that is this near to a value, of its whole way, has reached it.
	const near = 0.012;
	// `bindings` go from an address to [\cc or \note, number, channel or nil].
	var <device, bindings, positions, learning, responders;

	*new { |subject, master, device| ^super.new(subject, master, 2).prInit(device) }

	map { |target, controller, channel| this.prBind(this.prAddress(target), this.class.prBinding("ChaosMIDIMap", \cc, controller, channel)) }
	mapNote { |target, note, channel| this.prBind(this.prAddress(target), this.class.prBinding("ChaosMIDIMap", \note, note, channel)) }

	learn { |target|
		learning = target !? this.prAddress(_);
		if(learning.notNil and: { this.isRunning.not }) { this.start }
	}

	unmap { |target| bindings.removeAt(this.prAddress(target)) }
	mappings { ^bindings.deepCopy }

	// For Orbita's own classes.

	*prBinding { |what, kind, number, channel|
		^[
			OrbitaCheck.choice(what + "kind", kind, #[cc, note]),
			OrbitaCheck.whole(what + if(kind == \note) { "note" } { "controller" }, number, 0, 127),
			channel !? OrbitaCheck.whole(what + "channel", _, 0, 15)
		]
	}

	prSetBindings { |someBindings|
		bindings = someBindings;
		positions = IdentityDictionary.new
	}

	// A source that is not there may come with a later cue.
	prAddress { |target|
		var address = case
			{ target.isKindOf(Array) and: { target.size == 2 } } { OrbitaAddressSpace.laneAddress(*target) }
			{ target.isString or: { target.isKindOf(Symbol) } } { target.asString.findRegexp("^(/orbita)?/?(.*)$")[2] !? (_[1]) } ? "";
		var control = controls.at(address.asSymbol), stem = address.findRegexp("\\A(source/[-\\w.%]+)(/[-\\w.%]+)+\\z")[1] !? (_[1]);
		var isToCome = stem.notNil and: { cast.cues.notNil or: { controls.at((stem ++ "/play").asSymbol).isNil } };
		if(if(control.isNil) { isToCome.not } { #[press, toggle, 1].includes(control.kind).not }) {
			OrbitaCheck.refuse("ChaosMIDIMap target", target, "[source's name, lane's name], or an address of ChaosRemote that takes at most one number")
		};
		^address.asSymbol
	}

	prInit { |aDevice|
		device = aDevice !? OrbitaCheck.whole("ChaosMIDIMap device (its uid)", _, -1e9);
		this.prSetBindings(IdentityDictionary.new)
	}

	prKey { ^device }

	prBind { |address, binding|
		bindings[address] = binding;
		positions.removeAt(address)
	}

	prListen {
		responders = [
			MIDIFunc.cc({ |value, number, channel| this.prHear(\cc, number, channel, value) }, srcID: device),
			MIDIFunc.noteOn({ |value, number, channel| this.prHear(\note, number, channel, value.sign * 127) }, srcID: device),
			MIDIFunc.noteOff({ |value, number, channel| this.prHear(\note, number, channel, 0) }, srcID: device)
		].do(_.permanent_(true))
	}

	prStopListening { responders.do(_.free) }

	prHear { |kind, number, channel, value|
		if(learning.notNil and: { kind == \cc or: { value > 0 } }) { ^this.prLearn([kind, number, channel], value) };
		bindings.keysValuesDo { |address, binding|
			if(binding[1] == number and: { binding[0] == kind } and: { (binding[2] ? channel) == channel }) { this.prObey(address, kind, value / 127) }
		}
	}

	// What is learnt does nothing else any more.
	prLearn { |binding, value|
		bindings = bindings.reject { |other| other.keep(2) == binding.keep(2) and: { (other[2] ? binding[2]) == binding[2] } };
		this.prBind(learning, binding);
		positions[learning] = value / 127;
		"ChaosMIDIMap: % % on channel % has %.".format(*binding ++ [learning]).postln;
		learning = nil
	}

	prObey { |address, kind, position|
		var control = controls.at(address) ?? { ^this }, last = positions[address];
		case
			{ control.kind == \press } {
				positions[address] = position;
				if(position >= 0.5 and: { last.isNil or: { last < 0.5 } or: { last == position } }) { inbox.press(address, { this.prSet(address, []) }) }
			}
			{ control.kind == \toggle } { inbox.put(address, { this.prSet(address, [position >= 0.5]) }) }
			{ control.kind == 1 } { inbox.put(address, { controls.at(address) !? this.prSlide(address, _, position, kind == \note) }) }
	}

	// A fader takes over when it reaches the value or passes it. A key does at once.
	prSlide { |address, control, position, isKey|
		var value = control.get(watch.readings) !? control.spec.unmap(_), last = positions[address] ? position;
		positions[address] = position;
		if(isKey or: { value.isNil } or: { value.inclusivelyBetween(min(last, position) - near, max(last, position) + near) }) {
			control.set([control.spec.map(position)])
		}
	}
}
