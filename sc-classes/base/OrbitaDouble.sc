// UGen inputs have 32 bits. Three of them, added up on the server, carry all 64 of a Float.
OrbitaDouble {
	*inputs { |value|
		var coarse, fine;
		if(value.isNumber.not) { ^[value, 0, 0] };
		coarse = this.single(value);
		fine = this.single(value - coarse);
		^[coarse, fine, value - coarse - fine]
	}

	*single { |value| ^Float.from32Bits(value.asFloat.as32Bits) }

	// The nearest number whose last decimal place is no coarser than `step`.
	*decimal { |value, step|
		var places = step.log10.floor.neg, scale = 10 ** places.abs;
		^if(places > 0) { (value * scale).round / scale } { (value / scale).round * scale }
	}

	// Source code that gives the same Float. asCompileString keeps only 14 digits.
	*code { |value|
		var text;
		if(value.isFloat.not) { ^value.asCompileString };
		(14..17).detect { |digits| (text = value.asStringPrec(digits)).asFloat == value };
		^if(text.includes($.) or: { text.includes($e) }) { text } { text ++ ".0" }
	}
}
