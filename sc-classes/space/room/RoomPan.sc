// A source at a place in the room, with a signal for each channel of a layout.
RoomPan : MultiOutUGen {
	const <speedOfSound = 344;

	*ar { |layout, in, x = 1, y = 0, z = 0, level = 1, law = \window, spread = 0,
		doppler = \speaker, reverb = 0, maxDistance = 100, size = 20, decay = 2, damping = 0.3|
		^this.multiNewList([
			\audio, layout, in, x, y, z, level, law, spread,
			doppler, reverb, maxDistance, size, decay, damping
		])
	}

	*laws { ^#[window, vbap, dbap] }
	*dopplers { ^#[speaker, listener, none] }

	*new1 { |rate, layout ... args|
		var source = OrbitaRoomInputs.source("RoomPan", layout, args);
		var reverb = OrbitaRoomInputs.reverb("RoomPan", *args.keep(-3));
		// A sum keeps the outputs of up to four RoomPans at a time, beside its running total.
		var count = min(UGen.buildSynthDef.children.count(_.isKindOf(RoomPan)) + 1, 5);
		OrbitaPlugin.warnOfWires("RoomPan", layout.numChannels * count, "a ChaosScene");
		^super.new1(rate, layout.numChannels, source ++ reverb).asArray
	}

	init { |numChannels, theInputs|
		inputs = theInputs;
		^this.initOutputs(numChannels, rate)
	}
}
