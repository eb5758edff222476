TestHelp : OrbitaTest {
	*setUpClass { SCDoc.verbosity = 0; SCDoc.indexAllDocuments(true) }

	test_everyPublicClassAndMethodIsDocumented {
		this.assert(OrbitaManual.publicClasses.includes(ChaosPan), "the classes are found");
		OrbitaManual.publicClasses.do { |class|
			var entry = SCDoc.documents["Classes/" ++ class.name];
			if(this.assert(entry.isUndocumentedClass.not, "% has a help file".format(class))) {
				entry.indexUndocumentedMethods;
				this.assertEquals(
					entry.undoccmethods.asArray ++ entry.undocimethods,
					[],
					"undocumented in %".format(class)
				);
				this.assert(
					OrbitaManual.codeBlocks(entry.fullPath).notEmpty,
					"% has an example".format(class)
				)
			}
		}
	}

	test_theOverviewLeadsToEveryPage {
		var overview = OrbitaManual.folder +/+ "Guides/Orbita.schelp";
		var links = OrbitaManual.nodes(SCDoc.parseFileFull(overview), \LINK).collect(_.text);
		var pages = OrbitaManual.pages.reject(_ == overview).collect { |page|
			page.dirname.basename +/+ page.basename.splitext[0]
		};
		this.assertEquals(pages.reject(links.includesEqual(_)), [])
	}

	// SCDoc only posts its complaints, so they are read from another sclang.
	test_everyPageRendersWithoutAWarningOrADeadLink {
		var script = this.writeText("render.scd", "{ |folder|
			SCDoc.verbosity = 0;
			SCDoc.documents.select { |entry| "
			"entry.fullPath.asString.beginsWith(OrbitaPlugin.root) }.do { |entry|
				if(entry.isUndocumentedClass.not) "
				"{ SCDoc.parseAndRender(entry); \"rendered\".postln }
			}
		}");
		var said = OrbitaShell.run(
			OrbitaTest.checkout +/+ "scripts/lib/sclang", "--extension", OrbitaPlugin.root, script
		)[1];
		this.assertEquals(said.findAll("rendered").size, OrbitaManual.pages.size, said);
		this.assert("WARNING|ERROR".matchRegexp(said).not, said)
	}
}
