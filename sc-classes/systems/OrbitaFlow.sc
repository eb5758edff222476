// One continuous system. A built-in one has a twin in plugins/dsp/flows/catalogue.cpp, with the
// same field. A state is an Array of `width` numbers: the coordinates, and then zeros or the time.
OrbitaFlow : OrbitaEquation {
	var <dt, <field, prepare, <outputAxis, <picksStart, text, program, arithmetic;

	// dt: the default time step, about a 60th of a cycle.
	// prepare: checks the parameters and the start, and fills in those that depend on others.
	// text: the same equations, for what takes only a program.
	*new { |name, parameters, init, range, sweep, dt, field, prepare, outputAxis = 0,
		picksStart = false, text|
		^super.new(name, parameters, init, range, sweep, dt, field, prepare, outputAxis, picksStart,
			text)
	}

	number { ^OrbitaFlows.all.indexOf(this) }

	isFlow { ^true }
	isForced { ^false }
	canJump { ^false }
	width { ^3 }
	numMeasured { ^3 }

	program {
		^program ?? {
			program = OrbitaTypedEquations(name, text, true, parameterNames, nil, true).program
		}
	}

	arithmetic {
		^arithmetic ?? { arithmetic = OrbitaRungeKutta.for(this.width, this.numMeasured) }
	}

	complete { |parameters, start|
		prepare.value(parameters, start);
		^super.complete(parameters, start)
	}

	stateAt { |start| ^start.copy.extend(this.width, 0.0) }

	pointAt { |start, step|
		^OrbitaTrajectory(this, start, step ?? { this.dt }, this.dt * 1e-4, 4 * this.dt)
	}

	survey { |parameters, start| ^OrbitaFlowSurvey(this, parameters, start) }

	slopeAt { |state, p| ^this.arithmetic.slope.value(this.field, state, p) }

	// The state after one step of the time h.
	move { |state, p, h|
		var step = this.arithmetic.step, f = this.field;
		^step.value(f, state, p, h, arithmetic.slope.value(f, state, p))[0]
	}

	checkStep { |who, step|
		if(step.isNil) { ^this };
		if((OrbitaCheck.isNumber(step) and: { step > 0 } and: { step <= (1000 * this.dt) }).not) {
			OrbitaCheck.refuse(who + "dt", step,
				"a positive time, which for % is at most %".format(name, 1000 * this.dt))
		}
	}
}
