// A source that moves through the room along a sine on each axis.
LissajousPan {
	*ar { |layout, in, freqX = 0.1, freqY = 0.2, ampX = 5, ampY = 5, phaseX = 0, phaseY = 0.5pi,
		freqZ = 0, ampZ = 0, phaseZ = 0, centreX = 0, centreY = 0, centreZ = 0,
		level = 1, law = \window, spread = 0, doppler = \speaker, reverb = 0,
		maxDistance = 100, size = 20, decay = 2, damping = 0.3|
		var x, y, z;
		#x, y, z = this.path(freqX, freqY, ampX, ampY, phaseX, phaseY,
			freqZ, ampZ, phaseZ, centreX, centreY, centreZ);
		^RoomPan.ar(layout, in, x, y, z, level, law, spread, doppler, reverb,
			maxDistance, size, decay, damping)
	}

	*path { |freqX = 0.1, freqY = 0.2, ampX = 5, ampY = 5, phaseX = 0, phaseY = 0.5pi,
		freqZ = 0, ampZ = 0, phaseZ = 0, centreX = 0, centreY = 0, centreZ = 0|
		^[
			OrbitaSwing.multiNew(nil, \X, freqX, ampX, phaseX, centreX),
			OrbitaSwing.multiNew(nil, \Y, freqY, ampY, phaseY, centreY),
			OrbitaSwing.multiNew(nil, \Z, freqZ, ampZ, phaseZ, centreZ)
		]
	}
}

// The sine of one axis. It runs at audio rate if an input does.
OrbitaSwing : UGen {
	*new1 { |rate, axis, freq, amp, phase, centre|
		var inputs = [freq, amp, phase, centre];
		#[freq, amp, phase, centre].do { |name, i|
			OrbitaCheck.continuous("LissajousPan" + name ++ axis, inputs[i])
		};
		if(amp.isNumber and: { amp == 0 }) { ^centre };
		rate = if(inputs.any { |input| input.rate == \audio }) { \audio } { \control };
		^super.new1(rate, freq, amp, phase, centre)
	}
}
