// Warnings are read from the output of another sclang, which evaluates every line twice.
TestLayoutSlips : OrbitaTest {
	// Code, and the words of its one warning.
	slips {
		var iem = "{\"Loudspeakers\": [{\"Azimuth\": 0, \"Elevation\": 0, \"Radius\": 2, "
		"\"Channel\": 1, \"Gain\": %}]}";
		^[
			["SpeakerLayout.polar([0, 0.5pi, pi, 1.5pi])", "radians", "raddeg"],
			["SpeakerLayout.polar([[0.52, 0], [-0.52, 0.79]])", "radians"],
			["SpeakerLayout.arc(5, pi / 3, -pi / 3)", "radians"],
			["SpeakerLayout.dome([6, 3], 2, [0, pi / 4])", "radians"],
			["SpeakerLayout.polygon(8, 2, pi / 8)", "radians", "22.5"],
			["SpeakerLayout.quad.rotate(1.57)", "radians", "90"],
			["SpeakerLayout.quad.tilt(-pi / 6)", "radians", "-30"],
			["SpeakerLayout.ring(8, 250)", "centimetres"],
			["SpeakerLayout.dome([8, 4], 3500)", "millimetres"],
			["SpeakerLayout.quad.withRadius(400)", "centimetres"],
			["SpeakerLayout([[200, 100], [200, -100]])", "centimetres"],
			["SpeakerLayout.polar([[30, 0, 300], [-30, 0, 300]])", "centimetres"],
			["SpeakerLayout.polar([[0, 45], [0, 135]])", "135", "azimuth first"],
			["SpeakerLayout.polar([[30, 90], [-30, 90]])", "all 2 speakers"],
			["SpeakerLayout([[30, 0, 2], [-30, 0, 2]])", "SpeakerLayout.polar"],
			["SpeakerLayout.polar([30, -30], nil, [0, -0.5])", "decibels", "dbamp"],
			["SpeakerLayout.stereo.withGains([1, 6])", "decibels"],
			[this.reading("azimuth\n0.5236\n-0.5236\n"), "radians", "azimuth_rad"],
			[this.reading("azimuth_rad\n30\n-30\n"), "degrees"],
			[this.reading("x,y\n-150,260\n150,260\n"), "centimetres", "distance_cm"],
			[this.reading("azimuth,zenith\n30,90\n-30,45\n"), "zenith", "elevation"],
			[this.reading("azimuth,gain\n30,0\n-30,2\n"), "gain_db"],
			[this.reading("speaker,azimuth\nL,-30\nR,30\n"), "scale(1, -1)"],
			[this.reading("define_loudspeakers 2 -0.52 0.52"), "radians"],
			[this.reading("add_spkr A 2 0 0 system:playback_2\n"), "playback_2", "ports: true"],
			[this.reading(iem.format(0)), "Gain", "trim of 1"],
			[this.reading(iem.format(0.5)), "withGains(1)"],
			[this.reading("azimuth,gain_linear,orbita_version\n0,-6,1\n"), "louder", "dbamp"],
			[this.reading(TestLayoutFormats.session), "2, 10", "bus: 10"],
			[this.reading("/speakers/az 30 -30\n/speaker/1/delay 2\n"), "delays"],
			[this.reading("- {channel: 0, names: M+030, pos: 1}\n"), "\"pos\""],
			[
				this.reading("<SpeakerSetup><Speaker OutputPatch=\"1\" Azimuth=\"90\" "
					"PositionX=\"-1\" PositionY=\"0\"/></SpeakerSetup>"),
				"disagree"
			]
		]
	}

	harmless {
		^[
			"OrbitaHalls.all",
			"SpeakerLayout.ring(512).rotate(2.5).tilt(0.3).withRadius(30)",
			"SpeakerLayout.polar([-5, 0, 5], nil, [1, 0, -1])",
			"SpeakerLayout.polar([[0, 330], [90.5, 90]])",
			"SpeakerLayout.polar([0.5pi, pi].raddeg)",
			"SpeakerLayout.ambisonic(1, 100)",
			this.reading("azimuth_rad,distance_cm\n0.5236,300\n-0.5236,300\n"),
			this.reading("speaker,azimuth\nL,30\nR,-30\n"),
			this.reading("add_spkr A 2 0 0 system:playback_2\n", ", ports: false"),
			this.reading(TestLayoutFormats.session, ", bus: 10")
		].collect([_]) ++ TestLayoutFormats.samples.values.collect { |text| [this.reading(text)] }
	}

	reading { |text, arguments = ""|
		var path = this.writeText("hall%.txt".format(UniqueID.next), text);
		^"SpeakerLayout.read(%%)".format(path.cs, arguments)
	}

	test_aSlipWarnsOnceWithItsCure {
		var cases = this.slips ++ this.harmless;
		var lines = cases.collect { |case| "\"|\".postln; 2.do { % };".format(case[0]) };
		var said = this.assertSucceeds(OrbitaShell.run(
			OrbitaTest.checkout +/+ "scripts/lib/sclang", "--extension", OrbitaPlugin.root,
			"--extension", OrbitaTest.checkout +/+ "tests",
			this.writeText("slips.scd", "{ % }".format(lines.join("\n")))
		));
		var parts = said.split($|).drop(1);
		this.assertEquals(parts.size, cases.size, said);
		cases.do { |case, i|
			var count = parts[i].findAll("WARNING").size;
			this.assertEquals(count, min(case.size - 1, 1), case[0] + parts[i]);
			this.assertMentions(parts[i], case.drop(1))
		}
	}

	test_aSlipStillGivesWhatWasWritten {
		this.assertClose(SpeakerLayout.polar([0.5, -0.5]).azimuths, [0.5, -0.5], 1e-9, "angles");
		this.assertClose(SpeakerLayout.ring(3, 250).distances, 250, 1e-9, "lengths")
	}

	test_decibelsThatWouldBlastAreRefused {
		var path = this.writeText("hall.csv", "azimuth,gain_linear\n30,1\n-30,-6\n");
		this.assertRefuses({ SpeakerLayout.polar([30, -30], nil, [0, -6]) }, "-6.dbamp");
		this.assertRefuses({ SpeakerLayout.stereo.withGains(-12) }, "-12.dbamp");
		this.assertRefuses({ SpeakerLayout.read(path) }, "line 3", "decibels")
	}

	test_withGainsChangesOnlyTheTrims {
		var layout = SpeakerLayout.surround51.withArray(\front, [0, 2, 1]);
		var trimmed = layout.withGains([1, 0.5, 0.25, -1, 2]);
		this.assertEquals(trimmed.gains, [1, 0.5, 0.25, -1, 2]);
		this.assertEquals(trimmed.withGains(1), layout);
		this.assertRefuses({ layout.withGains([1, 1]) }, "5 items");
		this.assertRefuses({ SpeakerLayout.ambisonic(1).withGains(1) }, "AmbiX")
	}
}
