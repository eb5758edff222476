TestChaosSynthRender : OrbitaTest {
	// A near sine, with an RMS of 0.25 from the start of a note to its end.
	plain { |voices = 32|
		^ChaosSynth(\vanDerPol, voices)
			.set(\shape, 0, \volume, 0, \attack, 0.005, \sustain, 1, \release, 0.01, \glide, 0)
	}

	song { |synth, events, duration|
		^this.renderScore(
			ChaosScore().add(
				0, ChaosMIDIFile.read(OrbitaMIDI.song(this.temp("song.mid"), events)), synth
			),
			duration
		)
	}

	part { |channel, from, to|
		^channel.copyRange((from * 48000).asInteger, (to * 48000).asInteger - 1)
	}

	// The MIDI notes that sound from this time on.
	notesAt { |channel, time|
		var spectrum = OrbitaSpectrum(this.part(channel, time, time + 0.15));
		^(48..96).select { |note| spectrum.level(note.midicps - 2, note.midicps + 2) > -12 }
	}

	test_aSongHasItsNotesAtTheirTimes {
		// Running status, velocity 0 for off, and half the tempo from 0.6 s on.
		var channels = this.song(this.plain, [
			[100, 144, 72, 127], [0, 76, 127], [300, 72, 0], [200, 128, 76, 0],
			[0, 255, 81, 3, 15, 66, 64], [100, 145, 79, 127], [150, 129, 79, 0]
		]);
		this.assertEquals(
			[0.2, 0.43, 0.63, 0.9, 1.15].collect(this.notesAt(channels[0], _)),
			[[72, 76], [76], [], [79], []]
		);
		this.assertClose(OrbitaAudio.onset(channels), 4800, 66, "the first note's sample");
		this.assertEquals(channels[0], channels[1], "both sides");
		this.assertClose(channels[0].size / 48000, 3.1, 0.001, "seconds, with the tail")
	}

	test_pedalBendAndAllNotesOff {
		var channel = this.song(this.plain.set(\bendRange, 5, \octave, 1), [
			[0, 176, 64, 127], [0, 144, 60, 127], [0, 145, 64, 127], [50, 128, 60, 0],
			[200, 224, 127, 127], [250, 224, 0, 0],
			[250, 176, 64, 0], [250, 177, 64, 127], [0, 177, 123, 0], [250, 144, 48, 127],
			[250, 176, 7, 0]
		], 1.8).first;
		this.assertEquals((0.09, 0.34 .. 1.6).collect(this.notesAt(channel, _)), [
			[72, 76], [76, 77], [67, 76], [76], [76], [55, 76], []
		])
	}

	test_aNoteOffEndsTheOlderOfTwoNotesOfOneKey {
		var channel = this.song(
			this.plain, [[0, 144, 81, 127], [200, 81, 64], [0, 81, 0], [300, 81, 0]], 0.7
		).first;
		this.assertClose(
			[0.05, 0.35, 0.55].collect { |at| this.part(channel, at, at + 0.1).peak / 0.3536 },
			[1, (64 / 127).squared, 0], 0.01, "levels"
		)
	}

	test_volumeAndExpressionScaleASoundingNote {
		var channel = this.song(this.plain, [
			[0, 144, 81, 127], [200, 176, 7, 40], [200, 11, 90], [200, 121, 0], [200, 7, 0],
			[200, 7, 127], [0, 177, 7, 0], [200, 144, 81, 0]
		], 1.2).first;
		var levels = (0.1, 0.3 .. 1.11).collect { |at| this.part(channel, at, at + 0.09).peak };
		this.assertClose(
			levels / levels[0], ([127, 40, 40 * 90 / 127, 40, 0, 127] / 127).squared, 1e-3, "levels"
		)
	}

	test_aFadeOutAndTheEndOfAFileSilenceNothingElse {
		var synth = this.plain, score = ChaosScore(), channel;
		var read = { |events| ChaosMIDIFile.read(OrbitaMIDI.song(this.temp("a.mid"), events)) };
		score.add(0, read.([[0, 144, 72, 127], [200, 176, 7, 0], [100, 144, 72, 0]]), synth);
		score.add(0, Pbind(\midinote, Pn(76, 1), \velocity, 127), synth);
		[0.2, 0.8].do(score.add(_, read.([[0, 144, 79, 127], [400, 79, 0]]), synth));
		channel = this.renderScore(score, 1.2).first;
		this.assertEquals(
			[0.02, 0.35, 0.9].collect(this.notesAt(channel, _)), [[72, 76], [76, 79], [79]]
		)
	}

	test_inAZoneEachNoteHasItsOwnBendAndTheMasterBendsAll {
		var channel = this.song(this.plain, [
			[0, 176, 101, 0], [0, 100, 6], [0, 6, 15], [0, 145, 72, 127], [0, 146, 76, 127],
			[250, 225, 0, 80], [250, 224, 0, 0], [250, 176, 64, 127], [0, 145, 72, 0],
			[0, 225, 0, 64], [0, 145, 91, 127], [250, 176, 121, 0]
		], 1).first;
		this.assertEquals(
			(0.09, 0.34 .. 0.9).collect(this.notesAt(channel, _)),
			[[72, 76], [76, 84], [74, 82], [74, 82, 89]]
		)
	}

	test_inAZoneEachNoteHasItsOwnShapeAndPressure {
		var channel = this.song(this.plain, [
			[0, 176, 101, 0], [0, 100, 6], [0, 6, 15], [0, 145, 69, 127], [0, 146, 74, 127],
			[200, 177, 74, 127], [0, 210, 127], [500, 176, 123, 0]
		], 0.7).first;
		var spectrum = OrbitaSpectrum(this.part(channel, 0.45, 0.65));
		var thirds = [69, 74].midicps.collect { |f| spectrum.level(3 * f) - spectrum.level(f) };
		this.assertClose(thirds, [1 / 3, 0.1 / 8].ampdb, 1.5, "third harmonics");
		this.assertClose(spectrum.level(74.midicps), (2 * 0.3536).ampdb, 0.5, "dB under pressure")
	}

	test_theOldestVoiceIsTakenWithoutAClick {
		var channel = this.song(
			this.plain(2),
			[[0, 144, 72, 127], [100, 76, 127], [203, 79, 127], [201, 84, 127], [200, 84, 0]], 0.8
		).first;
		this.assertEquals(
			[0.12, 0.33, 0.53].collect(this.notesAt(channel, _)), [[72, 76], [76, 79], [79, 84]]
		);
		this.assertBetween(
			OrbitaAudio.largestStep(channel.differentiate),
			0, 0.016,
			"the second difference, which two such sines take to 0.011"
		)
	}

	test_thirtyTwoVoicesSoundAtOnce {
		var channel = this.song(
			this.plain, (60..92).collect { |note| [0, 144, note, 127] } ++ [[1000, 176, 123, 0]], 1
		).first;
		var spectrum = OrbitaSpectrum(this.part(channel, 0.1, 0.9));
		this.assertEquals((60..92).select { |note| spectrum.level(note.midicps) > -12 }, (61..92))
	}

	test_legatoKeepsOneVoiceAndReturnsToTheHeldKey {
		var channel = this.song(
			this.plain.set(\legato, true, \attack, 0.1),
			[[0, 144, 72, 127], [300, 79, 127], [200, 79, 0], [200, 72, 0]], 1
		).first;
		this.assertEquals(
			[0.12, 0.32, 0.52, 0.75].collect(this.notesAt(channel, _)), [[72], [79], [72], []]
		);
		this.assertClose(
			(0.12, 0.13 .. 0.68).collect { |time| this.part(channel, time, time + 0.01).peak },
			0.354, 0.005, "no second attack"
		)
	}

	test_theEnvelopeIsExponentialAndVelocityAndVolumeScaleIt {
		var synth = this.plain.set(
			\attack, 0.2, \decay, 0.4, \sustain, 0.5, \release, 0.4, \volume, 6
		);
		var channel = this.song(synth, [[0, 144, 108, 64], [800, 108, 0]], 1.4).first;
		var full = 0.3536 * 6.dbamp * (64 / 127).squared;
		var curve = { |rate, part| 1 - exp(rate * part) / (1 - exp(rate)) };
		this.assertClose(
			[0.1, 0.2, 0.3, 0.7, 0.9, 1.3].collect { |time|
				this.part(channel, time - 0.001, time + 0.001).peak / full
			},
			[curve.(-1.7, 0.5), 1, 1 - (curve.(-5, 0.25) / 2), 0.5, 1 - curve.(-5, 0.25) / 2, 0],
			0.02, "levels"
		)
	}

	test_theDelayRepeatsANoteAndTheScoreWaitsForIt {
		var channel = this.song(
			this.plain.set(\delayTime, 0.5, \delayFeedback, 0.5, \delayMix, 0.8),
			[[0, 144, 69, 127], [100, 69, 0]]
		).first;
		this.assertClose(
			[0, 0.5, 1, 1.5].collect { |time| this.part(channel, time, time + 0.2).peak / 0.3536 },
			[1, 0.8, 0.4, 0.2], 0.01, "echoes"
		);
		this.assertBetween(channel.keep(-24000).peak, 0, 0.001, "the end")
	}

	test_theControllerSetsTheParameterOfTheRenderAlone {
		var synth = this.plain;
		var channel = this.song(
			synth, [[0, 144, 69, 127], [300, 176, 74, 127], [400, 176, 123, 0]], 0.7
		).first;
		var thirds = [0.1, 0.5].collect { |time|
			OrbitaSpectrum(this.part(channel, time, time + 0.15))
		}.collect { |each| each.level(1320) - each.level(440) };
		// Van der Pol's third harmonic is epsilon / 8 when that is small, and nears a square wave's
		// third.
		this.assertClose(thirds, [0.1 / 8, 1 / 3].ampdb, 1.5, "dB");
		this.assertEquals(synth.get(\shape), 0)
	}

	test_aNoteOfNoLengthAndAFileWithoutNoteOffsLeaveNothingHanging {
		var channel = this.song(this.plain, [
			[10, 144, 60, 127], [0, 60, 0], [100, 62, 127], [10, 62, 127], [10, 62, 0],
			[100, 176, 64, 127], [0, 144, 64, 127], [200, 192, 1]
		], 1).first;
		this.assertEquals([
			this.part(channel, 0.06, 0.1).peak,
			this.part(channel, 0.16, 0.22).peak,
			this.part(channel, 0.46, 1).peak
		], [0, 0, 0]);
		this.assertEquals(this.notesAt(channel, 0.26), [64])
	}

	test_aPatternPlaysItWithChordsRestsAndOverlaps {
		var notes = Pbind(
			\midinote, Pseq([[72, 79], Rest(), 76, 76]),
			\dur, 0.25,
			\legato, Pseq([0.8, 1, 1.2, 2]),
			\velocity, 127
		);
		var channel = this.renderScore(ChaosScore().add(0.25, notes, this.plain)).first;
		this.assertEquals(
			[0.05, 0.28, 0.55, 0.8, 1.3, 1.55].collect(this.notesAt(channel, _)),
			[[], [72, 79], [], [76], [76], []]
		)
	}

	test_eachNoteHasItsOwnOrbitAndASeedRepeatsThem {
		var render = { |seed|
			this.renderScore(
				ChaosScore().add(
					0,
					Pbind(\dur, Pn(0.4, 2), \legato, 0.5),
					ChaosSynth(seed: seed).set(\release, 0.1)
				),
				0.8
			).first
		};
		var channel = render.(5);
		this.assertEquals(render.(5), channel, "one seed");
		this.assert((render.(6) - channel).peak > 0.01, "another seed");
		this.assert(
			(this.part(channel, 0, 0.4) - this.part(channel, 0.4, 0.8)).peak > 0.01,
			"the second note"
		)
	}

	test_itIsTheSourceOfAChaosPan {
		var synth = this.plain, pan = ChaosPan((0..7), synth, 0).lane(\mix, 0).lane(\pos, 5 / 7);
		var channels = this.renderScore(
			ChaosScore().add(0, pan).add(0, Pbind(\midinote, Pn(81, 1), \velocity, 127), synth)
		);
		this.assertClose(channels.collect(_.peak), [0, 0, 0, 0, 0, 0.3536, 0, 0], 0.002, "peaks");
		this.assertEquals(this.notesAt(channels[5], 0.2), [81]);
		this.assertRefuses(
			{ this.renderScore(ChaosScore().add(0, Pbind(), synth), 1) }, "out is nil", "ChaosPan"
		)
	}
}
