// Flows played at a pitch. Five have a table, and the server tunes any other by itself.
// The subclasses take their system's own parameter.
ChaosOsc : UGen {
	// In the order of their numbers in the plugin: the name, the parameter's name, its range and
	// its default.
	*prTable {
		^#[
			[vanDerPol, epsilon, 0.1, 10, 2],
			[chua, alpha, 26.2, 37, 30.1],
			[lorenz, r, 20, 80, 28],
			[rossler, c, 2.5, 8, 5.7],
			[lotkaVolterra, depth, 0, 1, 0.5]
		]
	}

	*systems { ^this.prTable.collect(_.first) }

	*parameterName { |system| ^this.prRow(system)[1] }

	*spec { |system|
		var row = this.prRow(system);
		^ControlSpec(row[2], row[3], default: row[4])
	}

	*ar { |system = \lorenz, freq = 440, shape = 0.5, lock = 1, seed = 0, reset = 0,
		mul = 1, add = 0|
		^this.multiNew(\audio, system, freq, shape, lock, seed, reset).madd(mul, add)
	}

	*kr { |system = \lorenz, freq = 440, shape = 0.5, lock = 1, seed = 0, reset = 0,
		mul = 1, add = 0|
		^this.multiNew(\control, system, freq, shape, lock, seed, reset).madd(mul, add)
	}

	*new1 { |rate, system ... signals|
		var parameter = if(this === ChaosOsc) { \shape } { this.parameterName(system) };
		var names = [\freq, parameter, \lock, \seed, \reset];
		signals = signals.collect { |signal, i|
			OrbitaCheck.continuous(this.name.asString + names[i], signal)
		};
		if(this.prIsOtherSystem(system)) {
			^OrbitaFlowOsc.new1(rate, ChaosSystem.from("ChaosOsc system", system), *signals)
		};
		if((system.isNumber or: system.isUGen).not and: { this.prHasTable(system).not }) {
			OrbitaCheck.refuse("ChaosOsc system", system,
				"a flow, as ChaosSystem.flow makes of equations, or one of "
				++ OrbitaCheck.list(ChaosSystem.flowNames))
		};
		system = OrbitaCheck.choiceInput("ChaosOsc system", system, this.systems);
		^super.new1(rate, system, *signals)
	}

	// For what plays only the systems that have a table. Takes anything else without a word.
	*refuseOtherFlows { |what, system|
		if(this.prIsOtherSystem(system)) {
			OrbitaCheck.refuse(what, system,
				"the name of one of %. Any other flow can be played with ChaosOsc or ChaosFlow"
				.format(OrbitaCheck.list(this.systems)))
		};
		^system
	}

	*prHasTable { |system|
		^OrbitaCheck.isText(system) and: { this.systems.includes(system.asSymbol) }
	}

	*prIsOtherSystem { |system|
		^system.isKindOf(ChaosSystem) or: {
			OrbitaCheck.isText(system) and: { this.prHasTable(system).not }
			and: { ChaosSystem.names.includes(system.asSymbol) }
		}
	}

	*prRow { |system|
		var name = OrbitaCheck.choice("ChaosOsc system", system, this.systems);
		^this.prTable[this.systems.indexOf(name)]
	}
}

VanDerPolOsc : ChaosOsc {
	*ar { |freq = 440, epsilon = 2, lock = 1, seed = 0, reset = 0, mul = 1, add = 0|
		^super.ar(\vanDerPol, freq, epsilon, lock, seed, reset, mul, add)
	}

	*kr { |freq = 440, epsilon = 2, lock = 1, seed = 0, reset = 0, mul = 1, add = 0|
		^super.kr(\vanDerPol, freq, epsilon, lock, seed, reset, mul, add)
	}
}

ChuaOsc : ChaosOsc {
	*ar { |freq = 440, alpha = 30.1, lock = 1, seed = 0, reset = 0, mul = 1, add = 0|
		^super.ar(\chua, freq, alpha, lock, seed, reset, mul, add)
	}

	*kr { |freq = 440, alpha = 30.1, lock = 1, seed = 0, reset = 0, mul = 1, add = 0|
		^super.kr(\chua, freq, alpha, lock, seed, reset, mul, add)
	}
}

LorenzOsc : ChaosOsc {
	*ar { |freq = 440, r = 28, lock = 1, seed = 0, reset = 0, mul = 1, add = 0|
		^super.ar(\lorenz, freq, r, lock, seed, reset, mul, add)
	}

	*kr { |freq = 440, r = 28, lock = 1, seed = 0, reset = 0, mul = 1, add = 0|
		^super.kr(\lorenz, freq, r, lock, seed, reset, mul, add)
	}
}

RosslerOsc : ChaosOsc {
	*ar { |freq = 440, c = 5.7, lock = 1, seed = 0, reset = 0, mul = 1, add = 0|
		^super.ar(\rossler, freq, c, lock, seed, reset, mul, add)
	}

	*kr { |freq = 440, c = 5.7, lock = 1, seed = 0, reset = 0, mul = 1, add = 0|
		^super.kr(\rossler, freq, c, lock, seed, reset, mul, add)
	}
}

LotkaVolterraOsc : ChaosOsc {
	*ar { |freq = 440, depth = 0.5, lock = 1, seed = 0, reset = 0, mul = 1, add = 0|
		^super.ar(\lotkaVolterra, freq, depth, lock, seed, reset, mul, add)
	}

	*kr { |freq = 440, depth = 0.5, lock = 1, seed = 0, reset = 0, mul = 1, add = 0|
		^super.kr(\lotkaVolterra, freq, depth, lock, seed, reset, mul, add)
	}
}
