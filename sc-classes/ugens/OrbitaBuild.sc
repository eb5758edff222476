// Builds the plugins from the source beside the classes, and installs them. CMake gets its
// arguments as they are, with no shell between.
OrbitaBuild {
	classvar isBusy = false;
	var action, onFailure;

	*new { |scSource, action, onFailure| ^super.newCopyArgs(action, onFailure).init(scSource) }

	init { |scSource|
		var root = OrbitaPlugin.root, folder = root +/+ "build/ignore/quark";
		var prefix = Platform.userExtensionDir, cmake;
		if(isBusy) { OrbitaError.raise("Orbita.build is running already. Wait until it ends.") };
		if(OrbitaPlugin.hasSource.not) {
			OrbitaError.raise("Orbita.build: % has no C++ source. %", root, OrbitaPlugin.cure)
		};
		scSource = scSource !? { this.prCheckSource(scSource) };
		cmake = this.prFindProgram("cmake");
		if(cmake.isNil) { OrbitaError.raise("Orbita.build: CMake is missing. %", this.prNeeds) };
		isBusy = true;
		"Orbita: building the plugins, which takes a minute or two.".postln;
		this.run([
			[cmake, "-S", root, "-B", folder, "-DDOWNLOAD=ON", "-DSC_PATH=" ++ (scSource ? "")],
			[cmake, "--build", folder, "--parallel", "2"],
			[cmake, "--install", folder, "--component", "plugins", "--prefix", prefix]
		])
	}

	prNeeds {
		^"The build needs CMake, make, GCC or Clang, and SuperCollider's plugin headers. "
		"On Debian and Ubuntu, run: "
		"sudo apt install cmake make g++ supercollider-dev libmysofa-dev. "
		"Elsewhere, download the source of SuperCollider % and give Orbita.build its folder."
		.format(Main.version)
	}

	prCheckSource { |path|
		var header = "include/plugin_interface/SC_PlugIn.h";
		if(path.isString or: { path.isKindOf(PathName) }) { path = OrbitaFile.absolute(path) };
		if(path.isString.not or: { File.exists(path +/+ header).not }) {
			OrbitaCheck.refuse("Orbita.build scSource", path,
				"the folder of SuperCollider's source, which has include/plugin_interface")
		};
		^path
	}

	// A program that is started from the Dock has few folders on its PATH.
	prFindProgram { |name|
		var folders = ("PATH".getenv ? "").split(Platform.pathDelimiter), paths;
		if(thisProcess.platform.name == \osx) {
			folders = folders
			++ #["/opt/homebrew/bin", "/usr/local/bin", "/Applications/CMake.app/Contents/bin"]
		};
		paths = folders.collect { |folder| [folder +/+ name, folder +/+ name ++ ".exe"] };
		^paths.flatten.detect(File.exists(_))
	}

	run { |commands|
		commands.first.unixCmd(OrbitaCallback(this, \prAfterCommand, commands.drop(1)))
	}

	prAfterCommand { |remaining, status|
		case
			{ status != 0 } { this.prFail }
			{ remaining.notEmpty } { this.run(remaining) }
			{ this.prFinish }
	}

	prFinish {
		var folder = Platform.userExtensionDir +/+ "Orbita";
		isBusy = false;
		"Orbita: the plugins are installed. Boot the server, or reboot it.".postln;
		if(File.exists(folder +/+ "heads/kemar.sofa").not) {
			"Orbita: RoomBinaural and headphones will not work, as the build could not get "
			"libmysofa. Go online, or install it (sudo apt install libmysofa-dev), "
			"and evaluate Orbita.build again.".warn
		};
		action.value(folder)
	}

	prFail {
		var text = "Orbita.build failed; CMake's lines above say why. " ++ this.prNeeds;
		var error = OrbitaError(text);
		isBusy = false;
		if(onFailure.isNil) { error.reportError } { onFailure.value(error) }
	}
}
