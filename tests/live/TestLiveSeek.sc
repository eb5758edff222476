TestLiveSeek : OrbitaLiveTest {
	// Its one channel tells the time: it rises by 0.001 in a second.
	clock { |channel|
		^ChaosPan([channel], { |value| K2A.ar(value) }, 0).lane(\mix, 0)
		.lane(\value, Env([0, 1], 1000))
	}

	steady { |channel, level| ^ChaosPan([channel], { DC.ar(level) }, 0).lane(\mix, 0) }

	test_aPanStartsAnywhereAndDoesNotClick {
		var pan = this.clock(0);
		rig.record(1, 0.01);
		this.assertLeavesNothing("a seek", {
			var channel = this.fromOnset(1, 0.2, { pan.play("10:00") })[0];
			this.assertClose(channel[4800] * 1000, 600.1, 0.005, "its time");
			this.assert(OrbitaAudio.largestStep(channel) < 0.002, "it fades in");
			this.assertBetween(pan.elapsedTime, 600, 603, "elapsedTime");
			pan.free
		})
	}

	test_aSceneSoundsAsItsRenderDoesThere {
		var noise = Signal.fill(4801, { 0.3.rand2 });
		var path = OrbitaAudio.writeRepeated(this.temp("long.w64"), noise, 60, 48000, 8);
		var probe = { |channel ... lane| this.clock(channel).lane(\value, *lane) };
		var scene = ChaosScene(SpeakerLayout.ring(4), 0)
		.add(\flow, probe.(0, ChaosSystem.lorenz, 0.5)).add(\map, probe.(1, ChaosSystem.henon, 0.2))
		.add(\tape, ChaosPan([2], path).lane(\mix, 0).loopSource_(true), 3)
		.add(\later, this.steady(3, 0.5), 100.3);
		var wanted = this.renderScore(ChaosScore().add(0, scene).start_(100), 0.5);
		this.assertLeavesNothing("a seek", {
			var heard = this.fromOnset(4, 0.5, { scene.play(100) });
			// The first block of the fade is silent.
			var shift = (0..128).minItem { |i| (heard[2][4800 - i] - wanted[2][4800]).abs };
			this.assertSame(heard.keep(3).collect(_.copyRange(4800 - shift, 23999 - shift)),
				wanted.keep(3).collect(_.drop(4800)), "lanes and a recording", 1e-5);
			this.assertClose(heard[3].detectIndex(_ > 0) / 48000, 0.3, 0.03, "a later start");
			scene.free
		})
	}

	cues {
		^ChaosCues(ChaosScene(SpeakerLayout.ring(3), 0.05))
		.add(\clock, { |scene| scene.add(\clock, this.clock(0)) }, 100)
		.add(\low, { |scene| scene.add(\tone, this.steady(1, 0.25)) }, "5:00")
		.add(\high, { |scene| scene.add(\other, this.steady(2, 0.5)) }, 500.4)
		.add(\end, { |scene| scene.names.do(scene.stopSource(_)) }, 900)
	}

	test_cuesComeAtTheirTimesAndAJumpSeeks {
		var cues = this.cues, heard, arrival;
		this.assertLeavesNothing("a rehearsal", {
			heard = this.fromOnset(3, 0.5, { cues.play(500) });
			this.assertClose(heard.collect(_[4800]), [0.4001, 0.25, 0], 1e-5, "at 500.1 s");
			this.assertClose(heard[2].detectIndex(_ > 0) / 48000, 0.4, 0.03, "the next cue");
			this.assertEquals(cues.current, \high);
			heard = rig.record(3, 2.3, { cues.jump(\low) });
			arrival = heard[2].detectIndex(_ == 0);
			this.assertClose(heard.collect(_[arrival + 9600]), [0.2002, 0.25, 0], 2e-5, "a jump");
			this.assert(heard[1].peak < 0.27, "the two do not add up");
			cues.shift(200);
			this.assert(OrbitaLiveRig.await({ cues.current == \high }, 2), "it keeps its times");
			cues.play(500.2).stop;
			0.6.wait;
			this.assertEquals([cues.current, cues.isPlaying], [\low, false], "stopped")
		})
	}

	test_whatACueHoldsIsHeldInARenderAndAfterASeek {
		var cues = ChaosCues(ChaosScene(SpeakerLayout.stereo, 0))
		.add(\start, { |scene| scene.add(\a, this.clock(0)).add(\b, this.clock(1)) }, 0)
		.add(\hold, { |scene| #[a, b].do { |name| scene[name].hold(\value, 0.25) } }, 10)
		.add(\letGo, { |scene| scene[\b].letGo(\value, 1) }, 20);
		var rendered = this.renderScore(ChaosScore().add(0, cues).start_(100), 0.2);
		var heard = this.fromOnset(2, 0.2, { cues.play(100) });
		this.assertClose(rendered.collect(_[4800]), [0.25, 0.1001], 1e-5, "rendered");
		this.assertClose(heard.collect(_[4800]), [0.25, 0.1001], 1e-5, "live");
		this.end(cues)
	}

	test_aPauseWhileASeekLoadsKeepsItsPlace {
		var pan = this.clock(0);
		this.assertEquals(rig.record(1, 0.8, { pan.play(600).pause })[0].peak, 0, "no blip");
		this.assertClose(this.fromOnset(1, 0.2, { pan.resume })[0][4800] * 1000, 600.1, 0.005);
		this.end(pan)
	}

	test_aSlipInARehearsalIsToldItsCure {
		var cues = this.cues.go, pan = cues.scene[\clock];
		this.assertRefuses({ cues.play(\low) }, "is a cue", "jump");
		this.assertRefuses({ cues.jump("1:40") }, "use play");
		this.assertRefuses({ cues.pause }, "elapsedTime");
		this.assertRefuses({ cues.mute(\clock) }, "cues.scene.mute");
		this.assertEquals(OrbitaPostedWarnings.during { pan.play(30) }.collect(_.asSymbol),
			[\seekInScene]);
		this.end(pan, cues)
	}

	test_aSeekThatFailsLeavesTheSoundAsItWas {
		var cues = this.cues.go, scene = ChaosScene(SpeakerLayout.stereo, 0);
		cues.add(\high, { |scene| scene.add(\bad, ChaosRoomPan({ \noSignal })) }, 500);
		this.assertRefuses({ cues.play(600) }, "noSignal");
		this.assertRefuses({ cues.play(1000) }, "past the end", "lasts 902.");
		this.assertRefuses({ cues.play(-2) }, "before the beginning", "lasts 902.");
		this.assertRefuses({ cues.copy.add(\loose, { }).play }, "loose", "has no time");
		this.assertRefuses({ this.steady(0, 1).setOnce(5).play(6) }, "lasts 5 s");
		this.assertRefuses({ ChaosPan([0], OrbitaTest.recording).play(5) }, "lasts 4.283 s");
		this.assertRefuses({ scene.add(\a, this.steady(0, 1).setOnce(5), 2).play(8) }, "7.1 s");
		this.assertEquals([cues.current, cues.scene.names], [\clock, [\clock]]);
		this.assertClose(rig.record(2, 0.8, { cues.go }).collect(_.last), [0.002, 0.25], 0.002,
			"it plays on, and takes the next cue");
		this.end(cues)
	}
}
