// Which notes a MIDI file sounds and when they end, read from what a score sends to its server.
TestMIDINotes : OrbitaTest {
	song { |events| ^ChaosMIDIFile.read(OrbitaMIDI.song(this.temp("song.mid"), events)) }

	// An Event for each voice, with the controls that it starts with, and `start`, `end` and `cut`.
	*voicesOf { |file, synth|
		var voices = List.new, byID = IdentityDictionary.new;
		var items = [OrbitaScoreItem(0, file, synth ?? { ChaosSynth(\lorenz, 256) })];
		OrbitaScoreBuilder(items, nil, 0, 0).messages.do { |each|
			var message = each.message;
			if(message[0] == "/s_new" and: { message.includes(\note) }) {
				voices.add(Event.newFrom(message.drop(5)).put(\start, each.time));
				byID[message[2]] = voices.last
			};
			if(message[2] == \gate) { byID[message[1]][\end] = each.time };
			if(message[2] == \cut) { byID[message[1]][\cut] = each.time }
		};
		^voices.array
	}

	// In the form of midi_reference.py.
	*notesOf { |file|
		^this.voicesOf(file).collect { |voice|
			var bend = voice[\bend] * voice[\bendRange] + voice[\shift] + (voice[\noteShift] ? 0);
			[voice[\start], voice[\end], voice[\note] + bend, voice[\level] * voice[\gain]]
		}
	}

	column { |index, events| ^this.class.notesOf(this.song(events)).collect(_[index]) }
	ends { |events| ^this.column(1, events) }
	pitches { |events| ^this.column(2, events) }

	cuts { |numVoices, events|
		var synth = ChaosSynth(\lorenz, numVoices).set(\release, 5);
		^this.class.voicesOf(this.song(events), synth).collect { |voice| voice[\cut] ? 0 }
	}

	// Sets a registered parameter.
	rpn { |channel, number, value, fine|
		var pairs = [[101, 0], [100, number], [6, value]] ++ (fine !? { [[38, fine]] });
		^pairs.collect { |pair| [0, 176 + channel] ++ pair }
	}

	// A note on each channel, with its wheel all the way up.
	bent { |channels|
		^channels.collect { |i| [[0, 224 + i, 127, 127], [0, 144 + i, 60, 1]] }.flatten
	}

	test_agreesWithMido {
		var script = OrbitaTest.checkout +/+ "tests/support/midi_reference.py";
		var path = this.temp("random.mid");
		16.do { |seed|
			var text = this.assertSucceeds(OrbitaShell.run("/usr/bin/python3", script, path, seed));
			var expected = text.drop(-1).split($\n).collect { |line| line.split($ ).asFloat };
			var notes = this.class.notesOf(ChaosMIDIFile.read(path));
			this.assert(expected.size >= 40, "mido finds the notes");
			["starts", "ends", "pitches", "amplitudes"].do { |name, i|
				this.assertClose(notes.collect(_[i]), expected.collect(_[i]), 1e-6, name + seed)
			}
		}
	}

	test_aNoteOnWithNoNoteOffDoesNotLengthenTheNotesAfterIt {
		this.assertClose(this.ends([
			[0, 144, 50, 9], [100, 50, 9], [100, 50, 0], [100, 50, 9], [100, 50, 0], [100, 50, 9],
			[400, 192, 0]
		]), [0.1, 0.2, 0.4, 0.9], 1e-9, "ends")
	}

	test_releasedVoicesGoFirstAndThenThoseThatAPedalHolds {
		this.assertClose(this.cuts(4, [
			[0, 144, 30, 9], [0, 177, 64, 127], [0, 145, 40, 9], [0, 146, 50, 9], [0, 51, 9],
			[10, 145, 40, 0], [10, 146, 51, 0], [10, 50, 0],
			[70, 60, 9], [100, 61, 9], [100, 62, 9], [100, 63, 9]
		]), [0.4, 0.3, 0.2, 0.1, 0, 0, 0, 0], 1e-9, "cuts")
	}

	test_theNoteOffOfAStolenNoteEndsNoOther {
		var file = this.song([[0, 144, 50, 9], [100, 50, 9], [100, 50, 0], [100, 50, 0]]);
		var voices = this.class.voicesOf(file, ChaosSynth(\lorenz, 1));
		this.assertClose([voices[0][\cut], voices[1][\end]], [0.1, 0.3], 1e-9, "seconds")
	}

	test_allSoundOffCutsAndLeavesThePedalDown {
		var events = [
			[0, 176, 64, 127], [0, 144, 50, 9], [100, 176, 120, 0], [100, 144, 51, 9], [10, 51, 0],
			[290, 176, 64, 0], [100, 192, 0]
		];
		this.assertClose(this.cuts(8, events), [0.1, 0], 1e-9, "cuts");
		this.assertClose(this.ends(events).last, 0.5, 1e-9, "the next note's end")
	}

	test_centsAndTuning {
		this.assertClose(this.pitches(
			this.rpn(0, 0, 3, 25) ++ this.rpn(1, 1, 48, 64) ++ this.rpn(2, 2, 57)
			++ this.rpn(3, 0, 0) ++ this.bent((0..3))
		), [63.25, 62 + (48 * 128 + 64 - 8192 / 8192), 55, 60], 1e-9, "pitches")
	}

	test_zonesGiveTheirChannelsRangesAndGiveWayToEachOther {
		var lower = this.rpn(0, 6, 3);
		[
			[lower, [1, 3, 4], [108, 108, 62]],
			[lower, [0, 1], [62, 110]],
			[lower ++ this.rpn(2, 0, 24) ++ this.rpn(0, 0, 7), [1, 3, 0, 2], [84, 84, 67, 91]],
			[lower ++ this.rpn(15, 6, 13), [15, 1, 2, 14], [62, 108, 110, 110]],
			[lower ++ this.rpn(15, 6, 14), [0, 15, 1], [62, 62, 110]],
			[lower ++ this.rpn(0, 6, 0), [0, 1], [62, 62]],
			[this.rpn(0, 6, 15), [15], [108]],
			[this.rpn(4, 6, 3), [1, 5], [62, 62]]
		].do { |each, i|
			this.assertClose(this.pitches(each[0] ++ this.bent(each[1])), each[2], 1e-9, i)
		}
	}

	test_theMastersPedalsVolumeAndAllNotesOffReachItsZoneAlone {
		var start = this.rpn(15, 6, 2) ++ [[0, 191, 7, 64], [0, 158, 60, 127], [0, 156, 60, 127]];
		var lift = [[100, 158, 60, 0], [0, 156, 60, 0]];
		[64, 66].do { |pedal|
			this.assertClose(this.ends(
				start ++ [[0, 191, pedal, 127]] ++ lift ++ [[100, 191, pedal, 0], [100, 192, 0]]
			), [0.2, 0.1], 1e-9, pedal)
		};
		this.assertClose(this.ends(start ++ [[50, 191, 123, 0]] ++ lift), [0.05, 0.15], 1e-9, 123);
		this.assertClose(this.column(3, start), [(64 / 127).squared, 1], 1e-9, "amplitudes")
	}

	test_theControllerOfTheShapeIsNoVolume {
		var file = this.song([[0, 176, 11, 0], [0, 144, 60, 127]]);
		var voice = this.class.voicesOf(file, ChaosSynth().set(\controller, 11)).first;
		this.assertEquals([voice[\gain], voice[\shape]], [1, 0])
	}

	test_channelsAndTracksAreChosen {
		var file = ChaosMIDIFile.read(OrbitaMIDI.write(this.temp("band.mid"),
			OrbitaMIDI.header(1, 3, 500) ++ OrbitaMIDI.track([[0, 178, 64, 127], [700, 64, 0]])
			++ OrbitaMIDI.track([[0, 146, 50, 9], [0, 153, 36, 9], [100, 36, 0], [0, 146, 50, 0]])
			++ OrbitaMIDI.track([[10, 146, 70, 9], [100, 70, 0]])
		));
		var keys = { |part| this.class.notesOf(part).collect(_[2]) };
		this.assertEquals([file.channels, file.tracks], [[2, 9], [1, 2]]);
		this.assertEquals(
			[file.without(9), file.only(9), file.only([2, 3], 1), file.without(tracks: 1), file]
			.collect(keys),
			[[50, 70], [36], [50], [70], [50, 36, 70]]
		);
		this.assertClose(this.class.notesOf(file.only(nil, 2))[0][1], 0.7, 1e-9, "the pedal stays");
		this.assertRefuses({ file.only(10) }, "no notes", "channels 2, 9", "tracks 1, 2");
		this.assertRefuses({ file.without(16) }, "count from 0", "0 to 15");
		this.assertRefuses({ file.only(tracks: 3) }, "tracks", "0 to 2");
		this.assertRefuses({ file.only("drums") }, "drums")
	}

	test_aTempoInThePatternIsWritten {
		var path = this.temp("tempo.mid");
		var times = { |type|
			OrbitaMIDI.reference(path).select { |event| event[1] == type }.collect(_[0])
		};
		var notes = Pbind(
			\degree, Pseq([0, 1, Rest(), 2, 3, 4]), \tempo, Pseq([4, 4, 0.5, 2, 2, 2]), \sustain, 2
		);
		ChaosMIDIFile.write(path, notes, tempo: 3);
		this.assertClose(times.(\noteOn), [0, 0.25, 2.5, 3, 3.5], 1e-6, "onsets");
		this.assertClose(times.(\noteOff), [0.5, 2.5, 3.5, 4, 4.5], 1e-6, "ends");
		ChaosMIDIFile.write(path, notes, 3.25);
		this.assertClose(times.(\noteOff), [0.5, 2.5, 3.25, 3.25], 1e-6, "a duration in seconds");
		this.assertRefuses({ ChaosMIDIFile.write(path, Pbind(\tempo, 0), 1) }, "tempo", "0.06")
	}

	test_lagAndAStrumDownwardsAreWritten {
		var path = this.temp("strum.mid"), ons;
		ChaosMIDIFile.write(path, Pbind(\midinote, Pn([60, 67], 1), \strum, -0.5, \lag, 0.1), 9, 2);
		ons = OrbitaMIDI.reference(path).select { |event| event[1] == \noteOn };
		this.assertClose(ons.collect(_[[0, 3]]).flat, [0.1, 67, 0.35, 60], 1e-6, "times and keys")
	}

	test_aDeviceHasAny32Bits {
		var scene = ChaosScene(SpeakerLayout.stereo), uids = [2147483647, -2147483648, 1500000001];
		var kept = { |device| ChaosMIDIMap(scene, nil, device).device };
		this.assertEquals(uids.collect(kept), uids);
		this.assertEquals([2 ** 32 - 5, MIDIEndPoint("a", "b", 7)].collect(kept), [-5, 7]);
		[2 ** 32, 0.5, "keys", 0 / 0].do { |device|
			this.assertRefuses({ kept.(device) }, "device", "32 bits");
			this.assertRefuses({ ChaosSynth().connect(nil, device) }, "source", "32 bits")
		}
	}
}
