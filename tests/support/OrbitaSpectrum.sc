// The spectrum of a channel, in which a sine of amplitude 1 has the magnitude 1.
OrbitaSpectrum {
	var <magnitudes, <binHertz, lobeHertz;

	// Hann's window has the narrower peak. Blackman and Harris's has side lobes 92 dB down.
	*new { |channel, sampleRate = 48000, window = \hann|
		var windows = (hann: [0.5, -0.5], harris: [0.35875, -0.48829, 0.14128, -0.01168]);
		var size = (2 * channel.size).nextPowerOfTwo, terms = windows[window];
		var lobeHertz = terms.size + 0.5 * sampleRate / channel.size;
		var shape = Signal.newClear(channel.size), real, magnitudes;
		terms.do { |term, k| shape.addSine(k, term, 0.5pi) };
		real = Signal.newClear(size).overWrite(channel * shape * (2 / terms[0] / channel.size), 0);
		magnitudes = real.fft(Signal.newClear(size), Signal.fftCosTable(size)).magnitude;
		^super.newCopyArgs(magnitudes.keep(size div: 2).as(Signal), sampleRate / size, lobeHertz)
	}

	// The frequency of the highest line.
	peak {
		var top = magnitudes.indexOf(magnitudes.peak).clip(1, magnitudes.size - 2);
		var around = magnitudes[top - 1..top + 1].as(Array).log;
		^around[0] - around[2] / (around[0] + around[2] - (2 * around[1])) / 2 + top * binHertz
	}

	centsFrom { |hertz| ^(this.peak / hertz).ratiomidi * 100 }

	// The highest level between two frequencies, which default to the width of one line.
	level { |from, to|
		var edges = if(to.isNil) { from + [lobeHertz.neg, lobeHertz] } { [from, to] };
		var bins = (edges / binHertz).round.asInteger;
		^magnitudes.copyRange(bins[0].max(0), bins[1].min(magnitudes.size - 1)).peak.ampdb
	}

	// The highest line from 20 Hz to 20 kHz that is no multiple of `spacing`, against the highest
	// of all.
	worstStranger { |spacing|
		^(0, spacing .. 20000 - lobeHertz).collect { |harmonic|
			this.level(max(harmonic + lobeHertz, 20), min(harmonic + spacing - lobeHertz, 20000))
		}.maxItem - magnitudes.peak.ampdb
	}
}
