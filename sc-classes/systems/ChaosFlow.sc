// Every coordinate of a flow, centred and scaled to -1..1.
ChaosFlow : MultiOutUGen {
	*kr { |system, freq = 1, reset = 0| ^this.multiNew(\control, system, freq, reset) }

	*ar { |system, freq = 1, reset = 0| ^this.multiNew(\audio, system, freq, reset) }

	*new1 { |rate, system, freq, reset|
		system = ChaosSystem.from("ChaosFlow system", system);
		^super.new1(rate, system.init.size, [
			OrbitaCheck.continuous("ChaosFlow freq", freq),
			OrbitaCheck.continuous("ChaosFlow reset", reset)
		] ++ OrbitaSystemInputs.ofFlow(system))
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
