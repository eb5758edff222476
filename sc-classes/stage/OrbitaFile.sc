// Reading and replacing the files that users name.
OrbitaFile {
	*absolute { |path|
		path = if(path.isKindOf(PathName)) { path.fullPath } { path };
		if(path.beginsWith("~/")) { path = Platform.userHomeDir +/+ path.drop(2) };
		^if(PathName(path).isAbsolutePath) { path } { File.getcwd +/+ path }
	}

	*refuse { |what, path, cause| ^OrbitaError.raise("%: \"%\" %", what, path, cause) }

	// Returns the absolute path of a file that is there.
	*checkExists { |what, path|
		path = this.prCheckName(what, path);
		if(File.exists(path).not) { this.refuse(what, path, "is missing: there is no such file.") };
		^path
	}

	// Returns the absolute path of a file that is to be written.
	*checkFolder { |what, path|
		path = this.prCheckName(what, path);
		if(File.exists(path.dirname).not) {
			OrbitaError.raise("%: the folder \"%\" is missing. Make it first.", what, path.dirname)
		};
		^path
	}

	*readBytes { |what, path, mostBytes|
		var file, bytes;
		path = this.checkExists(what, path);
		file = File(path, "rb");
		if(file.isOpen.not) { this.refuse(what, path, "cannot be read. Check its permissions.") };
		// One byte more than is allowed tells enough, as sizes past 2 GB do not fit an Integer.
		bytes = Int8Array.newClear(if(file.length.inclusivelyBetween(0, mostBytes)) { file.length + 1 } { mostBytes + 1 });
		file.read(bytes);
		file.close;
		if(bytes.size > mostBytes) { this.refuse(what, path, "is too large: the limit is % bytes.".format(mostBytes)) };
		^bytes
	}

	// Takes UTF-8, or UTF-16 with a byte-order mark, and any line ending.
	*readText { |what, path, mostBytes|
		var bytes = this.readBytes(what, path, mostBytes), start = bytes.keep(3).as(Array) & 255;
		bytes = case
			{ start == #[239, 187, 191] } { bytes.drop(3) }
			{ start.keep(2) == #[255, 254] } { this.prFromUTF16(bytes, 1) }
			{ start.keep(2) == #[254, 255] } { this.prFromUTF16(bytes, 0) }
			{ bytes };
		if(bytes.includes(0)) { this.refuse(what, path, "is no text: it has a zero byte. Save it as UTF-8.") };
		^String.fill(bytes.size, { |i| bytes[i].asAscii }).replace("\r\n", "\n").tr($\r, $\n)
	}

	// Where to write a file until it is whole.
	*partialPathFor { |path| ^path.dirname +/+ "." ++ OrbitaScratch.uniqueName ++ ".part" }

	// In one step, so that the earlier file is there until the new one is.
	*replace { |what, partialPath, path|
		if(Pipe.argv(["mv", "-f", partialPath, path], "r").close != 0) { this.refuse(what, path, "cannot be replaced.") }
	}

	*writeText { |what, path, text|
		var partialPath = this.partialPathFor(path = this.checkFolder(what, path)), file = File(partialPath, "wb");
		if(file.isOpen) { file.write(text); file.close };
		protect {
			if(File.exists(partialPath).not or: { File.fileSize(partialPath) != text.size }) {
				this.refuse(what, path, "cannot be written. Check the folder's permissions, and that the disk has room.")
			};
			this.replace(what, partialPath, path)
		} {
			File.delete(partialPath)
		}
	}

	*prCheckName { |what, path|
		if((path.isString or: { path.isKindOf(PathName) }).not) { OrbitaCheck.refuse(what, path, "a String that names a file") };
		path = this.absolute(path);
		if(File.exists(path +/+ ".")) { this.refuse(what, path, "is a folder, not a file.") };
		^path
	}

	// `high` is the place of the high byte in each pair.
	*prFromUTF16 { |bytes, high|
		var result = Int8Array(bytes.size * 2), first;
		forBy(2, bytes.size - 2, 2, { |i|
			var code = (bytes[i + high] & 255 << 8) | (bytes[i + 1 - high] & 255), more;
			if(code >> 10 == 54) { first = code & 1023 } {
				if(code >> 10 == 55) { code = (first ? 0 << 10) + (code & 1023) + 65536 };
				more = #[128, 2048, 65536].count(code >= _);
				result.add(#[0, 192, 224, 240][more] | (code >> (6 * more)));
				more.reverseDo { |place| result.add(128 | (code >> (6 * place) & 63)) }
			}
		});
		^result
	}
}
