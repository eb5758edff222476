// The trims and delays that make a layout's speakers sound as if all stood at the same distance.
OrbitaAlignment {
	// For each channel: nil, or its gain and its delay in seconds. A subwoofer with no position has
	// no delay. With `levels`, the nearer speakers are also softer.
	*of { |layout, levels|
		var result = Array.newClear(layout.numChannels);
		var greatest = layout.greatestDistance;
		layout.allSpeakers.do { |speaker|
			var distance = min(speaker.position !? { speaker.distance } ? greatest, greatest);
			var level = if(levels and: { greatest > 0 }) { distance / greatest } { 1 };
			var delay = (greatest - distance) / RoomPan.speedOfSound;
			result[speaker.channel] = [speaker.gain * level, delay]
		};
		^result
	}

	// Delays to the nearest sample, which does not colour the sound. DelayN rounds down, and cannot
	// delay by less than one sample.
	*ar { |signal, gain, seconds|
		var samples, isDelayed, delayed;
		if(signal.rate != \audio) { signal = K2A.ar(signal) };
		if(seconds > 1e-6) {
			samples = (seconds * SampleRate.ir).round;
			isDelayed = samples > 0;
			delayed = DelayN.ar(signal, seconds + 0.001, (samples + 0.25) * SampleDur.ir);
			signal = Select.ar(isDelayed, [signal, delayed])
		};
		^signal * gain
	}
}
