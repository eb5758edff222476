// Many voices of one oscillator, which the server computes side by side.
ChaosBank : MultiOutUGen {
	const maxVoices = 1024;

	*ar { |system, freqs, shapes, lock = 1, seed = 0|
		var columns, size, systemInput;
		if(system.isArray and: { system.isString.not }) {
			^system.collect(this.ar(_, freqs, shapes, lock, seed))
		};
		columns = [
			this.prColumn("ChaosBank freqs", freqs),
			this.prColumn("ChaosBank shapes", shapes ? 0.5),
			this.prColumn("ChaosBank lock", lock),
			this.prColumn("ChaosBank seed", seed)
		];
		size = columns.maxValue(_.size);
		if(seed.isArray.not) { columns[3] = Array.fill(size, columns[3][0] + _) };
		OrbitaPlugin.warnOfWires("ChaosBank", size, "a smaller bank in each of several synths");
		ChaosOsc.refuseOtherFlows("ChaosBank system", system);
		systemInput = OrbitaCheck.choiceInput("ChaosBank system", system, ChaosOsc.systems);
		^this.new1(\audio, systemInput, *columns.flop.flat).asArray
	}

	// One argument, as an Array of inputs.
	*prColumn { |what, argument|
		var column = argument.asArray.flat;
		if(column.size.inclusivelyBetween(1, maxVoices).not) {
			OrbitaCheck.refuse(what, argument,
				"a number, a signal, or an Array of 1 to % of them".format(maxVoices))
		};
		^column.collect(OrbitaCheck.continuous(what, _))
	}

	init { |... theInputs|
		inputs = theInputs;
		^this.initOutputs(inputs.size div: 4, rate)
	}
}
