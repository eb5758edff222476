// AmbiX to the two ears of a head that turns.
RoomBinaural : MultiOutUGen {
	*ar { |in, sofa, yaw = 0, pitch = 0, roll = 0|
		var order, path;
		if(OrbitaCheck.isList(in) and: { in.notEmpty } and: { in.every(OrbitaCheck.isList(_)) }) {
			^[in, yaw, pitch, roll].flop.collect { |each| this.ar(each[0], sofa, *each.drop(1)) }
		};
		order = this.prOrderOf(in);
		path = OrbitaHeadFile.inputs("RoomBinaural sofa", sofa);
		OrbitaPlugin.warnOfWires("RoomBinaural", in.size, "the headphones of a ChaosScene");
		^this.multiNewList([\audio, yaw, pitch, roll, order] ++ in.asArray ++ path)
	}

	*new1 { |rate ... inputs|
		#[yaw, pitch, roll].do { |name, i|
			OrbitaCheck.continuous("RoomBinaural" + name, inputs[i])
		};
		^super.new1(rate, inputs)
	}

	init { |theInputs|
		inputs = theInputs;
		^this.initOutputs(2, rate)
	}

	*prOrderOf { |in|
		var size = if(OrbitaCheck.isList(in)) { in.size } { 1 };
		if((2..8).squared.includes(size).not) {
			OrbitaError.raise(
				"RoomBinaural: in has % %. It must be AmbiX of order 1 to 7, which has 4, 9, 16, "
				"25, 36, 49 or 64. RoomPan makes that on SpeakerLayout.ambisonic(order).",
				size, if(size == 1) { "channel" } { "channels" }
			)
		};
		in.do(OrbitaCheck.continuous("RoomBinaural in", _));
		^size.sqrt.asInteger - 1
	}
}
