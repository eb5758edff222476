// Reading and writing layouts.
+ SpeakerLayout {
	*read { |path, front = \y, columns, separator, decimal, headerLine, ports, bus|
		^OrbitaLayoutFormats.read(path, (
			front: OrbitaCheck.choice("SpeakerLayout read front", front, #[x, y]),
			columns: columns,
			dialect: [separator, decimal, headerLine],
			ports: ports !? { OrbitaCheck.flag("SpeakerLayout read ports", ports) },
			bus: bus !? { OrbitaCheck.whole("SpeakerLayout read bus", bus, 1) }
		))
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
