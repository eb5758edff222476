// Turns what head trackers send into a scene's head angles. A quaternion is [w, x, y, z], with x to
// the front, y to the left and z up.
//
// IEM's SceneRotator turns the sound field, by right-handed angles round z, y and x. A head that
// hears the same has turned back by as much.
OrbitaHeadTracker {
	// These are the last values of SceneRotator's parameters, which may come one at a time.
	var scene, fieldAngles, fieldQuaternion;

	*new { |scene| ^super.newCopyArgs(scene, [0, 0, 0], [1, 0, 0, 0]) }

	// The function gets each address and its OrbitaEndpoint. SceneRotator's begin with a slash.
	endpointsDo { |function|
		var put = { |address, count ... args|
			function.value(address, OrbitaEndpoint(count, OrbitaCallback(this, *args)))
		};
		function.value("head", OrbitaEndpoint(3, OrbitaCallback(scene, \head)));
		put.("head/quaternion", 4, \turnTo);
		put.("/SceneRotator/ypr", 3, \setFieldAngles, 0);
		put.("/SceneRotator/quaternions", 4, \setFieldQuaternion, 0);
		#[yaw, pitch, roll].do { |name, i|
			put.("head/" ++ name, 1, \setAngle, i);
			put.("/SceneRotator/" ++ name, 1, \setFieldAngles, i)
		};
		#[qw, qx, qy, qz].do { |name, i| put.("/SceneRotator/" ++ name, 1, \setFieldQuaternion, i) }
	}

	setAngle { |index, degrees| scene.head(*Array.newClear(3).put(index, degrees)) }

	// It need not be of unit length. One of no length is no direction, and is passed over.
	turnTo { |w, x, y, z|
		var norm = [w, x, y, z].squared.sum;
		if(norm < 1e-12) { ^this };
		scene.head(*[
			atan2(2 * (w * z + (x * y)), w.squared + x.squared - y.squared - z.squared),
			asin((2 * (x * z - (w * y)) / norm).clip2(1)),
			atan2(2 * (w * x + (y * z)), w.squared - x.squared - y.squared + z.squared)
		].raddeg)
	}

	setFieldQuaternion { |index ... values|
		fieldQuaternion = fieldQuaternion.overWrite(values, index);
		this.turnTo(*fieldQuaternion * #[1, -1, -1, -1])
	}

	setFieldAngles { |index ... values|
		var c, s;
		fieldAngles = fieldAngles.overWrite(values, index);
		c = cos(fieldAngles.degrad / 2);
		s = sin(fieldAngles.degrad / 2);
		this.setFieldQuaternion(0,
			c[0] * c[1] * c[2] + (s[0] * s[1] * s[2]), c[0] * c[1] * s[2] - (s[0] * s[1] * c[2]),
			c[0] * s[1] * c[2] + (s[0] * c[1] * s[2]), s[0] * c[1] * c[2] - (c[0] * s[1] * s[2]))
	}
}
