// What scripts/lint finds in sclang, tried on a small checkout of the test's own.
TestLint : OrbitaTest {
	write { |path ... lines|
		File.mkdir(this.temp("checkout" +/+ path).dirname);
		this.writeText("checkout" +/+ path, lines.join("\n") ++ "\n")
	}

	// Returns the exit status and the output.
	lint {
		var script = OrbitaTest.checkout +/+ "scripts/lib/lint-sclang.pl";
		^OrbitaShell.run(script, this.temp("checkout"))
	}

	// The lint fails, and reports these places, as "file:line", and no others.
	assertFinds { |places ... words|
		var result = this.lint;
		var reports = result[1].split($\n).reject(_.isEmpty);
		var found = reports.collect { |report| report.split($:).keep(2).join(":") };
		this.assertFails(result, *words);
		this.assertEquals(found.sort, places.sort, result[1])
	}

	test_cleanCodePasses {
		this.write("sc-classes/base/Low.sc",
			"// High calls other.prFoo.",
			"Low {",
			"	var <price, prCount;",
			"	/* High /* nested */ other.prFoo */",
			"	*new { ^this.prMake }",
			"	prFoo { ^super.prFoo(this.prBar, prCount).print }",
			"	words { ^[$\", \"High \\\" x.prFoo\", $', 'x.prFoo', \\High] }",
			"	later { ^OrbitaCallback(this, \\prFoo, 1) }",
			"	now { ^OrbitaCallback.call(this,",
			"		\\prFoo) }",
			"	chosen { ^this.perform(\\prFoo) }",
			"}");
		this.write("sc-classes/series/csv/Table.sc", "Table : Low { }");
		this.write("sc-classes/space/Hall.sc", "Hall { table { ^Table(Hall, Array) } }");
		this.write("sc-classes/gui/High.sc", "High { }", "+ Hall { plot { ^High(Low) } }");
		this.assertEquals(this.lint, [0, ""])
	}

	test_longLinesAreFound {
		var letters = { |count, letter = "x"| letter.dup(count).join };
		this.write("examples/piece.scd",
			letters.(100),
			letters.(101),
			"\t" ++ letters.(96),
			"\t" ++ letters.(97),
			"//" ++ letters.(98, "é"),
			"//" ++ letters.(99, "é"));
		this.write("tests/released/old.scd", letters.(101));
		this.write("build/Copy.sc", letters.(101));
		this.assertFinds([2, 4, 6].collect { |line| "examples/piece.scd:" ++ line }, "101 columns")
	}

	test_privateMethodsOfOthersAreFound {
		var breaches = [
			"other.prFoo;",
			"this.class.prFoo;",
			"super.new.prInit;",
			"this.prFoo.prBar;",
			"Thing(1).prFoo;",
			"	.prFoo;",
			"notthis.prFoo;",
			"prFoo(other);",
			"list.do(_.prFoo);",
			"[$\", other.prFoo, $\"];",
			"\"http://\" ++ other.prFoo;",
			"OrbitaCallback(other, \\prFoo);",
			"OrbitaCallback(this.class, \\prFoo);",
			"other.perform('prFoo');",
			"var <prFoo;",
			"var size, <>prFoo;"
		];
		var files = ["sc-classes/base/Low.sc", "scripts/lib/run.scd", "tests/lang/TestLow.sc"];
		var places = files.collect { |file|
			this.write(file, "/* A comment", "of two lines. */", *breaches);
			breaches.collect { |breach, index| "%:%".format(file, index + 3) }
		};
		this.assertFinds(places.flatten(1), "prInit is private", "selector \\prFoo", "no getter")
	}

	test_eachLayerMayNameOnlyItselfAndLowerOnes {
		var layers = [
			"base", "ugens", "systems", "series", "space", "stage/model", "stage/engine",
			"stage/live", "stage/players", "stage/nrt", "stage/control", "gui", "compat"
		];
		var uses = layers.collect { |layer, index| "	use% { ^Layer% }".format(index, index) };
		var places = ["sc-classes/compat/inner/Layer.sc:" ++ (layers.indexOfEqual("gui") + 2)];
		layers.do { |layer, index|
			var file = "sc-classes/%/inner/Layer.sc".format(layer);
			this.write(file, "Layer% {".format(index), *(uses ++ ["}"]));
			layers.size.do { |other|
				if(other > index) { places = places.add("%:%".format(file, other + 2)) }
			}
		};
		this.assertFinds(places, "Layer6 is in stage/engine, which stage/model must not use")
	}

	test_everyWayToNameAHigherClassIsFound {
		this.write("sc-classes/gui/High.sc", "High { }", "Higher[slot] : Array { }");
		this.write("sc-classes/base/Low.sc",
			"Low : High { }",
			"+ Higher { size { ^0 } }",
			"Lower { high { ^\\High.asClass } }");
		this.assertFinds((1..3).collect { |line| "sc-classes/base/Low.sc:" ++ line }, "is in gui")
	}

	test_aFolderInNoLayerIsFound {
		var files = ["sc-classes/stage/Loose.sc", "sc-classes/basement/Lost.sc"];
		files.do { |file| this.write(file, "Thing { }") };
		this.assertFinds(files.collect(_ ++ ":1"), "in no layer")
	}
}
