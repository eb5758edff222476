// The two halves of RoomPan for a scene, in which all sources share one reverberator.

// `args` are those of RoomPan, from in to maxDistance. The reverberator's input has four
// components, on the buses from sendBus up.
OrbitaRoomOut : OrbitaBusWriter {
	*ar { |layout, args, bus, sendBus|
		^this.prMake(OrbitaRoomInputs.source("ChaosScene", layout, args) ++ [bus, sendBus])
	}
}

OrbitaRoomReturn : OrbitaBusWriter {
	*ar { |layout, sends, size, decay, damping, bus|
		var table = layout.hallTable(false).inGraph;
		var reverb = OrbitaRoomInputs.reverb("ChaosScene", size, decay, damping);
		^this.prMake([table] ++ reverb ++ [bus] ++ sends)
	}
}
