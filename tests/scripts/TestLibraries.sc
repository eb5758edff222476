// How the build comes by libmysofa. Its downloads are pointed at a folder, and never go online.
TestLibraries : OrbitaTest {
	configure { |... options|
		var url = "file://" ++ this.temp("server");
		var result = OrbitaShell.run(
			"env", "-u", "MYSOFA_PATH", "-u", "ZLIB_PATH",
			"cmake", "-S", OrbitaTest.checkout, "-B", this.temp("build"), "-DSYSTEM_LIBRARIES=OFF",
			"-DSC_PATH=" ++ ("SC_PATH".getenv ? ""), "-DMYSOFA_URL=" ++ url, "-DZLIB_URL=" ++ url,
			*options
		);
		// CMake wraps its warnings.
		^this.assertSucceeds(result).replace("\n  ", " ")
	}

	installsHead {
		^File.readAllString(this.temp("build/cmake_install.cmake")).contains("kemar.sofa")
	}

	// The build is only configured, so the files can be empty.
	writeFiles { |folder, names|
		names.split($ ).do { |name|
			File.mkdir(this.temp(folder +/+ name).dirname);
			this.writeText(folder +/+ name, "")
		};
		^this.temp(folder)
	}

	zlibSources { ^"adler32.c inffast.c inflate.c inftrees.c uncompr.c zutil.c" }

	test_aFailedDownloadIsTriedOnceAndSourceTreesThenServe {
		var mysofa = this.writeFiles("my sofa",
			"share/MIT_KEMAR_normal_pinna.sofa src/hdf/btree.c src/hdf/dataobject.c "
			"src/hdf/fractalhead.c src/hdf/gcol.c src/hdf/gunzip.c src/hdf/superblock.c "
			"src/hrtf/reader.c src/hrtf/tools.c"
		);
		var zlib = this.writeFiles("z lib", this.zlibSources);
		this.assertMentions(this.configure, ["download failed", "RoomBinaural", "MYSOFA_PATH"]);
		this.assert(this.installsHead.not, "no head is installed");
		this.assert(this.configure.contains("Downloading").not, "it does not try again");
		this.assertMentions(this.configure("-DDOWNLOAD=ON"), ["Downloading"]);
		this.assertMentions(this.configure("-DMYSOFA_PATH=" ++ zlib), ["has no src/hrtf/reader.c"]);
		this.assertMentions(this.configure("-DMYSOFA_PATH=" ++ mysofa), ["lacks zlib"]);
		this.assertMentions(this.configure("-DZLIB_PATH=" ++ zlib), ["libmysofa:" + mysofa]);
		this.assert(this.installsHead, "the head is installed")
	}

	test_aDownloadWithOtherBytesIsThrownAway {
		this.writeFiles("server", this.zlibSources
			+ "LICENSE gzguts.h inffast.h inffixed.h inflate.h inftrees.h zconf.h zlib.h zutil.h"
		);
		this.assertMentions(this.configure, ["pinned hash"]);
		this.assert(File.exists(this.temp("build/downloads/ZLIB")).not, "the files are gone")
	}
}
