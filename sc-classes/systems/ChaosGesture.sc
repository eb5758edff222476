// An orbit as a smooth signal from -1 to 1 that swings `rate` times a second on average.
ChaosGesture {
	const surveySteps = 2000;

	*kr { |rate = 6, system = \teager| ^this.prExpand(\kr, rate, system) }
	*ar { |rate = 6, system = \teager| ^this.prExpand(\ar, rate, system) }

	// For Orbita's own classes: an input, held within its range whatever the server sees.
	*prLimit { |what, input, lowest, highest|
		if(input.isKindOf(Array)) { ^input.collect(this.prLimit(what, _, lowest, highest)) };
		if(input.isUGen.not) { ^OrbitaCheck.between(what, input, lowest, highest) };
		OrbitaCheck.continuous(what, input);
		^if(input.rate == \audio) { Sanitize.ar(input) } { Sanitize.kr(input) }.clip(lowest, highest)
	}

	*prRate { |rate| ^this.prLimit("ChaosGesture rate", rate, 0.1, 20000) }

	*prExpand { |method, rate, system|
		if([rate, system].any(_.isKindOf(Array))) { ^[rate, system].flop.collect { |each| this.prExpand(method, *each) } };
		system = ChaosSystem.from("ChaosGesture system", system);
		if(system.isFlow) { ^ChaosFlow.perform(method, system, this.prRate(rate)).first };
		^MapChaos.perform(method, system, (this.prRate(rate) * this.prStepsPerSwing(system)).reciprocal, -1, 1, \sin)
	}

	// A system whose parameters move is measured at its defaults.
	*prStepsPerSwing { |system|
		var values = Pchaos(if(system.isConstant) { system } { system.name }).asStream.nextN(surveySteps + 2);
		var peaks = (1..surveySteps).count { |i| values[i] > values[i - 1] and: { values[i] >= values[i + 1] } };
		^if(peaks < (surveySteps / 100)) { 2 } { surveySteps / peaks }
	}
}

// A frequency that wavers by `depth` cents to either side.
ChaosVibrato {
	*kr { |freq = 440, rate = 6, depth = 30, system = \teager| ^this.prBend(freq, ChaosGesture.kr(rate, system), depth) }
	*ar { |freq = 440, rate = 6, depth = 30, system = \teager| ^this.prBend(freq, ChaosGesture.ar(rate, system), depth) }

	*prBend { |freq, gesture, depth|
		^ChaosGesture.prLimit("ChaosVibrato freq", freq, -1e6, 1e6)
		* (gesture * (ChaosGesture.prLimit("ChaosVibrato depth", depth, 0, 4800) / 100)).midiratio
	}
}

// A signal whose level dips by up to `depth` dB.
ChaosTremolo {
	*kr { |in, rate = 6, depth = 6, system = \teager| ^this.prDip(in, ChaosGesture.kr(rate, system), depth) }
	*ar { |in, rate = 6, depth = 6, system = \teager| ^this.prDip(in, ChaosGesture.ar(rate, system), depth) }

	*prDip { |in, gesture, depth|
		^ChaosGesture.prLimit("ChaosTremolo in", in, -1e6, 1e6)
		* (gesture - 1 * (ChaosGesture.prLimit("ChaosTremolo depth", depth, 0, 120) / 2)).dbamp
	}
}

// A sine whose frequency the same signal modulates, by up to `index` times `rate`.
ChaosFM {
	*ar { |freq = 440, rate = 220, index = 1, system = \teager, mul = 1, add = 0|
		var swing = ChaosGesture.prRate(rate) * ChaosGesture.prLimit("ChaosFM index", index, 0, 100);
		^SinOsc.ar(ChaosGesture.ar(rate, system) * swing + ChaosGesture.prLimit("ChaosFM freq", freq, -1e6, 1e6), 0, mul, add)
	}
}
