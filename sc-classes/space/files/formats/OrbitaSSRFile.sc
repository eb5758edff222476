// The reproduction setups of the SoundScape Renderer. Their axes are Orbita's, and the speakers
// take the outputs in their order.
OrbitaSSRFile : OrbitaLayoutFile {
	var lastOutput;

	*recognises { |text| ^"<reproduction_setup\\b".matchRegexp(text) }

	parse {
		lastOutput = 0;
		this.checkCount("<loudspeaker");
		OrbitaXML.parse(text, this).descendants("reproduction_setup").do { |setup|
			setup.children.do { |element|
				this.prRead(element, this.placeAt(element.offset, element.name))
			}
		}
	}

	prRead { |element, place|
		case
			{ element.name == "loudspeaker" } { this.prAddSpeaker(element, place) }
			{ element.name == "linear_array" } { this.prAddLine(element, place) }
			{ element.name == "circular_array" } { this.prAddCircle(element, place) }
			{ element.name == "skip" } { lastOutput = lastOutput + this.prCount(element, place, 1) }
			{ this.doubt("has a <%>, which is passed over. Check its spelling.", element.name) }
	}

	prAddSpeaker { |element, place|
		var weight = this.factor(place, "weight", element["weight"]);
		var isSubwoofer = element["model"] == "subwoofer";
		if(this.number(place, "delay", element["delay"], 0) > 0) { this.doubtDelays };
		this.prAddNext(place, this.prPosition(element, place), weight, isSubwoofer)
	}

	prAddLine { |element, place|
		var count = this.prCount(element, place, 2), first = this.prFirst(element, place);
		var second = element.child("second"), last = element.child("last"), step;
		if(second.isNil == last.isNil) {
			this.refuse(place, "it needs either a <second> or a <last>.")
		};
		step = this.prPosition(second ? last, place) - first;
		if(last.notNil) { step = step / (count - 1) };
		count.do { |i| this.prAddNext(place, first + (step * i)) }
	}

	// The angle of the second or the last speaker counts from the first, anticlockwise.
	prAddCircle { |element, place|
		var count = this.prCount(element, place, 2), first = this.prFirst(element, place);
		var centre = element.child("center") !? this.prPosition(_, place) ? #[0, 0, 0];
		var step = element.child("second") !? this.prAngle(_, place) ?? {
			element.child("last") !? { |last| this.prAngle(last, place) / (count - 1) }
		} ? (360 / count);
		count.do { |i|
			this.prAddNext(place, centre + OrbitaVector.rotate(first - centre, 2, step * i))
		}
	}

	prAddNext { |place, position, gain = 1, isSubwoofer = false|
		lastOutput = lastOutput + 1;
		this.add(place, lastOutput, position, gain, isSubwoofer)
	}

	// Only a skip, whose least number is 1, may leave its number out.
	prCount { |element, place, least|
		var count = this.number(place, "number", element["number"], if(least == 1) { 1 });
		var most = if(least == 1) { OrbitaSpeaker.highestChannel } { SpeakerLayout.maxSpeakers };
		if(OrbitaCheck.isWhole(count).not or: { count.inclusivelyBetween(least, most).not }) {
			this.refuse(place, "its number is %, and must be a whole number from % to %.",
				element["number"], least, most)
		};
		^count.asInteger
	}

	prFirst { |element, place| ^this.prPosition(this.prChild(element, "first", place), place) }

	prPosition { |element, place|
		var position = this.prChild(element, "position", place);
		^["x", "y", "z"].collect { |key, i|
			this.number(place, key, position[key], if(i == 2) { 0.0 })
		}
	}

	prAngle { |element, place|
		^this.number(place, "azimuth", this.prChild(element, "angle", place)["azimuth"])
	}

	prChild { |element, name, place|
		^element.child(name) ?? { this.refuse(place, "its <%> has no <%>.", element.name, name) }
	}
}
