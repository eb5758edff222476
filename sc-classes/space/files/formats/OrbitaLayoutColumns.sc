// What the columns of a layout's CSV file mean, from their names, and their units.
OrbitaLayoutColumns {
	// `found` has for each role its column's index and unit.
	// `labels` is the index of the column that names the speakers, or nil.
	var file, found, <arrays, <labels;

	*new { |file, names, width|
		^super.newCopyArgs(file, IdentityDictionary.new, []).init(names, width)
	}

	init { |names, width|
		var words;
		if(names.isNil) {
			file.refuseFormat(
				"is in no format that Orbita knows, and as a CSV table it has no header. Add one, "
				"or name the columns, such as columns: [\\speaker, \\azimuth, \\elevation].")
		};
		names = OrbitaLayoutCheck.list("read columns, a name for each", names, width);
		names = names.collect(_.asString);
		words = names.collect { |name|
			name.toLower.select { |char| char.ascii > 0 and: char.isAlphaNum }
		};
		names.do { |name, i|
			if(name.beginsWith("array:")) { arrays = arrays.add(name.drop(6) -> i) }
		};
		this.prNames.pairsDo { |role, choices|
			choices.split($|).detect { |choice| this.prFind(role, choice, words).notNil }
		};
		if(found[\azimuth].isNil and: { found[\x].isNil or: found[\y].isNil }) {
			file.refuseFormat(
				"is in no format that Orbita knows. As a CSV table it has the columns %, but a "
				"layout needs an azimuth, or x and y.",
				names.keep(12).collect(_.keep(40)).join(", "))
		};
		labels = words.detectIndex("^(?:speaker)?(?:name|label)$".matchRegexp(_)) ? this[\output];
		if(found[\azimuth].notNil and: { found[\elevation].isNil }) { this.prDoubtHeights(words) }
	}

	roles { ^found.keys.asArray.sort }
	at { |role| ^found[role] !? (_[0]) }
	forget { |role| found.removeAt(role) }
	isGainUnclear { ^found[\gain][1] == "" }

	isInRadians { |role| ^found[role][1].beginsWith("rad") }

	convert { |role, number|
		var unit = found[role][1];
		^case
			{ unit == "db" } { number.dbamp }
			{ this.isInRadians(role) } { number.raddeg }
			{ number * ((cm: 0.01, mm: 0.001, ft: 0.3048, feet: 0.3048)[unit.asSymbol] ? 1) }
	}

	prDoubtHeights { |words|
		words.detect("^(?:z$|height|zenith|colat|inclin|theta|polar)".matchRegexp(_)) !? { |word|
			file.doubt("has azimuths but no elevations, so its column % is passed over and all "
				"speakers are at the height of the ears. Add a column named elevation.", word)
		}
	}

	// The names of each role, the most telling first.
	prNames {
		^[
			output: "output|out|channel|chan|ch|patch|canal|kanal|"
				"speaker|loudspeaker|spk|spkr|ls|id|index|number|nr|no|n",
			azimuth: "azimuth|azimut|azim|azi|az",
			elevation: "elevation|elev|ele|el",
			distance: "distance|dist|radius|rad|r|d",
			x: "x|posx|positionx|xpos",
			y: "y|posy|positiony|ypos",
			z: "z|posz|positionz|zpos|height",
			gain: "gain|trim",
			subwoofer: "subwoofer|issubwoofer|sub|lfe",
			imaginary: "imaginary|isimaginary",
			version: "orbitaversion"
		]
	}

	prFind { |role, choice, words|
		var units = "deg|degs|degrees?|rad|radians?|m|meters?|metres?|cm|mm|ft|feet|"
			"db|lin|linear|number|nr|no|id|";
		var pattern = "^(?:speaker)?%(?:in)?(%)$".format(choice, units);
		var indices = words.selectIndices(pattern.matchRegexp(_)), unit;
		if(indices.isEmpty) { ^nil };
		if(indices.size > 1) {
			file.refuse(nil, "has two columns for the %: numbers % and %.",
				role, indices[0] + 1, indices[1] + 1)
		};
		unit = words[indices[0]].findRegexp(pattern)[1] !? (_[1]) ? "";
		if(choice == "trim" and: unit.isEmpty) { unit = "db" };
		found[role] = [indices[0], unit];
		^found[role]
	}
}
