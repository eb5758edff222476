// A source that moves through the room along a sine on each axis.
LissajousPan {
	*ar { |layout, in, freqX = 0.1, freqY = 0.2, ampX = 5, ampY = 5, phaseX = 0, phaseY = 0.5pi, freqZ = 0, ampZ = 0, phaseZ = 0,
		centreX = 0, centreY = 0, centreZ = 0, level = 1, law = \window, spread = 0, doppler = \speaker, reverb = 0,
		maxDistance = 100, size = 20, decay = 2, damping = 0.3|
		var path = this.path(freqX, freqY, ampX, ampY, phaseX, phaseY, freqZ, ampZ, phaseZ, centreX, centreY, centreZ);
		^RoomPan.ar(layout, in, path[0], path[1], path[2], level, law, spread, doppler, reverb, maxDistance, size, decay, damping)
	}

	*path { |freqX = 0.1, freqY = 0.2, ampX = 5, ampY = 5, phaseX = 0, phaseY = 0.5pi, freqZ = 0, ampZ = 0, phaseZ = 0,
		centreX = 0, centreY = 0, centreZ = 0|
		^[["X", freqX, ampX, phaseX, centreX], ["Y", freqY, ampY, phaseY, centreY], ["Z", freqZ, ampZ, phaseZ, centreZ]]
		.collect { |axis| OrbitaSwing.multiNewList([nil, axis[0].asSymbol] ++ axis.drop(1)) }
	}
}

// One axis. It runs at audio rate if an input does.
OrbitaSwing : UGen {
	*new1 { |rate, axis, freq, amp, phase, centre|
		var inputs = [freq, amp, phase, centre].do { |input, i| OrbitaCheck.continuous("LissajousPan" + #[freq, amp, phase, centre][i] ++ axis, input) };
		if(amp.isNumber and: { amp == 0 }) { ^centre };
		^super.new1(if(inputs.any { |input| input.rate == \audio }) { \audio } { \control }, freq, amp, phase, centre)
	}
}
