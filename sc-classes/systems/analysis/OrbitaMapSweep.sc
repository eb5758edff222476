// The columns of a map's diagram, one after another. One that runs away has no values, and the
// exponent inf.
OrbitaMapSweep : OrbitaBackgroundTask {
	const transientSteps = 400, keptSteps = 256;
	var systems, coordinate, <values, <exponents;

	*new { |systems, coordinate| ^super.newCopyArgs(false, systems, coordinate, [], []) }

	progress { ^values.size / systems.size }

	work {
		var system = systems[values.size];
		var survey = system.equation.survey(system.parameterValues, system.init);
		var stays = survey.largestOnly.skip(transientSteps).measure(keptSteps);
		values = values.add(if(stays) { survey.valuesOf(coordinate) } { [] });
		exponents = exponents.add(if(stays) { survey.rates.first } { inf });
		isDone = values.size == systems.size
	}
}
