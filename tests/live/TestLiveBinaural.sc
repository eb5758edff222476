// Heads load beside a running server, which has its default memory.
TestLiveBinaural : OrbitaTest {
	var rig;

	// The ears, how far they have faded in, and a marker of the synth's start.
	add { |name, order, sofa|
		SynthDef(name, {
			Out.ar(100, SinOsc.ar(500, 0, 0.5));
			UGen.buildSynthDef.widthFirstUGens = [UGen.buildSynthDef.children.last];
			Out.ar(0, OrbitaBinaural.ar(100, order, sofa) ++ DC.ar(1))
		}).send(rig.server);
		rig.sync
	}

	awaitSound { |function|
		^OrbitaLiveRig.await({ rig.record(1, 0.1, function).first.peak > 0.01 }, 30)
	}

	test_headsLoadAreKeptAndFail {
		var path = this.temp("head.sofa"), complaints;
		File.copy(OrbitaHeadFile.bundledPath, path);
		rig = OrbitaLiveRig();
		protect {
			this.checkFadeIn(path);
			this.checkSecondSynth(path);
			this.checkChangedFile(path);
			// The server quits while these load.
			(2..6).do { |order| this.add(\loading, order); Synth(\loading) }
		} {
			complaints = rig.quitWithComplaints
		};
		this.assertEquals(complaints.size, 1, complaints.asString);
		this.assertMentions(complaints.join, ["ERROR: RoomBinaural", "head.sofa", "SOFA"])
	}

	checkFadeIn { |path|
		var synth, take, ready;
		this.add(\seventh, 7, path);
		8.do { Synth(\seventh).free };
		synth = Synth(\seventh);
		this.assert(this.awaitSound, "it sounds, though others were freed while it loaded");
		synth.free;
		take = rig.record(4, 0.3, { synth = Synth(\seventh) });
		synth.free;
		ready = take[2].drop(take[3].indexOf(1.0));
		this.assertEquals([ready.first, ready.last], [0, 1], "ready");
		this.assert(OrbitaAudio.largestStep(ready) < 0.001, "ready rises smoothly");
		this.assert(OrbitaAudio.largestStep(take[0]) < (take[0].peak * 0.07), "there is no click")
	}

	checkSecondSynth { |path|
		var take;
		SynthDef(\click, {
			Line.kr(0, 0, 0.02, doneAction: Done.freeSelf);
			Out.ar(0, RoomBinaural.ar([Impulse.ar(0)] ++ (0 ! 63), path) ++ DC.ar(1))
		}).send(rig.server);
		take = rig.record(3, 0.3, { Synth(\click) });
		this.assert(take[0].drop(take[2].indexOf(1.0)).keep(48).peak > 0.05, "it sounds at once")
	}

	checkChangedFile { |path|
		var playing = Synth(\seventh), group = ParGroup(rig.server);
		rig.sync;
		0.2.wait;
		File.use(path, "wb", _.write(String.fill(2000, $x)));
		rig.server.makeBundle(nil, { 8.do { Synth(\seventh, nil, group) } });
		0.5.wait;
		this.assertClose(rig.record(3, 0.1).last, 1, 0, "only the synth that played plays on");
		group.free;
		playing.free;
		File.delete(path);
		File.copy(OrbitaHeadFile.bundledPath, path);
		playing = Synth(\seventh);
		this.assert(this.awaitSound, "the mended file sounds");
		playing.free
	}
}
