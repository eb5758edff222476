// Where the plugin binaries are, and what to tell the user when they are not there.
OrbitaPlugin {
	classvar mostWires = 0;

	*initClass { StartUp.add(this) }

	*doOnStartUp {
		this.prExposeToServers;
		this.faults.do(_.warn)
	}

	*servers { ^#[scsynth, supernova] }

	// The kind of server that booting would start.
	*defaultServer {
		^if(Server.program.basename.contains("supernova")) { \supernova } { \scsynth }
	}

	// The folder that holds sc-classes.
	*root { ^this.filenameSymbol.asString.dirname.dirname.dirname }

	*version { ^File.readAllString(this.root +/+ "VERSION").stripWhiteSpace }

	*hasSource { ^File.exists(this.root +/+ "CMakeLists.txt") }

	// What is wrong with the binaries that servers would find.
	*faults {
		var paths = this.servers.collect(this.find(_)).flatten;
		if(paths.isEmpty) { ^[this.missingMessage(this.defaultServer)] };
		^paths.collect(this.mismatchOf(_)).reject(_.isNil)
	}

	// nil if the binary has the version of the classes.
	*mismatchOf { |path|
		var version = this.versionOf(path);
		var found = if(version.isNil) { "an earlier version" } { "version" + version };
		^if(version != this.version) {
			"Orbita's plugin % has %, and the classes have version %. Delete that file. %"
			.format(path.cs, found, this.version, this.cure)
		}
	}

	// How to get the binaries that belong to these classes.
	*cure {
		^if(this.hasSource) {
			"Evaluate Orbita.build, which builds and installs the plugins, and reboot the server."
		} {
			"Install the whole ZIP or package for your computer, "
			"or run scripts/install in a checkout, and reboot the server."
		}
	}

	// Whether a server of this kind would find the binary. `folders` are its ugenPluginsPath, if
	// it has one.
	*isInstalled { |kind, folders| ^this.find(kind, folders, 1).notEmpty }

	// The paths of the binaries that it would find.
	*find { |kind, folders, most = inf|
		var stem = if(kind == \supernova) { "Orbita_supernova" } { "Orbita" };
		var names = [stem ++ ".so", stem ++ ".scx"], found = Set.new;
		folders = if(folders.isString) { [folders] } { folders ?? { this.prDefaultFolders } };
		folders.do { |folder| this.prSearch(folder.standardizePath, names, 6, found, most) };
		^found.asArray.sort
	}

	// What a binary says of itself, or nil for one from before 0.2.0.
	*versionOf { |path|
		var bytes = OrbitaFile.readBytes("Orbita's plugin", path, 100000000, String);
		var mark = "Orbita plugin version ", start = bytes.find(mark), end;
		if(start.isNil) { ^nil };
		start = start + mark.size;
		end = (start .. start + 40).detect { |i| "0123456789.".includes(bytes[i] ? $ ).not };
		^bytes.copyRange(start, (end ? start) - 1)
	}

	*check { |kind, folders|
		if(this.isInstalled(kind, folders).not) {
			OrbitaError(this.missingMessage(kind, folders)).throw
		}
	}

	// Only a server that this sclang has started is known to search this computer's folders.
	*checkFor { |server|
		if(server.pid.notNil) { this.check(this.defaultServer, server.options.ugenPluginsPath) }
	}

	*missingMessage { |kind, folders|
		var cure = if(folders.isNil) { this.cure } {
			"Add the folder that holds it to ugenPluginsPath, which is %.".format(folders)
		};
		^"Orbita's plugin binary for % is missing, so its UGens are not installed. %"
		.format(kind, cure)
	}

	// scsynth's own message about this does not name the option. A render raises it by itself.
	*warnOfWires { |who, numChannels, alternative|
		var needed = numChannels + 8, options = Server.default.options;
		if(needed > options.numWireBufs and: { numChannels > mostWires }) {
			mostWires = numChannels;
			"%: to play % channels live, set s.options.numWireBufs = % (it is %) "
			"before the server boots, or use %."
			.format(who, numChannels, needed.nextPowerOfTwo, options.numWireBufs, alternative).warn
		}
	}

	*usedBy { |synthDef|
		var folder = this.root +/+ "sc-classes";
		^synthDef.children.any { |ugen| ugen.class.filenameSymbol.asString.beginsWith(folder) }
	}

	*prDefaultFolders {
		^("SC_PLUGIN_PATH".getenv ? "").split(Platform.pathDelimiter).reject(_.isEmpty)
		++ this.prExtensionFolders
	}

	*prExtensionFolders { ^[Platform.userExtensionDir, Platform.systemExtensionDir] }

	*prSearch { |folder, names, depth, found, most|
		names.do { |name|
			if(File.exists(folder +/+ name)) { found.add(File.realpath(folder +/+ name)) }
		};
		if(depth == 0 or: { found.size >= most }) { ^this };
		this.prFoldersIn(folder).do { |inner|
			if(found.size < most and: { this.prIsSearched(inner) }) {
				this.prSearch(inner, names, depth - 1, found, most)
			}
		}
	}

	*prFoldersIn { |folder|
		"\\[*?{".do { |wildcard| folder = folder.escapeChar(wildcard) };
		^(folder +/+ "*/").pathMatch
	}

	// The servers pass over folders of these names.
	*prIsSearched { |folder| ^#[help, ignore].includes(folder.basename.toLower.asSymbol).not }

	// Servers search only the Extensions folders. If the classes were included from elsewhere, the
	// servers that this sclang starts are shown the binaries beside them.
	*prExposeToServers {
		var folder = this.root +/+ "plugins", others = "SC_PLUGIN_PATH".getenv;
		if(this.servers.any { |kind| this.isInstalled(kind) }.not) {
			if(others.size > 0) { folder = others ++ Platform.pathDelimiter ++ folder };
			"SC_PLUGIN_PATH".setenv(folder)
		}
	}
}
