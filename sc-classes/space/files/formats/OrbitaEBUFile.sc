// The speakers file of the EBU ADM Renderer, in YAML. It counts channels from 0, and names the
// speakers as ITU-R BS.2051 does.
OrbitaEBUFile : OrbitaLayoutFile {
	*recognises { |text|
		^"^[\"']?speakers[\"']?[ \t]*+:\\s*+(?:\\[|-\\s)".matchRegexp(text) or: {
			#["channel", "names"].every { |key|
				"\\b%[\"']?[ \t]*+:".format(key).matchRegexp(text)
			}
		}
	}

	parse {
		var root, entries, positions, distances;
		this.checkCount("channel");
		root = OrbitaYAML.parse(text, this);
		entries = if(root.isKindOf(Dictionary)) { root["speakers"] } { root };
		if(entries.isKindOf(Array).not or: { entries.every(_.isKindOf(Dictionary)).not }) {
			this.refuseFormat("is YAML, but has no list of speakers with a channel and names.")
		};
		positions = entries.collect(this.prStatedPosition(_, _));
		distances = positions.reject(_.isNil).collect(OrbitaVector.length(_));
		if(distances.isEmpty) { distances = [defaultDistance] };
		entries.do { |entry, i| this.prAddSpeaker(entry, i, positions[i], distances.mean) }
	}

	prPlace { |entry, index| ^this.placeAt(entry[\offset], "speaker" + (index + 1)) }

	prStatedPosition { |entry, index|
		var place = this.prPlace(entry, index), position = entry["position"];
		if(position.isNil) { ^nil };
		if(position.isKindOf(Dictionary).not) {
			this.refuse(place, "its position must look like {az: 30, el: 0, r: 2}.")
		};
		^this.polar(place, *#["az", "el", "r"].collect { |key|
			this.number(place, key, position[key])
		})
	}

	prAddSpeaker { |entry, index, position, distance|
		var place = this.prPlace(entry, index), names = entry["names"], isSubwoofer;
		var channel = this.number(place, "channel", entry["channel"]);
		var gain = this.factor(place, "gain_linear", entry["gain_linear"]);
		var unknown = entry.keys.detect { |key|
			#[\offset, "channel", "names", "position", "gain_linear"].includesEqual(key).not
		};
		unknown !? {
			this.doubt("has the key \"%\", which is passed over. A speaker has a channel, names, "
				"a position and a gain_linear.", unknown)
		};
		names = if(names.isKindOf(Array)) { names } { [names] }.select(_.isString);
		isSubwoofer = names.notEmpty and: { names.every(this.namesSubwoofer(_)) };
		if(position.isNil and: isSubwoofer.not) {
			position = this.prNominalPosition(place, names, distance)
		};
		this.add(place, channel, position, gain, isSubwoofer, 0)
	}

	// A name is a layer and an azimuth, or SC for the edge of the screen.
	prNominalPosition { |place, names, distance|
		var elevations = ('B': -30, 'M': 0, 'U': 30, 'UH': 45, 'T': 90);
		names.do { |name|
			var parts = name.findRegexp("\\A(B|M|U|UH|T)([-+](?:[0-9]{3}|SC))\\z").collect(_[1]);
			if(parts.notEmpty) {
				^OrbitaVector.fromPolar(
					parts[2].replace("SC", "15").asFloat, elevations[parts[1].asSymbol], distance)
			}
		};
		^this.refuse(place, "it has no position, and no name such as M+030 that stands for one.")
	}
}
