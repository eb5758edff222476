// What plays, listens or has been rendered keeps no function whose maker's caller may have been
// freed. Each is started from inside a block, as that is the caller which sclang frees.
TestLiveFrames : OrbitaLiveTest {
	// SuperCollider makes a function for each of these, once for a server and in a safe way.
	*setUpClass {
		super.setUpClass;
		NodeWatcher.newFrom(rig.server);
		Buffer.initServerCache(rig.server)
	}

	recording { ^Platform.resourceDir +/+ "sounds/a11wlk01.wav" }

	// It has no pattern inside, as SuperCollider's Pbind makes their streams in the unsafe way.
	notes { ^Pbind(\degree, 2, \dur, 0.1, \amp, 0.01) }

	assertSafe { |what, function|
		this.assertEquals(OrbitaFrames.unsafeAfter {
			var result = function.value;
			0.6.wait;
			result
		}, [], what)
	}

	// It has a source and a lane of every kind.
	scene {
		var tone = { |freq = 200| SinOsc.ar(freq, 0, 0.01) };
		^ChaosScene(SpeakerLayout.quad, 0.05)
		.add(\wandering, ChaosRoomPan(tone).lane(\freq, ChaosSystem.henon, 0.1, 200, 400))
		.add(\flying, ChaosRoomPan(this.recording).follow(\lorenz).lane(\level, Env([0, 0.1], 9)))
		.add(\arrays, ChaosArrayPan([[0, 1], [2, 3]], tone).setLoop(inf, 0.2), 0.1)
		.add(\fields, ChaosFieldPan(tone).field([0, 1], 0, 9))
		.add(\matrix, ChaosMatrixPan([0, 1], this.notes).lane(0, { LFNoise1.kr.abs }))
		.add(\synth, ChaosPan([0, 1], ChaosSynth.new))
		.add(\late, ChaosPan([2, 3], tone).quant_(64), 100)
	}

	cues {
		^ChaosCues(this.scene)
		.add(\first, { |scene| scene[\wandering].lane(\distance, ChaosSystem.rossler) }, 0)
		.add(\second, { |scene| scene.stopSource(\flying).layout_(SpeakerLayout.octagon) }, 0.2)
	}

	test_theSearchFindsAFunctionThatWasKeptPlainly {
		var unsafe = OrbitaFrames.unsafeAfter { [{ 1 }].collect { |each| each <> each } };
		this.assertEquals(unsafe, ["AbstractFunction:<>"])
	}

	test_aSceneAsItPlaysChangesAndEnds {
		var scene;
		this.assertSafe("playing", { scene = [this].collect(_.scene).first.play });
		this.assertSafe("changed", {
			[scene].do { |each|
				each.room(30).foldDown_(true)[\wandering].hold(\level, 0.5).source = this.recording;
				each[\late].lane(\pos, ChaosSystem.tent)
			}
		});
		this.assertSafe("fading", { [scene].do(_.fadeTime_(5)).do(_.stop) });
		this.end(scene, scene[\synth].source)
	}

	test_aCueListWithItsMasterAndControllers {
		var cues = this.cues, master = ChaosMaster.new, others;
		this.assertSafe("given", { [cues].do(_.go).do(_.go).do(_.jump(0)) });
		this.assertSafe("the master", { [master].do(_.play).do(_.record(this.temp("show.wav"))) });
		this.assertSafe("controllers", {
			others = [ChaosRemote, ChaosMIDIMap].collect(_.new(cues, master))
			++ [cues].collect(ChaosPositions(_, \adm, NetAddr.localAddr));
			others.do(_.start)[0].addresses;
			others[1].map([\wandering, \level], 7);
			MIDIIn.doControlAction(0, 0, 7, 127);
			NetAddr.localAddr.sendMsg("/orbita/source/wandering/lane/spread", 0.5)
		});
		this.end(cues, master, cues.scene[\synth].source, *others)
	}

	test_theMonitorOfAPlayingShow {
		var cues = this.cues.go, monitor;
		this.assertSafe("open", { monitor = [cues].collect(_.monitor).first });
		monitor.close;
		this.end(cues, cues.scene[\synth].source)
	}

	test_pansThatPlayAloneAndASynth {
		var tone = { SinOsc.ar(200, 0, 0.01) }, synth = ChaosSynth.new, pan, proxy;
		this.assertSafe("a pan", { pan = [tone].collect(ChaosPan([0, 1], _)).do(_.goKeep).first });
		this.assertSafe("a synth", {
			[synth].do(_.connect).do(_.noteOn(60)).do(_.play(this.notes))
		});
		proxy = OrbitaCallback.call(NodeProxy, \audio, rig.server, 2);
		this.assertSafe("in a NodeProxy", { [pan].do { |each| proxy.source = each.copy } });
		this.end(pan, synth);
		this.dismiss(proxy)
	}

	test_aRenderWhileItRunsAndWhenItHasFinished {
		var score = ChaosScore(0.5).server_(OrbitaTest.kind), path, check;
		this.assertSafe("built", {
			[this.cues, this.notes, { Saw.ar(100, 0.01) }, ChaosMaster.new].do(score.add(0, _));
			score.add(0, this.notes, ChaosSynth.new)
		});
		this.assertEquals(OrbitaFrames.unsafeAfter {
			[score].do(_.render(this.temp("show.wav"), nil, { |done| path = done }))
		}, [], "running");
		this.assertSafe("finished", { OrbitaLiveRig.await({ path.notNil }, 60) });
		this.assert(path.notNil, "it is rendered");
		this.assertSafe("a check", { check = [this.cues].collect(ChaosCheck(_)).first.run })
	}
}
