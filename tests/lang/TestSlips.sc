// A slip that would blast the speakers is an error, and one that would not is warned of once.
TestSlips : OrbitaTest {
	pan { ^ChaosPan([0, 1], { |amp = 0.1| Saw.ar(100, amp) }) }
	build { |item| OrbitaScoreBuilder.dryRun([item], 1) }

	// Each takes a sound and a level.
	panners {
		var hall = SpeakerLayout.quad;
		^[
			{ |in, level| PanW.ar(in, 0, 2, [0, 1], level) },
			{ |in, level| PanPath.ar(2, in, level: level) },
			{ |in, level| RoomPan.ar(hall, in, level: level) },
			{ |in, level| LissajousPan.ar(hall, in, level: level) },
			{ |in, level| Pan_W.ar(in, 0, 2, [0, 1], level) },
			{ |in, level| Pan_S.ar(in, 0, level, 2, [0, 1]) }
		]
	}

	// Each sets a level to its argument.
	setters {
		^[
			{ |level| this.pan.lane(\level, level) },
			{ |level| this.pan.lane(\level, Env([level, 0], 1)) },
			{ |level| this.pan.lane(\level, ChaosSeries([0.5, level], 1)) },
			{ |level| this.pan.lane(\level, ChaosSystem.logistic, 1, level, 0) },
			{ |level| this.pan.lane(\level, ChaosSystem.lorenz, 1, 0, level) },
			{ |level| this.build(this.pan.lane(\level, { level })) },
			{ |level| this.pan.hold(\level, level) },
			{ |level| ChaosScene(SpeakerLayout.quad).level = level },
			{ |level| ChaosMaster(level) },
			{ |level| ChaosRoomPan({ Saw.ar }).lane(\level, level) },
			{ |level| ChaosMatrixPan([0, 1], { Saw.ar }).lane(1, level) }
		] ++ this.panners.collect { |panner| { |level| SynthDef(\a, { panner.(Saw.ar, level) }) } }
	}

	test_decibelsForALevelAreRefusedWithTheCure {
		var others = [
			{ |level| this.pan.lane(\amp, level) },
			{ |level| this.build(ChaosPan([0], Pbind(\amp, level))) },
			{ |level| ChaosMaster(1, level) },
			{ |level| this.build(ChaosSynth.new.pattern(Pbind(\amp, level))) }
		];
		(this.setters ++ others).do { |set| this.assertRefuses({ set.(-12) }, "-12", ".dbamp") }
	}

	test_aLoudLevelIsWarnedOfAndAHugeOneRefused {
		this.setters.do { |set|
			var code = set.def.sourceCode;
			this.assertEquals(OrbitaPostedWarnings.during { #[0, 0.5, 4].do(set) }, [], code);
			this.assertEquals(OrbitaPostedWarnings.during { #[6, 12].do(set) }.size, 1, code);
			this.assertRefuses({ set.(127) }, "127", "at most 100")
		}
	}

	test_aConstantAboveOneIsNoSound {
		this.panners.do { |panner|
			#[8, -2, [0.5, 2]].do { |in|
				this.assertRefuses({ SynthDef(\a, { panner.(in, 1) }) }, "constant", "DC")
			};
			this.assert(SynthDef(\a, { panner.(1, 1) }).notNil, "1 gives the gains")
		};
		this.assertRefuses({ this.build(ChaosPan([0, 1], { 8 })) }, "constant", "DC")
	}

	test_aRefusedLevelLeavesThePanAsItWas {
		var pan = this.pan.lane(\level, 0.5);
		this.assertRefuses({ pan.lane(\level, -1.01) }, "level");
		this.assertEquals(pan.state.laneAt(\level).shape, 0.5);
		this.assertEquals(pan.lane(\level, -1).state.laneAt(\level).shape, -1, "it only inverts")
	}

	test_aMistypedMIDITargetIsWarnedOf {
		var scene = ChaosScene(SpeakerLayout.stereo).add(\lead, this.pan), cues = ChaosCues(scene);
		var countFor = { |subject, target|
			OrbitaPostedWarnings.during { 2.do { ChaosMIDIMap(subject).map(target, 7) } }.size
		};
		var map = ChaosMIDIMap(cues).map(#[later, level], 8).start;
		this.assertEquals(countFor.(cues, #[lead, levle]), 1, "a lane");
		this.assertEquals(countFor.(scene, #[laed, level]), 1, "a source");
		this.assertEquals(countFor.(cues, #[later, level]), 0, "a source that a cue may bring");
		this.assertEquals(countFor.(scene, #[lead, amp]), 0, "a lane that is there");
		this.assertEquals(OrbitaPostedWarnings.during {
			MIDIIn.doControlAction(0, 0, 8, 1)
		}.size, 1, "a fader that moves nothing");
		map.stop
	}
}
