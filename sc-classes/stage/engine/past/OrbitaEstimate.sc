// About what an input of a UGen is, where a random number or a vibrato has a part in it.
OrbitaEstimate {
	const operators = #[
		'+', '-', '*', '/', '<', '>', '<=', '>=', min, max, pow, round, neg, abs, squared, cubed,
		sqrt, exp, reciprocal, midicps, midiratio, dbamp
	];
	const followed = #[
		'BinaryOpUGen', 'UnaryOpUGen', 'MulAdd', 'Sum3', 'Sum4', 'Lag', 'K2A', 'A2K', 'Rand',
		'ExpRand', 'LinRand', 'IRand', 'NRand', 'Impulse', 'BufFrames', 'BufSampleRate', 'BufDur',
		'BufRateScale'
	];
	var sizes, sampleRate;

	// `sizes` are OrbitaBufferSizes.
	*new { |sizes, sampleRate| ^super.newCopyArgs(sizes, sampleRate) }

	// A number, an Array of numbers that it lies among, or nil if it cannot be told. The function
	// gets the index of a control and returns the same for that.
	of { |input, controlAt|
		var ugen, values;
		if(input.isKindOf(UGen).not) { ^input };
		ugen = input.source;
		if(ugen.class.isControlUGen) { ^controlAt.value(ugen.specialIndex + input.outputIndex) };
		if([SinOsc, LFTri, LFPar, LFNoise0, LFNoise1, LFNoise2].includes(ugen.class)) { ^0 };
		if(ugen.class == SampleRate) { ^sampleRate };
		if(followed.includes(ugen.class.name).not) { ^nil };
		values = ugen.inputs.asArray.collect { |each| this.of(each, controlAt) };
		if(values.includes(nil)) { ^nil };
		^case
			{ ugen.isKindOf(BasicOpUGen) } { this.prOperate(ugen.operator, values) }
			{ ugen.class == MulAdd } { values[0] * values[1] + values[2] }
			{ [Sum3, Sum4].includes(ugen.class) } { values.sum }
			{ [Lag, K2A, A2K].includes(ugen.class) } { values[0] }
			{ [Rand, ExpRand, LinRand, IRand, NRand].includes(ugen.class) } { values[0..1].flat }
			{ ugen.class == Impulse and: { values[0] == 0 } } { 0 }
			{ ugen.isKindOf(BufInfoUGenBase) } { sizes.infoOf(ugen, values[0], sampleRate) }
	}

	prOperate { |operator, values|
		var result;
		if(operators.includes(operator).not) { ^nil };
		result = values[0].perform(operator, *values.drop(1));
		^if(#['<', '>', '<=', '>='].includes(operator)) { result.binaryValue } { result }
	}
}
