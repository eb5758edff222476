// The convex hull of directions, built one at a time. Each is nudged, so that no four lie in a plane.
OrbitaHull {
	const nudge = 1e-8;
	// A face is its three points' indices, anticlockwise from outside, then its normal's x, y and z,
	// and its plane's distance from the origin.
	var <faces, nudged;

	// The first four points must not lie in a plane.
	*new { |points| ^super.newCopyArgs([], []).prInit(points) }

	add { |point|
		var index = this.prKeep(point), edges = IdentitySet.new, seen = [], x, y, z;
		#x, y, z = nudged[index];
		faces = faces.reject { |face|
			(face[3] * x) + (face[4] * y) + (face[5] * z) > face[6] and: { seen = seen.add(face); true }
		};
		seen.do { |face| this.class.edgesOf(face, { |a, b| edges.add(a << 15 + b) }) };
		seen.do { |face|
			this.class.edgesOf(face, { |a, b| if(edges.includes(b << 15 + a).not) { faces = faces.add(this.prFace(a, b, index)) } })
		}
	}

	*edgesOf { |face, function| 3.do { |i| function.value(face[i], face[i + 1 % 3]) } }

	// The faces, in groups that touch and lie in one plane, or nearly.
	polygons {
		var owners = IdentityDictionary.new, left = faces.as(IdentitySet);
		faces.do { |face| this.class.edgesOf(face, { |a, b| owners[a << 15 + b] = face }) };
		^faces.collect { |first|
			var group = [], waiting = if(left.includes(first)) { left.remove(first); [first] } { [] };
			while { waiting.notEmpty } {
				this.class.edgesOf((group = group.add(waiting.pop)).last, { |a, b|
					var next = owners[b << 15 + a];
					if(left.includes(next) and: { (next - first).drop(3).abs.sum < 1e-3 }) { left.remove(next); waiting = waiting.add(next) }
				})
			};
			group
		}.reject(_.isEmpty)
	}

	prInit { |somePoints|
		somePoints.keep(4).do(this.prKeep(_));
		faces = #[[0, 1, 2, 3], [0, 1, 3, 2], [0, 2, 3, 1], [1, 2, 3, 0]].collect { |order|
			var face = this.prFace(*order);
			if(OrbitaVector.dot(face.drop(3), nudged[order[3]]) > face[6]) { this.prFace(order[0], order[2], order[1]) } { face }
		};
		somePoints.drop(4).do(this.add(_))
	}

	prKeep { |point|
		nudged = nudged.add((#[12.9898, 78.233, 37.719] * (nudged.size + 1).squared).sin * nudge + point);
		^nudged.size - 1
	}

	prFace { |a, b, c|
		var normal = OrbitaVector.cross(nudged[b] - nudged[a], nudged[c] - nudged[a]);
		normal = normal / OrbitaVector.length(normal);
		^[a, b, c] ++ normal ++ OrbitaVector.dot(normal, nudged[a])
	}
}
