// A render has all that the live sound has, or it fails and names the cure.
TestWholeRender : OrbitaTest {
	*setUpClass {
		SynthDef(\hit, { |out, amp|
			Out.ar(out, EnvGen.ar(Env([1, 1, 0], [0.001, 0]), doneAction: Done.freeSelf) * amp ! 2)
		}).add;
		SynthDef(\sample, { |out, buf| Out.ar(out, PlayBuf.ar(1, buf, loop: 1)) }).add;
		SynthDef(\fixed, { Out.ar(0, DC.ar(0.1)) }).add
	}

	dry { |sound, fadeTime = 0| ^ChaosPan([0], sound, fadeTime).lane(\mix, 0) }
	scoreOf { |... items| ^items.inject(ChaosScore(0.3), { |score, item| score.add(0, item) }) }
	lastSample { |... items| ^this.renderScore(this.scoreOf(*items))[0].last }

	assertNotRendered { |item ... words|
		this.assertRefuses({ this.renderScore(this.scoreOf(item)) }, *words)
	}

	// As a script reads it, with no server running.
	bufferOf { |value|
		var path = OrbitaAudio.write(this.temp("%.wav".format(value)), [value ! 512]);
		^Buffer(Server.default, 512, 1).path_(path)
	}

	// The height of the sound at each of the times. Out.ar starts with the block of its time.
	heightsAt { |channel, times|
		^times.collect { |time|
			var start = (time * 48000 - 64).asInteger.max(0);
			channel.copySeries(start, start + 1, start + 300).peak
		}
	}

	tearDown { Buffer.clearServerCaches(Server.default) }

	test_aBufferIsCarriedFromWhereverItIsUsed {
		var low = this.bufferOf(0.25), high = this.bufferOf(0.5);
		var player = { |buf| PlayBuf.ar(1, buf, loop: 1) };
		[
			"a pan's function" -> this.dry({ player.(high) }),
			"a control's default" -> this.dry({ player.(\buf.kr(high.bufnum)) }),
			"a lane on a control" -> this.dry(player).lane(\buf, high.bufnum),
			"a lane's function" -> this.dry({ DC.ar(1) }).lane(\level, { Index.kr(high, 3) }),
			"a choice" -> { player.(Select.kr(DC.kr(1), [low, high])) },
			"another input" -> {
				GrainBuf.ar(1, 0, 1, low, envbufnum: -1) + BufRd.ar(1, high, DC.ar(9))
			},
			"demand rate" -> { Duty.ar(1, 0, Dbufrd(high, 0)) },
			"an Event" -> (instrument: \sample, buf: high),
			"a Pmono" -> Pmono(\sample, \buf, Pseq([low, Pn(high)]), \dur, 0.1),
			"a message" -> ["/s_new", \sample, -1, 0, 1, \buf, high.bufnum]
		].do { |case| this.assertClose(this.lastSample(case.value), 0.5, 1e-6, case.key) }
	}

	test_aBufferThatCannotBeCarriedFailsTheRender {
		var empty = Buffer(Server.default, 512, 1), cued = this.bufferOf(0.5);
		this.assertNotRendered({ PlayBuf.ar(1, empty) }, "has no file", "allocMsg");
		this.assertNotRendered((instrument: \sample, buf: 700), "buffer 700", "no such Buffer");
		this.assertNotRendered({ DiskIn.ar(1, cued) }, "from disk", "cueSoundFileMsg");
		this.assertClose(
			this.lastSample(empty.allocMsg, empty.fillMsg(0, 512, 0.5), {
				PlayBuf.ar(1, empty, loop: 1)
			}),
			0.5, 0, "the cure"
		)
	}

	test_aSynthsOwnBuffersNeedNothing {
		this.bufferOf(0.5).path = nil;
		this.assertClose(this.lastSample {
			var spectrum = PV_MagAbove(FFT(LocalBuf(64), DC.ar(0)), 1);
			IFFT(spectrum) + Index.ar(#[0.25].as(LocalBuf), DC.ar(0))
		}, 0.25, 1e-6, "LocalBufs")
	}

	test_whatNothingFeedsFailsTheRender {
		var audio = Bus.audio, control = Bus.control, proxy = NodeProxy.control(Server.default, 1);
		this.assertNotRendered(this.dry(audio), "bus " ++ audio.index, "nothing in the score");
		this.assertNotRendered(this.dry(control), "control bus", "nothing in the score");
		this.assertNotRendered(this.dry({ InFeedback.ar(audio) }), "audio bus", "feeds");
		this.assertNotRendered({ K2A.ar(control.kr) }, "control bus", "setMsg");
		this.assertNotRendered((instrument: \hit, amp: control.asMap), "control bus");
		this.assertNotRendered(this.dry({ DC.ar(1) }).lane(\level, proxy), "only live");
		this.assertNotRendered(this.dry({ DC.ar(1) * proxy.kr }), "only live");
		this.assertNotRendered(this.dry({ SoundIn.ar(1) }), "sound card", "stand-in");
		this.assertNotRendered(this.dry(Pbind(\instrument, \fixed)), "fixed", "named out");
		this.assertClose([
			this.lastSample(control.setMsg(0.5), { K2A.ar(control.kr) }),
			this.lastSample({ Out.ar(audio, DC.ar(0.5)) }, this.dry(audio))
		], 0.5, 0, "the cures");
		[audio, control].do(_.free)
	}

	test_whatIsOnlyDoubtfulIsWarnedOf {
		var bus = Bus.audio, mute = SynthDef(\mute, { SinOsc.ar });
		var late = this.scoreOf(this.dry(bus)).add(5, { Out.ar(bus, DC.ar(0.5)) }).numChannels_(1);
		this.assertEquals(OrbitaPostedWarnings.during { this.renderScore(late) }.size, 1, "cut");
		this.assertEquals(OrbitaPostedWarnings.during {
			this.lastSample(mute, (instrument: \mute), this.dry({ DC.ar(0.1) }))
		}, ["no Out mute"]);
		this.assertEquals(OrbitaPostedWarnings.during {
			this.lastSample((instrument: \sample), { InFeedback.ar(900) })
		}, ["no buffer 0", "unfed 900"]);
		bus.free
	}

	test_theFirstHitSoundsUnderTheUsualFade {
		var hits = Pbind(\instrument, \hit, \amp, 0.5.sqrt / 2, \dur, 0.25);
		var loop = Signal.fill(24000, { |i| if(i % 12000 < 48) { 0.5 } { 0 } });
		var path = OrbitaAudio.write(this.temp("loop.wav"), [loop]), slow;
		[hits, path].do { |sound|
			[0, 0.1005].do { |start|
				var score = ChaosScore(0.6).add(start, this.dry(sound, 0.1));
				this.assertClose(this.heightsAt(this.renderScore(score)[0], #[0, 0.25] + start),
					0.5, 1e-4, "% from % s".format(sound.class, start))
			}
		};
		slow = this.renderScore(ChaosScore(0.6).add(0, this.dry(hits, 0.5)))[0];
		this.assertClose(this.heightsAt(slow, #[0, 0.25]), #[0, 0.25], 0.01, "a long fade is kept")
	}

	test_aCueBringsTheNewPatternsDownbeat {
		var hits = { |amp| Pbind(\instrument, \hit, \amp, 0.5.sqrt * amp, \dur, 0.1) };
		var cues = ChaosCues(ChaosScene(SpeakerLayout.stereo))
		.add(\old, { |scene| scene.add(\drum, this.dry(hits.(0.5), 0.1)) }, 0)
		.add(\new, { |scene| scene[\drum].source = hits.(0.125) }, 0.3);
		this.assertClose(
			this.heightsAt(this.renderScore(ChaosScore(0.6).add(0, cues))[0], #[0, 0.2, 0.3, 0.4]),
			#[0.5, 0.5, 0.125, 0.125], 1e-4, "two of each"
		)
	}

	// The clock is left running, as sclang can hang if it exits while a clock is being stopped.
	test_aScoresTempoHoldsForAllOfIt {
		var clock = TempoClock(2), hits = Pbind(\instrument, \hit, \amp, 0.5, \dur, Pn(1, 9));
		var ramp = ChaosPan([4], { DC.ar(1) }, 0).lane(\mix, 0).lane(\level, Env([0, 1], 8));
		var score = ChaosScore(1.1).add(0, this.dry(hits).clock_(clock))
		.add(0, Pbindf(hits, \out, 2)).add(0, ramp.clock_(clock).inBeats_(true));
		var measure = {
			var channels = this.renderScore(score);
			channels[#[0, 2]].collect { |channel|
				this.heightsAt(channel, #[0, 0.25, 0.5, 0.75, 1]).count(_ > 0)
			} ++ (channels[4][48000] * 8)
		};
		var figures;
		this.assertEquals(OrbitaPostedWarnings.during { figures = measure.value }, ["tempos 2.0"]);
		this.assertClose(figures, #[3, 2, 2], 0.01, "each at its own");
		score.tempo = 4;
		this.assertEquals(OrbitaPostedWarnings.during { figures = measure.value }, []);
		this.assertClose(figures, #[5, 5, 4], 0.01, "all at the score's");
		this.assertRefuses({ score.tempo = 0 }, "tempo")
	}
}
