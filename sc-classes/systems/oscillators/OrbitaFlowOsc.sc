// What ChaosOsc makes of a flow that has no table. The server tunes it by itself.
OrbitaFlowOsc : UGen {
	// `signals` are the freq, shape, lock, seed and reset, which have been checked.
	*new1 { |rate, system ... signals|
		var name, lo, hi, equation = system.equation, shape = signals[1], start, sweep;
		if(system.isFlow.not) {
			OrbitaError.raise("ChaosOsc system: % is a map, which has no cycle to tune. Play it "
				"with MapChaos, or give a flow: a ChaosSystem, or one of %.",
				if(equation.isUsers) { "this ChaosSystem" } { system.name },
				OrbitaCheck.list(ChaosSystem.flowNames))
		};
		#name, lo, hi = system.sweepRange;
		if(equation.picksStart and: { name == equation.parameterNames[0] }) {
			system = this.prWithPickedStart(system, shape)
		};
		start = this.prInputs(system, system.init);
		equation.startNames.indexOf(name) !? { |i|
			start[i] = this.prSwept(system, start[i], shape)
		};
		sweep = [equation.parameterNames.indexOf(name) ? -1, lo, hi];
		// As arguments, the inputs of a long program would overrun sclang's stack.
		^super.new1(rate).inputs_(signals ++ sweep ++ system.hasSweep.not.binaryValue
			++ equation.program.inputs ++ start ++ this.prInputs(system, system.parameterValues))
	}

	*prInputs { |system, values|
		var what = "ChaosSystem %, on the server".format(system.name);
		^values.collect { |value| OrbitaCheck.continuous(what, value.asUGenInput.unbubble) }
	}

	// The server does the same for a parameter, while it plays.
	*prSwept { |system, given, shape|
		var range = system.sweepRange.drop(1);
		shape = shape.clip(0, 1);
		if(system.hasSweep) { ^range[1] - range[0] * shape + range[0] };
		^given + (range[0] - given * max(1 - (2 * shape), 0))
		+ (range[1] - given * max(2 * shape - 1, 0))
	}

	// The equations do not have the parameter that picks the start, so only sclang can apply it.
	*prWithPickedStart { |system, shape|
		var name = system.sweepRange[0], given = system.parameterValues[0];
		if(given.isNumber.not or: { shape.isNumber.not }) {
			OrbitaWarning.once("ChaosOsc picks" + system.name,
				"ChaosOsc: % only picks the start of a ChaosSystem.%, so a signal does not move "
				"it. Give the name % as the system instead.",
				name, system.name, system.name.asCompileString);
			^system
		};
		if(shape == 0.5 and: { system.hasSweep.not }) { ^system };
		^system.withUnwatched(name, this.prSwept(system, given, shape))
	}
}
