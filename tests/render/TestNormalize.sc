TestNormalize : OrbitaTest {
	levels { |... levels|
		var score = ChaosScore(0.1).server_(kind);
		levels.do { |level| score.add(0, { Line.ar(0, level, 0.05) }) };
		^score
	}

	stemsOf { |score|
		^score.renderStemsSync(this.temp("mix.wav")).collect { |path| OrbitaAudio.read(path)[0] }
	}

	test_oneGainBringsThePeakUpOrDown {
		[[[-3, 1.5], true, -1], [[0.01, 0.02], -6, -6]].do { |each|
			var score = this.levels(each[0]), plain = this.renderScore(score);
			var gain = each[2].dbamp / each[0].abs.maxItem;
			this.assertSame(this.renderScore(score.normalize_(each[1])), plain * gain, each, 1e-6)
		}
	}

	test_wholeNumbersAreNotClippedFirst {
		var score = this.levels([4, 2], [1, 0]).processes_(2).normalize_(-6);
		var path = score.renderSync(this.temp("mix.flac"));
		this.assertClose(OrbitaAudio.read(path).collect(_.last), [1, 0.4] * -6.dbamp, 1e-6, "ends");
		this.assertEquals(OrbitaShell.run("ls", "-A", path.dirname)[1], "mix.flac\n")
	}

	test_stemsShareAGainThatSuitsEachAndTheirSum {
		this.assertClose(
			this.stemsOf(this.levels(0.5, 1.5, 2).processes_(2).normalize_(0)).collect(_.last),
			[0.125, 0.375, 0.5], 1e-6, "the sum is the loudest"
		);
		this.assertClose(
			this.stemsOf(this.levels(4, -3).normalize_(0)).collect(_.last),
			[1, -0.75], 1e-6, "a stem is the loudest"
		)
	}

	test_silenceStaysAndAFailureLeavesTheEarlierFileAlone {
		var path = this.writeText("old.wav", "old");
		var score = this.levels(1).add(0, { DC.ar(0).reciprocal }).normalize_(true);
		this.assertRefuses({ score.renderSync(path) }, "out of range");
		this.assertEquals(OrbitaShell.run("ls", "-A", path.dirname)[1], "old.wav\n");
		this.assertEquals(File.readAllString(path), "old");
		this.assertClose(this.renderScore(this.levels(0).normalize_(true))[0], 0, 0, "silence");
		this.assertRefuses({ score.normalize = 0.9 }, "normalize", "-96 to 0 dB")
	}
}
