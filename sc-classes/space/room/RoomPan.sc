// A source at a place in the room, with a signal for each channel of a layout.
RoomPan : MultiOutUGen {
	const <speedOfSound = 344;

	*ar { |layout, in, x = 1, y = 0, z = 0, level = 1, law = \window, spread = 0, doppler = \speaker, reverb = 0,
		maxDistance = 100, size = 20, decay = 2, damping = 0.3|
		^this.multiNewList([\audio, layout, in, x, y, z, level, law, spread, doppler, reverb, maxDistance, size, decay, damping])
	}

	*laws { ^#[window, vbap, dbap] }
	*dopplers { ^#[speaker, listener, none] }

	*new1 { |rate, layout ... args|
		var inputs = this.prSourceInputs("RoomPan", layout, args) ++ this.prRoomInputs("RoomPan", *args.keep(-3));
		// A sum keeps up to four of them at a time, beside what it has so far.
		var count = min(UGen.buildSynthDef.children.count(_.isKindOf(RoomPan)) + 1, 5);
		OrbitaPlugin.warnOfWires("RoomPan", layout.numChannels * count, "a ChaosScene");
		^super.new1(rate, layout.numChannels, inputs).asArray
	}

	// `args` are those of ar, from in to maxDistance. The result is as plugins/ugens/room.cpp reads it.
	*prSourceInputs { |who, layout, args|
		var in, x, y, z, level, law, spread, doppler, reverb, maxDistance, signals;
		#in, x, y, z, level, law, spread, doppler, reverb, maxDistance = args;
		SpeakerLayout.prCheck(who + "layout", layout);
		signals = [in: in, x: x, y: y, z: z, level: level, spread: spread, reverb: reverb].clump(2)
		.collect { |pair| OrbitaCheck.continuous(who + pair[0], pair[1]) };
		law = OrbitaCheck.choice(who + "law", law, this.laws);
		doppler = OrbitaCheck.choice(who + "doppler", doppler, this.dopplers);
		this.prCheckReach(who, maxDistance);
		if(doppler != \none and: { [x, y, z].every(_.isNumber) } and: { OrbitaVector.length([x, y, z].asFloat) > (maxDistance * 1.000001) }) {
			OrbitaError.raise("%: the source at % is beyond maxDistance, which is % m. Raise that.", who, [x, y, z], maxDistance)
		};
		^[layout.prTable(law == \vbap).inGraph] ++ signals ++ [this.laws.indexOf(law), this.dopplers.indexOf(doppler), maxDistance]
	}

	*prCheckReach { |who, metres| ^OrbitaCheck.between(who + "maxDistance", metres, 1, OrbitaSpeaker.farthest) }

	*prRoomInputs { |who, size, decay, damping|
		var check = { |name, input, lowest, highest|
			if(input.isUGen) { OrbitaCheck.continuous(who + name, input) } { OrbitaCheck.between(who + name, input, lowest, highest) }
		};
		^[OrbitaCheck.between(who + "size", size, 2, 200), check.("decay", decay, 0.1, 100), check.("damping", damping, 0, 1)]
	}

	init { |numChannels, theInputs|
		inputs = theInputs;
		^this.initOutputs(numChannels, rate)
	}
}
