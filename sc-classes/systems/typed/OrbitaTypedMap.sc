// A map that is given by its equations alone. Its range is measured at its defaults.
OrbitaTypedMap : OrbitaEquation {
	const surveySteps = 2000;
	var <typed;

	*new { |name, typed, defaults, init, sweep|
		^super.newCopyArgs(name, typed.parameterNames, defaults, init, nil, sweep, typed)
	}

	isFlow { ^false }
	program { ^typed.program }

	range {
		var around = init[0].abs.max(1) * #[-1, 1] + init[0];
		range !? { ^range };
		^range = OrbitaTypedOrbit(typed.program, init, around).measureRange(defaults, surveySteps)
	}

	pointAt { |start| ^OrbitaTypedOrbit(typed.program, start, this.range) }

	survey { |parameters, start| ^OrbitaTypedMapSurvey(this, parameters, start) }
}
