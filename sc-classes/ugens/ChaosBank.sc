// Many voices of one oscillator, which the server computes side by side.
ChaosBank : MultiOutUGen {
	const maxVoices = 1024;

	*ar { |system, freqs, shapes, lock = 1, seed = 0|
		var columns = [freqs, shapes ? 0.5, lock, seed].collect { |each| each.asArray.flat }, size = columns.maxValue(_.size);
		if(system.isArray and: { system.isString.not }) { ^system.collect(this.ar(_, freqs, shapes, lock, seed)) };
		#[freqs, shapes, lock, seed].do { |name, i|
			if(columns[i].size.inclusivelyBetween(1, maxVoices).not) {
				OrbitaCheck.refuse("ChaosBank" + name, [freqs, shapes, lock, seed][i], "a number, a signal, or an Array of 1 to % of them".format(maxVoices))
			};
			columns[i] = columns[i].collect(OrbitaCheck.continuous("ChaosBank" + name, _))
		};
		if(seed.isArray.not) { columns[3] = Array.fill(size, columns[3][0] + _) };
		OrbitaPlugin.warnOfWires("ChaosBank", size, "a smaller bank in each of several synths");
		^this.new1(\audio, ChaosOsc.prSystemInput("ChaosBank", system), *columns.flop.flat).asArray
	}

	init { |... theInputs|
		inputs = theInputs;
		^this.initOutputs(inputs.size div: 4, rate)
	}
}
