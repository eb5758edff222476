// Every coordinate of a flow, centred and scaled to -1..1.
ChaosFlow : MultiOutUGen {
	*kr { |system, freq = 1, reset = 0| ^this.multiNew(\control, system, freq, reset) }

	*ar { |system, freq = 1, reset = 0| ^this.multiNew(\audio, system, freq, reset) }

	*new1 { |rate, system, freq, reset|
		system = ChaosSystem.from("ChaosFlow system", system);
		^super.new1(rate, system.init.size, [
			OrbitaCheck.continuous("ChaosFlow freq", freq),
			OrbitaCheck.continuous("ChaosFlow reset", reset)
		] ++ this.prInputsOf(system))
	}

	// A typed flow has its program after its number, and just its own coordinates.
	*prInputsOf { |system|
		var what = "ChaosSystem %, on the server".format(system.name);
		if(system.isFlow.not or: { system.equation.isTyped.not }) {
			^OrbitaSystemInputs.ofFlow(system)
		};
		^[system.equation.number] ++ system.equation.program.inputs
		++ (system.init ++ system.parameterValues).collect { |value|
			OrbitaCheck.continuous(what, value.asUGenInput.unbubble)
		}
	}

	init { |numCoordinates, theInputs|
		inputs = theInputs;
		this.initOutputs(numCoordinates, rate);
		^channels.copy
	}

	isTyped { ^inputs[2] == -1 }

	// Its index among the inputs.
	firstParameter {
		if(this.isTyped.not) { ^6 };
		^3 + OrbitaProgram.fromInputs(inputs.drop(3)).inputs.size + this.numOutputs
	}
}
