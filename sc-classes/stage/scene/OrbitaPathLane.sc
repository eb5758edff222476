// What a ChaosRoomPan follows, as a lane that is three values wide.
OrbitaPathLane {
	var <shape, dur, radius;

	*new { |path, dur, radius|
		var system;
		if(path.isFunction) { ^super.newCopyArgs(path) };
		system = ChaosSystem.from("ChaosRoomPan follow path, if no function", path);
		if(system.isFlow.not) { OrbitaCheck.refuse("ChaosRoomPan follow path", system.name, "a flow or a function. Give a map to lanes") };
		^super.newCopyArgs(system, OrbitaCheck.duration("ChaosRoomPan follow dur", dur),
			radius.asArray.wrapExtend(3).do(OrbitaCheck.number("ChaosRoomPan follow radius", _)))
	}

	*none { ^super.new }

	name { ^\orbitaCourse }
	width { ^3 }
	numbers { ^if(shape.isNil) { #[0, 0, 0] } }
	isCode { ^shape.isFunction or: { shape.notNil and: { shape.isConstant.not } } }
	key { ^[shape, dur, radius] }

	// Laps do not take it back to its start.
	signal { |restart, turn, dials|
		var way;
		if(shape.isNil) { ^this.numbers };
		if(shape.isFunction.not) { ^dials.flow(shape, dur, 0).extend(3, 0) * dials.glide(radius) };
		way = SynthDef.wrap(shape).asUGenInput;
		if(way.isKindOf(Array).not or: { way.size.inclusivelyBetween(2, 3).not }) {
			OrbitaCheck.refuse("ChaosRoomPan follow, what its function returns", way, "[x, y, z] or [x, y]")
		};
		^way.copy.extend(3, 0).collect(OrbitaCheck.continuous("ChaosRoomPan follow, what its function returns", _))
	}
}
