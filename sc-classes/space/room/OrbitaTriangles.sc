// Covers the sphere with triangles for VBAP, whatever the layout. A node is a direction, and its
// shares are pairs of a speaker's index and the weight with which that plays the node's gain.
//
// Imaginary nodes fill the holes, and pass their gain to the real ones around them. Speakers in one
// plane, such as the side of a box, get one in their middle, so that no diagonal is favoured.
OrbitaTriangles {
	// Directions less than a quarter of a degree apart are one.
	const sameDirection = 0.99999;
	// A face this near to the listener is a hole, as is a gap of so many radians in a ring.
	const leastDistance = 0.15, widestGap = 2.8;
	var <nodes, <shares, <triangles, hull;

	*new { |positions| ^super.newCopyArgs([], [], []).init(positions) }

	init { |positions|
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
		directions.do { |direction, i| if(direction.notNil) { this.prAddSpeaker(direction, i) } };
		shares = shares.collect { |speakers| speakers.collect([_, speakers.size.sqrt.reciprocal]) }
	}

	prAddSpeaker { |direction, index|
		var same = nodes.detectIndex { |node| OrbitaVector.dot(node, direction) > sameDirection };
		if(same.isNil) { ^this.prAddNode(direction, [index]) };
		shares[same] = shares[same].add(index)
	}

	// Speakers in a plane through the listener get its poles, and two nodes in each wide gap. Those
	// in another plane get a node on the far side.
	prSurround {
		var normal = this.prPole, heights;
		if(normal.notNil) {
			this.prFillGaps(normal);
			[normal, normal.neg].do(this.prAddNode(_));
			^this
		};
		#normal, heights = this.prPlane;
		if(heights.abs.maxItem < 1e-4) {
			this.prAddNode(normal * OrbitaVector.dot(normal, nodes[0]).sign.neg)
		}
	}

	// The normal of a plane through the listener in which all nodes lie, or nil.
	prPole {
		var crosses = nodes.collect(OrbitaVector.cross(nodes[0], _));
		var tilted = OrbitaVector.unit(crosses.maxItem(OrbitaVector.length(_))) ?? {
			OrbitaVector.unit(OrbitaVector.cross(nodes[0], #[0, 0, 1])) ? #[0.0, 1.0, 0.0]
		};
		^[#[0.0, 0.0, 1.0], tilted].detect { |pole|
			nodes.every { |node| OrbitaVector.dot(node, pole).abs < 0.1 }
		}
	}

	prFillGaps { |normal|
		var side = OrbitaVector.unit(OrbitaVector.cross(normal, nodes[0]));
		var front = OrbitaVector.cross(side, normal);
		var angles = nodes.collect { |node|
			atan2(OrbitaVector.dot(node, side), OrbitaVector.dot(node, front))
		}.sort;
		angles.add(angles[0] + 2pi).doAdjacentPairs { |from, to|
			if(to - from > widestGap) {
				blend(from, to, #[1, 2] / 3).do { |angle|
					this.prAddNode((front * cos(angle)) + (side * sin(angle)))
				}
			}
		}
	}

	// The normal of a large triangle of nodes, each node's height over it, and its corners.
	prPlane {
		var offsets = nodes.collect(_ - nodes[0]);
		var second = offsets.maxIndex(OrbitaVector.length(_));
		var crosses = offsets.collect(OrbitaVector.cross(offsets[second], _));
		var third = crosses.maxIndex(OrbitaVector.length(_));
		var normal = crosses[third] / OrbitaVector.length(crosses[third]);
		^[normal, offsets.collect(OrbitaVector.dot(_, normal)), [0, second, third]]
	}

	// The hull starts from four nodes that do not lie in a plane.
	prPutSolidFirst {
		var plane = this.prPlane, order = plane[2] ++ plane[1].abs.maxIndex;
		order = order ++ (0..nodes.size - 1).reject(order.includes(_));
		nodes = nodes[order];
		shares = shares[order]
	}

	// In waves, as an imaginary node may touch only others of its kind.
	prShareWithNeighbours {
		var neighbours = nodes.collect { [] };
		hull.faces.do { |face|
			OrbitaHull.edgesOf(face, { |a, b| neighbours[a] = neighbours[a].add(b) })
		};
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
		lists.flatten.do { |share|
			weights[share[0]] = (weights[share[0]] ? 0) + (share[1] * factor)
		};
		^[weights.indices, weights.array].flop
	}

	prAddPolygon { |faces|
		var edges = [], inner, sum, mix;
		if(faces.size == 1) {
			triangles = triangles.add(faces[0].keep(3));
			^this
		};
		faces.do { |face| OrbitaHull.edgesOf(face, { |a, b| edges = edges.add([a, b]) }) };
		inner = edges.collect(_.reverse).as(Set);
		edges = edges.reject(inner.includes(_));
		sum = edges.sum { |edge| nodes[edge[0]] };
		mix = this.prMix(shares[edges.collect(_.first)], OrbitaVector.length(sum).reciprocal);
		this.prAddNode(OrbitaVector.unit(sum), mix);
		edges.do { |edge| triangles = triangles.add(edge ++ (nodes.size - 1)) }
	}
}
