// The speaker setups of SpatGRIS: the legacy one, and versions 3 and 4. Its axes are right, front and up.
OrbitaSpatGRISFile : OrbitaLayoutFile {
	parse {
		var root;
		#["<POSITION", "<SPEAKER ", "<Speaker "].do(this.checkCount(_));
		root = OrbitaXML.parse(text, this);
		if(#["SPEAKER_SETUP", "SpeakerSetup"].includesEqual(root.name).not) {
			this.refuse(nil, "is XML, but no speaker setup of SpatGRIS: it starts with <%>.", root.name)
		};
		this.prVisit(root, { |point| [point[1], 0.0 - point[0], point[2]] })
	}

	// `toHall` takes a point of the element's own space to the hall.
	prVisit { |parent, toHall|
		parent.children.do { |element|
			case
				{ element.name == "SPEAKER_GROUP" } { this.prVisit(element, toHall <> this.prGroupSpace(element)) }
				{ element.name == "SPEAKER" } { this.prAddVersion4(element, toHall) }
				{ "^SPEAKER_[0-9]+$".matchRegexp(element.name) } { this.prAddVersion3(element, toHall) }
				{ element.name == "Speaker" } { this.prAddLegacy(element) }
				{ this.prVisit(element, toHall) }
		}
	}

	prPlace { |element, name| ^{ "% (%)".format(name ? element.name, this.lineAt(element.offset)) } }

	prAddLegacy { |element|
		var place = this.prPlace(element, element["OutputPatch"] !? ("speaker" + _)), field = { |key| this.number(place, key, element[key]) };
		this.add(place, field.("OutputPatch"), this.polar(place, field.("Azimuth").neg, field.("Zenith"), field.("Radius")),
			this.number(place, "Gain", element["Gain"], 0).dbamp, this.flag(place, "DirectOut", element["DirectOut"]))
	}

	prAddVersion3 { |element, toHall|
		var place = this.prPlace(element), position = element.children.detect { |child| child.name == "POSITION" } ?? { this.refuse(place.value, "it has no POSITION.") };
		this.prAdd(place, element, element.name.drop(8).asFloat, toHall.(#["X", "Y", "Z"].collect { |key| this.number(place, key, position[key]) }), "STATE")
	}

	prAddVersion4 { |element, toHall|
		var place = this.prPlace(element, element["SPEAKER_PATCH_ID"] !? ("speaker" + _));
		this.prAdd(place, element, this.number(place, "SPEAKER_PATCH_ID", element["SPEAKER_PATCH_ID"]), toHall.(this.prPoint(place, element)), "IO_STATE")
	}

	prAdd { |place, element, output, position, stateKey|
		this.add(place, output, position, if(element[stateKey] == "muted") { 0 } { this.number(place, "GAIN", element["GAIN"], 0).dbamp },
			this.flag(place, "DIRECT_OUT_ONLY", element["DIRECT_OUT_ONLY"]))
	}

	prPoint { |place, element, default|
		var parts = (element["CARTESIAN_POSITION"] ? default ?? { this.refuse(place.value, "it has no CARTESIAN_POSITION.") }).reject("() ".includes(_)).split($,);
		if(parts.size != 3) { this.refuse(place.value, "its CARTESIAN_POSITION has % coordinates, not 3.", parts.size) };
		^parts.collect { |part, i| this.number(place, #["x", "y", "z"][i], part) }
	}

	// As SpatGRIS 4.0 turns a group: not at all if its three angles are 0, and else with half a turn more.
	prGroupSpace { |element|
		var place = this.prPlace(element), origin = this.prPoint(place, element, "0,0,0"), yaw, pitch, roll, turns;
		#yaw, pitch, roll = #["YAW", "PITCH", "ROLL"].collect { |key| this.number(place, key, element[key], 0) };
		turns = if([yaw, pitch, roll].any(_ != 0)) { [[1, pitch.neg], [2, yaw], [0, roll.neg], [2, 180]] } { [] };
		^{ |point| turns.inject(point, { |turned, turn| OrbitaVector.rotate(turned, *turn) }) + origin }
	}
}
