// Every class that plays or listens, under what people do: evaluate a line twice or with the server
// off, press Cmd-period, and reboot.
TestLiveHabits : OrbitaLiveTest {
	steady { |channel| ^ChaosPan([channel], { DC.ar(0.25) }, 0.02).lane(\mix, 0) }
	sceneOn { |channel| ^ChaosScene(SpeakerLayout.ring(16), 0.02).add(\a, this.steady(channel)) }

	// What the last test has stopped may still be fading.
	setUp {
		OrbitaLiveRig.await({ OrbitaTransaction.listeners.isEmpty }, 5);
		2.do { rig.sync }
	}

	// Each line, once it has been evaluated any number of times, leaves 0.25 on its own channel.
	players {
		var pan = this.steady(0), scene = this.sceneOn(1), cues = ChaosCues(this.sceneOn(2));
		var sound = { DC.ar(0.25) }, hall = SpeakerLayout.ring(16);
		var array = ChaosArrayPan([[5]], sound).lane(\mix, 0);
		var matrix = ChaosMatrixPan([6], sound).lane(\mix, 0).lane(6, 1);
		var field = ChaosFieldPan(sound).lane(\mix, 0).field([7, 15], 0, 1000, 0, nil, 0.01);
		cues.add(\first, { });
		^[
			{ pan.play },
			{ scene.play },
			{ cues.jump(0) },
			{ ChaosDef(\habit, [3], sound, 0.02).lane(\mix, 0).play },
			{ ChaosSceneDef(\habit, hall, 0.02).add(\a, this.steady(4)).play },
			{ array.play },
			{ matrix.play },
			{ field.play }
		]
	}

	// Each line makes a new object, and only the last of them can be reached afterwards.
	listeners { |cues|
		^[
			{ ChaosMaster(0.5).play },
			{ ChaosRemote(cues).start },
			{ ChaosMIDIMap(cues).map("cue/go", 9).start },
			{ ChaosPositions(cues, \adm, NetAddr.localAddr).start },
			{ cues.monitor },
			{ ChaosSpeakerTest(SpeakerLayout.stereo, bus: 12).stay(0) },
			{ ChaosSynth().connect }
		]
	}

	evaluateTwice { |lines|
		lines.do(_.value);
		0.3.wait;
		^lines.collect(_.value)
	}

	assertAllPlayOnce { |what|
		0.9.wait;
		this.assertLevels(0.125 ! 8, 1e-4, what)
	}

	assertEachListensOnce { |cues, listeners, what|
		var numVoices;
		cues.jump(0);
		MIDIIn.doControlAction(0, 0, 9, 127);
		0.3.wait;
		NetAddr.localAddr.sendMsg("/orbita/cue/go");
		0.3.wait;
		this.assertEquals(cues.index, 2, what ++ ": a cue for each press");
		listeners.last.noteOn(60);
		0.3.wait;
		numVoices = rig.census[\synths];
		MIDIIn.doNoteOnAction(0, 0, 62, 100);
		0.3.wait;
		this.assertEquals(rig.census[\synths] - numVoices, 1, what ++ ": a voice for a key");
		listeners.last.allNotesOff.set(\release, 0.4);
		0.6.wait
	}

	test_everyLineIsHarmlessTwiceAndAfterEveryInterruption {
		var cues = ChaosCues(ChaosScene(SpeakerLayout.stereo)), before;
		var playerLines = this.players, listenerLines = this.listeners(cues), players, listeners;
		var evaluate = {
			listeners = this.evaluateTwice(listenerLines);
			players = this.evaluateTwice(playerLines)
		};
		rig.record(1, 0.01);
		before = rig.census;
		5.do { |i| cues.add("cue" ++ i, { }) };
		[
			"twice" -> { },
			"after Cmd-period" -> { CmdPeriod.run },
			"with the server off, and after a boot" -> { rig.reboot(evaluate) },
			"after a panic" -> { listeners[0].panic(0.05) }
		].do { |situation|
			situation.value.value;
			0.4.wait;
			evaluate.value;
			this.assertAllPlayOnce(situation.key);
			this.assertEachListensOnce(cues, listeners, situation.key)
		};
		this.end(cues, *players ++ listeners);
		[ChaosDef, ChaosSceneDef].do(_.clear);
		OrbitaLiveRig.await({ rig.census == before }, 4);
		this.assertEquals(rig.census, before, "the last objects can end all of it")
	}

	test_resumeAlwaysUndoesPanic {
		var first = ChaosMaster.new.play, second = ChaosMaster.new.play, clock = TempoClock(1);
		var tone = { DC.ar(0.25) }.play(fadeTime: 0);
		var levelAfter = { |function|
			function.value;
			0.5.wait;
			rig.record(1, 0.02)[0].last
		};
		[
			[{ second.panic(0.05) }, { second.resume }],
			[{ first.panic(0.05) }, { first.resume }],
			[{ ChaosMaster.panic(0.05) }, { ChaosMaster.new.resume }],
			[{ ChaosMaster.panic(0.05) }, { ChaosMaster.resume }]
		].do { |pair|
			this.assertClose(pair.collect(levelAfter), #[0, 0.25], 1e-6, pair[1].def.sourceCode)
		};
		second.clock_(clock).quant_(1);
		clock.beats = 0.2;
		second.level = 0.5;
		second.panic(0.05);
		0.8.wait;
		this.assertClose(levelAfter.value, 0, 0, "a level that waited for its beat is dropped");
		clock.stop;
		this.end(second, tone)
	}

	test_synthsThatOnePieceOfCodeConnectsAreLayers {
		var synths = Array.fill(2, { ChaosSynth.new.connect });
		MIDIIn.doNoteOnAction(0, 0, 62, 100);
		this.assertEquals(synths.collect(_.numSounding), #[1, 1], "both play");
		0.1.wait;
		this.assertEquals(OrbitaPostedWarnings.during {
			synths = synths.add(ChaosSynth(\chua).connect)
		}, ["layers"]);
		ChaosSynth.disconnectAll;
		MIDIIn.doNoteOnAction(0, 0, 64, 100);
		this.assertEquals(synths.last.numSounding, 0, "none listens any more");
		this.end(*synths)
	}

	test_aPanicEndsTheNotesOfASynth {
		var synth = ChaosSynth.new.noteOn(60);
		0.4.wait;
		ChaosMaster.panic;
		0.6.wait;
		this.assertEquals(rig.record(1, 0.05)[0].peak, 0, "it is silent");
		this.assert(rig.record(1, 0.5, { synth.noteOn(62) })[0].peak > 0.01, "it plays again");
		this.end(synth)
	}

	test_aSynthThatWasFreedStillSoundsThroughItsPan {
		var synth = ChaosSynth.new, pan = ChaosPan([2], synth).lane(\mix, 0);
		var other = this.steady(3);
		this.assertLeavesNothing("both give back what they took", {
			pan.play;
			0.4.wait;
			synth.free;
			0.5.wait;
			other.play;
			this.assert(rig.record(3, 0.5, { synth.noteOn(62) })[2].peak > 0.01, "it is heard");
			this.end(synth, pan, other)
		})
	}

	test_aRecordingCanBeStoppedByTheMasterThatTookItsVariable {
		var first = ChaosMaster(1, 0.99, 1).play.record(this.temp("show.wav")), second;
		second = ChaosMaster(1, 0.99, 1).play;
		this.assertRefuses({ second.record(this.temp("show.wav")) }, "there already");
		4.do { rig.sync };
		rig.record(1, 0.2);
		second.stopRecording;
		6.do { rig.sync };
		this.assert(first.isRecording.not, "it has stopped");
		this.assert(OrbitaAudio.read(this.temp("show.wav"))[0].size > 0, "the file has its sound");
		this.end(first, second)
	}

	test_aRenderTakesLiveBuffersAlongAndLeavesRecordingsRunning {
		var server = rig.server, master = ChaosMaster(1, 0.99, 1).record(this.temp("show.wav"));
		var buffers = #[0.25, 0.5].collect { |value|
			Buffer.alloc(server, 8, 1, _.fillMsg(0, 8, value))
		};
		var choice = { Index.ar(Select.kr(DC.kr(1), buffers), DC.ar(0)) };
		rig.sync;
		0.3.wait;
		this.assertClose(this.renderScore(ChaosScore(0.1).add(0, choice))[0], 0.5, 0, "the second");
		{ DC.ar(0.125) * Line.ar(1, 1, 0.3, doneAction: Done.freeSelf) }.play(fadeTime: 0);
		0.8.wait;
		this.end(master, *buffers);
		6.do { rig.sync };
		this.assertEquals(OrbitaAudio.read(this.temp("show.wav"))[0].peak, 0.125, "it went on")
	}

	test_busesAndBuffersFromBeforeARebootAreNotMistaken {
		var server = rig.server, path = OrbitaAudio.write(this.temp("half.wav"), [0.5 ! 48000]);
		var proxy, bus, read, made, sources, pans, lost, others;
		// A NodeProxy takes the first free bus after a boot, and must not meet the Bus there.
		server.newBusAllocators;
		proxy = Ndef(\old -> server.name, { DC.ar(0.25) });
		bus = Bus.audio(server);
		read = Buffer.read(server, path);
		made = Buffer.alloc(server, 9);
		sources = [proxy, bus, read];
		pans = sources.collect { |source, i|
			ChaosPan([0, i + 1], source, 0.02).lane(\mix, 0).lane(\pos, 1).loopSource_(true)
		};
		lost = ChaosPan([0], made);
		rig.sync;
		rig.reboot;
		others = Array.fill(2, { Buffer.alloc(server, 100, 1, _.fillMsg(0, 100, -1)) });
		{ Out.ar(bus, DC.ar(0.125)) }.play;
		this.assertEquals(OrbitaPostedWarnings.during { pans.do(_.play) }, ["lost" + path]);
		1.wait;
		this.assertLevels(#[0, 0.25, 0.125, 0.5], 1e-4, "pans");
		this.assertRefuses({ lost.play }, "Buffer", "booted");
		this.assertRefuses({ ChaosScore(1).add(0, lost).renderSync(this.temp("a.wav")) }, "booted");
		this.end(*pans ++ others);
		this.dismiss(proxy);
		CmdPeriod.run
	}
}
