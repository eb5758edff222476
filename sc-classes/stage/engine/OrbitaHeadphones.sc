// A binaural decoder, and the AmbiX buses that it reads, from its value on. All the outputs that a
// scene has one after another share it, for as long as it fits them.
OrbitaHeadphones : OrbitaResource {
	// The order that loudspeakers are encoded in.
	const usualOrder = 5;
	// What is left in its filters has died away after this.
	const ringTime = 0.1;
	var <key, <field, buses, def, <node;

	// `head` is true or a path, and the OrbitaControlBuses `angles` say how it is turned. With
	// `replaces`, the ears replace what is on the buses from `out` on. Returns `last` if that fits.
	*for { |host, layout, head, angles, out, last, replaces = false|
		var order = layout.order ? usualOrder, key = [order, head, out];
		if(last.notNil and: { last.key == key }) { ^last };
		^this.new(host).init(key, angles, replaces)
	}

	init { |aKey, angles, replaces|
		key = aKey;
		field = SpeakerLayout.ambisonic(key[0]);
		buses = this.dependOn(host.audioBuses(field.numChannels));
		value = buses.value;
		def = this.dependOn(host.define {
			var ears = this.prEars(angles !? (_.kr(\head, 3)) ? #[0, 0, 0]);
			if(replaces) { ReplaceOut } { Out }.ar(key[2], ears)
		})
	}

	// From a commit. Returns its node, which what it is to hear has to come before.
	open { ^node ?? { node = OrbitaNode.synth(def, [], host.root, \addToTail, nil, [buses]) } }

	// Inside a graph: it hears a hall's buses, from `first` on, as a listener in the middle does.
	hear { |layout, first, level = 1|
		layout.subwoofers.do { |channel|
			Out.ar(value, OrbitaSubwoofers.lowPass(In.ar(first + channel)) * level)
		};
		OrbitaBedOut.ar(field, layout, 0, level, 0, value, 0, first)
	}

	// Until the head has been read, or if it cannot be, a pair of cardioids stands in for it.
	prEars { |angles|
		var sofa = if(key[1] != true) { key[1] }, left, right, ready, pair;
		#left, right, ready = OrbitaBinaural.ar(value, key[0], sofa, *angles);
		pair = In.ar(value + 1) * #[1, -1] + In.ar(value);
		^pair * (1 - ready / 3.sqrt) + [left, right]
	}

	prGiveBack {
		if(node.isNil or: { node.hasEnded } or: { host.isPlaying.not }) { ^this };
		host.commitOnly(nil, OrbitaCallback(host, \later, ringTime, OrbitaCallback(this, \prFree)))
	}

	prFree {
		if(node.hasEnded) { ^this };
		host.sendQuietly(["/n_free", node.value]);
		host.expectEnd(node, 0)
	}
}
