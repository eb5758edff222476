// The files of other programs. Each sample has a speaker 2 m to the left on its first output, and
// one 2 m away that is ahead and 30 degrees up on its second.
TestLayoutFormats : OrbitaTest {
	*samples {
		^(
			zirkonium: "<SpeakerSetup Version=\"3.0\" Dimension=\"3\"><Ring RingIndex=\"1\">\n"
			"<Speaker LayoutIndex=\"1\" OutputPatch=\"2\" PositionX=\"0\" PositionY=\"1.7320508\" "
			"PositionZ=\"1\"/>\n"
			"<Speaker LayoutIndex=\"2\" OutputPatch=\"1\" Azimuth=\"-90\" Elevation=\"0\" "
			"Distance=\"2\"/>\n</Ring></SpeakerSetup>",
			spatList: "# /speakers/aed 0 0 1\n/speaker/number 2\n/speakers/aed\n-90. 0. 2.\n"
			"0 30 2 # up\n/speaker/1/name \"a/b\"\n/source/1/aed 10 0 1\n",
			spatSingles: "/speaker/number 2, /speaker/2/xyz 0 1.7320508 1, /speaker/1/xy -2 0;\n",
			spatSteps: "/speakers/aed 0 0 2 0 0 5\n/speaker/1/azim −90\n/speaker/2/elev 30\n"
			"/speaker/2/dist 2\n/speaker/1/z 0\n",
			spatRichText: "{\\rtf1\\ansi\n\\f0 /speaker/number 2\\\n/speakers/ae 270 0 0 30\\\n}",
			ssr: "<asdf><reproduction_setup>\n<loudspeaker><position x=\"0\" y=\"+2\"/>"
			"<orientation azimuth=\"-90\"/></loudspeaker>\n"
			"<loudspeaker><position x=\"1.7320508\" y=\"0\" z=\"1\"/></loudspeaker>\n"
			"</reproduction_setup></asdf>",
			ebuFlow: "---\nspeakers: # ours\n"
			"  - {channel: 1, names: [U+000, UH+000], position: {az: 0, el: 30.0, r: 2 }}\n"
			"  - {channel: 0, names: 'M+090', position: {az: 9e1, el: 0, r: 2}}\nscreen: null\n",
			ebuBlock: "note: |\n  two: speakers\nspeakers:\n- channel: 0\n  names:\n  - M+090\n"
			"  position: &left\n    az: 90\n    el: 0\n    r: 2\n-\n  channel: 1\n  names: U+000\n"
			"  position:\n    <<: *left\n    az: 0\n    el: 30\n",
			ebuNames: "- {channel: 0, names: M+090}\n- {channel: 1, names: U+000}\n",
			ebuJSON: "{\"speakers\":[{\"channel\":0,\"names\":\"M+090\"},\n"
			"{\"channel\":1,\"names\":[\"U+000\"]}]}",
			vbap: "# define_loudspeakers 2 0 180\ndefine_loudspeakers 3\n-90 0 # left\n0 30,0\n",
			pd: "#N canvas 0 0 450 300 10;\n#X text 9 9 try \\, define_loudspeakers 2 -45 45;\n"
			"#X msg 9 40 ls-directions 3 -90 0\n0 30, f 20;\n#X obj 9 80 vbap 0 0;\n",
			max: "{\"patcher\": {\"boxes\": [{\"text\" : \"define_loudspeakers 3 -90 0 0 30\"}]}}",
			plugins: "// ours\na = VBAPSpeakerArray.new(3, #[[-90, 0], // left\n[0, 30]]);\n",
			csound: "<CsoundSynthesizer>\n; vbaplsinit 2, 2, 0, 180\n"
			"vbaplsinit 3.01, 2, -90, 0, \\\n0, 30 ; ours\ninstr 1\nendin\n</CsoundSynthesizer>"
		)
	}

	*session {
		^"/bus/indices 2 10\n/bus/2/speaker/number 1\n/bus/2/speakers/aed 0 0 1\n"
		"/bus/10/speaker/number 3\n/bus/10/speakers/aed -90 0 2 0 0 3 90 0 1\n"
		"/bus/10/speakers/directions/xyz 1 0 0 0 -1 0 -1 0 0\n"
		"/bus/10/speaker/2/gain/db -6.0\n/bus/10/speaker/3/name \"Sub R\"\n"
		"/bus/10/routing/output/1/master 9\n/bus/10/routing/output/2/master 4\n"
		"/bus/10/routing/output/3/master 5\n/lfe/routing/output/1/master 12\n"
		"/track/1/routing/input/1/adc 1\n"
	}

	read { |text, ports, bus|
		^SpeakerLayout.read(this.writeText("hall.txt", text), ports: ports, bus: bus)
	}

	readSSR { |elements|
		^this.read("<asdf><reproduction_setup>\n%</reproduction_setup></asdf>".format(elements))
	}

	test_everyFormatHasItsOwnAxes {
		this.class.samples.keysValuesDo { |name, text|
			[text, "\n" ++ text.replace("\n", "\r\n"), "```text\n" ++ text ++ "\n```\n"].do { |each|
				var layout = this.read(each);
				this.assertEquals(layout.channels, [0, 1], name);
				this.assertClose(layout.positions.flat, [0, 2, 0, 3.sqrt, 0, 1], 1e-6, name)
			}
		}
	}

	test_vbapInTwoDimensions {
		var layout = this.read("define_loudspeakers 2 -45 45 135");
		this.assertClose(layout.azimuths ++ layout.elevations, [45, -45, -135, 0, 0, 0], 1e-9, "2")
	}

	test_theCubeModeOfSpatGRIS2 {
		var text = "<SpeakerSetup SpatMode=\"%\"><Ring>"
		"<Speaker Azimuth=\"90\" Zenith=\"45\" Radius=\"0.8\" OutputPatch=\"1\"/>"
		"</Ring></SpeakerSetup>";
		var side = 0.8 / 2.sqrt;
		this.assertClose(this.read(text.format(1)).positions[0], [0, -0.8, 0.5], 1e-9, "cube");
		this.assertClose(this.read(text.format(0)).positions[0], [0, side.neg, side], 1e-9, "dome")
	}

	test_subwoofersAreKnownByTheirNames {
		var names = #["L", "Sub", "LFE2", "SW", "sub_left", "Subfloor", "LF"];
		var lines = { |format| names.collect { |name, i| format.format(name, i * 20) }.join };
		[lines.("add_spkr % 2 % 0\n"), "speaker,azimuth\n" ++ lines.("%,%\n")].do { |text|
			this.assertEquals(this.read(text).subwoofers, [1, 2, 4])
		};
		this.assertEquals(this.read("channel,name,azimuth\n1,C,0\n4,LFE,\n").subwoofers, [3]);
		this.assertEquals(this.read("name,azimuth,sub\nC,0,0\nSub,90,0\n").subwoofers, []);
		this.assertEquals(this.read("add_spkr Sub1 2 90 0\nadd_spkr Sub2 2 0 0\n").channels, [0, 1])
	}

	test_thePortsOfAmbDec {
		var text = "add_spkr A 2 10 0 system:playback_8\nadd_spkr B 2 70 0 Card 2:out 3 # b\n";
		var patched = this.read(text, true);
		this.assertEquals(this.read(text, false).channels, [0, 1]);
		this.assertEquals(patched.channels, [2, 7]);
		this.assertClose(patched.azimuths, [70, 10], 1e-9, "by port");
		this.assertRefuses({ this.read(text.replace("_8", ""), true) }, "line 1", "ports: false");
		this.assertRefuses({ this.read(text.replace("_8", "_3"), true) }, "line 2", "already used")
	}

	test_onlyOurOwnJSONMutesASpeaker {
		var path = this.temp("own.json"), gains = [0.0, 0.5, -1.0, 1.0], text;
		SpeakerLayout.quad.withGains(gains).write(path);
		text = File.readAllString(path);
		this.assertEquals(this.read(text).gains, gains);
		text = text.replace("Orbita", "Other");
		this.assertClose(this.read(text).gains, [1, 0.5, -1, 1], 0, "IEM")
	}

	test_aSessionOfPanoramix {
		var text = this.class.session, layout = this.read(text);
		this.assertEquals([layout.channels, layout.subwoofers], [[3, 8], [4, 11]]);
		this.assertClose(
			layout.positions.flat ++ layout.gains, [3, 0, 0, 0, 2, 0, -6.dbamp, 1], 1e-9, "bus 10");
		this.assertEquals(this.read(text, bus: 2).positions, [[1.0, 0.0, 0.0]]);
		this.assertEquals(this.read(text.replace("master 9", "master 0"), bus: 10).channels, [3]);
		this.assertRefuses({ this.read(text, bus: 3) }, "bus 3", "2, 10")
	}

	test_theArraysOfTheSoundScapeRenderer {
		var at = { |tag, x, y| "<%><position x=\"%\" y=\"%\"/></%>".format(tag, x, y, tag) };
		var angle = { |tag, degrees| "<%><angle azimuth=\"%\"/></%>".format(tag, degrees, tag) };
		var first = at.(\first, 2, 0);
		[
			[\circular, first, [2, 0, -1, 3.sqrt, -1, 3.sqrt.neg]],
			[\circular, first ++ angle.(\second, -90), [2, 0, 0, -2, -2, 0]],
			[\circular, at.(\center, 1, 0) ++ first ++ angle.(\last, 180), [2, 0, 1, 1, 0, 0]],
			[\linear, first ++ at.(\second, 2, 1), [2, 0, 2, 1, 2, 2]],
			[\linear, first ++ at.(\last, 1, 1), [2, 0, 1.5, 0.5, 1, 1]]
		].do { |case|
			var layout = this.readSSR(
				"<skip/><%_array number=\"3\">%</%_array><skip number=\"2\"/>"
				"<loudspeaker model=\"subwoofer\"><position x=\"0\" y=\"0\"/></loudspeaker>"
				.format(case[0], case[1], case[0]));
			this.assertEquals([layout.channels, layout.subwoofers], [[1, 2, 3], [6]]);
			this.assertClose(layout.positions.collect(_.keep(2)).flat, case[2], 1e-9, case[1])
		};
		this.assertClose(
			this.readSSR("<loudspeaker weight=\"0.5\"><position x=\"1\" y=\"0\"/></loudspeaker>")
			.gains, [0.5], 0, "weight");
		this.assertRefuses({ this.readSSR("<circular_array number=\"1e9\"/>") }, "line 2", "512");
		this.assertRefuses(
			{ this.readSSR("<linear_array number=\"2\">%</linear_array>".format(first)) }, "<last>")
	}

	// The directions are those of ITU-R BS.2051.
	test_theNamesOfTheEBU {
		var layout = this.read("speakers:\n- {channel: 0, names: B-045, gain_linear: 0.5}\n"
			"- {channel: 2, names: UH+180}\n- {channel: 3, names: M+SC}\n"
			"- {channel: 4, names: M-110, position: {az: -100, el: 5, r: 4}}\n"
			"- {channel: 7, names: [LFE1, LFE2]}\n");
		this.assertEquals([layout.channels, layout.subwoofers], [[0, 2, 3, 4], [7]]);
		this.assertClose(layout.azimuths, [-45, 180, 15, -100], 1e-9, "azimuths");
		this.assertClose(layout.elevations, [-30, 45, 0, 5], 1e-9, "elevations");
		this.assertClose(layout.distances, 4, 1e-9, "distances");
		this.assertClose(layout.gains, [0.5, 1, 1, 1], 0, "gains")
	}

	test_faultsAreNamed {
		[
			[\zirkonium, " OutputPatch=\"1\"", "", "speaker 2 (line 3)", "no OutputPatch"],
			[\spatList, "0 30 2", "0 30", "line 3", "5 numbers"],
			[\spatList, "number 2", "number 3", "line 2", "2 speakers"],
			[\spatList, "0 30 2", "0 up 2", "line 3", "up"],
			[\ssr, " y=\"+2\"", "", "line 2", "no y"],
			[\ebuFlow, "channel: 1", "channel: 0", "line 4", "line 3"],
			[\ebuFlow, ", r: 2 }", "}", "line 3", "no r"],
			[\ebuFlow, "channel: 1", "channel: 1, gain_linear: -6", "decibels", "0.501"],
			[\ebuFlow, "2 }}", "2 }", "line 4", "broken"],
			[\ebuBlock, "  names: U", " names: U", "line 13", "lines up"],
			[\ebuBlock, "    az: 90", "    az: *left", "line 8", "anchor"],
			[\ebuBlock, "  names: U", "\tnames: U", "line 13", "tab"],
			[\ebuNames, "U+000", "Top", "line 2", "no position"],
			[\vbap, " 3\n", " 4\n", "line 2", "2 or 3"],
			[\vbap, "0 30,0", "0", "line 2", "3 angles"],
			[\vbap, "# define", "define", "several", "line 1", "line 2"],
			[\plugins, "-90", "~left", "speaker 1", "~left"],
			[\csound, "3.01, 2", "3, 3", "line 3", "3 speakers"]
		].do { |case|
			var text = this.class.samples[case[0]].replace(case[1], case[2]);
			this.assertRefuses({ this.read(text) }, *case.drop(3))
		}
	}

	test_otherFormatsAreNamed {
		var bytes = { |... numbers| numbers.collectAs(_.asAscii, String) };
		[
			["a", bytes.(137) ++ "HDF" ++ bytes.(13, 10, 26, 10, 0), "SOFA"],
			["a", "BW64" ++ bytes.(0, 0, 0, 0) ++ "WAVE", "ADM"],
			["a", "PK" ++ bytes.(3, 4, 0) ++ "xl/workbook.xml", "Save it as CSV"],
			["a.dbpr", "SQLite format 3" ++ bytes.(0), "d&b"],
			["a.lisa", "{\"session\": 1}", "L-ISA"],
			["a", "<REAPER_PROJECT 0.1\n" ++ String.fill(3000000, $ ), "REAPER"],
			["a", "<?xml version=\"1.0\"?>\n<ebuCoreMain/>", "ADM"],
			["a", "<SPAT_GRIS_PROJECT_DATA/>", "project of SpatGRIS"],
			["a", "<asdf><scene_setup/></asdf>", "scene of the SoundScape"],
			["a", "/source/1/aed 0 0 1\n", "Spat or Panoramix"],
			["a", "{\"patcher\": {}}", "Max patch"],
			["a", "Dear composer,\nthe hall has eight speakers.\n", "Zirkonium"]
		].do { |case|
			this.assertRefuses({ SpeakerLayout.read(this.writeText(case[0], case[1])) }, case[2])
		};
		this.assertRefuses({ SpeakerLayout.read(OrbitaTest.recording) }, "a sound file");
		this.assertEquals(SpeakerLayout.read(this.writeText("a.xls", "azimuth\n30\n-30\n")).size, 2)
	}

	test_limits {
		var many = { |text| (text ! 100000).join };
		[
			["define_loudspeakers 2" ++ many.(" 1"), "512"],
			["/speakers/az" ++ many.(" 1"), "512"],
			["/speaker/99999999999/aed 0 0 1", "512"],
			["speakers:\n" ++ many.("- channel: 1\n"), "512"],
			["speakers: " ++ many.("["), "too long"],
			["speakers:\n" ++ ("- " ! 100).join, "nested"]
		].do { |case| this.assertRefuses({ this.read(case[0]) }, case[1]) }
	}

	test_aDamagedFileGivesALayoutOrOneOfOurErrors {
		var samples = this.class.samples.put(\session, this.class.session);
		samples.asSortedArray.do { |pair| this.assertSurvivesDamage(pair[1], this.read(_)) }
	}
}
