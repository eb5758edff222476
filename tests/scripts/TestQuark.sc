// The repository as a quark, from a local git URL.
TestQuark : OrbitaInstallTest {
	// A repository of the files as they are now, committed or not.
	install {
		var repository = this.temp("Orbita");
		this.assertSucceeds(OrbitaShell.run(
			"sh", "-ec",
			"mkdir \"$1\"; tar -C \"$0\" --exclude=./build --exclude=./out --exclude=./.git "
			"-cf - . | tar -C \"$1\" -xf -
			cd \"$1\"; git init -q; git add .; "
			"git -c user.name=Test -c user.email=test@example.invalid commit -qm Test",
			OrbitaTest.checkout, repository
		));
		^this.assertSucceeds(this.sclang("Quarks.install(%)".format(("file://" ++ repository).cs)))
	}

	// SuperCollider's own Git class takes no quote in a path.
	home { ^this.temp("a home") }

	copyToExtensions {
		File.mkdir(this.extensions);
		OrbitaShell.run("cp", "-RL", OrbitaPlugin.root, this.extensions +/+ "Orbita")
	}

	build { |before = "nil"|
		^this.sclang(
			before
				++ "; { var result; Orbita.build(nil, { result = 0 }, { |error| result = error });
			while { result.isNil } { 0.2.wait }; if(result != 0) { result.throw } }.value"
		)
	}

	test_itGivesClassesAndHelpAndThenBuildsItsPlugins {
		this.assertMentions(this.install, ["Orbita.build"]);
		this.assertMentions(
			this.sclang(
				"[SCDoc.documents[\"Guides/Orbita\"].title, 'TestQuark'.asClass, "
				"Orbita.check].postln"
			)[1],
			["Orbita, nil, false", "missing", "Orbita.build"]
		);
		this.assertFails(
			this.build("\"PATH\".setenv(\"/none\")"), "CMake is missing", "apt install"
		);
		this.assertFails(this.build("\"CXX\".setenv(\"/none\")"), "Orbita.build failed", "g++");
		this.assertFails(this.sclang("Orbita.build(\"~/\")"), "scSource", "SuperCollider's source");
		this.assertSucceeds(this.build);
		this.assertRenders;
		this.assertHasHead;
		this.assertFails(
			OrbitaShell.run(
				"env", "-u", "XDG_DATA_HOME", "-u", "XDG_CONFIG_HOME", "HOME=" ++ this.home,
				OrbitaTest.checkout +/+ "scripts/install"
			),
			"quark", "twice"
		);
		this.assertSucceeds(this.sclang("Quarks.uninstall(\"Orbita\")"));
		this.assertIsGone
	}

	test_itRefusesToJoinTheZip {
		this.copyToExtensions;
		this.assertMentions(this.install, ["installed already", this.extensions]);
		this.assertSucceeds(this.sclang("Orbita.version"))
	}

	test_aZipThatJoinsItIsExplained {
		this.install;
		this.copyToExtensions;
		this.assertFails(this.sclang("1"), "Orbita_is_installed_twice", "remove_the_other")
	}
}
