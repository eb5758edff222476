// The two halves of RoomPan for a scene, in which all sources share one reverberator, and the
// panner of a bed.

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

// Plays channels that were made for `origin` in `layout`. They are `signals`, or with nil for those
// they are on the buses from soundBus up, and take no wires.
OrbitaBedOut : OrbitaBusWriter {
	*ar { |layout, origin, azimuth, level, reverb, bus, sendBus, soundBus, signals|
		var tables = [layout.hallTable(true).inGraph, origin.hallTable(false).inGraph];
		^this.prMake(tables ++ [azimuth, level, reverb, bus, sendBus, soundBus ? 0] ++ signals)
	}
}
