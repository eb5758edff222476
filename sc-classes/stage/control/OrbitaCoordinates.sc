// The six numbers that can say where a point is, by the names of ChaosRoomPan's lanes.
OrbitaCoordinates {
	const <names = #[x, y, z, azimuth, elevation, distance];

	*of { |point, name|
		var index = names.indexOf(name);
		^if(index < 3) { point[index] } { OrbitaVector.toPolar(point.asFloat)[index - 3] }
	}

	// The point with that one number changed.
	*with { |point, name, value|
		var index = names.indexOf(name);
		if(index < 3) { ^point.copy.put(index, value) };
		^OrbitaVector.fromPolar(*OrbitaVector.toPolar(point.asFloat).put(index - 3, value))
	}
}
