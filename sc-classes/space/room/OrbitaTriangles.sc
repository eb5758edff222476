// Covers the sphere with triangles for VBAP, whatever the layout. A node is a direction, and its
// shares are pairs of a speaker's index and the weight with which that plays the node's gain.
//
// Imaginary nodes fill the holes, and hand their gain to the real ones around them. Speakers in one
// plane, such as the side of a box, get one in their middle, so that no diagonal is favoured.
OrbitaTriangles {
	// Directions less than a quarter of a degree apart are one.
	const sameDirection = 0.99999;
	// A face this near to the listener is a hole, as is a gap in a ring of more than so many radians.
	const leastDistance = 0.15, widestGap = 2.8;
	var <nodes, <shares, <triangles, hull;

	*new { |positions| ^super.newCopyArgs([], [], []).prInit(positions) }

	prInit { |positions|
		var hole;
		this.prAddSpeakers(positions);
		this.prSurround;
		this.prPutSolidFirst;
		hull = OrbitaHull(nodes);
		while { (hole = hull.faces.minItem(_[6]))[6] < leastDistance } {
			this.prAddNode(hole.copyRange(3, 5));
			hull.add(nodes.last)
		};
		this.prShareWithNeighbours;
		hull.polygons.do(this.prAddPolygon(_))
	}

	prAddNode { |direction, itsShares|
		nodes = nodes.add(direction);
		shares = shares.add(itsShares)
	}

	// A speaker at the listener has no direction, and is left out unless there are no others.
	prAddSpeakers { |positions|
		var directions = positions.collect(OrbitaVector.unit(_));
		if(directions.every(_.isNil)) { directions = #[1.0, 0.0, 0.0] ! positions.size };
		directions.do { |direction, i|
			var same = direction !? { nodes.detectIndex { |node| OrbitaVector.dot(node, direction) > sameDirection } };
			if(same.notNil) { shares[same] = shares[same].add(i) } { direction !? { this.prAddNode(direction, [i]) } }
		};
		shares = shares.collect { |speakers| speakers.collect([_, speakers.size.sqrt.reciprocal]) }
	}

	// Speakers in a plane through the listener get its poles, and two nodes in each wide gap. Those in
	// another plane get a node on the far side.
	prSurround {
		var crosses = nodes.collect(OrbitaVector.cross(nodes[0], _)), other, angles, heights;
		var normal = [#[0.0, 0.0, 1.0], OrbitaVector.unit(crosses.maxItem(OrbitaVector.length(_))) ?? {
			OrbitaVector.unit(OrbitaVector.cross(nodes[0], #[0, 0, 1])) ? #[0.0, 1.0, 0.0]
		}].detect { |pole| nodes.every { |node| OrbitaVector.dot(node, pole).abs < 0.1 } };
		if(normal.isNil) {
			#normal, heights = this.prPlane;
			if(heights.abs.maxItem < 1e-4) { this.prAddNode(normal * OrbitaVector.dot(normal, nodes[0]).sign.neg) };
			^this
		};
		other = OrbitaVector.unit(OrbitaVector.cross(normal, nodes[0]));
		angles = nodes.collect { |node| atan2(OrbitaVector.dot(node, other), OrbitaVector.dot(node, OrbitaVector.cross(other, normal))) }.sort;
		angles.add(angles[0] + 2pi).doAdjacentPairs { |from, to|
			if(to - from > widestGap) {
				blend(from, to, #[1, 2] / 3).do { |angle| this.prAddNode(OrbitaVector.cross(other, normal) * cos(angle) + (other * sin(angle))) }
			}
		};
		[normal, normal.neg].do(this.prAddNode(_))
	}

	// The normal of a large triangle of nodes, each node's height over it, and its corners.
	prPlane {
		var ways = nodes.collect(_ - nodes[0]), second = ways.maxIndex(OrbitaVector.length(_));
		var crosses = ways.collect(OrbitaVector.cross(ways[second], _)), third = crosses.maxIndex(OrbitaVector.length(_));
		var normal = crosses[third] / OrbitaVector.length(crosses[third]);
		^[normal, ways.collect(OrbitaVector.dot(_, normal)), [0, second, third]]
	}

	prPutSolidFirst {
		var plane = this.prPlane, order = plane[2] ++ plane[1].abs.maxIndex;
		order = order ++ (0..nodes.size - 1).reject(order.includes(_));
		nodes = nodes[order];
		shares = shares[order]
	}

	// In waves, as an imaginary node may touch only others of its kind.
	prShareWithNeighbours {
		var neighbours = nodes.collect { [] };
		hull.faces.do { |face| OrbitaHull.edgesOf(face, { |a, b| neighbours[a] = neighbours[a].add(b) }) };
		// Nodes that the hull has swallowed have no neighbours, and no triangle uses them.
		while { shares.any { |each, i| each.isNil and: { neighbours[i].notEmpty } } } {
			shares = shares.collect { |each, i|
				var known = shares[neighbours[i]].reject(_.isNil);
				each ?? { if(known.notEmpty) { this.prMix(known, known.size.sqrt.reciprocal) } }
			}
		}
	}

	prMix { |lists, factor|
		var weights = Order.new;
		lists.flatten.do { |share| weights[share[0]] = (weights[share[0]] ? 0) + (share[1] * factor) };
		^[weights.indices, weights.array].flop
	}

	prAddPolygon { |faces|
		var edges = [], inner, sum;
		if(faces.size == 1) { triangles = triangles.add(faces[0].keep(3)); ^this };
		faces.do { |face| OrbitaHull.edgesOf(face, { |a, b| edges = edges.add([a, b]) }) };
		inner = edges.collect(_.reverse).as(Set);
		edges = edges.reject(inner.includes(_));
		sum = edges.sum { |edge| nodes[edge[0]] };
		this.prAddNode(OrbitaVector.unit(sum), this.prMix(edges.collect { |edge| shares[edge[0]] }, OrbitaVector.length(sum).reciprocal));
		edges.do { |edge| triangles = triangles.add(edge ++ (nodes.size - 1)) }
	}
}
