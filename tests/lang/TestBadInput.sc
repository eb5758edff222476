// Each error names the argument, its value and what is allowed.
TestBadInput : OrbitaTest {
	assertGraphRefuses { |function ... words|
		this.assertRefuses({ SynthDef(\bad, function) }, *words)
	}

	test_paths {
		var users = [
			{ |path| SynthDef(\bad, { PanW.ar(DC.ar, path: path) }) },
			{ |path| SynthDef(\bad, { PanPath.ar(4, DC.ar, path: path) }) },
			{ |path| ChaosPan(path, { DC.ar }) }
		];
		users.do { |use|
			this.assertRefuses({ use.([]) }, "path", "empty", "1 to 1024");
			this.assertRefuses({ use.([0, -1]) }, "path", "index 1", "-1", "whole number");
			this.assertRefuses({ use.([0, 1.5]) }, "path", "1.5", "whole number");
			this.assertRefuses({ use.([0, \left]) }, "path", "left", "whole number");
			this.assertRefuses({ use.([0 / 0]) }, "path", "nan", "whole number");
			this.assertRefuses({ use.(0 ! 1025) }, "1025", "1024")
		};
		this.assertGraphRefuses({ PanPath.ar(4, DC.ar, path: [0, 4]) }, "path", "4", "from 0 to 3");
		this.assertGraphRefuses({ PanPath.ar(0, DC.ar) }, "numChans", "0", "from 1");
		this.assertRefuses(
			{ ChaosPan.randomPath(5, 2, 4) }, "highest", "5 different channels", "from 6"
		)
	}

	test_names {
		this.assertRefuses({ ChaosSystem(\logistik) }, "logistik", "\\logistic", "\\teagerUnit");
		this.assertRefuses({ ChaosSystem(\henon, (r: 1)) }, "parameter", "'r'", "\\a, \\b");
		this.assertRefuses({ ChaosSystem(\teager, (r: 1)) }, "'r'", "no parameters");
		this.assertRefuses({ Pchaos(3) }, "system", "3", "ChaosSystem");
		this.assertGraphRefuses(
			{ PanW.ar(DC.ar, law: \linear) }, "law", "linear", "\\power, \\cosine, \\sine"
		);
		this.assertGraphRefuses({ MapChaos.kr(\tent, curve: \wobbly) }, "curve", "wobbly", "\\sin");
		this.assertRefuses({ ChaosSeries([0, 1], 1, \wobbly) }, "curve", "wobbly", "\\sin");
		this.assertRefuses(
			{ ChaosPan([0], { |freq| DC.ar }).lane(\frq, 1) }, "frq", "\\pos", "\\freq"
		);
		this.assertRefuses(
			{ ChaosPan([0], { DC.ar }).goOnce(\longest) }, "longest", "\\min, \\max, \\mean"
		);
		this.assertRefuses({ ChaosScore().server_(\jack) }, "jack", "\\scsynth, \\supernova")
	}

	test_durations {
		[0, -1, 0 / 0, inf].do { |dur|
			this.assertGraphRefuses({ MapChaos.kr(\tent, dur) }, "dur", dur.asString, "positive");
			this.assertRefuses(
				{ ChaosSeries([0, 1, 2], [1, dur]) },
				"duration at index 1", dur.asString, "positive"
			);
			this.assertRefuses({ ChaosSeries([0, 1]).withDuration(dur) }, dur.asString, "positive");
			this.assertRefuses(
				{ ChaosPan([0], { DC.ar }).goOnce(dur) }, "length", dur.asString, "positive"
			);
			this.assertRefuses(
				{ ChaosPan([0], { DC.ar }).lane(\pos, ChaosSystem.tent, dur) }, "dur", "positive"
			);
			this.assertRefuses(
				{ ChaosScore().render(this.temp("a.wav"), dur) },
				"duration", dur.asString, "positive"
			)
		};
		this.assertRefuses({ ChaosPan([0], { DC.ar }, -1) }, "fadeTime", "-1");
		this.assertRefuses({ ChaosPan([0], { DC.ar }).goLoop(0, 1) }, "repeats", "1 or more");
		this.assertRefuses({ ChaosPan([0], { DC.ar }).goOnce }, "no lane has an end", "seconds")
	}

	test_values {
		this.assertRefuses({ ChaosSystem.logistic(0 / 0) }, "r", "nan", "number");
		this.assertRefuses({ ChaosSystem(\logistic, nil, [0.1, 0.2]) }, "init", "1 value");
		this.assertRefuses({ ChaosSystem.teager(0, 1) }, "init", "other than 0");
		this.assertRefuses({ ChaosSystem.tent.orbit(-1) }, "orbit", "-1", "whole number");
		this.assertRefuses({ ChaosSystem.tent.orbit(1e9) }, "10000000");
		this.assertRefuses({ Pchaos(\tent, 1) }, "lo", "hi", "both");
		this.assertRefuses({ ChaosSeries([]) }, "values");
		this.assertRefuses({ ChaosSeries([0, inf]) }, "value at index 1", "inf");
		this.assertRefuses({ ChaosSeries(ChaosSystem.tent, size: 1e8) }, "size", "10000000");
		this.assertRefuses(
			{ ChaosPan([0], { DC.ar }).lane(\pos, "left") }, "\\pos", "left", "ChaosSeries"
		);
		this.assertGraphRefuses({ PanW.ar(DC.ar, Dseq([0])) }, "pos", "control-rate");
		this.assertGraphRefuses({ PanW.ar(nil) }, "in", "nil", "signal")
	}

	test_files {
		var text = this.writeText("words.wav", "These are words.");
		var empty = this.writeText("nothing.wav", "");
		this.assertRefuses({ ChaosPan([0], this.temp("gone.wav")) }, "gone.wav", "missing");
		this.assertRefuses({ ChaosPan([0], text) }, "words.wav", "cannot be read", "WAV");
		this.assertRefuses({ ChaosPan([0], empty) }, "nothing.wav", "cannot be read");
		this.assertRefuses({ ChaosPan([0], text.dirname) }, "folder");
		this.assertRefuses({ ChaosPan([0], \noise) }, "source", "noise", "function")
	}

	test_scores {
		var score = { ChaosScore().add(0, ChaosPan((0..9), { DC.ar })) };
		this.assertRefuses({ score.().render(this.temp("a.mp3"), 1) }, "a.mp3", ".flac");
		this.assertRefuses({ score.().render(this.temp("gone/a.wav"), 1) }, "gone", "missing");
		this.assertRefuses({ score.().render(this.temp("a.flac"), 1) }, "FLAC", "10", "1 to 8");
		this.assertRefuses({ score.().render(this.temp("a.aiff"), 3000) }, "4 GiB", ".w64");
		this.assertRefuses({ score.().render(this.temp("a.wav")) }, "needs a duration", "no end");
		this.assertRefuses(
			{ ChaosScore().render(this.temp("a.wav")) }, "needs a duration", "nothing"
		);
		this.assertRefuses({ score.().add(-1, ()) }, "time", "-1");
		this.assertRefuses({ score.().add(0, 5) }, "item", "5", "Pattern");
		this.assertRefuses(
			{ ChaosScore().add(0, (instrument: \gone)).render(this.temp("a.wav"), 1) },
			"gone", "SynthDef"
		);
		this.assertRefuses(
			{ ChaosScore().add(0, Pbind(\dur, 0, \freq, \rest)).render(this.temp("a.wav"), 1) },
			"dur", "positive"
		);
		this.assertEquals(PathName(this.temp("")).files.size, 0, "nothing is left behind")
	}

	test_aSeriesTooLongForASynthDefNamesTheWayOut {
		this.assertGraphRefuses(
			{ ChaosSeries(ChaosSystem.tent, size: 2002).kr }, "2001", "2000", "asBuffer"
		)
	}
}
