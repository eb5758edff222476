// The JSON of the IEM plug-ins. What that format has no place for goes under the key "Orbita",
// which the plug-ins ignore.
OrbitaIEMFile : OrbitaLayoutFile {
	var ambisonicLayout, isOwn;

	*recognises { |text|
		^"(?i)\"(?:LoudspeakerLayout|GenericLayout|Orbita|IsImaginary)\"\\s*+:".matchRegexp(text)
	}

	*textOf { |layout|
		var speakers = layout.allSpeakers.reject(_.isSubwoofer).collect(this.prSpeakerText(_));
		var subs = layout.allSpeakers.select(_.isSubwoofer).collect(this.prSpeakerText(_));
		var arrays = layout.namedArrays.asArray.collect(this.prArrayText(_));
		if(layout.isAmbisonic) {
			^"{\n  \"Orbita\": {\"Version\": %, \"AmbisonicOrder\": %, \"Radius\": %}\n}\n"
			.format(version, layout.order, OrbitaDouble.code(layout.radius))
		};
		^[
			"{",
			"  \"Name\": \"%\",".format(layout),
			"  \"LoudspeakerLayout\": {",
			"    \"Name\": \"%\",".format(layout),
			"    \"Loudspeakers\": %".format(this.prListText(speakers)),
			"  },",
			"  \"Orbita\": {",
			"    \"Version\": %,".format(version),
			"    \"Subwoofers\": %,".format(this.prListText(subs)),
			"    \"Arrays\": %".format(this.prListText(arrays)),
			"  }",
			"}\n"
		].join("\n")
	}

	parse {
		var root, own;
		this.checkCount("\"Azimuth\"");
		root = OrbitaJSON.parse(text, this);
		own = this.prAt(root, \orbita);
		isOwn = own.notNil;
		if(isOwn) {
			this.checkVersion(this.number("Orbita", "Version", this.prAt(own, \version)).asInteger)
		};
		if(this.prAt(own, \ambisonicorder).notNil) {
			ambisonicLayout = SpeakerLayout.ambisonic(
				this.number("Orbita", "AmbisonicOrder", own[\ambisonicorder]),
				this.number("Orbita", "Radius", own[\radius], 2)
			);
			^this
		};
		this.prSpeakerEntries(root).do(this.prAddSpeaker(_, _, false));
		OrbitaJSON.itemsOf(this.prAt(own, \subwoofers)).do(this.prAddSpeaker(_, _, true));
		this.prAddDecodersSubwoofer(this.prAt(this.prAt(root, \decoder), \subwooferchannel));
		OrbitaJSON.itemsOf(this.prAt(own, \arrays)).do(this.prAddArray(_))
	}

	layout { ^ambisonicLayout ?? { super.layout } }

	*prListText { |items|
		^if(items.isEmpty) { "[]" } { "[\n      %\n    ]".format(items.join(",\n      ")) }
	}

	*prSpeakerText { |speaker|
		var position = speaker.position !? { |point|
			"\"Azimuth\": %, \"Elevation\": %, \"Radius\": %, "
			.format(*OrbitaVector.toPolar(point).collect(_.asStringPrec(13)))
		};
		^"{%\"IsImaginary\": false, \"Channel\": %, \"Gain\": %}"
		.format(position ? "", speaker.channel + 1, OrbitaDouble.code(speaker.gain.asFloat))
	}

	*prArrayText { |array|
		^"{\"Name\": %, \"Channels\": [%]}"
		.format(OrbitaJSON.quote(array.key), (array.value + 1).join(", "))
	}

	prAt { |object, key| ^if(object.isKindOf(Dictionary)) { object[key] } }

	prSpeakerEntries { |root|
		[root, this.prAt(root, \loudspeakerlayout), this.prAt(root, \genericlayout)].do { |part|
			var list = this.prAt(part, \loudspeakers) ? this.prAt(part, \elements) ? part;
			OrbitaJSON.itemsOf(list) !? { |entries| ^entries }
		};
		if(this.prAt(root, \decoder).notNil) {
			this.refuse(nil, "holds only a decoder, and no positions of speakers. "
				"Export it again with its loudspeaker layout.")
		};
		^this.refuseFormat("is JSON, but has no LoudspeakerLayout or GenericLayout.")
	}

	prAddSpeaker { |entry, index, isSubwoofer|
		var name = if(isSubwoofer) { "subwoofer" } { "speaker" } + (index + 1);
		var place, output, position;
		var field = { |key, default|
			this.number(place, key, entry[key.toLower.asSymbol], default)
		};
		if(entry.isKindOf(Dictionary).not) { this.refuse(name, "it is not a JSON object.") };
		place = this.placeAt(entry[\offset], name);
		if(this.flag(place, "IsImaginary", entry[\isimaginary])) { ^this };
		output = field.("Channel");
		if(isSubwoofer.not or: { entry[\azimuth].notNil }) {
			position = this.polar(place, field.("Azimuth"), field.("Elevation"), field.("Radius"))
		};
		this.add(place, output, position, this.prTrim(field.("Gain", 1)), isSubwoofer)
	}

	// IEM's decoder uses the Gain of imaginary speakers alone, so there a real one sounds at any.
	prTrim { |gain|
		if(isOwn or: { gain == 1 }) { ^gain };
		if(gain == 0 or: { gain < -1 }) {
			this.doubt("gives real speakers a Gain of 0 or less than -1. IEM's decoder ignores "
				"that, so they get a trim of 1. To set their trims, use withGains.");
			^1
		};
		this.doubt("gives real speakers a Gain, which IEM's decoder ignores and Orbita takes as "
			"their trim. To play without the trims, add .withGains(1).");
		^gain
	}

	prAddDecodersSubwoofer { |value|
		var output = this.number("the decoder", "SubwooferChannel", value, 0);
		this.addSubwooferIfFree("the decoder's subwoofer", output)
	}

	prAddArray { |entry|
		var outputs = OrbitaJSON.itemsOf(this.prAt(entry, \channels)).asArray;
		var channels = outputs.collect { |output| this.number("an array", "channel", output) - 1 };
		arrays = arrays.add(this.prAt(entry, \name) -> channels)
	}
}
