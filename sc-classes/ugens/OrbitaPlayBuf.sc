// Plays a buffer at its own speed, from `start` seconds into it. If its sample rate is not the
// server's, it is converted with a band limit and no delay. After its end come zeros.
OrbitaPlayBuf : MultiOutUGen {
	// A `sampleRate` of 0 stands for the buffer's own. It takes the `unused` signals as inputs only
	// to take over their wires, which the server would otherwise never give back.
	*ar { |numChannels, buffer, loop = 0, start = 0, sampleRate = 0, unused|
		var inputs = [buffer, loop, sampleRate] ++ OrbitaDouble.inputs(start) ++ unused.asArray;
		^this.multiNewList([\audio, numChannels] ++ inputs)
	}

	init { |numChannels ... someInputs|
		inputs = someInputs;
		^this.initOutputs(numChannels, rate)
	}
}
