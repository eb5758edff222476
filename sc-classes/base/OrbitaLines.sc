// A text file of settings: a first line with the format's version, and then "name = value" on each
// line. Reading one runs no code.
OrbitaLines {
	var what, noun, title, version, mostBytes;

	*new { |what, noun, version, mostBytes|
		^super.newCopyArgs(what, noun, "Orbita %, version ".format(what), version, mostBytes)
	}

	*word { |value| ^if(value.isFloat) { OrbitaDouble.code(value) } { value.asString } }

	// It takes a word as people type it too: in quotes, as a Symbol, or in capitals.
	*value { |word|
		word = word.findRegexp("\\A(?:([\"'])(.*)\\1|\\\\(\\w+))\\z").drop(2).collect(_[1])
		.detect(_.notEmpty) ? word;
		^case
			{ "(?i)\\A(true|yes|on)\\z".matchRegexp(word) } { true }
			{ "(?i)\\A(false|no|off)\\z".matchRegexp(word) } { false }
			{ this.prNumber(word) ?? { this.uncapitalized(word) } }
	}

	// Every name in these files begins with a small letter.
	*uncapitalized { |word|
		if("\\A[A-Z][A-Za-z0-9]*\\z".matchRegexp(word).not) { ^word };
		^if(word == word.toUpper) { word.toLower } { word.keep(1).toLower ++ word.drop(1) }
	}

	// `pairs` are Arrays of a name and the text of its value.
	write { |path, pairs|
		var lines = pairs.collect { |pair| "% = %\n".format(*pair) };
		OrbitaFile.write(what, path, title ++ version ++ "\n" ++ lines.join)
	}

	// The function gets each name and the text of its value, and words for where they stand. A
	// value has an "=" only between quotes.
	read { |path, function|
		var lines = this.prLines(path), seen = Set.new;
		this.prCheckTitle(path, lines.first);
		lines.drop(1).do { |line|
			var where = "% \"%\", line %:".format(what, path, line[0]);
			var parts = line[1].findRegexp("\\A([^=]*)=([^=]*|[^=\"]*\"[^\"]*\"[^=]*)\\z").drop(1)
			.collect { |match| match[1].stripWhiteSpace };
			if(parts.size != 2) {
				OrbitaCheck.refuse(where.drop(-1), line[1], "a name, \"=\" and a value")
			};
			parts[0] = this.class.uncapitalized(parts[0]);
			if(seen.includes(parts[0])) {
				OrbitaError.raise("% % is set twice. Delete one of the lines.", where, parts[0])
			};
			seen.add(parts[0]);
			function.value(parts[0], parts[1], where)
		}
	}

	*prNumber { |word|
		word = word.replace("−", "-");
		^if(OrbitaCheck.spellsNumber(word)) { word.asFloat }
	}

	prCheckTitle { |path, line|
		var found = line !? { line[1].findRegexp("(?i)^" ++ title ++ "([0-9]{1,6})$")[1] };
		if(found.isNil) {
			OrbitaFile.refuse(what, path,
				"is no %: it must begin with \"%%\".".format(noun, title, version))
		};
		if(found[1].asInteger != version) {
			OrbitaFile.refuse(what, path, "has format version %, and this Orbita reads version %. "
				"Update Orbita.".format(found[1], version))
		}
	}

	// Pairs of number and text, without comments and empty lines.
	prLines { |path|
		^OrbitaFile.readText(what, path, mostBytes).split($\n)
		.collect { |line, i| [i + 1, this.prPlain(line.split($#).first)] }
		.reject { |line| line[1].isEmpty }
	}

	// With plain spaces for tabs and for the spaces that do not break.
	prPlain { |text|
		^text.replace(#[194, 160].collectAs(_.asAscii, String), " ").tr($\t, $ ).stripWhiteSpace
	}
}
