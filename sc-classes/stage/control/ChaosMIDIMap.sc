// MIDI controllers and keys for the addresses of ChaosRemote, with soft takeover.
ChaosMIDIMap : OrbitaControlSurface {
	// A fader that is this near to a value, of its whole way, has reached it.
	const near = 0.012;
	// `bindings` go from an address to [\cc or \note, number, channel or nil].
	var <device, bindings, positions, learning, responders;

	*new { |subject, master, device| ^super.new(subject, master, 2).init(device) }

	map { |target, controller, channel| this.prMap(target, \cc, controller, channel) }
	mapNote { |target, note, channel| this.prMap(target, \note, note, channel) }

	learn { |target|
		learning = target !? this.prAddress(_);
		if(learning.notNil and: { this.isRunning.not }) { this.start }
	}

	unmap { |target| bindings.removeAt(this.prAddress(target)) }
	mappings { ^bindings.deepCopy }

	// For Orbita's own classes.

	*checkBinding { |what, kind, number, channel|
		^[
			OrbitaCheck.choice(what + "kind", kind, #[cc, note]),
			OrbitaCheck.whole(what + if(kind == \note) { "note" } { "controller" }, number, 0, 127),
			channel !? OrbitaCheck.whole(what + "channel", _, 0, 15)
		]
	}

	init { |aDevice|
		device = aDevice !? OrbitaMIDIPort.checkDevice("ChaosMIDIMap device", _);
		this.bindings = IdentityDictionary.new
	}

	key { ^device }

	bindings_ { |someBindings|
		bindings = someBindings;
		positions = IdentityDictionary.new
	}

	prMap { |name ... binding|
		this.prBind(this.prAddress(name), this.class.checkBinding("ChaosMIDIMap", *binding))
	}

	prBind { |address, binding|
		bindings[address] = binding;
		positions.removeAt(address)
	}

	prAddress { |name|
		var address = case
			{ name.isKindOf(Array) and: { name.size == 2 } } { this.prAddressOfPair(*name) }
			{ OrbitaCheck.isText(name) } {
				name.asString.findRegexp("^(/orbita)?/?(.*)$")[2] !? (_[1])
			};
		if(address.isNil or: { this.prCanMap(address).not }) {
			OrbitaCheck.refuse("ChaosMIDIMap target", name, "[source's name, lane's name], or an "
				"address of ChaosRemote that takes at most one number")
		};
		if(this.prIsDoubtful(address)) { this.prWarnOfAbsence(address) };
		^address.asSymbol
	}

	// A lane that has one of the mixer's names comes first.
	prAddressOfPair { |source, word|
		var lane = OrbitaAddressSpace.laneAddress(source, word);
		if(#[vol, mute, solo].includes(word.asSymbol) and: { addresses.at(lane.asSymbol).isNil }) {
			^OrbitaAddressSpace.sourceAddress(source) ++ "/" ++ word
		};
		^lane
	}

	// With cues, a source that is not there yet is nothing unusual.
	prIsDoubtful { |address|
		var stem = address.split($/).keep(2).join("/");
		^addresses.at(address.asSymbol).isNil
		and: { target.cues.isNil or: { addresses.at((stem ++ "/play").asSymbol).notNil } }
	}

	prWarnOfAbsence { |address|
		var stem = address.asString.split($/).keep(2).join("/");
		var handle = target.handles.detect { |each|
			OrbitaAddressSpace.sourceAddress(each.name) == stem
		};
		OrbitaWarning.once("ChaosMIDIMap" + address, "ChaosMIDIMap: there is nothing at % now, so "
			"its control does nothing yet. Check the spelling. % are %.", address,
			if(handle.isNil) { "The sources" } { "That source's lanes" },
			OrbitaCheck.list(handle !? (_.laneNames) ?? { target.handles.collect(_.name) }))
	}

	// A source that is not there may be added later, and a cue may give a source a new lane.
	prCanMap { |address|
		var endpoint = addresses.at(address.asSymbol);
		var stem = address.findRegexp("\\A(source/[-\\w.%]+)(/[-\\w.%]+)+\\z")[1] !? (_[1]);
		if(endpoint.notNil) { ^#[press, toggle, switch, 1].includes(endpoint.kind) };
		if(stem.isNil) { ^false };
		^target.cues.notNil or: { addresses.at((stem ++ "/play").asSymbol).isNil }
	}

	prListen {
		responders = #[control, noteOn, noteOff].collect { |type|
			var callback = OrbitaCallback(this, \prReceive, type);
			MIDIFunc(callback, nil, nil, type, device).permanent_(true)
		}
	}

	prStopListening { responders.do(_.free) }

	prReceive { |type, value, number, channel|
		if(type == \control) { ^this.prHear(\cc, number, channel, value) };
		this.prHear(\note, number, channel, if(type == \noteOn) { value.sign * 127 } { 0 })
	}

	prHear { |kind, number, channel, value|
		var heard = [kind, number, channel];
		if(learning.notNil and: { kind == \cc or: { value > 0 } }) { ^this.prLearn(heard, value) };
		bindings.keysValuesDo { |address, binding|
			if(this.prMatches(binding, heard)) { this.prObey(address, kind, value / 127) }
		}
	}

	prMatches { |binding, heard|
		^binding[1] == heard[1] and: { binding[0] == heard[0] }
		and: { (binding[2] ? heard[2]) == heard[2] }
	}

	// What is learnt does nothing else any more.
	prLearn { |heard, value|
		bindings = bindings.reject(this.prMatches(_, heard));
		this.prBind(learning, heard);
		positions[learning] = value / 127;
		"ChaosMIDIMap: % % on channel % has %.".format(*heard ++ [learning]).postln;
		learning = nil
	}

	prObey { |address, kind, position|
		var last = positions[address];
		switch(addresses.at(address) !? (_.kind),
			\press, {
				positions[address] = position;
				if(position >= 0.5 and: { (last ? 0) < 0.5 or: { last == position } }) {
					this.prPress(address, [])
				}
			},
			nil, { this.prWarnOfAbsence(address) },
			\toggle, { this.prPut(address, [position >= 0.5]) },
			\switch, {
				case
					{ kind == \cc } { this.prPut(address, [position >= 0.5]) }
					{ position > 0 } { this.prPress(address, [addresses.at(address).get.not]) }
			},
			1, {
				inbox.put(address, OrbitaCallback(this, \prSlide, address, position, kind == \note))
			}
		)
	}

	// A fader takes over when it reaches the value or passes it. A key does at once.
	prSlide { |address, position, isKey|
		var endpoint = addresses.at(address), last = positions[address] ? position, goal;
		var lowest = min(last, position) - near, highest = max(last, position) + near;
		if(endpoint.isNil) { ^this };
		goal = endpoint.position(poller.readings);
		positions[address] = position;
		if(isKey or: { goal.isNil } or: { goal.inclusivelyBetween(lowest, highest) }) {
			endpoint.set([endpoint.spec.map(position)])
		}
	}
}
