// Where in a hall a source that names channels is heard, and the lanes that would take it to a place.
OrbitaPathGeometry {
	var pan, layout;

	*new { |pan, layout| ^super.newCopyArgs(pan, layout) }

	// The mean of its ways' places, by their power.
	pointOf { |values|
		var sum = #[0, 0, 0], power = 0;
		pan.prWays.do { |way|
			var weight = (way[2] !? values[_] ? 1).squared;
			sum = this.prPointAt(way[0], way[1] !? values[_] ? 0) * weight + sum;
			power = power + weight
		};
		^sum / power.max(1e-12)
	}

	// Each position comes as near as it can. Ways with none are as loud as they are near.
	valuesAt { |point|
		var values = IdentityDictionary.new, weights = IdentityDictionary.new, total;
		pan.prWays.do { |way|
			if(way[1].notNil) {
				values[way[1]] = this.prNearest(way[0], point)
			} {
				weights[way[2]] = (OrbitaVector.length(layout.positionOf(way[0][0]) - point) + 0.01) ** -2
			}
		};
		total = weights.values.squared.sum.sqrt;
		^values.putAll(weights.collect(_ / total))
	}

	prSteps { |path| ^path.size - pan.closed.not.binaryValue }

	prPointAt { |path, pos|
		var place = if(pan.closed) { pos % 1 } { pos.clip(0, 1) } * this.prSteps(path), index = place.asInteger;
		^blend(layout.positionOf(path.wrapAt(index)), layout.positionOf(path.wrapAt(index + 1)), place - index)
	}

	prNearest { |path, point|
		var steps = this.prSteps(path), places = Array.fill(steps.max(1), { |i|
			var from = layout.positionOf(path[i]), way = layout.positionOf(path.wrapAt(i + 1)) - from;
			var part = (OrbitaVector.dot(point - from, way) / OrbitaVector.dot(way, way).max(1e-12)).clip(0.0, 1.0);
			[i + part / steps.max(1), OrbitaVector.length(way * part + from - point)]
		});
		^places.minItem(_[1]).first
	}
}
