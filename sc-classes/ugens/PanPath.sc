// Pans along a path of channels, and returns a signal for each channel.
PanPath : MultiOutUGen {
	classvar warnedAt = 0;

	*ar { |numChans, in, pos = 0, spread = 2, path, level = 1, closed = false, law = \power|
		^this.multiNew(\audio, numChans, in, pos, spread, OrbitaPath.protect(path), level, closed, law)
	}

	*new1 { |rate, numChans, in, pos, spread, path, level, closed, law|
		numChans = OrbitaCheck.whole("PanPath numChans", numChans, 1, OrbitaPath.maxSize);
		path = OrbitaPath.check("PanPath", path.value ?? { (0..numChans - 1) }, numChans - 1, true);
		this.prWarnOfWires(numChans);
		^super.new1(rate, numChans, OrbitaPath.inputs("PanPath", in, pos, spread, level, closed, law, path))
	}

	// scsynth's own message about this does not name the option.
	*prWarnOfWires { |numChans|
		var needed = numChans + 8, options = Server.default.options;
		if(needed > options.numWireBufs and: { numChans > warnedAt }) {
			warnedAt = numChans;
			"PanPath: to play % channels live, set s.options.numWireBufs = % (it is %) before the server boots, "
			"or use PanW, which needs none.".format(numChans, needed.nextPowerOfTwo, options.numWireBufs).warn
		}
	}

	init { |numChans, theInputs|
		inputs = theInputs;
		^this.initOutputs(numChans, rate)
	}
}
