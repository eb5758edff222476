// The graphs that feed the subwoofers of a hall.
OrbitaSubwoofers {
	// In hertz: what a subwoofer is taken to play, where other channels have to stand in for it.
	const usualTop = 120;

	// Each half of a Linkwitz-Riley crossover. The two add up to a flat response.
	*lowPass { |signal, freq| ^LPF.ar(LPF.ar(signal, freq ? usualTop), freq ? usualTop) }
	*highPass { |signal, freq| ^HPF.ar(HPF.ar(signal, freq), freq) }

	// Shares a signal among the subwoofers, on the hall's buses from `first` on. Where there are
	// none, the speakers share its bass.
	*feed { |layout, first, signal|
		var channels = layout.subwoofers;
		if(channels.isEmpty) {
			channels = if(layout.isAmbisonic) { [0] } { layout.channels };
			signal = this.lowPass(signal)
		};
		signal = signal / channels.size;
		channels.do { |channel| Out.ar(first + channel, signal) }
	}

	// Moves the bass of all speakers to the subwoofers.
	*crossOver { |layout, first, freq|
		var sum = 0;
		layout.channels.do { |channel|
			var signal = In.ar(first + channel);
			sum = sum + signal;
			ReplaceOut.ar(first + channel, this.highPass(signal, freq))
		};
		this.feed(layout, first, this.lowPass(sum, freq))
	}
}
