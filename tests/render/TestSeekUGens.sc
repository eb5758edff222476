// SuperCollider's own UGens in an excerpt. Each function has a channel of its own.
TestSeekUGens : OrbitaSeekTest {
	assertFollows { |functions, starts, within, messages|
		var score = ChaosScore().sampleRate_(11025);
		functions.do { |function, i|
			score.add(0, SynthDef("seek" ++ i, { Out.ar(i, OrbitaSignal.audio(function.value)) }));
			score.add(0.25, ["/s_new", "seek" ++ i, 5000 + i, 0, 1]);
			messages.pairsDo { |time, pair| score.add(time, ["/n_set", 5000 + i] ++ pair) }
		};
		this.excerptsDo(score, starts, 4, { |excerpt, part, from|
			part.do { |channel, i|
				var error = (excerpt[i] - channel).drop(256);
				this.assert(OrbitaAudio.rms(error) <= within,
					"function % % is off by %".format(i, from, OrbitaAudio.rms(error)))
			}
		})
	}

	test_everyCurveIsHalfDone {
		var functions = #[step, lin, exp, sin, wel, sqr, cub, hold, -4].collect { |curve|
			{ EnvGen.kr(Env([0.1, 1, 0.2, 0.6], [12, 3, 2], curve), 1, 0.8, 0.1, 2) }
		};
		this.assertFollows(functions ++ [
			{ EnvGen.ar(Env([0, 1, 0], [26, 9], \sin), levelScale: LFTri.kr(0.3)) },
			{ EnvGen.ar(Env([0, 1, 0.2, 0.7, 0], [1, 0.7, 0.4, 1], 2, 3, 1)) },
			{ Line.kr(Rand(0, 0.3), 1, 30) }, { XLine.ar(1, 0.01, 29) }, { Line.kr(0, 1, 3) },
			{ Line.kr(1, 0.5, 3, doneAction: 2) }, { Linen.kr(Impulse.kr(0), 24, 1, 8) },
			{ Trig1.kr(1, 24) }, { EnvGen.kr(Env.perc(0.1, Rand(1, 2)), doneAction: 2) }
		], [22, 27.3, 41], 0.004)
	}

	test_gatesAndTriggersHaveBeenHeard {
		this.assertFollows([
			{ EnvGen.kr(Env.adsr(3, 4, 0.5, 6), \gate.kr(1)) },
			{ EnvGen.ar(Env.asr(40, 1, 4, \wel), \gate.kr(1)) },
			{ EnvGen.ar(Env.asr(1, 1, 5), \gate.kr(1), doneAction: 2) },
			{ EnvGen.kr(Env.asr(1, 1, 1), \cut.kr(1), doneAction: 2) },
			{ Linen.kr(\gate.kr(1), 2, 0.7, 5) }, { Linen.kr(\gate.kr(1), 27, 0.7, 5, 2) },
			{ EnvGen.kr(Env.perc(1, 4), \hit.tr(1)) },
			{ EnvGen.ar(Env.perc(0.3, 1), Impulse.ar(0.7)) },
			{ Lag.kr(\gate.kr(1), 9) }, { Decay2.kr(\hit.tr(1), 1, 9) }
		], [22, 26, 29.5, 35], 0.01,
			[23, [\gate, 0], 24, [\cut, -9], 25, [\hit, 1], 27, [\hit, 1], 31, [\gate, 1]])
	}

	test_oscillatorsKeepTheirPhase {
		var slow = [SinOsc, LFSaw, LFTri, LFPar, LFCub, LFPulse, VarSaw].collect { |kind|
			{ Lag.kr(kind.kr(\freq.kr(0.37), 0.3), 0.05) }
		};
		this.assertFollows(slow ++ [
			{ SinOsc.ar(441.3) }, { LFTri.ar(Rand(3, 4)) }, { Phasor.ar(0, 1e-6, 0.2, 0.9) },
			{ Decay.ar(Impulse.ar(1.7), 0.2) }, { Decay.kr(Impulse.kr(3), 0.2) },
			{ Decay.ar(Impulse.ar(0), 60) }, { Ringz.ar(Impulse.ar(0), 300, 1) },
			{ Latch.kr(DC.kr(0.5), Impulse.kr(0)) }
		], [23.45, 50], 0.012, [10, [\freq, 0.61]])
	}

	test_aGateMayCloseAsTheExcerptBegins {
		var first = 6000 * 64 / 11025;
		this.assertFollows([
			{ EnvGen.ar(Env.asr(1, 1, 1), \gate.kr(1)) }, { Linen.kr(\gate.kr(1), 1, 1, 1) }
		], [first], 0.004, [first, [\gate, 0]])
	}

	test_samplesAreAtTheirPlace {
		var path = OrbitaAudio.write(this.temp("long.wav"),
			[Signal.fill(30 * 8000, { 0.5.rand2 })], 8000);
		var score = ChaosScore().sampleRate_(8000).add(0, ["/b_allocRead", 7, path]);
		score.add(0, SynthDef(\seekSample, { |out, rate = 1, loop = 0|
			OffsetOut.ar(out, PlayBuf.ar(1, 7, BufRateScale.kr(7) * rate, 1, 100, loop, 2))
		}));
		[[1, 0], [2, 0], [2, 1], [0.5, 0]].do { |args, i|
			score.add(0.3011, (instrument: \seekSample, out: i, rate: args[0], loop: args[1]))
		};
		this.excerptsDo(score, [25, 55], 1, { |excerpt, part, from|
			this.assert(part[2].peak > 0.1 and: { part[1].peak == 0 }, "one loops, one has ended");
			this.assertSame(excerpt, part, from, 1e-6)
		})
	}

	test_aOneShotInAPanDoesNotFireAgain {
		var score = ChaosScore().sampleRate_(11025);
		[
			{ SinOsc.ar(300) * EnvGen.kr(Env.perc, doneAction: 2) },
			{ Ringz.ar(Impulse.ar(0), 300, 2) },
			{ SinOsc.ar(300, 0, 0.2) * SinOsc.kr(0.7).range(0.1, 1) * Line.kr(1, 0, 20) }
		].do { |function, i| score.add(1, ChaosPan([i], function, 0).lane(\mix, 0)) };
		this.excerptsDo(score, [12], 2, { |excerpt, part, from|
			this.assertClose(excerpt.keep(2).collect(_.peak), 0, 1e-6, "they are over");
			this.assertSameLevels(excerpt, part, from, 11025)
		})
	}
}
