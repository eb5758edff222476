// One discrete system. Its functions do the same operations, in the same order, as their twins in
// plugins/dsp/maps/catalogue.cpp, which also says what each is for.
OrbitaMap : OrbitaEquation {
	var <revival, <step, <hasEscaped, <invariant;

	// revival: the lowest x, the highest x and the y that a revived orbit starts from.
	*new { |name, parameters, init, range, sweep, revival, step, hasEscaped, invariant|
		^super.new(name, parameters, init, range, sweep, revival, step, hasEscaped, invariant)
	}

	number { ^OrbitaMaps.all.indexOf(this) }

	isFlow { ^false }

	pointAt { |start| ^OrbitaOrbit(this, start) }

	survey { |parameters, start| ^OrbitaMapSurvey(this, parameters, start) }

	checkStart { |what, start|
		super.checkStart(what, start);
		if(invariant.notNil and: { start.any(_ == 0) }) {
			OrbitaCheck.refuse(what, start, "two numbers other than 0, as the map divides by them")
		}
	}
}
