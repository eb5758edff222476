// A ChaosPan as a description, with no server running.
TestChaosPan : OrbitaTest {
	pan {
		^ChaosPan([0, 1], { |freq = 440| SinOsc.ar(freq) * \amp.kr(1) }, 0.5)
		.lane(\pos, ChaosSeries([0, 1], 2))
			.lane(\freq, Env([200, 400], [3])).lane(\amp, ChaosSeries([1, 0], 7))
		.lane(\spread, ChaosSystem.tent).lane(\level, 0.5)
	}

	test_timeInfoCountsTheLanesThatEnd {
		this.assertEquals(
			this.pan.timeInfo,
			(min: 2.0, max: 7.0, mean: 4.0, lanes: (pos: 2.0, freq: 3.0, amp: 7.0))
		)
	}

	test_lengthComesFromTheLanesOrANumber {
		this.assertEquals(
			[\min, \max, \mean, 10].collect { |length| this.pan.setOnce(length).duration },
			[2.5, 7.5, 4.5, 10.5]
		);
		this.assertEquals(this.pan.setLoop(3, \mean).duration, 12.5);
		this.assertEquals(this.pan.setOnce.setKeep.duration, inf)
	}

	test_withoutALaneThatEndsTheRecordingSetsTheLength {
		this.assertClose(
			ChaosPan([0, 1], OrbitaTest.recording, 0).setOnce.duration,
			188893 / 44100, 1e-9, "duration"
		)
	}

	test_goWithoutAServerSetsTheTimingAndMakesNoProxy {
		var pan = this.pan.goLoop(2, \min);
		this.assertEquals([pan.duration, pan.proxy, pan.isPlaying], [4.5, nil, false])
	}

	test_nilRemovesALaneAndCopiesAreApart {
		var pan = this.pan, copy = pan.copy.lane(\amp, nil);
		this.assertEquals(copy.laneNames, [\freq, \level, \pos, \spread]);
		this.assertEquals(pan.laneNames, [\amp, \freq, \level, \pos, \spread])
	}

	test_randomPathsAreDifferentChannelsWithinBounds {
		var paths = Array.fill(50, { |seed| ChaosPan.randomPath(5, 2, 9, seed) });
		this.assert(paths.every { |path| path.as(Set).size == 5 }, "five different channels");
		this.assertEquals(paths.flat.as(Set), (2..9).as(Set));
		this.assert(paths.as(Set).size > 45, "seeds differ");
		this.assertEquals(ChaosPan.randomPath(5, 2, 9, 7), paths[7], "a seed repeats")
	}

	test_seedsLeaveTheUsersGeneratorAlone {
		var expected;
		thisThread.randSeed = 5;
		expected = 1.0.rand;
		thisThread.randSeed = 5;
		ChaosPan.randomPath(8);
		this.assertEquals(1.0.rand, expected)
	}
}
