// The two halves of RoomPan for a scene. They mix straight onto buses, and have no outputs.
OrbitaRoomWriter : UGen {
	*prMake { |inputs| ^super.new1(\audio).inputs_(inputs) }

	numOutputs { ^0 }
	writeOutputSpecs { }
	writesToBus { ^true }
}

// `args` are those of RoomPan, from in to maxDistance. The reverberator's input takes four buses.
OrbitaRoomOut : OrbitaRoomWriter {
	*ar { |layout, args, bus, sendBus| ^this.prMake(RoomPan.prSourceInputs("ChaosScene", layout, args) ++ [bus, sendBus]) }
}

OrbitaRoomReturn : OrbitaRoomWriter {
	*ar { |layout, sends, size, decay, damping, bus|
		^this.prMake([layout.prTable(false).inGraph] ++ RoomPan.prRoomInputs("ChaosScene", size, decay, damping) ++ [bus] ++ sends)
	}
}
