// Reading, writing and measuring sound. A channel is a Signal.
OrbitaAudio {
	*read { |path, start = 0, numFrames|
		^SoundFile.use(path, { |file|
			var n = file.numChannels;
			var samples = Signal.newClear((numFrames ? (file.numFrames - start)) * n);
			file.seek(start, 0);
			file.readData(samples);
			Array.fill(n, { |channel| samples.copySeries(channel, channel + n) })
		})
	}

	*write { |path, channels, sampleRate = 48000, header = "WAV", format = "float"|
		var file = SoundFile.new.headerFormat_(header).sampleFormat_(format);
		var samples = Signal.newClear(channels.size * channels[0].size);
		channels.do { |channel, i|
			channel.do { |sample, frame| samples[frame * channels.size + i] = sample }
		};
		file.numChannels_(channels.size).sampleRate_(sampleRate).openWrite(path);
		file.writeData(samples).close;
		^path
	}

	// A long file, made quickly. Its channels are alike, and repeat `cycle`.
	*writeRepeated { |path, cycle, count, sampleRate, numChannels = 1|
		var file = SoundFile.new.headerFormat_("W64").sampleFormat_("float");
		var samples = Signal.fill(cycle.size * numChannels, { |i| cycle[i div: numChannels] });
		file.sampleRate_(sampleRate).numChannels_(numChannels).openWrite(path);
		count.do { file.writeData(samples) };
		file.close;
		^path
	}

	*sine { |hertz, seconds, sampleRate = 48000|
		^Signal.fill((seconds * sampleRate).asInteger, { |i| sin(2pi * hertz * i / sampleRate) })
	}

	*rms { |channel| ^(channel.squared.integral / channel.size).sqrt }

	*isFinite { |channel| ^channel.integral.abs < inf }

	// Quick, and false for all but two Signals.
	*areClose { |channel, other, within|
		var difference;
		if([channel, other].any { |each| each.isKindOf(Signal).not }) { ^false };
		if(channel.size != other.size or: { channel.isEmpty }) { ^false };
		difference = channel - other;
		^this.isFinite(difference) and: { difference.peak <= within }
	}

	*largestStep { |channel| ^(channel.drop(1) - channel.drop(-1)).peak }

	// The indices at which a channel differs from the sample before.
	*changes { |channel| ^(1..channel.size - 1).select { |i| channel[i] != channel[i - 1] } }

	// In cycles for each sample, from the first and the last rising zero crossing.
	*frequency { |channel|
		var rises = (1..channel.size - 1).select { |i|
			channel[i - 1] < 0 and: { channel[i] >= 0 }
		};
		var times = rises.collect { |i| i - (channel[i] / (channel[i] - channel[i - 1])) };
		^times.size - 1 / (times.last - times.first)
	}

	// The amplitude of all channels together.
	*magnitude { |channels| ^channels.collect(_.squared).reduce('+').sqrt }

	*onset { |channels| ^this.magnitude(channels).detectIndex(_ > 0) }
}
