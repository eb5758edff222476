// An orbit at demand rate.
Dchaos : DUGen {
	*new { |system, lo, hi, length = inf| ^this.multiNew(\demand, system, lo, hi, length) }

	*new1 { |rate, system, lo, hi, length|
		var isScaled = OrbitaCheck.hasRange("Dchaos", lo, hi);
		if(length.isUGen.not) { OrbitaCheck.count("Dchaos length", length) };
		// As arguments, the inputs of a long program would overrun sclang's stack.
		^super.new1(rate).inputs_([
			isScaled.binaryValue,
			OrbitaCheck.signal("Dchaos lo", lo ? 0),
			OrbitaCheck.signal("Dchaos hi", hi ? 1),
			length
		] ++ OrbitaSystemInputs.ofMap(ChaosSystem.from("Dchaos system", system), isScaled))
	}
}
