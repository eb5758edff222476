// One continuous system. Its twin in plugins/dsp/flows/catalogue.cpp has the same field.
OrbitaFlow : OrbitaEquation {
	var <dt, <field, prepare, <outputAxis, <picksStart;

	// dt: the default time step, about a 60th of a cycle.
	// prepare: checks the parameters and the start, and fills in those that depend on others.
	*new { |name, parameters, init, range, sweep, dt, field, prepare, outputAxis = 0,
		picksStart = false|
		^super.new(name, parameters, init, range, sweep, dt, field, prepare, outputAxis, picksStart)
	}

	number { ^OrbitaFlows.all.indexOf(this) }

	isFlow { ^true }

	complete { |parameters, start|
		prepare.value(parameters, start);
		^super.complete(parameters, start)
	}

	pointAt { |start, step| ^OrbitaTrajectory(this, start, step ? dt) }

	survey { |parameters, start| ^OrbitaFlowSurvey(this, parameters, start) }

	// Runge and Kutta's step of fourth order from a point with the slope `a`. Returns the new x, y
	// and z, and the last slope that it tried. Any number may be a Signal, for many orbits at once.
	rungeKutta { |x, y, z, p, h, a|
		var half = h * 0.5, sixth = h / 6;
		var b = field.value(half * a[0] + x, half * a[1] + y, half * a[2] + z, p);
		var c = field.value(half * b[0] + x, half * b[1] + y, half * b[2] + z, p);
		var d = field.value(h * c[0] + x, h * c[1] + y, h * c[2] + z, p);
		^[
			b[0] + c[0] * 2 + a[0] + d[0] * sixth + x,
			b[1] + c[1] * 2 + a[1] + d[1] * sixth + y,
			b[2] + c[2] * 2 + a[2] + d[2] * sixth + z,
			d
		]
	}

	// The same from a point alone.
	move { |point, p, h|
		var x = point[0], y = point[1], z = point[2];
		^this.rungeKutta(x, y, z, p, h, field.value(x, y, z, p))
	}

	checkStep { |who, step|
		var longest = 1000 * dt;
		if(step.isNil) { ^this };
		if((OrbitaCheck.isNumber(step) and: { step > 0 } and: { step <= longest }).not) {
			OrbitaCheck.refuse(who + "dt", step,
				"a positive time, which for % is at most %".format(name, longest))
		}
	}
}
