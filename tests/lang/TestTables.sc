// Tables as phones, sensors and DAWs write them.
TestTables : OrbitaTest {
	read { |text ... args| ^ChaosSeries.read(this.writeText("log.txt", text), *args) }

	// The series from a column of these times.
	readTimes { |times, unit, order, name = "time"|
		var rows = times.collect { |time, i| "%;%\n".format(time, i) };
		^this.read(name ++ ";x\n" ++ rows.join, \x, 0, nil, nil, nil, nil, nil, unit, order)
	}

	assertWarnsOnce { |function ... words|
		var warnings = OrbitaPostedWarnings.during { 2.do(function) };
		this.assertEquals(warnings.size, 1, warnings.asString);
		this.assertMentions(warnings.join, words ++ ["log.txt"])
	}

	test_commentsAndSpaces {
		var rows = "1 0.25 300\n2 -1.5 410\n4 3 520\n";
		[
			"# t x y\n" ++ rows, "#t x y\n" ++ rows, "% t x y\n" ++ rows, "t x y\n" ++ rows,
			"# Columns: t x y\n" ++ rows, "# t, x, y\n" ++ rows, "t (s)  x [m]  y\n" ++ rows,
			"# a remark, \"open\n" ++ ("# one more\n" ! 300).join ++ "# t x y\n# ---\n" ++ rows,
			"# t x y\n" ++ rows.replace(" ", "\t"), "#\tt\tx\ty\n" ++ rows.replace(" ", "\t"),
			"# t,x,y\n" ++ rows.replace(" ", ","), "#t;x;y\n" ++ rows.replace(" ", ";"),
			"t x y\n" ++ rows.replace(".", ","), "t x y\n" ++ rows.replace("\n", ";\n"),
			"   t    x   y \n   1 \t0.25 300 # on\n# off\n#3 9 9\n  2 -1.5\t410  \n4 3 520\n# end",
			"# t x\n1 1 0.25\n2 2 -1.5\n3 4 3", "t x note\n1 0.25 \"a b\"\n2 -1.5 c\n4 3 d",
			"#,t,x\n1,1,0.25\n2,2,-1.5\n3,4,3", "take,t,x\n#1,1,0.25\n#2,2,-1.5\nlast,4,3",
			"Exported,today\n#,t,x\n1,1,0.25\n2,2,-1.5\n3,4,3",
			"note,t,x\ntake 1 of 2 a,1,0.25\ntake 2 of 2 b,2,-1.5\ntake 3 of 2 c,4,3"
		].do { |text|
			this.assertEquals(
				this.read(text, \x, \t), ChaosSeries([0.25, -1.5, 3], [1, 2]).translate(1), text.cs
			)
		};
		this.assertEquals(this.read("# t x y\n" ++ rows, \y, nil, nil, nil, $ ).values,
			[300, 410, 520]);
		this.assertEquals(ChaosCSV.read(this.writeText("a.csv", "# t,x\n1.5,2")).names, ["t", "x"])
	}

	test_spacesBetweenColumnsOrThousands {
		this.assertRefuses({ this.read("0 110\n5 165\n7 220") }, "log.txt", "several columns");
		this.assertWarnsOnce({
			this.assertEquals(this.read("5 165\n7 220", 1).values, [165, 220])
		}, "line 1", "separator");
		this.assertEquals(this.read("5 165\n7 220", 0, nil, nil, nil, $;).values, [5165, 7220]);
		this.assertEquals(this.read("level\n5 165\n7 220").values, [5165, 7220]);
		this.assertEquals(this.read("level\n5 165,5\n7 220,5").values, [5165.5, 7220.5]);
		this.assertEquals(this.read("5 165\n980\n7 220").values, [5165, 980, 7220]);
		this.assertEquals(this.read("0.5 ,165\n7 ,220", 1).values, [165, 220]);
		this.assertRefuses({ this.read("500 Hz\n2 kHz") }, "line 1")
	}

	test_aWaitLongerThanTheDataIsAnOrigin {
		var path = this.temp("late.csv"), late = ChaosSeries([0, 1]).translate(90);
		this.assertEquals(this.readTimes([1990, 1991, 1994]).times, [0, 1, 4]);
		this.assertEquals(this.readTimes([3, 4, 6]).times, [3, 4, 6]);
		this.assertEquals(this.readTimes([-3, 4]).times, [0, 7]);
		late.write(path);
		this.assertEquals([ChaosSeries.read(path), ChaosSeries.read(path, \value, \time)], late ! 2)
	}

	test_timeStamps {
		[
			["1650000000.99", "1650000001.005"], ["1650000000,99", "1650000001,005"],
			["1650000000990", "1650000001005"], ["1650000000990000", "1650000001005000"],
			["1650000000990000007", "1650000001005000007"],
			["1.65000000099E12", "1.650000001005E12"]
		].do { |times| this.assertClose(this.readTimes(times).times, [0, 0.015], 1e-12, times) };
		[[\ns], [nil, nil, "uptime_ns"], [nil, nil, "elapsedNanos"]].do { |args|
			this.assertClose(
				this.readTimes(["86000000000000", "86000250000000"], *args).times, [0, 0.25], 1e-12
			)
		};
		this.assertRefuses({ this.readTimes(["86000000000000"]) }, "line 2", "timeUnit")
	}

	test_units {
		this.assertEquals(this.readTimes([0, 250], \ms).times, [0, 0.25]);
		this.assertEquals(this.readTimes([0, 2], \h).times, [0, 7200]);
		this.assertWarnsOnce({
			this.assertEquals(this.readTimes([0, 250], name: "t (ms)").times, [0, 250])
		}, "timeUnit: 'ms'");
		this.assertRefuses({ this.readTimes([0], \weeks) }, "timeUnit", "\\ms")
	}

	test_datesAndClocks {
		var day = 86400;
		[
			["2024-02-28", "2024-03-01", 2 * day], ["1900-02-28", "1900-03-01", day],
			["1999-12-31", "2000-03-01", 61 * day], ["2023/12/30", "2024/1/2", 3 * day],
			["2023-11", "2024-01", 61 * day], ["20230131", "20230201", day],
			["30.11.2023", "1.12.2023", day], ["2023. 11. 30.", "2023. 12. 01.", day],
			["30/11/2023", "01/12/2023", day], ["12/31/99", "1/1/00", day],
			["31 Dec 2023", "January 2nd, 2024", 2 * day], ["30-Sep-23", "01-Oct-23", day],
			["2023-05-01T10:00", "2023-05-01T10:01", 60], ["2023-05-01", "2023-05-01 00:00:02", 2],
			["2023-05-01 10:00:59.75", "2023-05-01 10:01:00,5", 0.75],
			["2023-10-29T02:30:00+02:00", "2023-10-29T02:10:00+0100", 2400],
			["2023-05-01T23:00:00-03:30", "2023-05-02T03:00:00Z", 1800],
			["2023-05-01 10:00:00 +0200 CEST", "2023-05-01 08:00:01 UTC", 1],
			["20230501T235959Z", "20230502T000001Z", 2], ["20230501235959", "20230502000001", 2],
			["5/1/2023 11:59 AM", "5/1/2023 12:01 PM", 120],
			["Mon, 01 May 2023 10:00:00 GMT", "Mon May  1 12:00:03 CEST 2023", 3],
			["23:59:58", "00:00:01.5", 3.5], ["10:00:00:250", "10:00:01:000", 0.75],
			["0:00.000", "1:02.500", 62.5], ["0:00", "75:10", 4510], ["0:00:00", "26:00:00", 93600]
		].do { |case|
			this.assertClose(this.readTimes(case.keep(2)).times, [0, case[2]], 1e-9, case.cs)
		}
	}

	// POSIX gives the seconds since 1970 from the year and the day of the year.
	test_everyMonthOfTwoCenturies {
		var dates = [], seconds = [];
		(1971..2170).do { |year|
			var isLeap = year % 4 == 0 and: { year % 100 != 0 or: { year % 400 == 0 } };
			var firsts = [0, 31, 28 + isLeap.binaryValue, 31, 30, 31, 30, 31, 31, 30, 31, 30];
			var y = year - 1900;
			firsts.integrate.do { |day, month|
				dates = dates.add("%-%-01".format(year, month + 1));
				seconds = seconds.add(86400.0 * (
					day + (y - 70 * 365) + (y - 69 div: 4) - (y - 1 div: 100) + (y + 299 div: 400)
				))
			}
		};
		this.assertClose(this.readTimes(dates).times, seconds - seconds[0], 0, "times")
	}

	test_aDateAndATimeInTwoCells {
		var rows = "2023-05-01 23:59:50 1\n2023-05-02 00:00:10 2";
		[
			["date time x\n" ++ rows, \time], ["date time x\n" ++ rows, \date],
			["stamp x\n" ++ rows, \stamp], ["date,time,x\n" ++ rows.replace(" ", ","), \time]
		].do { |case| this.assertEquals(this.read(case[0], \x, case[1]), ChaosSeries([1, 2], 20)) }
	}

	test_whatIsInDoubtIsToldWithItsRemedy {
		var dates = ["3/4/2023", "4/4/2023"], clocks = ["0:00", "2:30"];
		this.assertRefuses({ this.readTimes(dates) }, "log.txt", "line 2", "dateOrder");
		this.assertEquals(this.readTimes(dates, order: \dmy).duration, 86400);
		this.assertEquals(this.readTimes(dates, order: \mdy).duration, 31 * 86400);
		this.assertWarnsOnce({
			this.assertEquals(this.readTimes(clocks).duration, 150)
		}, "timeUnit");
		this.assertEquals(this.readTimes(clocks, \min).duration, 9000);
		[
			[["2023-02-28", "2023-02-29"], "no such day"], [["10:00:00", "10:00:01:24"], "no time"],
			[["2023-02-28", "10:00:00"], "alike"], [["1900-01-01", "2000-01-01"], "limit"],
			[["2023-02-28", "soon"], "Write"], [["1", "soon"], "Write"]
		].do { |case|
			this.assertRefuses({ this.readTimes(case[0]) }, "log.txt", "line 3", case[1])
		};
		this.assertRefuses({ this.readTimes([0, 2, 1]) }, "log.txt", "line 4", "Sort");
		this.assertRefuses({ this.read("[{\"x\": [4, 5, 6]}]") }, "log.txt", "JSON", "CSV")
	}

	test_gapsAndRepeatedTimes {
		var text = "t,x\n0,1\n1,\n2,2\n2,9\nNaN,9\n3,#N/A\n5,3\n6,null\n7,";
		this.assertWarnsOnce({
			this.assertEquals(this.read(text, \x, \t), ChaosSeries([1, 2, 3], [2, 3]))
		}, "line 3", "6 rows", "(5)", "repeated (1)");
		this.assertEquals(this.read("x\n1\nNA\n2\n3"), ChaosSeries([1, 2, 3], [2, 1]));
		this.assertEquals(
			this.read("x,d,c\n1,2,sin\n-,3,exp\n2,1,step\n3", \x, nil, \d, \c),
			ChaosSeries([1, 2, 3], [5, 1], [\sin, \step])
		);
		this.assertRefuses({ this.read("t,x\n0,1\n1,NA\n2,oops\n3,4\n4,5", \x, \t) }, "line 4");
		this.assertRefuses({ this.read("t,x\n0,NA\n1,NA", \x, \t) }, "line 2", "another column")
	}

	test_ourOwnFileAfterAnotherProgramHasSavedIt {
		var head = "time,value,duration,curve,orbita_version\n", end = "\n11.0,2.0,,,";
		var series = ChaosSeries([1, 2], 2, \sin).translate(9);
		this.assertEquals(this.read(head ++ "9.0,1.0,2.0,SIN,1.0" ++ end), series);
		this.assertEquals(this.read(head ++ "9.0,1.0,2.0,sin," ++ end), series);
		this.assertRefuses({ this.read(head ++ "9,1,2,round,1" ++ end) }, "line 2", "no curve")
	}

	test_theNewestRowFirst {
		this.assertEquals(
			this.readTimes(["2023-05-04", "2023-05-02", "2023-05-01"]),
			ChaosSeries([2, 1, 0], [86400, 172800])
		)
	}

	test_envelopesOfReaper {
		var pan = "<PANENV2\nACT 1 -1\nVIS 1 1 1\n"
		"PT 8 -1 1\nPT 9 0.5 2 0 1\nPT 11 1 0\nPT 11 0\n>\n";
		var volume = "  <VOLENV2\n    PT 0 0 4\n    PT 1 1 3\n    PT 2 0 0\n  >\n";
		var project = "<REAPER_PROJECT 0.1 \"7.0\"\n<TRACK\n" ++ volume ++ pan ++ ">\n>\n";
		var series = ChaosSeries([-1, 0.5, 1, 0], [1, 2, 1e-9], [\hold, \sin, \lin]).translate(8);
		var phases = (0..10) / 10, line = this.read(project, 0);
		this.assertEquals([this.read(pan), this.read(project, "PANENV2")], series ! 2);
		this.assertClose(phases.collect(line.at(_)), phases.cubed, 0.03, "a fast end");
		this.assertClose(
			(phases + 1).collect(line.at(_)), (1 - phases).cubed, 0.03, "a fast start"
		);
		this.assertRefuses({ this.read(project) }, "1 for PANENV2 on line 8");
		this.assertRefuses({ this.read(pan.replace("0.5", "half")) }, "log.txt", "line 5");
		this.assertWarnsOnce({ this.read(pan.replace("0.5 2", "0.5 5")) }, "line 5", "straight");
		this.assertSurvivesDamage(project, this.read(_, 1))
	}

	test_aDamagedLogGivesASeriesOrOneOfOurErrors {
		[
			"# t x\n# note\n2023-05-01 10:00:00.5 1\n2023-05-02 10:00:00 NA\n"
			"2023-05-03 10:00:07 3\n",
			"t;x\n13/05/23 1:00 PM;1\n14/05/23 1:00 PM;2\n", "t,x\n1650000000990,1\n1650000001005,2"
		].do { |text| this.assertSurvivesDamage(text, this.read(_, 1, 0)) }
	}

	test_wordsOfAPresetAsPeopleTypeThem {
		var read = { |line, name|
			var path = this.writeText("a.preset", "Orbita ChaosSynth preset, version 1\n" ++ line);
			ChaosSynth.read(path).get(name)
		};
		#["TRUE", "True", "yes", "ON", "\"true\"", "1"].do { |word|
			this.assertEquals(read.("legato = " ++ word, \legato), true, word)
		};
		#["FALSE", "False", "No", "off"].do { |word|
			this.assertEquals(read.("Legato\t=\t" ++ word, \legato), false, word)
		};
		#["Rossler", "ROSSLER", "\\rossler", "'rossler'"].do { |word|
			this.assertEquals(read.("SYSTEM = " ++ word, \system), \rossler, word)
		};
		this.assertEquals(read.("volume = −4.5", \volume), -4.5);
		this.assertRefuses({ read.("decay = 1,250") }, "line 2", "1,250");
		this.assertRefuses({ read.("decay = 1\nDecay = 2") }, "line 3", "twice")
	}
}
