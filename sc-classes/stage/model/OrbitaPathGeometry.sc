// A path, with the names of the lanes for the position on it and for its gain. It may lack either.
OrbitaPathBranch {
	var <path, <posLane, <gainLane;

	*new { |path, posLane, gainLane| ^super.newCopyArgs(path, posLane, gainLane) }

	laneNames { ^[posLane, gainLane].reject(_.isNil) }

	// From one speaker to the next, within what leaves the channels apart and room to move.
	usualSpan { |closed|
		if(posLane.isNil) { ^1 };
		^(path.size - closed.not.binaryValue).max(1).reciprocal.clip(0.25, 0.5)
	}

	// Inside a graph. Each channel has an offset, which is a part of the span. On an open path the
	// outer ones stop at its ends, and the others stop with them.
	pan { |channels, offsets, signals, level, out, closed, law|
		var pos = posLane !? signals[_], span = signals[\span];
		if(channels.size == 1) {
			^this.prPanOne(channels[0], pos, signals, level, out, closed, law)
		};
		if(closed.not or: { gainLane.notNil }) {
			span = span.clip(-1, 1);
			pos = pos.max(span.abs / 2).min(1 - (span.abs / 2))
		};
		channels.do { |channel, i|
			this.prPanOne(channel, span * offsets[i] + pos, signals, level, out, closed, law)
		}
	}

	// PanW on one channel is a gain that ramps, and that no NaN passes.
	prPanOne { |sound, pos, signals, level, out, closed, law|
		case
			{ gainLane.isNil } {
				PanW.ar(sound, pos, signals[\spread], path, level, out, closed, law)
			}
			{ posLane.isNil } { PanW.ar(sound, 0, 2, path, level * signals[gainLane], out) }
			{ PanW.ar(sound, pos, 2, path, level * signals[gainLane], out, false, law) }
	}
}

// Where in a hall a source on paths is heard, and the values of lanes that take it to a point.
OrbitaPathGeometry {
	var branches, closed, layout;

	*new { |branches, closed, layout| ^super.newCopyArgs(branches, closed, layout) }

	// Each position comes as near as it can. Branches with none are as loud as they are near.
	valuesAt { |point|
		var values = IdentityDictionary.new, weights = IdentityDictionary.new, total;
		branches.do { |branch|
			var distance;
			if(branch.posLane.notNil) {
				values[branch.posLane] = this.prNearest(branch.path, point)
			} {
				distance = OrbitaVector.length(this.prSpeaker(branch.path, 0) - point);
				weights[branch.gainLane] = (distance + 0.01) ** -2
			}
		};
		total = weights.values.squared.sum.sqrt;
		^values.putAll(weights.collect(_ / total))
	}

	prSpeaker { |path, index| ^layout.positionOf(path.wrapAt(index)) }
	prNumSteps { |path| ^path.size - closed.not.binaryValue }

	prNearest { |path, point|
		var numSteps = this.prNumSteps(path).max(1), positions = [], distances = [];
		numSteps.do { |i|
			var from = this.prSpeaker(path, i), step = this.prSpeaker(path, i + 1) - from;
			var along = OrbitaVector.dot(point - from, step);
			var part = (along / OrbitaVector.dot(step, step).max(1e-12)).clip(0.0, 1.0);
			positions = positions.add(i + part / numSteps);
			distances = distances.add(OrbitaVector.length(step * part + from - point))
		};
		^positions[distances.minIndex]
	}
}
