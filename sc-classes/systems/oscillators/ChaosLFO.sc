// The waves of ChaosOsc, scaled to fill -1 to 1.
ChaosLFO : UGen {
	const highestFreq = 1000;

	*kr { |system = \lorenz, freq = 1, shape = 0.5, lock = 1, seed = 0, reset = 0,
		mul = 1, add = 0|
		^this.multiNew(\control, system, freq, shape, lock, seed, reset).madd(mul, add)
	}

	*ar { |system = \lorenz, freq = 1, shape = 0.5, lock = 1, seed = 0, reset = 0,
		mul = 1, add = 0|
		^this.multiNew(\audio, system, freq, shape, lock, seed, reset).madd(mul, add)
	}

	*new1 { |rate, system, freq, shape, lock, seed, reset|
		if(system.isNumber and: { OrbitaCheck.isWhole(system).not }) {
			OrbitaCheck.refuse("ChaosLFO system", system,
				"a system's name. The frequency comes second, as in ChaosLFO.kr(\\lorenz, 0.5)")
		};
		ChaosOsc.refuseOtherFlows("ChaosLFO system", system);
		^super.new1(rate,
			OrbitaCheck.choiceInput("ChaosLFO system", system, ChaosOsc.systems),
			this.prInput("freq", freq, highestFreq.neg, highestFreq),
			this.prInput("shape", shape, 0, 1),
			this.prInput("lock", lock, 0, 1),
			OrbitaCheck.continuous("ChaosLFO seed", seed),
			OrbitaCheck.continuous("ChaosLFO reset", reset)
		)
	}

	*prInput { |name, input, lowest, highest|
		if(input.isUGen) { ^OrbitaCheck.continuous("ChaosLFO" + name, input) };
		^OrbitaCheck.between("ChaosLFO" + name, input, lowest, highest)
	}
}
