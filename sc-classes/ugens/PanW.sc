// Pans along a path of channels, straight onto their buses.
PanW : AbstractOut {
	*ar { |in, pos = 0, spread = 2, path = #[0, 1], level = 1, bus = 0, closed = false,
		law = \power|
		this.multiNew(\audio, in, pos, spread, OrbitaPath.protect(path), level, bus, closed, law);
		^0.0
	}

	*new1 { |rate, in, pos, spread, path, level, bus, closed, law|
		var shared;
		path = OrbitaPath.check("PanW", path, allowSignals: true);
		bus = if(bus.isUGen) {
			OrbitaCheck.continuous("PanW bus", bus)
		} {
			OrbitaCheck.whole("PanW bus", bus, 0, OrbitaPath.highestChannel)
		};
		shared = OrbitaPath.inputs("PanW", in, pos, spread, level, closed, law, path);
		^super.new1(rate).inputs_([bus] ++ shared)
	}

	*numFixedArgs { ^7 }

	// What SynthDesc reports: the buses up to the path's highest, as far as they are known.
	numAudioChannels {
		var path = inputs.drop(this.class.numFixedArgs);
		^(path.select(_.isNumber).maxItem ? (path.size - 1)).asInteger + 1
	}

	writesToBus { ^true }

	checkInputs { ^this.checkValidInputs }
}
