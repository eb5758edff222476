// RoomBinaural for AmbiX on audio buses, which takes no wire buffers. It gives left, right and
// ready, the level of the ears: 0 until the head is loaded, and 1 once they have faded in.
OrbitaBinaural : MultiOutUGen {
	*ar { |firstBus, order, sofa, yaw = 0, pitch = 0, roll = 0|
		var path = OrbitaHeadFile.inputs("headphones", sofa);
		order = OrbitaCheck.whole("OrbitaBinaural order", order, 1, 7);
		^this.multiNewList([\audio, yaw, pitch, roll, order, firstBus.asUGenInput] ++ path)
	}

	*new1 { |rate ... inputs|
		#[yaw, pitch, roll, order, firstBus].do { |name, i|
			OrbitaCheck.continuous("OrbitaBinaural" + name, inputs[i])
		};
		^super.new1(rate, inputs)
	}

	init { |theInputs|
		inputs = theInputs;
		^this.initOutputs(3, rate)
	}
}
