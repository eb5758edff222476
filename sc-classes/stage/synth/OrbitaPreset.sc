// The settings of a ChaosSynth as a text file.
OrbitaPreset {
	*format { ^OrbitaLines("ChaosSynth preset", "preset", 1, 65536) }

	*write { |path, settings| this.format.write(path, OrbitaSynthSettings.names.collect { |name| [name, OrbitaLines.word(settings[name])] }) }

	// Returns the names and values of all settings, with the default for each that the file leaves out.
	*read { |path|
		var values = OrbitaSynthSettings.new.asEvent;
		this.format.read(path, { |name, text, where|
			name = OrbitaCheck.choice(where + "name", name, OrbitaSynthSettings.names);
			values[name] = OrbitaSynthSettings.check(where, name, OrbitaLines.value(text))
		});
		^values.getPairs
	}
}
