// A score as code that makes it again.
+ ChaosScore {
	storeOn { |stream|
		var names = #[sampleRate, numChannels, sampleFormat, server, blockSize, seed, tail,
			processes, normalize, tempo, preRoll, headphones, layout];
		var calls = items.collect { |item|
			OrbitaCode.call("", \add, item.time, item.subject, item.synth)
		};
		stream << OrbitaCode.call("ChaosScore", nil, duration)
		<< OrbitaCode.settings(this, ChaosScore.new, names).join;
		calls.clump(8).do { |some|
			stream << if(calls.size <= 8) { "\n%" } { "\n.do({ |score| score\n%\n})" }
			.format(some.join("\n"))
		};
		if(start > 0) { stream << "\n" << OrbitaCode.call("", \start_, start) }
	}
}
