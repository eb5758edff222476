TestSubwoofers : OrbitaTest {
	hall { ^SpeakerLayout.ring(3).withSubwoofers([3, 4]) }

	// The response of a signal at a frequency, in decibels.
	levelAt { |signal, hertz|
		var phases = Array.series(signal.size, 0, 2pi * hertz / 48000), samples = signal.as(Array);
		^hypot((samples * phases.cos).sum, (samples * phases.sin).sum).ampdb
	}

	// A Linkwitz-Riley crossover of fourth order passes 1 / (1 + (f / fc)^4) to the subwoofers.
	test_theCrossoverAddsUpFlat {
		var click = ChaosPan([1], { Impulse.ar(2, 0.98) }, 0).lane(\mix, 0);
		var scene = ChaosScene(this.hall).add(\click, click), freqs = [20, 50, 80, 130, 400, 5000];
		var score = ChaosScore().add(0, scene).add(0, scene.crossover_(80).bus_(5)), plain, split;
		#plain, split = this.renderScore(score, 0.25).clump(5);
		this.assertClose(plain.collect(_.peak), [0, 1, 0, 0, 0], 0, "it is off by default");
		this.assertClose(freqs.collect(this.levelAt(split.sum, _)), 0, 0.1, "the sum");
		this.assertClose(freqs.keep(5).collect(this.levelAt(split[3] + split[4], _)),
			(freqs.keep(5) / 80 ** 4 + 1).reciprocal.ampdb, 0.1, "the subwoofers");
		this.assertSame([split[3]], [split[4]], "they share it evenly")
	}

	test_eachSourceHasItsSend {
		var steady = { DC.ar(0.5) }, score = ChaosScore(), heard;
		[this.hall, SpeakerLayout.ring(4), SpeakerLayout.ambisonic(1)].do { |hall, i|
			score.add(0, ChaosScene(hall).bus_(5 * i).add(\room,
				ChaosRoomPan(steady).lane(\reverb, 0).lane(\level, 0.5).lane(\subSend, 0.4)
				.lane(\azimuth, 0).lane(\distance, hall.radius)))
		};
		score.add(0, ChaosScene(this.hall).bus_(15).add(\path,
			ChaosPan([2], steady).lane(\mix, 0).lane(\subSend, Env([0, 1], 0.2))));
		heard = this.renderScore(score, 0.5).collect(_.last).clump(5);
		this.assertClose(heard[0], [0.25, 0, 0, 0.05, 0.05], 1e-5, "two subwoofers");
		this.assertClose(heard[1].keep(4), [0.275, 0.025, 0.025, 0.025], 1e-5, "none");
		this.assertClose(heard[2].keep(4), [0.35, 0, 0, 0.25], 1e-5, "AmbiX");
		this.assertClose(heard[3], [0, 0, 0.5, 0.25, 0.25], 1e-5, "a lane, on a path")
	}

	test_slipsAreNamed {
		var pan = ChaosPan([0], { DC.ar(0.5) }).lane(\mix, 0);
		var scene = ChaosScene(SpeakerLayout.quad);
		var score = ChaosScore().add(0, scene.add(\a, pan).crossover_(80)), heard, warnings;
		this.assertRefuses({ scene.crossover = true }, "crossover", "20 to 500");
		this.assertRefuses({ pan.lane(\subSend, -12) }, "subSend");
		score.add(0, pan.lane(\subSend, 1).bus_(4));
		warnings = OrbitaPostedWarnings.during { heard = this.renderScore(score, 0.3) };
		this.assertMentions(warnings.join, ["crossover", "subSend"]);
		this.assertClose(heard.collect(_.last), [0.5, 0, 0, 0, 0.5], 1e-6, "no bass is lost")
	}
}
