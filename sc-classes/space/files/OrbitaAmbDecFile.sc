// The speakers of an AmbDec preset, whose outputs are in the order of their lines.
OrbitaAmbDecFile : OrbitaLayoutFile {
	parse {
		var stated;
		this.checkCount("add_spkr");
		text.findRegexp("^[ \t]*+(?:add_spkr|/dec/speakers)(?:[ \t][^#\n]*+)?").do { |match|
			var words = match[1].findRegexp("\\S++").collect(_[1]), place = { this.lineAt(match[0]) + "(%)".format(words.keep(2).join(" ")) };
			var field = { |index, name| this.number(place, name, words[index]) };
			if(words[0] == "add_spkr") {
				this.add(place, speakers.size + 1, this.polar(place, field.(3, "azimuth"), field.(4, "elevation"), field.(2, "distance")))
			} {
				stated = [place, field.(1, "number of speakers")]
			}
		};
		if(stated.notNil and: { stated[1] != speakers.size }) { this.refuse(stated[0].value, "the file lists % speakers.", speakers.size) }
	}
}
