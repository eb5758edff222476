// What a ChaosDirtPan does on a SpeakerLayout: a place from 0 to 1 is an azimuth.
OrbitaDirtRoom {
	// In degrees, between the channels of a stereo sound.
	const pairWidth = 60;
	var layout, from, to, law;

	*new { |layout, from, to, law|
		OrbitaLayoutCheck.layout("ChaosDirtPan layout", layout);
		if(from.isNil and: { to.isNil }) { #from, to = this.prUsualWay(layout) };
		^super.newCopyArgs(layout, this.prAzimuth("from", from), this.prAzimuth("to", to),
			OrbitaCheck.choice("ChaosDirtPan law", law, RoomPan.laws))
	}

	numChannels { ^layout.numChannels }
	isClosed { ^from != to and: { (to - from).wrap(-180.0, 180.0).abs < 1e-6 } }

	checkChannels { |count|
		if(count != layout.numChannels) {
			OrbitaError.raise("ChaosDirtPan: the layout has % channels, but SuperDirt has %. "
				"Start it as SuperDirt(%, s), or choose another layout.",
				layout.numChannels, count, layout.numChannels)
		}
	}

	// From the middle of a sound to its last channel, as a part of the way. The first channel is
	// on the left of a listener who faces the sound.
	halfSpan { |numSounds|
		var degrees = min(pairWidth * (numSounds - 1), 360 - (360 / numSounds));
		^if(from == to) { 0 } { degrees / 2 / (from - to) }
	}

	ar { |numChannels, sound, place, height, spread|
		var azimuth = place * (to - from).degrad + from.degrad, elevation = height * 0.5pi;
		var reach = elevation.cos * layout.radius;
		^RoomPan.ar(layout, sound, azimuth.cos * reach, azimuth.sin * reach,
			elevation.sin * layout.radius, 1, law, spread, \none)
	}

	*prAzimuth { |name, degrees|
		^OrbitaCheck.between("ChaosDirtPan azimuth" + name, degrees, -720, 720).asFloat
	}

	// A ring goes round from its first channel, as it does in SuperDirt's own panner.
	*prUsualWay { |layout|
		var speakers = layout.allSpeakers.reject(_.isSubwoofer);
		if(layout.isAmbisonic) { ^#[180, -180] };
		^this.prAcrossArc(speakers) ?? { this.prRoundRing(speakers) } ? #[180, -180]
	}

	// From left to right, if the speakers leave half of the circle empty.
	*prAcrossArc { |speakers|
		var polar = speakers.collect { |each| OrbitaVector.toPolar(each.position) };
		var azimuths = polar.select { |each| each[1].abs < 85 }.collect(_.first).sort, gaps, index;
		if(azimuths.isEmpty) { ^nil };
		gaps = (azimuths - azimuths.rotate(1)).put(0, azimuths.first + 360 - azimuths.last);
		index = if(gaps[0] > 179) { 0 } { gaps.maxIndex };
		^if(gaps[index] > 179) { [azimuths[index] + 360 - gaps[index], azimuths[index]] }
	}

	// Nil unless the channels of the largest layer follow one another round the listener.
	*prRoundRing { |speakers|
		var ring = OrbitaLayers.of(speakers).collect(_.value).maxItem(_.size);
		var first = speakers.detect { |each| each.channel == ring.minItem };
		var azimuth = OrbitaVector.toPolar(first.position).first;
		var numRises = (ring - ring.rotate(1)).count(_ > 0);
		^case
			{ ring.size < 3 } { nil }
			{ numRises == (ring.size - 1) } { [azimuth, azimuth + 360] }
			{ numRises == 1 } { [azimuth, azimuth - 360] }
	}
}
