// A short run of a system, in pieces, that tells whether its orbit lives. The `fate` is \runsAway,
// \rests, \sticks for a map that dies on an unstable fixed point, or nil.
OrbitaTrial : OrbitaBackgroundTask {
	const mapSteps = 64, flowSteps = 32, numMapPieces = 32, numFlowPieces = 128, piecesInALap = 8;
	// As a part of the point's distance from 0: the most that a flow at rest moves.
	const stillness = 1e-4;
	var <system, <fate, point, parameters, piece = 0;
	// The way that a flow has gone in this lap and in the last, and the time that this one took.
	var way = 0, lastWay = 0, time = 0;
	// The farthest that a flow has been from 0, now and at the end of each lap.
	var reach = 0, reaches;

	*new { |system| ^super.new.init(system) }

	// A flow's start is nudged, as it may be an unstable fixed point.
	init { |aSystem|
		var start = aSystem.init;
		system = aSystem;
		parameters = system.parameterValues;
		point = if(system.isFlow) {
			system.equation.pointAt(#[1e-6, 3e-6, 2e-6].wrapExtend(start.size) + start)
			.tolerance_(1e-6)
		} {
			system.equation.pointAt(start)
		}
	}

	work {
		piece = piece + 1;
		fate = if(system.isFlow) { this.prFollowFlow } { this.prFollowMap };
		isDone = fate.notNil or: { piece >= if(system.isFlow) { numFlowPieces } { numMapPieces } }
	}

	prFollowMap {
		mapSteps.do {
			point.step(parameters);
			if(point.numRevivals > 0) { ^if(point.hasRunAway) { \runsAway } { \sticks } }
		};
		^if(point.isAtRest(parameters)) { \rests }
	}

	prFollowFlow {
		var from = point.state, arithmetic = system.equation.arithmetic;
		flowSteps.do {
			var h = point.leap(parameters), to = point.state;
			if(h == 0) { ^\runsAway };
			way = way + arithmetic.distance.value(to, from);
			reach = max(reach, arithmetic.size.value(to, 0));
			time = time + h;
			from = to
		};
		^if(piece % piecesInALap == 0) { this.prEndLap }
	}

	// A cycle lasts about 60 of the flow's time steps.
	prEndLap {
		var wayInACycle = way / time * 60 * system.equation.dt;
		var size = system.equation.arithmetic.size.value(point.state, 1);
		var isStill = way <= lastWay and: { wayInACycle < (size * stillness) };
		lastWay = way;
		way = time = 0;
		reaches = reaches.add(reach);
		if(isStill) { ^\rests };
		^if(piece == numFlowPieces and: { this.prKeepsGrowing }) { \runsAway }
	}

	// A flow that runs away often needs ever shorter steps, and so gets only part of the way. It
	// is far out, though, and has gone farther in most laps.
	prKeepsGrowing {
		^reach > (10 * system.equation.range.abs.maxItem)
		and: { reach > (1.5 * reaches[reaches.size div: 2]) }
		and: { reaches.differentiate.count(_ > 0) >= (0.75 * reaches.size) }
	}
}
