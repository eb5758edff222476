// An endless envelope whose break points are an orbit.
MapChaos : UGen {
	*kr { |system, dur = 1, lo = 0, hi = 1, curve = \lin, reset = 0, length = inf, doneAction = 0|
		^this.multiNew(\control, system, dur, lo, hi, curve, reset, length, doneAction)
	}

	*ar { |system, dur = 1, lo = 0, hi = 1, curve = \lin, reset = 0, length = inf, doneAction = 0|
		^this.multiNew(\audio, system, dur, lo, hi, curve, reset, length, doneAction)
	}

	*new1 { |rate, system, dur, lo, hi, curve, reset, length, doneAction|
		var systemInputs = OrbitaSystemInputs.ofMap(ChaosSystem.from("MapChaos system", system));
		if(dur.isKindOf(ChaosSystem)) { dur = Pchaos.durationsOf(dur) };
		if(dur.isKindOf(Pchaos)) { dur = Dchaos(dur.system, dur.lo, dur.hi, dur.length) };
		if(dur.isUGen.not) { OrbitaCheck.duration("MapChaos dur", dur) };
		if(curve.isUGen.not) { OrbitaCurve.check("MapChaos curve", curve) };
		if(length.isUGen.not) { OrbitaCheck.count("MapChaos length", length) };
		if(doneAction.isUGen.not) { OrbitaCheck.whole("MapChaos doneAction", doneAction, 0, 15) };
		// As arguments, the inputs of a long program would overrun sclang's stack.
		^super.new1(rate).inputs_(OrbitaDouble.inputs(dur) ++ [
			OrbitaCheck.continuous("MapChaos lo", lo),
			OrbitaCheck.continuous("MapChaos hi", hi),
			OrbitaCurve.shape(curve),
			OrbitaCurve.curvature(curve),
			OrbitaCheck.continuous("MapChaos reset", reset),
			length,
			doneAction
		] ++ systemInputs)
	}

	signalRange { ^\unipolar }

	canFreeSynth { ^inputs[9].isNumber.not or: { inputs[9] > 1 } }
}
