// The speaker setups of Zirkonium 3. Its axes are right, front and up, and its azimuths run
// clockwise. Those of Zirkonium 2, with Zenith and Radius, are the legacy format of SpatGRIS.
OrbitaZirkoniumFile : OrbitaLayoutFile {
	// The distance between two unit vectors that are about two degrees apart.
	const mostApart = 0.035;

	*recognises { |text| ^"<SpeakerSetup\\b".matchRegexp(text) }

	parse {
		this.checkCount("<Speaker ");
		OrbitaXML.parse(text, this).descendants("Speaker").do(this.prAddSpeaker(_, _))
	}

	prAddSpeaker { |element, index|
		var place = this.placeAt(element.offset, "speaker" + (index + 1));
		var field = { |key, default| this.number(place, key, element[key], default) };
		var point, position;
		if(element["PositionX"].notNil or: { element["Azimuth"].isNil }) {
			point = [field.("PositionY"), 0.0 - field.("PositionX"), field.("PositionZ", 0.0)]
		};
		position = if(element["Azimuth"].isNil) { point } { this.prPolarOf(element, place, point) };
		if(point.notNil and: { this.prDiffer(point, position) }) {
			this.doubt("has speakers whose angles and Position disagree. The angles are used, "
				"with the azimuth clockwise from the front. Check the layout with plot.")
		};
		this.add(place, field.("OutputPatch"), position, field.("Gain", 0).dbamp,
			this.flag(place, "DirectOut", element["DirectOut"]))
	}

	// The point, if there is one, gives what the angles leave out.
	prPolarOf { |element, place, point|
		var defaults = point !? OrbitaVector.toPolar(_) ? [0, 0, defaultDistance];
		^this.polar(
			place,
			this.number(place, "Azimuth", element["Azimuth"]).neg,
			this.number(place, "Elevation", element["Elevation"] ? element["Zenith"], defaults[1]),
			this.number(place, "Distance", element["Distance"] ? element["Radius"], defaults[2])
		)
	}

	prDiffer { |a, b|
		var units = [a, b].collect(OrbitaVector.unit(_));
		^units.every(_.notNil) and: { OrbitaVector.length(units[0] - units[1]) > mostApart }
	}
}
