// An orbit as a smooth signal from -1 to 1 that swings `rate` times a second on average.
ChaosGesture {
	const surveySteps = 2000;

	*kr { |rate = 6, system = \teager| ^this.prExpand(\kr, rate, system) }
	*ar { |rate = 6, system = \teager| ^this.prExpand(\ar, rate, system) }

	// For Orbita's own classes.
	*clipRate { |rate| ^OrbitaCheck.clippedInput("ChaosGesture rate", rate, 0.1, 20000) }

	*prExpand { |method, rate, system|
		var stepTime;
		if([rate, system].any(_.isKindOf(Array))) {
			^[rate, system].flop.collect { |each| this.prExpand(method, *each) }
		};
		system = ChaosSystem.from("ChaosGesture system", system);
		if(system.isFlow) { ^ChaosFlow.perform(method, system, this.clipRate(rate)).first };
		stepTime = (this.clipRate(rate) * this.prStepsPerSwing(system)).reciprocal;
		// The clip changes no value. Without it, `range` would take the signal for unipolar.
		^MapChaos.perform(method, system, stepTime, -1, 1, \sin).clip(-1, 1)
	}

	// A system whose parameters move is measured at its defaults.
	*prStepsPerSwing { |system|
		var measured = if(system.isConstant) { system } { ChaosSystem.of(system.equation) };
		var values = Pchaos(measured).asStream.nextN(surveySteps + 2);
		var peaks = (1..surveySteps).count { |i|
			values[i] > values[i - 1] and: { values[i] >= values[i + 1] }
		};
		^if(peaks < (surveySteps / 100)) { 2 } { surveySteps / peaks }
	}
}

// A frequency that wavers by `depth` cents to either side.
ChaosVibrato {
	*kr { |freq = 440, rate = 6, depth = 30, system = \teager|
		^this.prBend(freq, ChaosGesture.kr(rate, system), depth)
	}

	*ar { |freq = 440, rate = 6, depth = 30, system = \teager|
		^this.prBend(freq, ChaosGesture.ar(rate, system), depth)
	}

	*prBend { |freq, gesture, depth|
		freq = OrbitaCheck.clippedInput("ChaosVibrato freq", freq, -1e6, 1e6);
		depth = OrbitaCheck.clippedInput("ChaosVibrato depth", depth, 0, 4800);
		^freq * (gesture * (depth / 100)).midiratio
	}
}

// A signal whose level dips by up to `depth` dB.
ChaosTremolo {
	*kr { |in, rate = 6, depth = 6, system = \teager|
		^this.prDip(in, ChaosGesture.kr(rate, system), depth)
	}

	*ar { |in, rate = 6, depth = 6, system = \teager|
		^this.prDip(in, ChaosGesture.ar(rate, system), depth)
	}

	*prDip { |in, gesture, depth|
		var dip;
		in = OrbitaCheck.clippedInput("ChaosTremolo in", in, -1e6, 1e6);
		dip = gesture - 1;
		depth = OrbitaCheck.clippedInput("ChaosTremolo depth", depth, 0, 120);
		^in * (dip * (depth / 2)).dbamp
	}
}

// A sine whose frequency the same signal modulates, by up to `index` times `rate`.
ChaosFM {
	*ar { |freq = 440, rate = 220, index = 1, system = \teager, mul = 1, add = 0|
		var clippedRate = ChaosGesture.clipRate(rate);
		var swing = clippedRate * OrbitaCheck.clippedInput("ChaosFM index", index, 0, 100);
		var deviation = ChaosGesture.ar(rate, system) * swing;
		freq = OrbitaCheck.clippedInput("ChaosFM freq", freq, -1e6, 1e6);
		^SinOsc.ar(deviation + freq, 0, mul, add)
	}
}
