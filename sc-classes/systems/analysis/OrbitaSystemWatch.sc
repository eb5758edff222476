// Warns once of a system whose orbit runs away or dies. Systems may come from a knob by the
// thousand, so only a map's first steps are taken at once, and not even those during such a rush.
// The trials run on AppClock once it is calm, a small piece at a time, for the latest systems.
OrbitaSystemWatch {
	// In seconds. Work that is overdue was dropped when someone cleared the clock.
	const pause = 0.005, overdue = 0.25, calm = 0.1;
	const mostWaiting = 16;
	classvar waiting, current, due = -inf, serial = 0, lastArrival = -inf;

	*initClass {
		Class.initClassTree(CmdPeriod);
		CmdPeriod.add(this)
	}

	*doOnCmdPeriod { this.prSchedule }

	*check { |system|
		var trial;
		if(system.isConstant.not or: { this.prIsKnownToLive(system) }) { ^this };
		if(system.isFlow.not and: { waiting.size < (mostWaiting - 1) }) {
			trial = OrbitaTrial(system).work;
			if(trial.isDone) { ^this.prReport(trial) }
		};
		lastArrival = Main.elapsedTime;
		waiting = waiting.add(system);
		if(waiting.size > mostWaiting) { waiting.removeAt(0) };
		if(Main.elapsedTime > (due + overdue)) { this.prSchedule }
	}

	*isIdle { ^current.isNil and: { waiting.size == 0 } }

	// Does at once what would be done later.
	*finish { while { this.isIdle.not } { this.prWork } }

	// The names and values in which a system differs from its defaults, with the default.
	*prChanges { |system|
		var equation = system.equation, changes = [];
		var names = equation.parameterNames, values = system.parameterValues;
		var defaults = equation.defaults;
		if(equation.picksStart.not) {
			names = names ++ equation.startNames;
			values = values ++ system.init;
			defaults = defaults ++ equation.init
		};
		values.do { |value, i|
			if(value != defaults[i]) { changes = changes.add([names[i], value, defaults[i]]) }
		};
		^changes
	}

	// The usual range of a system's main parameter is what its help and its diagram offer. At the
	// very top of it the tent map dies.
	*prIsKnownToLive { |system|
		var sweep = system.equation.sweep;
		^system.equation.isUsers.not and: this.prChanges(system).every { |change|
			change[0] == sweep[0] and: { change[1] >= sweep[1] } and: { change[1] < sweep[2] }
		}
	}

	*prSchedule {
		serial = serial + 1;
		due = Main.elapsedTime + pause;
		AppClock.sched(pause, OrbitaCallback(this, \prWake, serial))
	}

	*prWake { |ownSerial|
		if(ownSerial != serial) { ^this };
		due = -inf;
		if(this.isIdle) { ^this };
		this.prSchedule;
		if(Main.elapsedTime - lastArrival > calm) { this.prWork }
	}

	*prWork {
		var trial = current ?? { OrbitaTrial(waiting.pop) };
		trial.work;
		current = if(trial.isDone.not) { trial };
		this.prReport(trial)
	}

	// Slips in the same values of the same system count as one.
	*prReport { |trial|
		var system = trial.system, changes;
		if(trial.fate.isNil or: { trial.fate == \rests and: { this.prMayRest(system) } }) { ^this };
		if(system.equation.isUsers) {
			^OrbitaWarning.once(system.equation.typed.text + trial.fate,
				"%: the orbit %. Check the equations, the parameters and the start.",
				OrbitaCheck.describe(system), this.prWordsFor(trial.fate))
		};
		changes = this.prChanges(system);
		OrbitaWarning.once(
			([system.name, trial.fate] ++ changes.collect(_.first)).join(" "),
			"ChaosSystem % with %: the orbit %. Bring %.",
			system.name,
			changes.collect { |change| change[0].asString + "=" + change[1] }.join(", "),
			this.prWordsFor(trial.fate),
			changes.collect(this.prCure(_, system.equation.sweep)).join(", or ")
		)
	}

	// The usual range begins in order, so rest is no slip within it, from whatever start.
	*prMayRest { |system|
		var equation = system.equation, sweep = equation.sweep;
		if(equation.isUsers) { ^false };
		^system.parameterValues.every { |value, i|
			value == equation.defaults[i] or: {
				equation.parameterNames[i] == sweep[0] and: { value >= sweep[1] }
				and: { value <= sweep[2] }
			}
		} and: { this.prChanges(system).any { |change| change[0] == sweep[0] } }
	}

	*prWordsFor { |fate|
		^switch(fate,
			\runsAway, "runs away to infinity, so it has to start again and again when it plays",
			\sticks, "gets stuck on one value, so it has to start again elsewhere when it plays",
			"comes to rest, so what it plays stands still"
		)
	}

	*prCure { |change, sweep|
		var name = change[0], cure = "% nearer to its default, %".format(name, change[2]);
		if(name != sweep[0] or: { change[1].inclusivelyBetween(sweep[1], sweep[2]) }) { ^cure };
		^"% (the usual range is % to %)".format(cure, sweep[1], sweep[2])
	}
}
