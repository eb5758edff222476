// Geometry on Arrays of x, y and z, which are front, left and up. Angles are in degrees.
OrbitaVector {
	*dot { |a, b| ^(a[0] * b[0]) + (a[1] * b[1]) + (a[2] * b[2]) }
	*length { |a| ^this.dot(a, a).sqrt }
	*cross { |a, b| ^[(a[1] * b[2]) - (a[2] * b[1]), (a[2] * b[0]) - (a[0] * b[2]), (a[0] * b[1]) - (a[1] * b[0])] }

	// nil for a vector that is too short to have a direction.
	*unit { |a|
		var length = this.length(a);
		^if(length > 1e-9) { a / length }
	}

	*fromPolar { |azimuth, elevation, distance|
		^this.turn(this.turn([distance.asFloat, 0.0, 0.0], 1, elevation.neg), 2, azimuth)
	}

	*toPolar { |a| ^[atan2(a[1], a[0]).raddeg, atan2(a[2], hypot(a[0], a[1])).raddeg, this.length(a)] + 0.0 }

	// Anticlockwise, seen from the positive end of the axis, which is 0, 1 or 2. Right angles are exact.
	*turn { |a, axis, angle|
		var first = axis + 1 % 3, second = axis + 2 % 3, turn = [angle.degrad.cos, angle.degrad.sin];
		if(angle % 90 == 0) { turn = turn.round };
		^a.copy.put(first, (a[first] * turn[0]) - (a[second] * turn[1]) + 0.0).put(second, (a[first] * turn[1]) + (a[second] * turn[0]) + 0.0)
	}
}
