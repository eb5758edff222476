// The path that a ChaosRoomPan follows: a lane that is three values wide. A subclass of each kind
// of lane plays it, and their `storeArgs` are those of `follow`.
OrbitaPathLane {
	const <laneName = \orbitaPath, what = "ChaosRoomPan follow";

	*new { |path, dur, radius, seed = 0|
		var class = case
			{ path.isFunction or: { OrbitaSignalLane.reads(path) } } { OrbitaSignalPath }
			{ path.isKindOf(ChaosTrace) } { OrbitaTracePath }
			{ path.isKindOf(Pattern) or: { OrbitaCheck.isList(path) } } { OrbitaPointsPath }
			{ OrbitaFlowPath };
		^class.newCopyArgs(what, laneName, radius, path, dur, nil, nil, nil, seed).init
	}

	*none { ^OrbitaNoPath.newCopyArgs(what, laneName) }
}

OrbitaNoPath : OrbitaLane {
	width { ^3 }
	numbers { ^#[0, 0, 0] }
	signal { ^this.numbers }
}

// Its `range` is the radius along each axis.
OrbitaFlowPath : OrbitaSystemLane {
	init {
		shape = ChaosSystem.from(
			what + "path, if no function, Bus, NodeProxy, or Array or Pattern of points", shape);
		if(shape.isFlow.not) {
			OrbitaCheck.refuse(what + "path", shape.name,
				"a flow or a function. To move by a map, give the map to the method lanes")
		};
		OrbitaCheck.duration(what + "dur", dur);
		range = range.asArray.wrapExtend(3).do(OrbitaCheck.number(what + "radius", _))
	}

	width { ^3 }
	key { ^this.storeArgs }
	storeArgs { ^[shape, dur, range] }

	// Laps do not take it back to its start.
	signal { |restart, wrapPeriod, controls|
		^controls.flow(shape, dur, 0).asArray.extend(3, 0) * controls.gliding(range)
	}
}

OrbitaSignalPath : OrbitaSignalLane {
	init {
		dur = range = nil;
		if(shape.isKindOf(Bus)) { this.prAdoptBus(2, 3) }
	}

	width { ^3 }
	storeArgs { ^[shape] }

	signal {
		var whose = what ++ if(shape.isFunction) { ", what its function returns" } { " path" };
		var point = if(shape.isFunction) { SynthDef.wrap(shape).asUGenInput } {
			this.prRead(shape.numChannels ? 3)
		};
		if(point.isKindOf(Array).not or: { point.size.inclusivelyBetween(2, 3).not }) {
			OrbitaCheck.refuse(whose, point, "[x, y, z] or [x, y]")
		};
		^point.copy.extend(3, 0).collect(OrbitaCheck.continuous(whose, _))
	}
}

// Straight lines from point to point.
OrbitaPointsPath : OrbitaPatternLane {
	width { ^3 }
	storeArgs { ^[shape, dur] }
	withSeed { |number| ^OrbitaPathLane(shape, dur, nil, number) }

	objectionTo { |point|
		var isPoint = OrbitaCheck.isList(point) and: { point.size.inclusivelyBetween(2, 3) }
		and: { point.every(OrbitaCheck.isNumber(_)) };
		^if(isPoint.not) { "[x, y, z] or [x, y], in metres" }
	}

	prValues {
		if(shape.isKindOf(Pattern)) { ^shape };
		if(shape.isEmpty) { OrbitaCheck.refuse(what + "path", shape, "one or more points") };
		shape = shape.deepCopy.do { |point|
			this.objectionTo(point) !? OrbitaCheck.refuse(what ++ ", a point", point, _)
		};
		^Pseq(shape)
	}
}
