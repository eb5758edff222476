// The ZIP and the Debian package, away from the checkout.
TestPackages : OrbitaInstallTest {
	classvar packages;

	*setUpClass {
		var result;
		packages = OrbitaScratch.new;
		result = OrbitaShell.run(
			OrbitaTest.checkout +/+ "scripts/package", packages.pathFor("out")
		);
		if(result[0] != 0) { Error(result[1]).throw }
	}

	*tearDownClass { packages.delete }

	package { |ending|
		^(packages.pathFor("out") +/+ "*" ++ Orbita.version ++ "*." ++ ending).pathMatch.first
	}

	unzip {
		File.mkdir(this.extensions);
		this.assertSucceeds(OrbitaShell.run(
			"cmake", "-E", "chdir", this.extensions, "cmake", "-E", "tar", "xf", this.package("zip")
		))
	}

	test_theZipIsOneFolderThatRendersAndLeavesNothing {
		this.unzip;
		this.assertEquals(OrbitaShell.run("ls", "-A", this.extensions)[1], "Orbita\n");
		this.assertRenders;
		this.assertHasHead;
		File.deleteAll(this.extensions +/+ "Orbita");
		this.assertIsGone
	}

	// dpkg works under a root of its own, so that other tests' sclangs do not see the package.
	test_theDebianPackageRendersAndLeavesNothing {
		var root = this.temp("root"), folder = root ++ Platform.systemExtensionDir +/+ "Orbita";
		var dpkg = { |... words|
			this.assertSucceeds(OrbitaShell.run(
				"dpkg", "--root=" ++ root, "--log=/dev/null",
				"--force-not-root,depends,bad-path", *words
			))
		};
		File.mkdir(root +/+ "var/lib/dpkg");
		dpkg.("--install", this.package("deb"));
		this.assertMentions(
			dpkg.("--status", "supercollider-orbita"), ["supercollider-language", "libstdc++6"]
		);
		File.mkdir(this.extensions);
		OrbitaShell.run("ln", "-s", folder, this.extensions);
		this.assertRenders;
		this.assertHasHead;
		dpkg.("--purge", "supercollider-orbita");
		this.assert(File.exists(folder).not, "the folder is gone")
	}

	test_theBinariesExportOnlyTheirEntryPoints {
		this.unzip;
		["Orbita.so", "Orbita_supernova.so"].do { |name|
			var symbols = OrbitaShell.run(
				"nm", "-D", "--defined-only", "-j", this.extensions +/+ "Orbita/plugins" +/+ name
			)[1];
			this.assertEquals(symbols, "api_version\nload\nserver_type\n", name)
		}
	}

	test_theBinariesNeedOnlyTheRuntime {
		this.unzip;
		["Orbita.so", "Orbita_supernova.so"].do { |name|
			var path = this.extensions +/+ "Orbita/plugins" +/+ name;
			var needed = OrbitaShell.run("readelf", "-d", path)[1].findRegexp("\\[lib[^.]+");
			var others = needed.collect { |match| match[1].drop(4).asSymbol }
			.difference(#['stdc++', 'gcc_s', 'm', 'c', 'pthread']);
			this.assert(needed.notEmpty and: { others.isEmpty }, "% needs %".format(name, others))
		}
	}

	test_classesOfAnotherVersionAreReportedWithTheCure {
		this.unzip;
		File.use(this.extensions +/+ "Orbita/VERSION", "w", _.write("99.0.0\n"));
		this.assertMentions(this.sclang("Orbita.check")[1], [
			"Orbita.so", "has version" + Orbita.version, "99.0.0", "whole ZIP"
		]);
		this.assertFails(this.sclang("Orbita.build"), "no C++ source")
	}
}
