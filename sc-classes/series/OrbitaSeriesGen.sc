// Plays the table of a ChaosSeries from a buffer.
OrbitaSeriesGen : UGen {
	// A seek needs to know what it plays.
	var <>series;

	*new1 { |rate, buffer, reset, loop, doneAction|
		^super.new1(rate,
			OrbitaCheck.continuous("ChaosSeries buffer", buffer),
			OrbitaCheck.continuous("ChaosSeries reset", reset),
			OrbitaCheck.flagInput("ChaosSeries loop", loop),
			OrbitaCheck.continuous("ChaosSeries doneAction", doneAction)
		)
	}

	canFreeSynth { ^inputs[3].isNumber.not or: { inputs[3] > 1 } }
}
