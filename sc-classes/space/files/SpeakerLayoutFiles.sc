// Reading and writing layouts.
+ SpeakerLayout {
	*read { |path, front = \y, columns, separator, decimal, headerLine|
		^OrbitaLayoutFile.read(path, OrbitaCheck.choice("SpeakerLayout read front", front, #[x, y]), columns, [separator, decimal, headerLine])
	}

	write { |path|
		path = OrbitaFile.checkFolder("SpeakerLayout", path);
		switch(path.basename.splitext[1].asString.toLower,
			"json", { OrbitaFile.write("SpeakerLayout", path, OrbitaIEMFile.textOf(this)) },
			"csv", { OrbitaLayoutTable.write(OrbitaLayoutCheck.hasSpeakers("write, as CSV", this), path) },
			{ OrbitaFile.refuse("SpeakerLayout", path, "must end in .json or .csv.") }
		)
	}
}
