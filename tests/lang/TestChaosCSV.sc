TestChaosCSV : OrbitaTest {
	table { |text ... options| ^ChaosCSV.read(this.writeText("table.csv", text), *options) }

	bytes { |numbers| ^numbers.collectAs(_.asAscii, String) }

	test_formsThatPeopleSave {
		var plain = "name,level\na,0.5\nb,-1234.25\nc,3\n";
		[
			plain, plain.drop(-1), plain.replace("\n", "\r\n"), plain.replace("\n", "\r"),
			plain.replace(",", "\t"), plain.replace(",", " , "),
			this.bytes([239, 187, 191]) ++ plain,
			this.bytes([255, 254] ++ plain.ascii.collect([_, 0]).flat),
			this.bytes([254, 255] ++ plain.ascii.collect([0, _]).flat),
			"sep=;\nname;level\na;0,5\nb;-1234,25\nc;3\n", "name;Level\na;0,5\nb;-1.234,25\nc;3",
			"name;level\na;0,5\nb;−1 234,25\nc;3",
			"\"name\",\"level\"\n\"a, \"\"b\"\"\nc\",\"0,5\"\nb,\"-1234,25\"\nc,\"3\"",
			"name,level\na;b,.5\nb,\"-1,234.25\"\n5\" c,3e0",
			"Levels, take 2\n\nExported 2026-01-01\n,\nname,level\na,0.5\n\nb,-1234.25\n,\nc,3\n\n",
			"name,level\ntext,dB\na,0.5\nb,-1234.25\nc,3\nTotal,-1230.75",
			"name,level,\na,0.5,\nb,-1234.25,\nc,3,\nd,,",
			"level\n0,5\n-1234,25\n3", "Title\nlevel\n0.5\n-1234.25\n3",
			"level,\n0.5,\n-1234.25,\n3,"
		].do { |text|
			this.assertEquals(
				[this.table(text).column(\level), this.table(text).column],
				[0.5, -1234.25, 3] ! 2, text.cs
			)
		}
	}

	test_headers {
		this.assertEquals(this.table("1.5,2\n3,4").names, nil);
		this.assertEquals(this.table("A title\n1.5,2\n3,4").column(0), [1.5, 3]);
		this.assertEquals(this.table("time,440\n0.5,2\n3,4").column("440"), [2, 4]);
		this.assertEquals(this.table("x,y\n1,5\n2,7").column(1), [5, 7]);
		this.assertEquals(this.table("\n2023,2024\n1,5\n2,7", nil, nil, 2).column("2024"), [5, 7]);
		this.assertEquals(this.table("1,5\n2\n2,7").column, [1.5, 2, 2.7])
	}

	test_whatIsAmbiguousIsAnErrorWithItsLineUntilItIsSettled {
		this.assertRefuses({ this.table("\n1,5\n2,7") }, "line 2", "\"1,5\"", "decimal comma");
		this.assertEquals(
			[this.table("1,5\n2,7", $,).column(1), this.table("1,5\n2,7", nil, $,).column],
			[[5, 7], [1.5, 2.7]]
		);
		this.assertRefuses(
			{ this.table("a;b\n1;12\n2;1.234").column(1) }, "line 3", "1.234", "thousand"
		);
		this.assertRefuses(
			{ this.table("a\tb\n1\t1,234").column(1) }, "line 2", "1,234", "thousand"
		);
		this.assertEquals(this.table("a;b\n1;12\n2;1.234", nil, $,).column(1), [12, 1234]);
		this.assertEquals(
			this.table("a;b\n1,5;12\n2;1.234").column(1),
			[12, 1234],
			"another column shows the mark"
		)
	}

	test_aDamagedFileGivesASeriesOrOneOfOurErrors {
		var path = this.temp("series.csv");
		var read = { |text, column| ChaosSeries.read(this.writeText("table.csv", text), column) };
		ChaosSeries([0.5, -2, 3, 1e-7], [1, 0.25, 2], [\sin, -4, \lin]).write(path);
		this.assertSurvivesDamage(File.readAllString(path), read);
		this.assertSurvivesDamage(
			"Tide\n\nday;\"level; m\"\nMon;0,5\nTue;-1.234,25\nWed;3\nTotal;1\n", read.(_, 1)
		)
	}

	test_damageIsAnErrorWithItsLine {
		[
			["a,b\n1,2\n3,x\n5,6\n7,8", "line 3", "\"x\""], ["a,b\n1,NaN\n3,4", "line 2", "NaN"],
			["a,b\n1,oops\n3,4\n5,6", "line 2", "oops"],
			["a,b\nx,about 0.5\ny,4\nz,6", "line 2", "about"],
			["a,b\r\n1,2\r\n3,\r\n5,6", "line 3", "empty"],
			["a,b\n\"x\ny\",2.5\n3,4,5\n5,6", "line 4", "3 cells"],
			["a,b\n1,5,2,5\n3,5,4,5", "line 2", "4 cells"],
			["a;b\n1;2.5\n3;4,5", "line 3", "decimal mark"],
			["a,b\n1,2\n\"3,4", "line 3", "quotation"],
			["a,b", "line 1"], ["\n\n", "empty"], ["a,c\n1,2", "no column \"b\"", "a, c"],
			["b,b\n1,2", "twice"]
		].do { |case|
			this.assertRefuses({ this.table(case[0]).column(\b) }, "table.csv", *case.drop(1))
		};
		this.assertRefuses({ this.table("a,b\n1,2").column }, "several columns");
		this.assertRefuses({ ChaosCSV.read(OrbitaTest.recording) }, "no text")
	}

	test_anyTextGivesNumbersOrOurError {
		300.do {
			var text = String.fill(40.rand, { "0112,,;\t\n\n\n\". -ae".choose }), failure;
			try { this.table(text).column(0) } { |error| failure = error };
			this.assert(
				failure.isNil or: { failure.isKindOf(OrbitaError) },
				"% gave %".format(text.cs, failure !? (_.errorString))
			)
		}
	}

	test_aSeriesFromColumns {
		var path = this.writeText("line.csv", "t;v;d;c\n1;0,5;2;sin\n1,5;2;3;-4,5\n4;1;;");
		this.assertEquals(
			ChaosSeries.read(path, \v, \t), ChaosSeries([0.5, 2, 1], [0.5, 2.5]).translate(1)
		);
		this.assertEquals(
			ChaosSeries.read(path, 1, durs: \d, curves: \c),
			ChaosSeries([0.5, 2, 1], [2, 3], [\sin, -4.5])
		);
		this.assertRefuses({ ChaosSeries.read(path, \t, \v) }, "line 4", "must increase");
		this.assertRefuses({ ChaosSeries.read(path, \v, \c) }, "line 2", "\"sin\" is no time")
	}

	test_writing {
		var path = this.temp("it's $a \"név\".csv");
		[
			ChaosSeries(ChaosSystem.henon, ChaosSystem.tent, [\sin, 1 / 3, \step]).translate(0.1),
			ChaosSeries([1.234]), ChaosSeries([1e-20, 5], 1e-9)
		].do { |series|
			series.write(path);
			this.assertEquals(ChaosSeries.read(path), series)
		};
		ChaosCSV.write(path, [[1.5, 2], ["a;\"b\""]], ["x", "y"], $;, $,);
		this.assertRefuses({ ChaosCSV.write(path, [[inf]]) }, "finite");
		this.assertEquals(File.readAllString(path), "x;y\n1,5;\"a;\"\"b\"\"\"\n2;\n");
		this.assertRefuses(
			{ ChaosSeries.read(this.writeText("new.csv", "time,value,orbita_version\n0,1.5,2")) },
			"version 2"
		)
	}
}
