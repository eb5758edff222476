// This test has a server to itself, which alone may complain of the synth that it cannot start.
TestLiveMistake : OrbitaLiveTest {
	*isHarmless { |complaint|
		^"OrbitaAbsentUGen|SynthDef.*not found|Node .* not found|Cannot load synth|node not found"
		.matchRegexp(complaint)
	}

	test_aMistakeLeavesTheOldSoundPlaying {
		var pan = ChaosPan([0], { DC.ar(1) }, 0.2).lane(\mix, 0).lane(\pos, 0).play, channel;
		0.6.wait;
		channel = rig.record(1, 0.6, {
			this.assertRefuses({ pan.source = { "text" } }, "source");
			this.assertRefuses({ pan.lane(\level, { [1, 2, 3] }) }, "level");
			try { pan.source = { SinOsc.noSuchMethod } };
			pan.source = { OrbitaAbsentUGen.ar }
		}).first;
		this.assertClose(channel.copySeries(0, 50), 1, 1e-6, "the old sound");
		pan.source = { DC.ar(0.5) };
		0.6.wait;
		this.assertComesTo({ rig.levels(1) }, 0.5, 1e-6, "the mended one");
		this.end(pan)
	}
}
