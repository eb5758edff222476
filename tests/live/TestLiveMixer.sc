// Vol, mute and solo on a live server. Each source is a constant on a channel of its own.
TestLiveMixer : OrbitaLiveTest {
	steady { |channel| ^ChaosPan([channel], { DC.ar(1) }, 0.02).lane(\mix, 0) }

	assertHears { |levels, what|
		var heard;
		OrbitaLiveRig.await({
			heard = rig.record(levels.size, 0.02).collect(_.last);
			(heard - levels).abs.maxItem < 1e-5
		}, 3);
		this.assertClose(heard, levels, 1e-5, what)
	}

	test_aSceneIsMixedAtOnceByMethodOSCAndMIDI {
		var scene = ChaosScene(SpeakerLayout.ring(4), 0.02), cues = ChaosCues(scene);
		var dump = OrbitaOSC.new, remote = ChaosRemote(cues, replyTo: dump.addr).start, midi;
		3.do { |i|
			cues.add("cue" ++ i, { |each|
				#[a, b, c].do { |name, channel| each.add(name, this.steady(channel)) }
			})
		};
		cues.go.scene.mute(\a);
		cues.go.jump(2).jump(0);
		this.assertHears(#[0, 1, 1], "a mute outlasts cues and jumps");
		scene.quant = 10000;
		midi = ChaosMIDIMap(cues).mapNote([\a, \mute], 36).map([\a, \solo], 9).start;
		[
			{ scene[\b].vol = 0.25 }, #[0, 0.25, 1],
			{ OrbitaOSC.send("/orbita/source/c/solo", "i", 1) }, #[0, 0, 1],
			{ OrbitaOSC.send("/orbita/source/c/vol", "f", 0.5) }, #[0, 0, 0.5],
			{ MIDIIn.doControlAction(0, 0, 9, 127) }, #[0, 0, 0.5],
			{ MIDIIn.doNoteOnAction(0, 0, 36, 9).doNoteOffAction(0, 0, 36, 0) }, #[1, 0, 0.5],
			{ OrbitaOSC.send("/orbita/unsolo") }, #[1, 0.25, 0.5],
			{ MIDIIn.doNoteOnAction(0, 0, 36, 9) }, #[0, 0.25, 0.5]
		].pairsDo { |step, levels|
			step.value;
			this.assertHears(levels, step.def.sourceCode)
		};
		OrbitaLiveRig.await { dump.latest["/orbita/source/a/mute"] == 1 };
		this.assertEquals(
			#["source/a/mute", "source/c/solo", "source/b/vol", "unmute", "unsolo"]
				.collect { |address| dump.latest["/orbita/" ++ address] },
			[1, 0, 0.25, 1, 0], "sent back"
		);
		this.end(remote, midi, dump, cues)
	}

	test_aSourceThatIsFadingOutCanBeMuted {
		var scene = ChaosScene(SpeakerLayout.stereo, 0.02).add(\a, this.steady(0)).play;
		this.assertHears(#[1, 0], "playing");
		scene.add(\b, this.steady(1)).change({ scene.remove(\a) }, 1000);
		scene.solo(\b);
		this.assertHears(#[0, 1], "left out by a solo");
		this.end(scene)
	}

	test_soloAmongDefsAndTheVolOfAProxy {
		var def = { |key, channel| ChaosDef(key, [channel], { DC.ar(1) }, 0.02).lane(\mix, 0) };
		def.(\a, 0).play.vol_(0.5);
		def.(\b, 1).play.solo;
		def.(\c, 2).play;
		this.assertHears(#[0, 1, 0], "a solo holds for one that starts later");
		ChaosDef(\b).clear;
		this.assertHears(#[0.5, 0, 1], "and ends with its ChaosDef");
		ChaosDef(\a).proxy.vol = 0.5;
		ChaosDef(\c).mute;
		this.assertHears(#[0.25, 0, 0], "the two vols multiply");
		ChaosDef.clear;
		this.end
	}
}
