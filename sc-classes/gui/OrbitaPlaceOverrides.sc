// The lanes that the monitor's bars hold. A bar that shows a coordinate of the sound, and not its
// lane's own value, holds the whole source at the place that has the new coordinate.
OrbitaPlaceOverrides : OrbitaLaneOverrides {
	// `placed` is the handle of the source that is held so, and `start` where it was picked up.
	var >readings, placed, start;

	touch { |handle, lane, value|
		if(placed.isNil and: { handle.isOutweighed(lane) }) {
			start = readings !? handle.pointIn(_);
			placed = start !? { handle }
		};
		if(placed.isNil) { ^super.touch(handle, lane, value) };
		placed.holdAt(*OrbitaCoordinates.with(start, lane, value))
	}

	lift { |handle, lane|
		this.prLetGoOfPlace;
		super.lift(handle, lane)
	}

	letGoAll {
		this.prLetGoOfPlace;
		super.letGoAll
	}

	prLetGoOfPlace {
		placed !? (_.letGoOfPlace);
		placed = nil
	}
}
