// A ChaosSystem as the last inputs of a UGen.
OrbitaSystemInputs {
	// For MapChaos and Dchaos, as plugins/ugens/system_inputs.hpp reads them.
	*ofMap { |system, isScaled = true|
		var onlyStartVaries = system.parameterValues.every(_.isNumber) and: system.isConstant.not;
		var range, doubles;
		if(system.isFlow) {
			OrbitaError.raise("ChaosSystem % is a flow: play it with ChaosFlow. "
				"MapChaos and Dchaos take a map, one of %.",
				system.name, OrbitaCheck.list(OrbitaMaps.names))
		};
		range = if(isScaled) { system.range } { system.equation.range };
		doubles = (range ++ this.prValues(system, 2, \signal)).collect(OrbitaDouble.inputs(_));
		^[system.equation.number, (isScaled and: onlyStartVaries).binaryValue] ++ doubles.flatten
	}

	// For ChaosFlow.
	*ofFlow { |system|
		if(system.isFlow.not) {
			OrbitaError.raise("ChaosSystem % is a map: play it with MapChaos. "
				"ChaosFlow takes a flow, one of %.",
				system.name, OrbitaCheck.list(OrbitaFlows.names))
		};
		^[system.equation.number] ++ this.prValues(system, 3, \continuous)
	}

	// So many coordinates of the start, and then the parameters. `check` names the method of
	// OrbitaCheck that each has to pass.
	*prValues { |system, numCoordinates, check|
		var what = "ChaosSystem %, on the server".format(system.name);
		^(system.init.extend(numCoordinates, 0) ++ system.parameterValues).collect { |value|
			OrbitaCheck.perform(check, what, value.asUGenInput.unbubble)
		}
	}
}
