// Settings, presets and the panel.
TestChaosSynth : OrbitaTest {
	unusual {
		^ChaosSynth(\rossler, 7, 99).set(
			\parameter, 4.1, \attack, 1 / 3, \legato, true, \octave, -2, \volume, -20.5,
			\controller, 1
		)
	}

	test_defaults {
		var synth = ChaosSynth.new;
		this.assertEquals([synth.system, synth.voices], [\lorenz, 32]);
		this.assertClose(
			[synth.get(\parameter), ChaosSynth(\vanDerPol).get(\parameter)],
			[28, 2], 1e-9, "parameters"
		);
		this.assertClose(synth.set(\shape, 0.5).get(\parameter), 50, 1e-9, "half way")
	}

	test_aSettingOutOfRangeIsRefusedAndNothingChanges {
		var synth = ChaosSynth.new, before = synth.settings;
		[
			[\attack, 5.1, "0 to 5"], [\decay, 11, "0 to 10"], [\release, -1, "0 to 10"],
			[\volume, 25, "-96 to 24"], [\octave, 0.5, "-4 to 4"],
			[\bendRange, 49, "1 to 48"], [\parameter, 81, "20 to 80"], [\system, \henon, "\\chua"],
			[\loudness, 1, "\\volume"]
		].do { |each|
			this.assertRefuses(
				{ synth.set(\sustain, 0.1, each[0], each[1]) }, each[0].asString, each[2]
			)
		};
		this.assertEquals(synth.settings, before);
		this.assertRefuses({ ChaosSynth(\lorenz, 0) }, "voices", "1 to 256");
		this.assertRefuses({ synth.noteOn(128) }, "note", "0 to 127");
		this.assertRefuses({ ChaosScore().add(0, { DC.ar }, synth) }, "synth", "Pattern")
	}

	test_aPresetComesBackWhole {
		var path = this.temp("my \"$sound\" é.preset");
		this.unusual.save(path);
		this.assertEquals(ChaosSynth.read(path).settings, this.unusual.settings);
		this.assertEquals(ChaosSynth.new.load(path).settings, this.unusual.settings);
		this.assertEquals(
			OrbitaShell.run("ls", "-A", path.dirname)[1].split($\n).size, 2, "nothing else is left"
		)
	}

	test_aPresetOfVersionOneAsEditorsSaveIt {
		var text = "Orbita ChaosSynth preset, version 1\n\n"
			"# Café\n system=chua \nrelease = 2.5  # long\nlegato = true";
		var wide = { |mark, order|
			(mark ++ text.replace("é", "e").ascii.collect { |code| [code, 0][order] }.flat)
				.collectAs(_.asAscii, String)
		};
		[
			text, text.replace("\n", "\r\n"), text.replace("\n", "\r"),
			[239, 187, 191].collectAs(_.asAscii, String) ++ text,
			wide.([255, 254], [0, 1]), wide.([254, 255], [1, 0])
		].do { |variant|
			var synth = this.unusual.load(this.writeText("a.preset", variant));
			this.assertEquals(
				#[system, release, legato, octave].collect(synth.get(_)), [\chua, 2.5, true, 0]
			)
		}
	}

	test_utf16BecomesUTF8 {
		var path = this.writeText(
			"wide", [255, 254, 233, 0, 172, 32, 61, 216, 0, 222].collectAs(_.asAscii, String)
		);
		this.assertEquals(OrbitaFile.readText("text", path, 100), "é€😀")
	}

	test_aDamagedPresetLoadsOrGivesOneOfOurErrors {
		this.unusual.save(this.temp("whole.preset"));
		this.assertSurvivesDamage(File.readAllString(this.temp("whole.preset")), { |text|
			ChaosSynth.read(this.writeText("damaged.preset", text))
		})
	}

	test_aBadPresetIsRefusedAndChangesNothing {
		var synth = this.unusual;
		var load = { |text| synth.load(this.writeText("b.preset", text)) };
		var title = "Orbita ChaosSynth preset, version ";
		this.assertRefuses({ load.("") }, "b.preset", "no preset");
		this.assertRefuses({ load.("0.exit") }, "no preset");
		this.assertRefuses({ load.(title ++ "2\n") }, "version 2", "Update");
		this.assertRefuses(
			{ load.(title ++ "1\nlock = 0\nattack = 0,5") }, "line 3", "0,5", "0 to 5"
		);
		this.assertRefuses({ load.(title ++ "1\nlock = 0.exit") }, "line 2", "lock");
		this.assertRefuses({ load.(title ++ "1\nloudness = 1") }, "line 2", "loudness");
		this.assertRefuses({ load.(title ++ "1\nlock") }, "line 2", "=");
		this.assertRefuses({ load.(title ++ "1\nlock = 1\nlock = 0") }, "line 3", "twice");
		this.assertRefuses({ load.(String.fill(70000, $x)) }, "too large");
		this.assertRefuses({ synth.save(this.temp("gone/a.preset")) }, "gone", "missing");
		this.assertEquals(synth.settings, this.unusual.settings)
	}

	test_thePanelSetsAndFollowsTheSettingsAndDraws {
		var synth = ChaosSynth.new, panel = OrbitaSynthPanel(synth), pictures;
		panel.controls[\volume].valueAction = 0.5;
		panel.controls[\system].valueAction = 3;
		panel.controls[\parameter].valueAction = 1;
		panel.controls[\legato].valueAction = true;
		this.assertEquals(
			#[volume, system, parameter, legato].collect(synth.get(_)), [-36, \rossler, 8, true]
		);
		#[attack, decay, release, glide, delayTime, octave].do { |name|
			[0, 1].do(panel.controls[name].valueAction_(_))
		};
		this.assertClose(
			#[attack, decay, release, glide, delayTime, octave].collect(synth.get(_)),
			[5, 10, 10, 2, 2, 4], 1e-9, "the ends"
		);
		synth.set(\sustain, 0.25);
		pictures = Array.fill(2, { this.pictureOf(panel.window) });
		this.assertEquals(panel.controls[\sustain].value, 0.25);
		this.assert(pictures[0].pixels != pictures[1].pixels, "the attractor moves");
		pictures.do(_.free);
		panel.window.close;
		this.assert(OrbitaLiveRig.await { synth.state.dependants.isEmpty }, "closing it lets go")
	}
}
