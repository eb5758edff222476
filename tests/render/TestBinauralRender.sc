// RoomBinaural and OrbitaBinaural in renders. The tests of dsp measure the filters themselves.
TestBinauralRender : OrbitaTest {
	fieldAt { |order, place, sound|
		var layout = SpeakerLayout.ambisonic(order);
		^RoomPan.ar(layout, sound ?? { Impulse.ar(0) }, *place ++ [1, \vbap, 0, \none])
	}

	copyOfHead { |name|
		File.copy(OrbitaHeadFile.bundledPath, this.temp(name));
		^this.temp(name)
	}

	test_directionsAnglesAndPaths {
		var path = this.copyOfHead("la tête's \"$HOME\" 100%s 頭.sofa");
		var fromHome = "~" ++ ("/.." ! 30).join ++ path;
		var front = #[1, 0, 0], left = #[0, 1, 0], right = #[0, -1, 0], up = #[0, 0, 1];
		var cases = [
			[left, nil], [right, nil], [front, nil], [left, path], [left, fromHome],
			[left, nil, 90], [up, nil, 0, 90], [up, nil, 0, 0, 90],
			[left, OrbitaHeadFile.bundledPath]
		];
		var ears = OrbitaRig().render(0.01, cases.collect { |case|
			{ RoomBinaural.ar(this.fieldAt(3, case[0]), *case.drop(1)) }
		}).clump(2);
		this.assert(ears[0][0].peak > (3 * ears[0][1].peak), "the left is louder on the left");
		this.assert(ears[1][1].peak > (3 * ears[1][0].peak), "the right is louder on the right");
		this.assert(ears[0][0].abs.maxIndex < 48, "the sound is there within a millisecond");
		this.assertSame(ears[3], ears[8], "a path");
		this.assertSame(ears[4], ears[8], "a path from the home folder");
		this.assertSame(ears[5], ears[2], "facing left", 1e-5);
		this.assertSame(ears[6], ears[2], "looking up", 1e-5);
		this.assertSame(ears[7], ears[0], "with the left ear up", 1e-5)
	}

	// The other channels' buses are written in the first block alone, and then go stale.
	test_busesSoundAsWiresDo {
		var writer = SynthDef(\writer, {
			Out.ar(1201, DC.ar(0.3 ! 8));
			FreeSelf.kr(1)
		});
		var reader = SynthDef(\reader, {
			OrbitaRig.nextBus = 1200;
			Out.ar(0, RoomBinaural.ar(OrbitaRig.capture(9, Out.ar(_, Saw.ar(300))), nil, 30));
			Out.ar(2, OrbitaBinaural.ar(1200, 2, nil, 30));
			Out.ar(5, OrbitaBinaural.ar(8190, 1))
		});
		var rig = OrbitaRig(44100, 32), channels = rig.run(0.05, 8, [writer, reader], [
			[0, ["/s_new", \reader, 1000], ["/s_new", \writer, 1001]]
		]);
		this.assert(channels[0].peak > 0.1, "it sounds");
		this.assertSame(channels[2..3], channels[0..1], "from buses");
		this.assertClose(channels[4], 1, 0, "ready");
		this.assertClose(channels[5], 0, 0, "past the last bus");
		this.assertEquals(rig.log.findAll("numAudioBusChannels").size, 1, rig.log)
	}

	test_aScoreHasItsSoundOrSaysWhatIsWrong {
		var scoreOf = { |sofa|
			ChaosScore().add(0, { RoomBinaural.ar(this.fieldAt(7, #[1, 1, 0]), sofa) })
		};
		var notAHead = this.writeText("notes.sofa", ("These are notes." ! 100).join);
		var ears = this.renderScore(scoreOf.(nil), 0.05);
		this.assertEquals(ears.size, 2);
		this.assert(ears[0].keep(48).peak > 0.1, "the click at the start is there");
		this.assertRefuses({ this.renderScore(scoreOf.(notAHead), 0.05) }, "notes.sofa", "SOFA")
	}

	test_mistakesThatSclangCanSee {
		var graph = { |in, sofa, yaw = 0| { SynthDef(\x, { RoomBinaural.ar(in, sofa, yaw) }) } };
		var field = 0 ! 4, long = "/" ++ String.fill(1024, $a);
		#[0, 1, 2, 5, 81].do { |size| this.assertRefuses(graph.(0 ! size), "has" + size, "64") };
		this.assertRefuses(graph.(0.5), "1 channel.");
		this.assertRefuses(graph.([0, 0, nil, 0]), "RoomBinaural in", "nil");
		this.assertRefuses(graph.(field, this.temp("none.sofa")), "none.sofa", "missing");
		this.assertRefuses(graph.(field, this.temp("x").dirname), "folder");
		this.assertRefuses(graph.(field, 90), "sofa", "90", "nil");
		this.assertRefuses(graph.(field, long), "1024 bytes");
		this.assertRefuses(graph.(field, nil, \left), "yaw", "left")
	}

	test_fieldsAndAnglesExpand {
		SynthDef(\x, {
			this.assertEquals(RoomBinaural.ar(0 ! 4, nil, [0, 10, 20]).shape, [3, 2]);
			this.assertEquals(RoomBinaural.ar([0 ! 4, 0 ! 9, 0 ! 4], nil, [0, 10]).shape, [3, 2])
		})
	}
}
