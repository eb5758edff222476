// The loudspeakers of a hall, or the channels of AmbiX in their place. Immutable.
SpeakerLayout {
	const <maxSpeakers = 512, <maxOrder = 7;
	// Both lists of speakers are in the order of their channels. `namedArrays` are Associations
	// from a name to channels, or nil if the layout has only its layers.
	var speakers, subs, <namedArrays, <order;
	// These are computed once, for all sources.
	var radius, layers, tables, greatestDistance, positionsByChannel;

	*new { |positions, channels, gains|
		var layout = this.prFromPositions(positions, channels, gains);
		if(OrbitaLayoutSlips.areDirections(layout.positions)) {
			OrbitaLayoutSlips.warn("SpeakerLayout", "the positions % look like directions, but are "
				"taken as x, y and z in metres. For directions, use SpeakerLayout.polar.",
				OrbitaCheck.describe(positions))
		} {
			OrbitaLayoutSlips.positions("SpeakerLayout", layout.positions)
		};
		^layout
	}

	*ambisonic { |order = 1, radius = 2|
		order = OrbitaCheck.whole("SpeakerLayout ambisonic order", order, 1, maxOrder);
		^super.newCopyArgs([], [], nil, order, OrbitaLayoutCheck.length("radius", radius))
	}

	isAmbisonic { ^order.notNil }
	size { ^speakers.size }

	channels {
		^if(this.isAmbisonic) { (0..this.numChannels - 1) } { speakers.collect(_.channel) }
	}

	numChannels {
		^if(this.isAmbisonic) { (order + 1).squared } { this.allSpeakers.maxValue(_.channel) + 1 }
	}

	positions { ^speakers.collect { |speaker| speaker.position.copy } }
	azimuths { ^this.prPolar(0) }
	elevations { ^this.prPolar(1) }
	distances { ^this.prPolar(2) }
	gains { ^speakers.collect(_.gain) }
	subwoofers { ^subs.collect(_.channel) }
	radius { ^radius ?? { radius = this.distances.mean.max(0.01) } }

	arrayNames { ^this.prArrays.collect(_.key) }

	path { |name|
		var names = OrbitaLayoutCheck.hasSpeakers("path", this).arrayNames, index;
		if(name.isNil) { ^this.prArrays.maxItem { |array| array.value.size }.value.copy };
		index = if(name.isNumber) {
			OrbitaCheck.whole("SpeakerLayout array number", name, 0, names.size - 1)
		} {
			names.indexOf(OrbitaCheck.choice("SpeakerLayout array name", name, names))
		};
		^this.prArrays[index].value.copy
	}

	matrix {
		var rows, width;
		OrbitaLayoutCheck.hasSpeakers("matrix", this);
		rows = this.prArrays.collect(_.value);
		width = rows.maxValue(_.size);
		^rows.collect { |row| row.copy.extend(width, nil) }
	}

	== { |that|
		^this.compareObject(that, #[speakers, subs, namedArrays, order])
		and: { this.radius == that.radius }
	}

	hash { ^this.instVarHash(#[speakers, subs, order]) }

	storeOn { |stream|
		var code = { |numbers| "[%]".format(numbers.collect(OrbitaDouble.code(_)).join(", ")) };
		if(this.isAmbisonic) {
			stream << "SpeakerLayout.ambisonic(%, %)".format(order, OrbitaDouble.code(radius));
			^this
		};
		if(subs.any { |sub| sub.position.notNil or: { sub.gain != 1 } }) {
			stream << "SpeakerLayout"
			<< OrbitaCode.call("", \fromSpeakers, this.allSpeakers, namedArrays);
			^this
		};
		stream << "SpeakerLayout([" << this.positions.collect(code).join(", ") << "], ";
		stream << code.(this.channels) << ", " << code.(this.gains) << ")";
		if(subs.notEmpty) { stream << ".withSubwoofers(" << code.(this.subwoofers) << ")" };
		namedArrays.do { |array|
			stream << ".withArray(" <<< array.key.asString << ", " << code.(array.value) << ")"
		}
	}

	printOn { |stream|
		stream << "SpeakerLayout(";
		if(this.isAmbisonic) {
			stream << "AmbiX of order " << order
		} {
			stream << speakers.size << " speakers"
		};
		if(subs.notEmpty) { stream << " and " << subs.size << " subwoofer(s)" };
		stream << ", " << this.numChannels << " channels)"
	}

	// For Orbita's own classes.

	// From OrbitaSpeakers in any order, subwoofers included.
	*fromSpeakers { |all, arrays|
		var sorted = OrbitaSpeaker.byChannel(all), panned = sorted.reject(_.isSubwoofer);
		OrbitaLayoutCheck.count("number of speakers", panned.size);
		sorted.doAdjacentPairs { |a, b|
			if(a.channel == b.channel) {
				OrbitaError.raise(
					"SpeakerLayout: the speakers at % and % are both on channel %. "
					"Each needs a channel of its own.",
					a.position, b.position, a.channel
				)
			}
		};
		^super.newCopyArgs(panned, sorted.select(_.isSubwoofer), if(arrays.size > 0) { arrays })
	}

	// The subwoofers come last.
	allSpeakers { ^speakers ++ subs }

	// The centre, for a channel that has no position.
	positionOf { |channel|
		positionsByChannel = positionsByChannel ?? {
			this.allSpeakers.collectAs({ |each| each.channel -> each.position }, IdentityDictionary)
		};
		^positionsByChannel[channel] ? #[0, 0, 0]
	}

	greatestDistance {
		^greatestDistance ?? { greatestDistance = speakers.maxValue(_.distance) ? 0 }
	}

	hallTable { |withTriangles|
		var index = (withTriangles and: this.isAmbisonic.not).binaryValue;
		tables = tables ?? { Array.newClear(2) };
		if(tables[index].isNil) { tables[index] = OrbitaHallTable(this, index == 1) };
		^tables[index]
	}

	*prFromPositions { |positions, channels, gains|
		var size = OrbitaLayoutCheck.list("positions", positions).size, layout;
		OrbitaLayoutCheck.count("number of positions", size);
		channels = OrbitaLayoutCheck.list("channels", channels ?? { (0..size - 1) }, size);
		gains = OrbitaLayoutCheck.list("gains", gains ?? { 1 ! size }, size);
		layout = this.fromSpeakers(Array.fill(size, { |i|
			var what = "SpeakerLayout speaker %,".format(i);
			OrbitaSpeaker.checked(what, channels[i], positions[i], gains[i])
		}));
		OrbitaLayoutSlips.gains("SpeakerLayout", layout.gains);
		^layout
	}

	prArrays { ^namedArrays ?? { layers ?? { layers = OrbitaLayers.of(speakers) } } }

	prPolar { |index|
		^speakers.collect { |speaker| OrbitaVector.toPolar(speaker.position)[index] }
	}
}
