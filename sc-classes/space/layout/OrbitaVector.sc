// Geometry on Arrays of x, y and z, which are front, left and up. Angles are in degrees.
OrbitaVector {
	*dot { |a, b| ^(a[0] * b[0]) + (a[1] * b[1]) + (a[2] * b[2]) }
	*length { |a| ^this.dot(a, a).sqrt }

	*cross { |a, b|
		^[
			(a[1] * b[2]) - (a[2] * b[1]),
			(a[2] * b[0]) - (a[0] * b[2]),
			(a[0] * b[1]) - (a[1] * b[0])
		]
	}

	// nil for a vector that is too short to have a direction.
	*unit { |a|
		var length = this.length(a);
		^if(length > 1e-9) { a / length }
	}

	*fromPolar { |azimuth, elevation, distance|
		^this.rotate(this.rotate([distance.asFloat, 0.0, 0.0], 1, elevation.neg), 2, azimuth)
	}

	// Adding 0.0, here and below, turns -0.0 into 0.0.
	*toPolar { |a|
		var azimuth = atan2(a[1], a[0]), elevation = atan2(a[2], hypot(a[0], a[1]));
		^[azimuth.raddeg, elevation.raddeg, this.length(a)] + 0.0
	}

	// Anticlockwise, seen from the positive end of the axis, which is 0, 1 or 2. Right angles are
	// exact.
	*rotate { |a, axis, angle|
		var first = (axis + 1) % 3, second = (axis + 2) % 3, result = a.copy;
		var cosine = angle.degrad.cos, sine = angle.degrad.sin;
		if(angle % 90 == 0) {
			cosine = cosine.round;
			sine = sine.round
		};
		result[first] = (a[first] * cosine) - (a[second] * sine) + 0.0;
		result[second] = (a[first] * sine) + (a[second] * cosine) + 0.0;
		^result
	}
}
