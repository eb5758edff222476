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

	// `kind` is Int8Array or String.
	*readBytes { |what, path, mostBytes, kind = (Int8Array)|
		var file, size, bytes;
		path = this.checkExists(what, path);
		file = File(path, "rb");
		if(file.isOpen.not) { this.refuse(what, path, "cannot be read. Check its permissions.") };
		// One byte more than is allowed tells enough, as sizes past 2 GB do not fit an Integer.
		size = if(file.length.inclusivelyBetween(0, mostBytes)) { file.length } { mostBytes };
		bytes = kind.newClear(size + 1);
		file.read(bytes);
		file.close;
		if(bytes.size > mostBytes) {
			this.refuse(what, path, "is too large: the limit is % bytes.".format(mostBytes))
		};
		^bytes
	}

	// Takes UTF-8, or UTF-16 with a byte-order mark, and any line ending.
	*readText { |what, path, mostBytes|
		var text = this.readBytes(what, path, mostBytes, String), start = text.keep(3).ascii & 255;
		text = case
			{ start == #[239, 187, 191] } { text.drop(3) }
			{ start.keep(2) == #[255, 254] } { this.prFromUTF16(text, 1) }
			{ start.keep(2) == #[254, 255] } { this.prFromUTF16(text, 0) }
			{ text };
		if(text.indexOf(0.asAscii).notNil) {
			this.refuse(what, path, "is no text file: it contains a zero byte. Save it as UTF-8.")
		};
		^this.prWithLineFeeds(text)
	}

	// A name as a part of a path or of an OSC address. Bytes that are not safe there become % and
	// two hexadecimal digits.
	*escape { |name|
		^name.asString.as(Array).collect { |char|
			var isSafe = char.ascii > 0 and: { char.isAlphaNum or: { "-_.".includes(char) } };
			if(isSafe) { char } { "%" ++ (char.ascii & 255).asHexString(2) }
		}.join
	}

	// Where to write a file until it is whole.
	*partialPathFor { |path| ^path.dirname +/+ "." ++ OrbitaScratch.uniqueName ++ ".part" }

	// In one step, so that the earlier file is there until the new one is.
	*replace { |what, partialPath, path|
		var status = Pipe.argv(["mv", "-f", partialPath, path], "r").close;
		if(status != 0) {
			this.refuse(what, path, "cannot be replaced. Check its permissions and its folder's.")
		}
	}

	// `content` is a String or an Int8Array.
	*write { |what, path, content|
		this.writeBy(what, path, { |partialPath|
			var file = File(partialPath, "wb");
			if(file.isOpen) {
				file.write(content);
				file.close
			};
			File.exists(partialPath) and: { File.fileSize(partialPath) == content.size }
		})
	}

	// The function writes to the path that it is given, and returns whether the file is whole.
	*writeBy { |what, path, function|
		var partialPath;
		path = this.checkFolder(what, path);
		partialPath = this.partialPathFor(path);
		protect {
			if(function.value(partialPath).not) {
				this.refuse(what, path, "cannot be written. "
					"Check the folder's permissions, and that the disk has room.")
			};
			this.replace(what, partialPath, path)
		} {
			File.delete(partialPath)
		}
	}

	*prCheckName { |what, path|
		if((path.isString or: { path.isKindOf(PathName) }).not) {
			OrbitaCheck.refuse(what, path, "a String that names a file")
		};
		path = this.absolute(path);
		if(File.exists(path +/+ ".")) { this.refuse(what, path, "is a folder, not a file.") };
		^path
	}

	*prWithLineFeeds { |text|
		var result = String(text.size), from = 0, at;
		while { (at = text.find("\r", false, from)).notNil } {
			if(at > from) { result.addAll(text.copyRange(from, at - 1)) };
			if(text[at + 1] != $\n) { result.add($\n) };
			from = at + 1
		};
		^if(from == 0) { text } { result.addAll(text.drop(from)) }
	}

	// `high` is the place of the high byte in each pair.
	*prFromUTF16 { |bytes, high|
		var result = String(bytes.size * 2), first;
		forBy(2, bytes.size - 2, 2, { |i|
			var code = (bytes[i + high].ascii & 255 << 8) | (bytes[i + 1 - high].ascii & 255);
			var more;
			case
				{ code < 128 } { result.add(code.asAscii) }
				{ code >> 10 == 54 } { first = code & 1023 }
				{
					if(code >> 10 == 55) { code = (first ? 0 << 10) + (code & 1023) + 65536 };
					more = #[128, 2048, 65536].count(code >= _);
					result.add((#[0, 192, 224, 240][more] | (code >> (6 * more))).asAscii);
					more.reverseDo { |place|
						result.add((128 | (code >> (6 * place) & 63)).asAscii)
					}
				}
		});
		^result
	}
}
