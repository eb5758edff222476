// The speakers of an AmbDec preset, whose outputs are in the order of their lines.
OrbitaAmbDecFile : OrbitaLayoutFile {
	parse {
		var statedCount, statedPlace;
		this.checkCount("add_spkr");
		text.findRegexp("^[ \t]*+(?:add_spkr|/dec/speakers)(?:[ \t][^#\n]*+)?").do { |match|
			var words = match[1].findRegexp("\\S++").collect(_[1]);
			var place = this.placeAt(match[0], words.keep(2).join(" "));
			if(words[0] == "add_spkr") {
				this.prAddSpeaker(place, words)
			} {
				statedCount = this.number(place, "number of speakers", words[1]);
				statedPlace = place
			}
		};
		if(statedCount.notNil and: { statedCount != speakers.size }) {
			this.refuse(statedPlace, "the file lists % speakers instead.", speakers.size)
		}
	}

	prAddSpeaker { |place, words|
		var azimuth = this.number(place, "azimuth", words[3]);
		var elevation = this.number(place, "elevation", words[4]);
		var distance = this.number(place, "distance", words[2]);
		this.add(place, speakers.size + 1, this.polar(place, azimuth, elevation, distance))
	}
}
