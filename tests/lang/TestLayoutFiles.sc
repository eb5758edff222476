// Each sample has a speaker 2 m to the left on output 1, one 3 m ahead on output 4 that is 6 dB
// down, and, where the format has them, a subwoofer on output 6.
TestLayoutFiles : OrbitaTest {
	*samples {
		^(
			iem: "{\"LoudspeakerLayout\": {\"Name\": \"a \\\"hall\\\"\", \"Loudspeakers\": [\n"
			"{\"Azimuth\": 0, \"Elevation\": 0, "
			"\"Radius\": 3, \"IsImaginary\": false, \"Channel\": 4, \"Gain\": 0.501187},\n"
			"{\"Azimuth\": 0, \"Elevation\": -90, "
			"\"Radius\": 1, \"IsImaginary\": true, \"Channel\": 4, \"Gain\": 0},\n"
			"{\"Azimuth\": -270.0, \"Elevation\": 0.0, "
			"\"Radius\": 2e0, \"IsImaginary\": false, \"Channel\": 1, \"Gain\": 1.0}\n]},\n"
			"\"Decoder\": {\"SubwooferChannel\": 6, \"Matrix\": [[0.1, -2e-3], []]}}\n",
			generic: "// by hand\n{\"GenericLayout\": {\"Elements\": [{\"azimuth\": \"90\", "
			"\"elevation\": 0, \"radius\": 2, \"channel\": 1}, /* front */\n"
			"\t{\"Azimuth\": 360, \"Elevation\": 0, \"Radius\": 3, "
			"\"Channel\": 4, \"Gain\": 0.501187,},]}, \"Decoder\": {\"SubwooferChannel\": 6}}",
			legacy: "<?xml version=\"1.0\"?>\n<SpeakerSetup Name=\"a > b\"><Ring>\n"
			"<Speaker Azimuth=\"0\" Zenith=\"0\" Radius=\"3\" OutputPatch=\"4\" Gain=\"-6\" "
			"DirectOut=\"0\"/>\n"
			"<Speaker Azimuth='270' Zenith='0' Radius='2' LayoutIndex='2' OutputPatch='1'/>\n"
			"<Speaker Azimuth=\"0\" Zenith=\"0\" Radius=\"1\" OutputPatch=\"6\" DirectOut=\"1\"/>\n"
			"</Ring><triplet id1=\"1\"/></SpeakerSetup>",
			version3: "<SPEAKER_SETUP VERSION=\"3.3.0\">\n"
			"<SPEAKER_4 STATE=\"normal\" GAIN=\"-6.0\" DIRECT_OUT_ONLY=\"0\">\n"
			"<POSITION X=\"0\" Y=\"3\" Z=\"0\"/></SPEAKER_4>\n"
			"<!-- <SPEAKER_2/> -->\n"
			"<SPEAKER_1 GAIN=\"0\"><POSITION X=\"-2\" Y=\"0\" Z=\"-4e-9\"/></SPEAKER_1>\n"
			"<SPEAKER_6 DIRECT_OUT_ONLY=\"1\"><POSITION X=\"1\" Y=\"1\" Z=\"0\"/></SPEAKER_6>\n"
			"</SPEAKER_SETUP>",
			version4: "<SPEAKER_SETUP SPEAKER_SETUP_VERSION=\"4.0.0\">\n"
			"<SPEAKER_GROUP CARTESIAN_POSITION=\"(0, 1, 0)\">\n"
			"<SPEAKER SPEAKER_PATCH_ID=\"4\" IO_STATE=\"normal\" "
			"GAIN=\"-6\"\n CARTESIAN_POSITION=\"(0, 2, 0)\"/>\n"
			"<SPEAKER_GROUP CARTESIAN_POSITION=\"(-1, 0, 1)\" YAW=\"0\">\n"
			"<SPEAKER SPEAKER_PATCH_ID=\"1\" CARTESIAN_POSITION=\"(-1, -1, -1)\"/>\n"
			"<SPEAKER SPEAKER_PATCH_ID=\"6\" DIRECT_OUT_ONLY=\"1\" "
			"CARTESIAN_POSITION=\"(0, 0, 0)\"/>\n"
			"</SPEAKER_GROUP></SPEAKER_GROUP></SPEAKER_SETUP>",
			polar: "speaker,azi,elev,dist,gain (dB),sub\n4,0,0,3,-6,0\n1,-270,0,2,0,0\n6,,,,0,1\n",
			sheet: "Hall plan\n\nName;Channel;X [cm];Y [cm];Z [cm];Trim;LFE\n"
			"L;1;-200,0;0;0;0;FALSE\n\"C; top\";4;0;300,0;0;-6,0;FALSE\nSub;6;0;0;0;0;TRUE\n",
			units: "Output\tAzimuth\tDistance\tGain\tSubwoofer\n-\t(rad)\t(mm)\t\t\n"
			"1\t1.5707963268\t2000\t1\t0\n4\t0\t3000\t0.501187\t0\n6\t0\t0\t1\t1\n"
		)
	}

	read { |text ... args| ^SpeakerLayout.read(this.writeText("hall.txt", text), *args) }

	assertIsTheHall { |layout, name|
		this.assertEquals(
			[layout.channels, layout.subwoofers, layout.numChannels], [[0, 3], [5], 6], name
		);
		this.assertClose(
			layout.positions.flat ++ layout.gains, [0, 2, 0, 3, 0, 0, 1, -6.dbamp], 1e-6, name
		)
	}

	test_everyFormatByItsContentInAnyEncoding {
		var bytes = { |numbers| numbers.collectAs(_.asAscii, String) };
		this.class.samples.keysValuesDo { |name, text|
			[
				text,
				bytes.([239, 187, 191]) ++ text.replace("\n", "\r\n"),
				"\n  \n" ++ text.replace("\n", "\r")
			].do { |each| this.assertIsTheHall(this.read(each), name) };
			File.use(
				this.temp("wide"), "wb",
				_.write(Int8Array.newFrom([255, 254] ++ [text.ascii, 0].flop.flat))
			);
			this.assertIsTheHall(SpeakerLayout.read(this.temp("wide")), name)
		}
	}

	test_ambDec {
		var text = "# add_spkr no 1 1 1\n/version 3\n/dec/speakers 2\n/speakers/{\n"
			"add_spkr  LF  2.0  90.0  0.0  system:playback_7\n\tadd_spkr\tUP\t3\t0\t90 # top\n/}\n"
			"/end\n";
		this.assertClose(this.read(text).positions.flat, [0, 2, 0, 0, 0, 3], 1e-9, "AmbDec");
		this.assertRefuses(
			{ this.read(text.replace("speakers 2", "speakers 3")) }, "line 3", "lists 2"
		);
		this.assertRefuses({ this.read(text.replace("\t90 #", " #")) }, "line 6", "UP", "elevation")
	}

	test_csvAxesLabelsAndNoHeader {
		this.assertEquals(this.read("speaker,x,y,z\n1,1,2,3\n").positions, [[2.0, -1.0, 3.0]]);
		this.assertEquals(this.read("speaker,x,y,z\n1,1,2,3\n", \x).positions, [[1.0, 2.0, 3.0]]);
		this.assertEquals(this.read("speaker,azimuth\nL,30\nR,-30\n").channels, [0, 1]);
		this.assertEquals(this.read("channel,azimuth\n0,30\n2,-30\n").channels, [0, 2]);
		this.assertRefuses({ this.read("1,30,0,2\n2,-30,0,2\n") }, "no header", "columns");
		this.assertClose(
			this.read(
				"1,30,0,2\n2,-30,0,2\n", \y, #[speaker, azimuth, elevation, distance]
			).azimuths,
			[30, -30], 1e-9, "columns"
		)
	}

	// The point is where SpatGRIS's own quaternion puts it.
	test_aTurnedGroup {
		var layout = this.read(
			"<SPEAKER_SETUP><SPEAKER_GROUP YAW=\"30\" PITCH=\"20\" ROLL=\"10\">"
			"<SPEAKER SPEAKER_PATCH_ID=\"1\" CARTESIAN_POSITION=\"(0.1, "
			"0.2, 0.3)\"/></SPEAKER_GROUP></SPEAKER_SETUP>"
		);
		this.assertClose(
			layout.positions[0], [-0.2212128, -0.1074797, 0.2819805], 1e-6, "yaw, pitch and roll"
		)
	}

	test_whatIsWrittenIsReadAlike {
		var odd = SpeakerLayout({ { 9.0.rand2 } ! 3 } ! 5, [7, 0, 3, 12, 4], [1, 0.25, -1, 0, 2])
			.withSubwoofers([1]).withArray('a "b",\\ é', [12, 0]).withArray(\c, [3]);
		(OrbitaHalls.all.values ++ [
			odd, this.read(this.class.samples[\version3]), SpeakerLayout.ring(512)
		]).do { |layout|
			#["hall.json", "hall.CSV"].do { |name|
				var again = layout.write(this.temp(name)) !? {
					SpeakerLayout.read(this.temp(name))
				};
				var facts = { |each|
					[
						each.channels, each.subwoofers, each.gains.asFloat, each.arrayNames,
						each.matrix
					]
				};
				this.assertEquals(facts.(again), facts.(layout), name);
				this.assertClose(again.positions.flat, layout.positions.flat, 1e-9, name)
			}
		};
		odd.write(this.temp("hall.json"));
		this.assertEquals(
			this.temp("hall.json")
				.parseJSONFile["LoudspeakerLayout"]["Loudspeakers"].collect(_["Channel"]),
			#["1", "4", "5", "8", "13"], "another parser"
		);
		SpeakerLayout.ambisonic(3).write(this.temp("hall.json"));
		this.assertEquals(SpeakerLayout.read(this.temp("hall.json")), SpeakerLayout.ambisonic(3))
	}

	test_faultsAreNamed {
		var samples = this.class.samples;
		[
			[
				\iem, "\"Channel\": 1", "\"Channel\": 4", "speaker 3 (line 4)", "output, 4",
				"speaker 1 (line 2)"
			],
			[\iem, "\"Radius\": 3, ", "", "speaker 1 (line 2)", "no Radius"],
			[\iem, "-270.0", "NaN", "line 4", "NaN"],
			[\iem, "\"Channel\": 1", "\"Channel\": 0", "line 4", "1 to 1024"],
			[\iem, "0.501187},", "0.501187}", "line 3", "a comma"],
			[\iem, "LoudspeakerLayout", "Other", "only a decoder"],
			[\iem, "\"Decoder\"", "\"Orbita\": {\"Version\": 2}, \"Decoder\"", "version 2"],
			[\version3, " Y=\"3\"", "", "SPEAKER_4 (line 2)", "no Y"],
			[\version3, "SPEAKER_6", "SPEAKER_1", "line 6", "line 5"],
			[\version3, "</SPEAKER_4>", "", "line 7", "broken"],
			[\version3, "SPEAKER_SETUP", "svg", "<svg>"],
			[\version4, "(0, 2, 0)", "(0, 2)", "speaker 4 (line 3)", "2 coordinates"],
			[\legacy, "Zenith='0'", "Zenith='up'", "speaker 1 (line 4)", "Zenith"],
			[\polar, "1,-270,0,2", "1,-270,,2", "line 3", "no elevation"],
			[\polar, "1,-270", "4,-270", "line 3", "line 2"],
			[\polar, "-270", "left", "SpeakerLayout", "line 3", "left"],
			[\polar, "azi", "where", "needs an azimuth"],
			[\polar, " (dB)", "", "gain_db"], [\polar, ",3,", ",-3,", "line 2", "negative"]
		].do { |case|
			this.assertRefuses(
				{ this.read(samples[case[0]].replace(case[1], case[2])) }, *case.drop(3)
			)
		};
		this.assertRefuses({ this.read(" \n") }, "empty");
		this.assertRefuses({ SpeakerLayout.read(this.temp("none.json")) }, "none.json", "missing");
		this.assertRefuses({ SpeakerLayout.stereo.write(this.temp("hall.xml")) }, ".json or .csv")
	}

	test_limits {
		var rows = { |count|
			"speaker,azi\n" ++ Array.fill(count, { |i| "%,%\n".format(i + 1, i / 2) }).join
		};
		this.assertEquals(this.read(rows.(512)).size, 512);
		[513, 50000].do { |count| this.assertRefuses({ this.read(rows.(count)) }, "512") };
		this.assertRefuses({ this.read("{\"a\": " ++ String.fill(100000, $[)) }, "nested", "32");
		this.assertRefuses({ this.read(("<a>" ! 100000).join) }, "nested", "32");
		this.assertRefuses({ this.read("x,y\n" ++ ("1," ! 500000).join) }, "line 2", "8192");
		#["/* ", "\\\""].do { |opening|
			this.assertRefuses({ this.read("{\"a\": " ++ (opening ! 300000).join) }, "broken")
		};
		this.assertRefuses({ this.read(String.fill(2097153, ${)) }, "too large")
	}

	test_aDamagedFileGivesALayoutOrOneOfOurErrors {
		this.class.samples.asSortedArray.do { |pair|
			this.assertSurvivesDamage(pair[1], this.read(_))
		}
	}
}
