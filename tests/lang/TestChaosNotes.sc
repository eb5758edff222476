TestChaosNotes : OrbitaTest {
	eventsOf { |pattern, n| ^pattern.asStream.nextN(n, Event.default) }

	test_reyesMelodiesAndScale {
		OrbitaReference.henonNotes.do { |row, i|
			this.assertEquals(ChaosNotes.reyesHenon(i).midinotes(16), row.last)
		};
		this.assertClose(
			ChaosNotes(ChaosSystem.logistic, 20).midinotes,
			(OrbitaReference.logistic(3.9, 0.3, 21).drop(1) + 1 / 2 * 127.99).floor,
			0, "his printed scale"
		);
		this.assertBetween(ChaosNotes(\duffing).midinotes(200), 0, 127, "an orbit beyond ±1")
	}

	test_reyesLorenz {
		#[[0, 0.5, 1, 0.01], [0, 0.125, 0.25, 0.02], [1, 1, 1, 0.01]].do { |setting, i|
			var notes = ChaosNotes.reyesLorenz(i), events = this.eventsOf(notes, 400);
			var states = notes.system.states(400, setting[3]).drop(1);
			this.assertEquals(notes.system.init ++ notes.dt, setting.as(Array));
			#[midinote, dur, vibrato].do { |key, coordinate|
				var order = states.collect(_[coordinate]).order;
				var values = events.collect(_[key])[order];
				this.assert(
					values.differentiate.drop(1).every(_ >= 0) and: { values.last > values.first },
					"% follows its coordinate".format(key)
				)
			}
		}
	}

	test_scales {
		var used = { |... args|
			ChaosNotes(ChaosSystem.logistic(4)).onScale(*args).midinotes(600).as(Set).asArray.sort
		};
		this.assertEquals(used.(Scale.major, 60, 72), [60, 62, 64, 65, 67, 69, 71, 72]);
		this.assertEquals(used.(\minorPentatonic, 55, 66, 9), [55, 57, 60, 62, 64]);
		this.assertEquals(used.([0, 3.5], 60, 76), [60, 63.5, 72, 75.5]);
		this.assertClose(
			used.(Scale([0], 13, Tuning.bp), 40, 80),
			3.ratiomidi * #[-1, 0, 1] + 60,
			1e-6,
			"a scale that repeats at the twelfth"
		)
	}

	test_otherKeys {
		var notes = ChaosNotes(\henon);
		var events = this.eventsOf(notes.map(\dur, \y, 0.25, 1, 0.25), 300);
		this.assertEquals(events.collect(_[\dur]).as(Set), Set[0.25, 0.5, 0.75, 1.0]);
		this.assertEquals(
			this.eventsOf(notes, 1)[0].keys, Set[\midinote, \dur], "the original is as it was"
		);
		this.assertEquals(
			this.eventsOf(notes.map(\vibrato, 0, 0, 9) <> (instrument: \mine, dur: 2), 1)[0]
				.atAll(#[instrument, dur]),
			[\mine, 2]
		)
	}

	test_aNoteSetsTheStart {
		var notes = ChaosNotes(ChaosSystem.logistic, 3);
		var after = { |note|
			(OrbitaReference.logistic(3.9, note + 0.5 / 127.99 * 2 - 1, 4).drop(1) + 1 / 2 * 127.99)
				.floor
		};
		this.assertClose(notes.from(80).midinotes, after.(80), 0, "a key");
		[[80, 100], Pseq([80, 100])].do { |melody|
			this.assertClose(
				notes.variations(melody).asStream.all(()).collect(_[\midinote]),
				[80] ++ after.(80) ++ 100 ++ after.(100),
				0, "a theme"
			)
		};
		ChaosSystem.names.do { |name|
			var each = ChaosNotes(name, 8).onScale(\major, 48, 84);
			this.assertBetween(
				[0, 60, 127].collect { |key| each.from(key).midinotes }.flat, 48, 84, name
			)
		}
	}

	test_midicsvReadsWhatIsWritten {
		var notes = ChaosNotes.reyesLorenz(1, 200), events = this.eventsOf(notes, 200);
		var path = this.temp("it's $HOME.mid"), found, ons;
		notes.write(path, tempo: 2);
		found = OrbitaMIDI.reference(path);
		ons = found.select { |event| event[1] == \noteOn };
		this.assertEquals(ons.collect(_[3]), events.collect(_[\midinote]));
		this.assertClose(
			ons.collect(_[0]),
			([0] ++ events.collect(_[\dur])).integrate.drop(-1) / 2,
			3e-4, "onsets"
		);
		this.assertClose(
			found.select { |event| event[1] == \noteOff }.collect(_[0]) - ons.collect(_[0]),
			events.collect(_[\dur]) * 0.4, 6e-4, "lengths"
		);
		this.assertClose(
			found.reverse.detect { |event| event[1] == \control }.keep(-2),
			[1, events.last[\vibrato] * 1.27],
			0.5, "vibrato"
		);
		this.assertEquals(
			ChaosMIDIFile.read(path).events.collect(_.drop(1)), found.collect(_.drop(1))
		)
	}

	test_chordsRestsAndOverlaps {
		var path = this.temp("notes.mid");
		ChaosMIDIFile.write(
			path,
			Pbind(\degree, Pseq([[0, 2], Rest(), 0, 0], inf), \sustain, 2.5, \chan, 3, \amp, 0.8), 4
		);
		this.assertEquals(OrbitaMIDI.reference(path), [
			[0, \noteOn, 3, 60, 102], [0, \noteOn, 3, 64, 102], [2, \noteOff, 3, 60, 64],
			[2, \noteOn, 3, 60, 102], [2.5, \noteOff, 3, 64, 64],
			[3, \noteOff, 3, 60, 64], [3, \noteOn, 3, 60, 102], [4, \noteOff, 3, 60, 64]
		]);
		this.assertRefuses(
			{ ChaosMIDIFile.write(path, Pbind(\midinote, 128), 1) }, "128", "0 to 127"
		);
		this.assertEquals(OrbitaMIDI.reference(path).size, 8, "the earlier file is kept")
	}

	test_refusals {
		var notes = ChaosNotes(\henon);
		this.assertRefuses({ notes.write(this.temp("endless.mid")) }, "no end", "duration");
		this.assertRefuses({ notes.map(\dur, \z, 1, 2) }, "'z'", "\\x, \\y");
		this.assertRefuses({ notes.map(\dur, \x, 0, 2) }, "positive");
		this.assertRefuses({ notes.onScale(\major, 61, 61) }, "no note");
		this.assertRefuses({ notes.onScale("x") }, "Scale");
		this.assertRefuses({ notes.variations([60, 200]) }, "200")
	}
}
