// Pans along a path of channels, and returns a signal for each channel.
PanPath : MultiOutUGen {
	*ar { |numChans, in, pos = 0, spread = 2, path, level = 1, closed = false, law = \power|
		path = OrbitaPath.protect(path);
		^this.multiNew(\audio, numChans, in, pos, spread, path, level, closed, law)
	}

	*new1 { |rate, numChans, in, pos, spread, path, level, closed, law|
		var shared;
		numChans = OrbitaCheck.whole("PanPath numChans", numChans, 1, OrbitaPath.maxSize);
		path = OrbitaPath.check("PanPath", path.value ?? { (0..numChans - 1) }, numChans - 1, true);
		OrbitaPlugin.warnOfWires("PanPath", numChans, "PanW");
		shared = OrbitaPath.inputs("PanPath", in, pos, spread, level, closed, law, path);
		^super.new1(rate, numChans, shared)
	}

	init { |numChans, theInputs|
		inputs = theInputs;
		^this.initOutputs(numChans, rate)
	}
}
