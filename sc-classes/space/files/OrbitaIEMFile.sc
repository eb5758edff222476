// The JSON of the IEM plug-ins. What it has no place for goes under the key "Orbita", which they ignore.
OrbitaIEMFile : OrbitaLayoutFile {
	*textOf { |layout|
		var list = { |items| if(items.isEmpty) { "[]" } { "[\n      %\n    ]".format(items.join(",\n      ")) } };
		var subs = layout.allSpeakers.select(_.isSubwoofer).collect(this.prEntry(_));
		var arrays = layout.namedArrays.asArray.collect { |array|
			"{\"Name\": %, \"Channels\": [%]}".format(OrbitaJSON.quote(array.key), (array.value + 1).join(", "))
		};
		if(layout.isAmbisonic) {
			^"{\n  \"Orbita\": {\"Version\": %, \"AmbisonicOrder\": %, \"Radius\": %}\n}\n".format(version, layout.order, OrbitaDouble.code(layout.radius))
		};
		^"{\n  \"Name\": \"%\",\n  \"LoudspeakerLayout\": {\n    \"Name\": \"%\",\n    \"Loudspeakers\": %\n  },\n"
		"  \"Orbita\": {\n    \"Version\": %,\n    \"Subwoofers\": %,\n    \"Arrays\": %\n  }\n}\n"
		.format(layout, layout, list.(layout.allSpeakers.reject(_.isSubwoofer).collect(this.prEntry(_))), version, list.(subs), list.(arrays))
	}

	*prEntry { |speaker|
		var place = speaker.position !? { |point|
			"\"Azimuth\": %, \"Elevation\": %, \"Radius\": %, ".format(*OrbitaVector.toPolar(point).collect(_.asStringPrec(13)))
		};
		^"{%\"IsImaginary\": false, \"Channel\": %, \"Gain\": %}".format(place ? "", speaker.channel + 1, OrbitaDouble.code(speaker.gain.asFloat))
	}

	parse {
		var root = this.checkCount("\"Azimuth\"").prRoot, own = this.prAt(root, \orbita), entries;
		own !? { this.checkVersion(this.number("Orbita", "Version", this.prAt(own, \version)).asInteger) };
		this.prAt(own, \ambisonicorder) !? { |order|
			layout = SpeakerLayout.ambisonic(this.number("Orbita", "AmbisonicOrder", order), this.number("Orbita", "Radius", own[\radius], 2));
			^this
		};
		entries = [root, this.prAt(root, \loudspeakerlayout), this.prAt(root, \genericlayout)].collect { |part|
			OrbitaJSON.itemsOf(this.prAt(part, \loudspeakers) ?? { this.prAt(part, \elements) } ? part)
		}.detect(_.notNil) ?? {
			this.refuse(nil, if(this.prAt(root, \decoder).notNil) {
				"holds only a decoder, and no positions of speakers. Export it again with its loudspeaker layout."
			} {
				"is JSON with no positions of speakers: it has no LoudspeakerLayout or GenericLayout."
			})
		};
		entries.do(this.prAdd(_, _, false));
		OrbitaJSON.itemsOf(this.prAt(own, \subwoofers)).do(this.prAdd(_, _, true));
		this.prAddDecodersSubwoofer(this.prAt(this.prAt(root, \decoder), \subwooferchannel));
		OrbitaJSON.itemsOf(this.prAt(own, \arrays)).do { |array|
			var channels = OrbitaJSON.itemsOf(this.prAt(array, \channels)).asArray.collect { |each| this.number("an array", "channel", each) - 1 };
			arrays = arrays.add(this.prAt(array, \name) -> channels)
		}
	}

	prRoot { ^OrbitaJSON.parse(text, this) }

	prAt { |object, key| ^if(object.isKindOf(Dictionary)) { object[key] } }

	prAdd { |entry, index, isSubwoofer|
		var place = { "% % (%)".format(if(isSubwoofer) { "subwoofer" } { "speaker" }, index + 1, this.lineAt(entry[\offset])) };
		var field = { |name, default| this.number(place, name, entry[name.toLower.asSymbol], default) };
		if(entry.isKindOf(Dictionary).not) { this.refuse("speaker" + (index + 1), "it is no JSON object.") };
		if(this.flag(place, "IsImaginary", entry[\isimaginary])) { ^this };
		this.add(place, field.("Channel"),
			if(isSubwoofer.not or: { entry[\azimuth].notNil }) { this.polar(place, field.("Azimuth"), field.("Elevation"), field.("Radius")) },
			field.("Gain", 1), isSubwoofer)
	}

	// The decoder may also mix it into a speaker's own output.
	prAddDecodersSubwoofer { |value|
		var output = this.number("the decoder", "SubwooferChannel", value, 0);
		if(output >= 1 and: { places[output.asInteger - 1].isNil }) { this.add("the decoder's subwoofer", output, nil, 1, true) }
	}
}
