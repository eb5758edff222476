// No MIDI device is at hand, so messages go in through MIDIIn's own dispatch.
TestLiveSynth : OrbitaLiveTest {
	plain { |voices = 32|
		^ChaosSynth(\vanDerPol, voices).set(\shape, 0, \volume, 0, \sustain, 1, \release, 0.02)
	}

	// After a moment for what was sent to take effect.
	notes { |wait = 0.1, channel = 0|
		var spectrum;
		rig.server.sync;
		wait.wait;
		spectrum = OrbitaSpectrum(rig.record(channel + 1, 0.15)[channel]);
		^(48..96).select { |note| spectrum.level(note.midicps - 2, note.midicps + 2) > -12 }
	}

	test_keysWheelPedalAndControllers {
		var synth = this.plain.connect;
		rig.server.sync;
		[72, 76].do(MIDIIn.doNoteOnAction(0, 0, _, 127));
		this.assertEquals(this.notes, [72, 76]);
		MIDIIn.doBendAction(0, 0, 16383);
		MIDIIn.doNoteOnAction(0, 0, 72, 0);
		this.assertEquals(this.notes, [78], "bent, and velocity 0 is off");
		MIDIIn.doControlAction(0, 0, 64, 127);
		MIDIIn.doNoteOffAction(0, 0, 76, 64);
		synth.set(\octave, 1);
		this.assertEquals(this.notes, [90], "held by the pedal, an octave up");
		MIDIIn.doControlAction(0, 0, 123, 0);
		this.assertEquals(this.notes, [90], "the pedal outlasts All Notes Off");
		synth.allNotesOff;
		MIDIIn.doControlAction(0, 0, 74, 127);
		this.assertEquals([this.notes, synth.numSounding, synth.get(\parameter)], [[], 0, 10]);
		synth.free;
		MIDIIn.doNoteOnAction(0, 0, 72, 127);
		this.assertEquals(this.notes, [], "disconnected")
	}

	test_aKeyboardsZoneOutlastsCmdPeriod {
		var uid = 2000000011, synth = this.plain.connect(nil, uid);
		[101, 0, 100, 6, 6, 15].pairsDo(MIDIIn.doControlAction(uid, 0, _, _));
		0.1.wait;
		CmdPeriod.run;
		0.3.wait;
		MIDIIn.doNoteOnAction(uid + 1, 2, 90, 127);
		2.do { MIDIIn.doNoteOnAction(uid, 1, 60, 127) };
		MIDIIn.doNoteOffAction(uid, 1, 60, 0);
		MIDIIn.doBendAction(uid, 1, 8192 + 4096);
		this.assertEquals(this.notes(0.3), [84], "the second stroke, bent by half of 48");
		MIDIIn.doControlAction(uid, 0, 7, 0);
		this.assertEquals(this.notes, [], "the master's volume");
		synth.free;
		0.4.wait
	}

	test_theKeyboardMovesTheVolumeOfAFile {
		var synth = this.plain;
		synth.play(OrbitaMIDI.song(this.temp("a.mid"), [[0, 144, 84, 127], [0, 176, 7, 0],
			[9000, 144, 84, 0]]));
		this.assertEquals(this.notes(0.3), [], "at volume 0");
		synth.control(7, 127);
		this.assertEquals(this.notes, [84], "the keyboard's controllers reach it");
		synth.stop.play(OrbitaMIDI.song(this.temp("b.mid"), [[0, 144, 79, 127], [9000, 79, 0]]));
		this.assertEquals(this.notes(0.4), [79]);
		synth.free;
		0.4.wait
	}

	test_noNoteHangsAfterAFloodOfKeysAndPatterns {
		var synth = this.plain(6).connect, strokes = List.new, before, player;
		rig.server.sync;
		before = rig.census[\synths];
		player = synth.pattern(Pbind(\degree, Pwhite(0, 7), \dur, 0.02, \legato, 4)).play;
		400.do {
			var channel = 2.rand;
			switch(8.rand,
				0, { MIDIIn.doControlAction(0, channel, 64, 128.rand) },
				1, { synth.set(\legato, 0.3.coin) },
				2, { MIDIIn.doNoteOffAction(0, channel, rrand(60, 66), 0) },
				{
					strokes.add([channel, rrand(60, 66)]);
					MIDIIn.doNoteOnAction(0, channel, strokes.last[1], [0, 30].choose)
				}
			);
			this.assert(synth.numSounding <= 6, "voices");
			if(0.2.coin) { 0.01.wait }
		};
		player.stop;
		2.do { |channel|
			(60..66).do { |key|
				strokes.occurrencesOf([channel, key]).do {
					MIDIIn.doNoteOffAction(0, channel, key, 0)
				}
			};
			MIDIIn.doControlAction(0, channel, 64, 0)
		};
		0.4.wait;
		this.assert(
			OrbitaLiveRig.await({ rig.census[\synths] == before }, 3), "every voice has ended"
		);
		synth.free;
		0.4.wait
	}

	test_aPatternAndAFileThroughAChaosPan {
		var synth = this.plain, pan = ChaosPan((0..3), synth).lane(\mix, 0).lane(\pos, 1).play;
		synth.play(Pbind(\midinote, 81, \velocity, 127, \dur, 9));
		this.assertEquals(
			[this.notes(0.5, 3), this.notes(0)], [[81], []], "on the pan's channel alone"
		);
		synth.stop.play(OrbitaMIDI.song(this.temp("a.mid"), [[50, 144, 84, 127], [9000, 84, 0]]));
		this.assertEquals(this.notes(0.4, 3), [84]);
		[synth, pan].do(_.free);
		0.5.wait
	}

	test_nothingIsLeftBehindAndItPlaysAgain {
		var synth = this.plain;
		synth.noteOn(60).free;
		0.4.wait;
		this.assertLeavesNothing("free", { synth.noteOn(60); 0.1.wait; synth.free });
		this.assertLeavesNothing("free at once", { synth.noteOn(60).free; 0.4.wait });
		this.assertLeavesNothing(
			"Cmd-period", { synth.connect.noteOn(60); 0.1.wait; CmdPeriod.run; 0.3.wait }
		);
		MIDIIn.doNoteOnAction(0, 0, 79, 127);
		this.assertEquals(this.notes(0.2), [79], "the keys work after Cmd-period");
		synth.free;
		0.4.wait
	}
}
