// The convex hull of directions, which are added one at a time. Each is nudged, so that no four lie
// in a plane.
OrbitaHull {
	const nudge = 1e-8;
	// A face is its three points' indices, anticlockwise from outside, then its normal's x, y and
	// z, and its plane's distance from the origin.
	var <faces, nudged;

	// The first four points must not lie in a plane.
	*new { |points| ^super.newCopyArgs([], []).init(points) }

	*edgesOf { |face, function| 3.do { |i| function.value(face[i], face[i + 1 % 3]) } }

	init { |points|
		points.keep(4).do(this.prKeep(_));
		faces = #[[0, 1, 2, 3], [0, 1, 3, 2], [0, 2, 3, 1], [1, 2, 3, 0]].collect { |order|
			var face = this.prFace(*order);
			var facesInwards = OrbitaVector.dot(face.drop(3), nudged[order[3]]) > face[6];
			if(facesInwards) { this.prFace(order[0], order[2], order[1]) } { face }
		};
		points.drop(4).do(this.add(_))
	}

	// The faces that can be seen from the point give way to new ones, from their rim to the point.
	add { |point|
		var index = this.prKeep(point), edges = IdentitySet.new, visible = [], x, y, z;
		#x, y, z = nudged[index];
		faces = faces.reject { |face|
			var isVisible = (face[3] * x) + (face[4] * y) + (face[5] * z) > face[6];
			if(isVisible) { visible = visible.add(face) };
			isVisible
		};
		visible.do { |face| OrbitaHull.edgesOf(face, { |a, b| edges.add(this.prEdge(a, b)) }) };
		visible.do { |face|
			OrbitaHull.edgesOf(face, { |a, b|
				var isOnRim = edges.includes(this.prEdge(b, a)).not;
				if(isOnRim) { faces = faces.add(this.prFace(a, b, index)) }
			})
		}
	}

	// The faces, in groups that touch and lie in one plane, or nearly.
	polygons {
		var owners = IdentityDictionary.new, left = faces.as(IdentitySet), polygons = [];
		faces.do { |face| OrbitaHull.edgesOf(face, { |a, b| owners[this.prEdge(a, b)] = face }) };
		faces.do { |face|
			if(left.includes(face)) { polygons = polygons.add(this.prPolygon(face, owners, left)) }
		};
		^polygons
	}

	// Takes its faces out of `left`. `owners` has the face of each edge.
	prPolygon { |first, owners, left|
		var polygon = [], waiting = [first];
		left.remove(first);
		while { waiting.notEmpty } {
			polygon = polygon.add(waiting.pop);
			OrbitaHull.edgesOf(polygon.last, { |a, b|
				var next = owners[this.prEdge(b, a)];
				if(left.includes(next) and: { (next - first).drop(3).abs.sum < 1e-3 }) {
					left.remove(next);
					waiting = waiting.add(next)
				}
			})
		};
		^polygon
	}

	// One Integer for the edge from a to b.
	prEdge { |a, b| ^(a << 15) + b }

	prKeep { |point|
		var scatter = (#[12.9898, 78.233, 37.719] * (nudged.size + 1).squared).sin;
		nudged = nudged.add(scatter * nudge + point);
		^nudged.size - 1
	}

	prFace { |a, b, c|
		var normal = OrbitaVector.cross(nudged[b] - nudged[a], nudged[c] - nudged[a]);
		normal = normal / OrbitaVector.length(normal);
		^[a, b, c] ++ normal ++ OrbitaVector.dot(normal, nudged[a])
	}
}
