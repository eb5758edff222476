// A temporary folder, made when a path in it is first asked for.
OrbitaScratch {
	var folder;

	// Unlike that of any other process, or of any other call in this one.
	*uniqueName { ^"orbita-%-%".format(thisProcess.pid, UniqueID.next) }

	pathFor { |name|
		if(folder.isNil) {
			folder = PathName.tmp +/+ this.class.uniqueName ++ "-" ++ Date.getDate.stamp;
			if(File.mkdir(folder).not) {
				folder = nil;
				OrbitaError.raise("Orbita cannot make a temporary folder in %.", PathName.tmp)
			}
		};
		^folder +/+ name
	}

	delete {
		folder !? { File.deleteAll(folder) };
		folder = nil
	}
}
