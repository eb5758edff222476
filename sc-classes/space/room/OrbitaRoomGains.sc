// The gains that RoomPan gives the speakers of a layout, but for a factor that all of them share.
// It follows plugins/dsp/room/pan_gains.cpp. Gains are a Signal, with one for each speaker that is
// no subwoofer, and the sums are taken on Signals, as they are needed many times a second.
OrbitaRoomGains {
	// `positions` and `directions` are three Signals each, for x, y and z.
	var layout, positions, directions, distances, opening, extent, corners, shares;

	*new { |layout| ^super.newCopyArgs(layout).init }

	init {
		var points = layout.positions, middle = points.mean;
		positions = this.prColumns(points);
		directions = this.prColumns(points.collect { |each| OrbitaVector.unit(each) ? #[0, 0, 0] });
		distances = Signal.newFrom(layout.distances);
		opening = max(distances.minItem, layout.radius / 2);
		extent = points.maxValue { |point| OrbitaVector.length(point - middle) }
	}

	at { |point, law = \vbap, spread = 0|
		var distance = OrbitaVector.length(point), focus = 1.0 - spread.clip(0, 1), part;
		var direction = OrbitaVector.unit(point) ? #[1.0, 0.0, 0.0];
		if(law == \dbap) { ^this.prDBAP(point, focus) };
		part = min(distance / if(law == \window) { opening } { opening.min(1) }, 1);
		focus = focus * part.squared * (3 - (2 * part));
		^if(law == \vbap) { this.prVBAP(direction, focus) } {
			(distances / distance.max(1e-9)).min(1.0)
			* (this.prDot(directions, direction) * focus + (1 - focus / 2)).max(0.0)
		}
	}

	// The mean of the speakers' directions, weighted by their power, or nil if all are silent.
	energyVector { |gains| ^this.prMeans(directions, gains) }

	// The same mean of their distances.
	distanceOf { |gains| ^this.prMeans([distances], gains) !? (_.first) }

	prMeans { |columns, gains|
		var powers = gains.squared, total = powers.integral;
		^if(total > 1e-20) { columns.collect { |column| (column * powers).integral / total } }
	}

	prColumns { |points| ^points.flop.collect { |column| Signal.newFrom(column.asFloat) } }

	prDot { |columns, vector|
		^(columns[0] * vector[0]) + (columns[1] * vector[1]) + (columns[2] * vector[2])
	}

	prAtUnitPower { |gains| ^gains / gains.squared.integral.sqrt.max(1e-20) }

	prDBAP { |point, focus|
		var squares = positions.collect { |column, i| (column - point[i]).squared }.reduce('+');
		^1.0 / (squares * focus.squared + (extent.max(0.5) * (1.1 - focus)).squared).sqrt
	}

	prVBAP { |direction, focus|
		var gains = Signal.newClear(layout.size), parts, least, triangle, sharpness, lobe;
		corners ?? { this.prReadTriangles };
		parts = corners.collect(this.prDot(_, direction));
		least = parts[0].min(parts[1]).min(parts[2]).max(-1.0) + 1.0;
		triangle = least.indexOf(least.peak);
		parts.do { |part, corner|
			var gain = part[triangle];
			if(gain >= 1e-6) { gains = shares[triangle][corner] * gain + gains }
		};
		gains = this.prAtUnitPower(gains);
		if(focus >= 1) { ^gains };
		sharpness = 1.5 * focus / (1.25 - focus);
		lobe = 1.0 / ((1.0 - this.prDot(directions, direction)) * sharpness + 1.0).squared.squared;
		^gains * focus.squared + (this.prAtUnitPower(lobe) * (1 - focus.squared))
	}

	// The product of a direction with a corner's vector is the gain of that corner.
	prReadTriangles {
		var pairs, nodes, triangles, nodeGains;
		#pairs, nodes, triangles = layout.hallTable(true).lists.drop(1);
		nodeGains = nodes.collect { |node|
			var gains = Signal.newClear(layout.size), first = node[3].asInteger;
			node[4].asInteger.do { |i| gains[pairs[first + i][0].asInteger] = pairs[first + i][1] };
			gains
		};
		triangles = triangles.asInteger;
		shares = triangles.collect(nodeGains[_]);
		corners = Array.fill(3, { |corner|
			this.prColumns(triangles.collect { |triangle|
				var own = nodes[triangle.rotate(corner.neg)];
				var normal = OrbitaVector.cross(own[1], own[2]);
				var volume = OrbitaVector.dot(normal, own[0]);
				normal * if(volume.abs > 1e-12) { volume.reciprocal } { 0 }
			})
		})
	}
}
