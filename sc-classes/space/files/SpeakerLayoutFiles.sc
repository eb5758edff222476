// Reading and writing layouts.
+ SpeakerLayout {
	*read { |path, front = \y, columns, separator, decimal, headerLine|
		front = OrbitaCheck.choice("SpeakerLayout read front", front, #[x, y]);
		^OrbitaLayoutFile.read(path, front, columns, [separator, decimal, headerLine])
	}

	write { |path|
		path = OrbitaFile.checkFolder("SpeakerLayout", path);
		switch(path.basename.splitext[1].asString.toLower,
			"json", { OrbitaFile.write("SpeakerLayout", path, OrbitaIEMFile.textOf(this)) },
			"csv", {
				OrbitaLayoutCheck.hasSpeakers("write, as CSV", this);
				OrbitaLayoutTable.write(this, path)
			},
			{ OrbitaFile.refuse("SpeakerLayout", path, "must end in .json or .csv.") }
		)
	}
}
