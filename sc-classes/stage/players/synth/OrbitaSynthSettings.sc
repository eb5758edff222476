// The settings of a ChaosSynth, and their text file. Its dependants hear of each change, by name.
OrbitaSynthSettings {
	var values;

	// The name, the lowest value, the highest, the step and the default.
	*numbers {
		^#[
			[shape, 0, 1, 0, 0.5],
			[lock, 0, 1, 0, 1],
			[attack, 0, 5, 0, 0.01],
			[decay, 0, 10, 0, 0.3],
			[sustain, 0, 1, 0, 0.7],
			[release, 0, 10, 0, 0.4],
			[sensitivity, 0, 1, 0, 1],
			[volume, -96, 24, 0, -6],
			[octave, -4, 4, 1, 0],
			[bendRange, 1, 48, 1, 2],
			[glide, 0, 2, 0, 0.03],
			[delayTime, 0.01, 2, 0, 0.3],
			[delayFeedback, 0, 0.95, 0, 0.4],
			[delayMix, 0, 1, 0, 0],
			[voices, 1, 256, 1, 32],
			[controller, 0, 119, 1, 74],
			[seed, 0, 16777215, 1, 0]
		]
	}

	*names { ^#[system, legato] ++ this.numbers.collect(_.first) }
	*row { |name| ^this.numbers.detect { |row| row[0] == name } }
	*format { ^OrbitaLines("ChaosSynth preset", "preset", 1, 65536) }

	*checkName { |what, name| ^OrbitaCheck.choice(what, name, this.names ++ \parameter) }

	*check { |what, name, value|
		var row = this.row(name);
		what = what + name;
		^case
			{ name == \parameter } { OrbitaCheck.number(what, value) }
			{ name == \system } {
				OrbitaCheck.choice(what, ChaosOsc.refuseOtherFlows(what, value), ChaosOsc.systems)
			}
			{ name == \legato } { OrbitaCheck.flag(what, value) }
			{ row[3] == 1 } { OrbitaCheck.whole(what, value, row[1], row[2]) }
			{ OrbitaCheck.between(what, value, row[1], row[2]) }
	}

	*new {
		var values = (system: \lorenz, legato: false);
		this.numbers.do { |row| values[row[0]] = row[4] };
		^super.newCopyArgs(values)
	}

	// Returns the names and values of all settings. Those that the file lacks have their defaults.
	*read { |path|
		var values = this.new.asEvent;
		this.format.read(path, { |name, text, where|
			name = OrbitaCheck.choice(where + "name", name, this.names);
			values[name] = this.check(where, name, OrbitaLines.value(text))
		});
		^values.getPairs
	}

	write { |path|
		var pairs = this.class.names.collect { |name| [name, OrbitaLines.word(values[name])] };
		this.class.format.write(path, pairs)
	}

	// \parameter is the shape in the system's own units.
	at { |name|
		if(name == \parameter) { ^ChaosOsc.spec(values[\system]).map(values[\shape]) };
		^values[name]
	}

	asEvent { ^values.copy }
	copy { ^this.class.newCopyArgs(values.copy) }

	// Takes names and values in turn. If one is refused, none is set.
	set { |pairs|
		var changes = ();
		if(pairs.size.odd) {
			OrbitaCheck.refuse("ChaosSynth set", pairs, "a value after each name")
		};
		pairs.pairsDo { |name, value|
			name = this.class.checkName("ChaosSynth setting", name);
			changes[name] = this.class.check("ChaosSynth", name, value)
		};
		changes.removeAt(\parameter) !? { |parameter|
			changes[\shape] = this.prShapeOf(changes[\system] ? values[\system], parameter)
		};
		values.putAll(changes);
		changes.keysDo(this.changed(_))
	}

	prShapeOf { |system, parameter|
		var spec = ChaosOsc.spec(system);
		var what = "ChaosSynth parameter (% of %)".format(ChaosOsc.parameterName(system), system);
		^spec.unmap(OrbitaCheck.between(what, parameter, spec.minval, spec.maxval))
	}
}
