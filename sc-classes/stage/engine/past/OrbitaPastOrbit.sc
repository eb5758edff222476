// The orbit in a UGen's inputs, as plugins/ugens/system_inputs.hpp steps it.
OrbitaPastOrbit {
	const surveySteps = 1024;
	// `end` is the index of the input after the system's. `numbers` are its range and parameters.
	var <end, point, numbers, rangeKind, range, steady;
	// Those of the last step.
	var parameters;

	// Returns nil if its inputs cannot be told.
	*new { |graph, ugen, first|
		var at = OrbitaMapInputs(ugen, first) ?? { ^nil }, range, start, parameters, class, numbers;
		if(at.end > ugen.inputs.size) { ^nil };
		#range, start, parameters = [at.range, at.start, at.parameters, at.end].slide(2).clump(2)
		.collect { |ends|
			Array.series(ends[1] - ends[0] div: 3, ends[0], 3).collect(graph.doubleSteps(ugen, _))
		};
		if((range ++ start ++ parameters).includes(nil)) { ^nil };
		numbers = OrbitaSteps.combine(range ++ parameters, { |all| [all[0..1], all.drop(2)] });
		class = if(at.isTyped) { OrbitaPastTypedOrbit } { OrbitaPastOrbit };
		^class.newCopyArgs(at.end, class.pointAt(at.map, start.collect(_.first), numbers.first[0]),
			numbers, graph.number(ugen.inputs[at.rangeKind]))
	}

	*pointAt { |map, start| ^map.pointAt(start) }

	// The callback turns OrbitaSteps of blocks into ones of the positions that `step` will get.
	start { |toPosition|
		parameters = numbers.first[1];
		if(rangeKind > OrbitaSystemInputs.given) {
			range = point.copy.measureRange(parameters, surveySteps)
		};
		numbers = toPosition.value(numbers);
		steady = if(numbers.isConstant) { numbers.first };
		range = range ? numbers.first[0]
	}

	value { ^point.x }
	level { ^((point.x - range[0]) / (range[1] - range[0])).clip(0.0, 1.0) }

	step { |position|
		var now = steady ?? { numbers.at(position) };
		if(rangeKind == OrbitaSystemInputs.given) { range = now[0] };
		parameters = now[1];
		point.step(parameters)
	}

	// Where it is, as further inputs of its UGen.
	inputs { ^this.prDoubles.collect(OrbitaDouble.inputs(_)).flatten }

	prDoubles { ^point.wholeState ++ range }
}

// The same for plugins/ugens/typed_system_inputs.hpp.
OrbitaPastTypedOrbit : OrbitaPastOrbit {
	var follower;

	*pointAt { |program, start, range| ^OrbitaTypedOrbit(program, start, range) }

	start { |toPosition|
		super.start(toPosition);
		if(rangeKind == OrbitaSystemInputs.followed) {
			follower = OrbitaRangeFollower(range, point.x, parameters)
		}
	}

	level {
		follower !? { range = follower.range };
		^super.level
	}

	step { |position|
		super.step(position);
		follower !? (_.follow(point, parameters))
	}

	prDoubles {
		^point.wholeState ++ parameters
		++ (follower ?? { OrbitaRangeFollower(range, point.x) }).wholeState
	}
}
