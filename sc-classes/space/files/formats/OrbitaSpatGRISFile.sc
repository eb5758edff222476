// The speaker setups of SpatGRIS: the legacy one, and versions 3 and 4. Its axes are right, front
// and up.
OrbitaSpatGRISFile : OrbitaLayoutFile {
	var isLegacyCube;

	*recognises { |text|
		^"<SPEAKER_SETUP\\b".matchRegexp(text) or: {
			#["<SpeakerSetup\\b", "\\sZenith\\s*+=", "\\sRadius\\s*+="].every(_.matchRegexp(text))
		}
	}

	parse {
		var root;
		#["<POSITION", "<SPEAKER ", "<Speaker "].do(this.checkCount(_));
		root = OrbitaXML.parse(text, this);
		if(#["SPEAKER_SETUP", "SpeakerSetup"].includesEqual(root.name).not) {
			this.refuseFormat("is XML, but not a speaker setup: it starts with <%>.", root.name)
		};
		isLegacyCube = this.number(this.prPlace(root), "SpatMode", root["SpatMode"], 0) == 1;
		this.prVisit(root, [])
	}

	// `groups` are those that the parent is in, the innermost first.
	prVisit { |parent, groups|
		parent.children.do { |element|
			var name = element.name;
			case
				{ name == "SPEAKER_GROUP" } {
					this.prVisit(element, [this.prGroup(element)] ++ groups)
				}
				{ name == "SPEAKER" } { this.prAddVersion4(element, groups) }
				{ "^SPEAKER_[0-9]+$".matchRegexp(name) } { this.prAddVersion3(element, groups) }
				{ name == "Speaker" } { this.prAddLegacy(element) }
				{ this.prVisit(element, groups) }
		}
	}

	// A speaker is called by its output, if it has that attribute.
	prPlace { |element, outputKey|
		var output = outputKey !? { element[outputKey] };
		^this.placeAt(element.offset, if(output.isNil) { element.name } { "speaker" + output })
	}

	// In the cube mode, Radius is measured along the floor, and a Zenith of 90 is a height of 1.
	prAddLegacy { |element|
		var place = this.prPlace(element, "OutputPatch");
		var field = { |key, default| this.number(place, key, element[key], default) };
		var azimuth = field.("Azimuth").neg, zenith = field.("Zenith"), radius = field.("Radius");
		var position = if(isLegacyCube) {
			this.polar(place, azimuth, 0, radius) + [0, 0, zenith.wrap2(180) / 90]
		} {
			this.polar(place, azimuth, zenith, radius)
		};
		this.add(
			place,
			field.("OutputPatch"),
			position,
			field.("Gain", 0).dbamp,
			this.flag(place, "DirectOut", element["DirectOut"])
		)
	}

	prAddVersion3 { |element, groups|
		var place = this.prPlace(element), output = element.name.drop(8).asFloat, point;
		var position = element.child("POSITION");
		if(position.isNil) { this.refuse(place, "it has no POSITION.") };
		point = #["X", "Y", "Z"].collect { |key| this.number(place, key, position[key]) };
		this.prAdd(place, element, output, this.prInHall(point, groups), "STATE")
	}

	prAddVersion4 { |element, groups|
		var place = this.prPlace(element, "SPEAKER_PATCH_ID");
		var output = this.number(place, "SPEAKER_PATCH_ID", element["SPEAKER_PATCH_ID"]);
		var point = this.prPoint(place, element);
		this.prAdd(place, element, output, this.prInHall(point, groups), "IO_STATE")
	}

	prAdd { |place, element, output, position, stateKey|
		var isMuted = element[stateKey] == "muted";
		var gain = if(isMuted) { 0 } { this.number(place, "GAIN", element["GAIN"], 0).dbamp };
		var isDirect = this.flag(place, "DIRECT_OUT_ONLY", element["DIRECT_OUT_ONLY"]);
		this.add(place, output, position, gain, isDirect)
	}

	prPoint { |place, element, default|
		var written = element["CARTESIAN_POSITION"] ? default, parts;
		if(written.isNil) { this.refuse(place, "it has no CARTESIAN_POSITION.") };
		parts = written.reject("() ".includes(_)).split($,);
		if(parts.size != 3) {
			this.refuse(place, "its CARTESIAN_POSITION has % coordinates, not 3.", parts.size)
		};
		^parts.collect { |part, i| this.number(place, #["x", "y", "z"][i], part) }
	}

	// Its origin, and its rotations as pairs of an axis and an angle. SpatGRIS 4.0 does not rotate
	// a group whose three angles are 0, and rotates any other by 180 degrees more.
	prGroup { |element|
		var place = this.prPlace(element), origin = this.prPoint(place, element, "0,0,0");
		var yaw, pitch, roll, rotations = [];
		#yaw, pitch, roll = #["YAW", "PITCH", "ROLL"].collect { |key|
			this.number(place, key, element[key], 0)
		};
		if([yaw, pitch, roll].any(_ != 0)) {
			rotations = [[1, pitch.neg], [2, yaw], [0, roll.neg], [2, 180]]
		};
		^(origin: origin, rotations: rotations)
	}

	prInHall { |point, groups|
		groups.do { |group|
			group[\rotations].do { |rotation| point = OrbitaVector.rotate(point, *rotation) };
			point = point + group[\origin]
		};
		^[point[1], 0.0 - point[0], point[2]]
	}
}
