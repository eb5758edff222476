// Pans along a path of channels, and returns a signal for each channel.
PanPath : MultiOutUGen {
	*ar { |numChans, in, pos = 0, spread = 2, path, level = 1, closed = false, law = \power|
		^this.multiNew(\audio, numChans, in, pos, spread, OrbitaPath.protect(path), level, closed, law)
	}

	*new1 { |rate, numChans, in, pos, spread, path, level, closed, law|
		numChans = OrbitaCheck.whole("PanPath numChans", numChans, 1, OrbitaPath.maxSize);
		path = OrbitaPath.check("PanPath", path.value ?? { (0..numChans - 1) }, numChans - 1, true);
		OrbitaPlugin.warnOfWires("PanPath", numChans, "PanW");
		^super.new1(rate, numChans, OrbitaPath.inputs("PanPath", in, pos, spread, level, closed, law, path))
	}

	init { |numChans, theInputs|
		inputs = theInputs;
		^this.initOutputs(numChans, rate)
	}
}
