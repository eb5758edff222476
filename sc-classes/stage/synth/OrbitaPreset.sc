// The settings of a ChaosSynth as a text file: a first line with the format's version, and then
// "name = value" on each line. Reading one runs no code.
OrbitaPreset {
	const version = 1, title = "Orbita ChaosSynth preset, version ", mostBytes = 65536, what = "ChaosSynth preset";

	*write { |path, settings|
		var lines = OrbitaSynthSettings.names.collect { |name|
			"% = %\n".format(name, if(settings[name].isFloat) { OrbitaDouble.code(settings[name]) } { settings[name] })
		};
		OrbitaFile.write(what, path, title ++ version ++ "\n" ++ lines.join)
	}

	// Returns the names and values of all settings, with the default for each that the file leaves out.
	*read { |path|
		var values = OrbitaSynthSettings.new.asEvent, seen = Set.new, lines = this.prLines(path);
		var found = lines.first !? { |line| line[1].findRegexp("(?i)^" ++ title ++ "([0-9]{1,6})$")[1] };
		if(found.isNil) { OrbitaFile.refuse(what, path, "is no preset: it must begin with \"%%\".".format(title, version)) };
		if(found[1].asInteger != version) {
			OrbitaFile.refuse(what, path, "has format version %, and this Orbita reads version %. Update Orbita.".format(found[1], version))
		};
		lines.drop(1).do { |line|
			var where = "% \"%\", line %:".format(what, path, line[0]), parts = line[1].split($=).collect(_.stripWhiteSpace), name;
			if(parts.size != 2) { OrbitaCheck.refuse(where.drop(-1), line[1], "a name, \"=\" and a value") };
			name = OrbitaCheck.choice(where + "name", parts[0], OrbitaSynthSettings.names);
			if(seen.includes(name)) { OrbitaError.raise("% % is set twice.", where, name) };
			seen.add(name);
			values[name] = OrbitaSynthSettings.check(where, name, this.prValue(parts[1]))
		};
		^values.getPairs
	}

	// Pairs of number and text, without comments and empty lines.
	*prLines { |path|
		^OrbitaFile.readText(what, path, mostBytes).split($\n)
		.collect { |line, i| [i + 1, line.split($#).first.stripWhiteSpace] }.reject { |line| line[1].isEmpty }
	}

	*prValue { |text|
		^case
			{ text == "true" } { true }
			{ text == "false" } { false }
			{ OrbitaCheck.spellsNumber(text) } { text.asFloat }
			{ text }
	}
}
