TestChaosMIDIFile : OrbitaTest {
	read { |bytes| ^ChaosMIDIFile.read(OrbitaMIDI.write(this.temp("song.mid"), bytes)) }

	// Every kind of message, with running status, tempo changes, text and SysEx among them.
	randomTrack { |size|
		var last;
		^OrbitaMIDI.track(Array.fill(size, {
			var status = if(last.notNil and: { 0.5.coin }) { last } { rrand(128, 239) };
			var isRunning = status == last;
			last = nil;
			[[0, 0, 100.rand, 30000.rand].choose] ++ switch(
				12.rand,
				0, { [255, 81, 3, rrand(1, 20), 256.rand, 256.rand] },
				1, { [255, 1, 2, 72, 105] },
				2, { [240, 3, 1, 2, 247] },
				3, { [247, 2, 250, 1] },
				{
					last = status;
					if(isRunning) { [] } { [status] }
						++ Array.rand(if(status >> 5 == 6) { 1 } { 2 }, 0, 127)
				}
			)
		}))
	}

	simple {
		^OrbitaMIDI.header(1, 2, 96) ++ OrbitaMIDI.track([[0, 255, 81, 3, 15, 66, 64]])
			++ OrbitaMIDI.track([[48, 144, 60, 100], [200, 60, 0]])
	}

	test_agreesWithMidicsv {
		12.do { |trial|
			var numTracks = trial % 4 + 1;
			var file = this.read(
				OrbitaMIDI.header((numTracks > 1).binaryValue, numTracks, rrand(24, 960))
					++ Array.fill(numTracks, { this.randomTrack(150) }).flat
			);
			var expected = OrbitaMIDI.reference(file.path);
			this.assert(expected.size > 50, "midicsv reads it");
			this.assertEquals(
				file.events.collect(_.drop(1)), expected.collect(_.drop(1)), "messages"
			);
			this.assertClose(
				file.events.collect(_.first), expected.collect(_.first), 1e-6, "seconds"
			)
		}
	}

	test_aSimpleFileInEveryWrapping {
		var expected = [[0.5, \noteOn, 0, 60, 100], [248 / 96, \noteOff, 0, 60, 0]];
		var bytes = this.simple;
		[
			bytes,
			bytes ++ [0, 0, 26],
			bytes.keep(14) ++ OrbitaMIDI.chunk("XFIH", [1, 2, 3]) ++ bytes.drop(14),
			OrbitaMIDI.chunk("MThd", bytes[8..13] ++ [0, 0]) ++ bytes.drop(14),
			"RIFF".ascii ++ [0, 0, 0, 0] ++ "RMIDdata".ascii ++ [0, 0, 0, 0] ++ bytes
		].do { |variant|
			var file = this.read(variant);
			this.assertEquals(file.events.collect(_.drop(1)), expected.collect(_.drop(1)));
			this.assertClose(
				file.events.collect(_.first) ++ file.duration,
				[0.5, 248 / 96, 248 / 96], 1e-9, "seconds"
			);
			this.assertEquals([file.format, file.numTracks], [1, 2])
		}
	}

	test_smpteTimeIgnoresTheTempo {
		[[25, 40, 1000], [24, 4, 96], [29, 100, 2997.003], [30, 80, 2400]].do { |each|
			var file = this.read(
				OrbitaMIDI.header(0, 1, 256 - each[0] << 8 + each[1])
					++ OrbitaMIDI.track([[0, 255, 81, 3, 1, 0, 0], [3000, 144, 60, 1]])
			);
			this.assertClose(file.events[0][0], 3000 / each[2], 1e-6, each)
		}
	}

	test_aFileCutAtAnyByteIsRefusedAtThatByte {
		var bytes = this.simple;
		(4..bytes.size - 1).do { |size|
			this.assertRefuses(
				{ this.read(bytes.keep(size)) }, "song.mid", "at byte %:".format(size), "truncated"
			)
		}
	}

	test_foreignAndDamagedFilesAreRefused {
		var with = { |track| OrbitaMIDI.header(0, 1, 96) ++ OrbitaMIDI.chunk("MTrk", track) };
		this.assertRefuses({ this.read([]) }, "byte 0", "empty");
		this.assertRefuses(
			{ ChaosMIDIFile.read(OrbitaTest.recording) }, "byte 0", "RIFF", "no Standard MIDI File"
		);
		this.assertRefuses({ ChaosMIDIFile.read(this.temp("gone.mid")) }, "gone.mid", "missing");
		this.assertRefuses({ this.read(OrbitaMIDI.header(2, 1, 96)) }, "byte 8", "format is 2");
		this.assertRefuses({ this.read(OrbitaMIDI.header(0, 1, 0)) }, "byte 12", "division");
		this.assertRefuses({ this.read(with.([0, 60, 100])) }, "byte 23", "before any status");
		this.assertRefuses({ this.read(with.([0, 144, 60, 144])) }, "byte 25", "0x90");
		this.assertRefuses({ this.read(with.([0, 144, 60])) }, "byte 25", "track 1");
		this.assertRefuses(
			{ this.read(with.([255, 255, 255, 255, 1, 144, 60, 1])) }, "byte 22", "four bytes"
		);
		this.assertRefuses({ this.read(with.([0, 255, 81, 3, 0, 0, 0])) }, "byte 23", "tempo");
		this.assertRefuses(
			{ this.read(Int8Array.newClear(ChaosMIDIFile.maxBytes + 1)) }, "too large"
		)
	}

	test_aMutatedFileGivesEventsOrAClearError {
		var bytes = OrbitaMIDI.header(1, 2, 96) ++ this.randomTrack(12) ++ this.randomTrack(12);
		400.do {
			var mutant = bytes.copy, outcome;
			rrand(1, 3).do { mutant[mutant.size.rand] = [0, 127, 128, 255, 256.rand].choose };
			try { outcome = this.read(mutant).duration } { |error| outcome = error };
			this.assert(
				if(outcome.isNumber) { outcome >= 0 } {
					outcome.isKindOf(OrbitaError) and: { outcome.what.contains("at byte") }
				},
				mutant
			)
		}
	}
}
