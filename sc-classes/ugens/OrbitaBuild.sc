// Builds the plugins from the source beside the classes, and installs them. CMake gets its
// arguments as they are, with no shell between.
OrbitaBuild {
	classvar isBusy = false;
	var action, onFailure;

	*new { |scSource, action, onFailure|
		var root = OrbitaPlugin.root, folder = root +/+ "build/ignore/quark", cmake;
		if(isBusy) { OrbitaError.raise("Orbita.build is running already.") };
		if(OrbitaPlugin.hasSource.not) { OrbitaError.raise("Orbita.build: % has no C++ source. %", root, OrbitaPlugin.cure) };
		scSource = scSource !? { this.prCheckSource(scSource) };
		cmake = this.prFindProgram("cmake") ?? { OrbitaError.raise("Orbita.build: CMake is missing. %", this.prNeeds) };
		isBusy = true;
		"Orbita: building the plugins, which takes a minute or two.".postln;
		^super.newCopyArgs(action, onFailure).prRun([
			[cmake, "-S", root, "-B", folder, "-DSC_PATH=" ++ (scSource ? "")],
			[cmake, "--build", folder, "--parallel", "2"],
			[cmake, "--install", folder, "--component", "plugins", "--prefix", Platform.userExtensionDir]
		])
	}

	*prNeeds {
		^"It needs CMake, make, GCC or Clang, and SuperCollider's plugin headers. On Debian and Ubuntu: "
		"sudo apt install cmake make g++ supercollider-dev. Elsewhere, download the source of SuperCollider % and give Orbita.build its folder."
		.format(Main.version)
	}

	*prCheckSource { |path|
		if(path.isString or: { path.isKindOf(PathName) }) { path = OrbitaFile.absolute(path) };
		if(path.isString.not or: { File.exists(path +/+ "include/plugin_interface/SC_PlugIn.h").not }) {
			OrbitaCheck.refuse("Orbita.build scSource", path, "the folder of SuperCollider's source, which has include/plugin_interface")
		};
		^path
	}

	// A program that is started from the Dock has few folders on its PATH.
	*prFindProgram { |name|
		var folders = ("PATH".getenv ? "").split(Platform.pathDelimiter)
		++ if(thisProcess.platform.name == \osx) { #["/opt/homebrew/bin", "/usr/local/bin", "/Applications/CMake.app/Contents/bin"] };
		^folders.collect { |folder| [folder +/+ name, folder +/+ name ++ ".exe"] }.flatten.detect(File.exists(_))
	}

	prRun { |commands|
		commands[0].unixCmd({ |status|
			case
				{ status != 0 } { this.prFail }
				{ commands.size > 1 } { this.prRun(commands.drop(1)) }
				{ this.prFinish }
		})
	}

	prFinish {
		isBusy = false;
		"Orbita: the plugins are installed. Boot the server, or reboot it.".postln;
		action.value(Platform.userExtensionDir +/+ "Orbita")
	}

	prFail {
		var error = OrbitaError("Orbita.build failed; CMake's lines above say why. " ++ this.class.prNeeds);
		isBusy = false;
		if(onFailure.isNil) { error.reportError } { onFailure.value(error) }
	}
}
