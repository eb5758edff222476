// The sclang half of scripts/freeze.
{
	var lines = OrbitaInterface.lines, folder = OrbitaInterface.folder +/+ Orbita.version;
	var broken = OrbitaInterface.broken(OrbitaInterface.stored, lines);
	if(broken.notEmpty) {
		OrbitaError.raise("These promises would be broken:\n\t%", broken.join("\n\t"))
	};
	File.use(OrbitaInterface.path, "w", _.write(lines.join("\n") ++ "\n"));
	if(File.exists(folder).not) {
		thisProcess.interpreter.executeFile(OrbitaInterface.folder +/+ "store.scd").value(folder)
	}
}
