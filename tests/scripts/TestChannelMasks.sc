// What the header of a render says of its channels. sclang writes it, so one server is enough.
TestChannelMasks : OrbitaTest {
	renderTo { |name, item|
		^ChaosScore().add(0, item).renderSync(this.temp(name), 0.01)
	}

	test_aRenderClaimsNoSurroundFormat {
		var cases = [#[wav, w64, caf, aiff], #[6]].allTuples ++ [#[rf64], #[4, 6, 8]].allTuples;
		cases.do { |case|
			var levels = (1..case[1]) / 16;
			var path = this.renderTo("ring." ++ case[0], { DC.ar(levels) });
			this.assertEquals(OrbitaFileHeader.maskOf(path), 0, case);
			this.assertEquals(OrbitaAudio.read(path).collect(_.last), levels, case)
		}
	}

	// The file is several times as long as the pieces in which it is rewritten.
	test_aFLACRenderSaysThatItIsNoSurroundFormat {
		var score = ChaosScore().add(0, { { WhiteNoise.ar(0.5) } ! 8 });
		var path = score.renderSync(this.temp("ring.flac"), 2.5);
		this.assertEquals(
			OrbitaFileHeader.commentsOf(path), ["WAVEFORMATEXTENSIBLE_CHANNEL_MASK=0x0"]
		);
		this.assertSame(OrbitaAudio.read(path), this.renderScore(score, 2.5), "the sound", 2 ** -22)
	}

	test_aRenderInASurroundFormatSaysSo {
		var scene = { |layout| ChaosScene(layout).add(\a, ChaosPan([0, 1], { DC.ar(0.1) })) };
		var maskFor = { |layout| OrbitaFileHeader.maskOf(this.renderTo("a.rf64", scene.(layout))) };
		var path;
		this.assertEquals(maskFor.(SpeakerLayout.surround51(3)), 0x3F, "5.1");
		this.assertEquals(maskFor.(SpeakerLayout.quad), 0x33, "quad");
		this.assertEquals(maskFor.(SpeakerLayout.polygon(4, 2, 45)), 0, "a square, in turn");
		this.assertEquals(maskFor.(SpeakerLayout.ambisonic(1)), 0, "AmbiX");
		path = this.renderTo("a.flac", scene.(SpeakerLayout.surround51));
		this.assertEquals(OrbitaFileHeader.commentsOf(path), [], "FLAC")
	}
}
