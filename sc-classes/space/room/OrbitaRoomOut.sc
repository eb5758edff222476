// The two halves of RoomPan for a scene.

// `args` are those of RoomPan, from in to maxDistance. The reverberator's input takes four buses.
OrbitaRoomOut : OrbitaBusWriter {
	*ar { |layout, args, bus, sendBus| ^this.prMake(RoomPan.prSourceInputs("ChaosScene", layout, args) ++ [bus, sendBus]) }
}

OrbitaRoomReturn : OrbitaBusWriter {
	*ar { |layout, sends, size, decay, damping, bus|
		^this.prMake([layout.prTable(false).inGraph] ++ RoomPan.prRoomInputs("ChaosScene", size, decay, damping) ++ [bus] ++ sends)
	}
}
