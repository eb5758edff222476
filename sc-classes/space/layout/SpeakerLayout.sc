// The loudspeakers of a hall, or the channels of AmbiX in their place. Immutable.
SpeakerLayout {
	const <maxSpeakers = 512, <maxOrder = 5;
	// Both lists of speakers are in the order of their channels. `arrays` are Associations from a name
	// to channels, or nil if there are only the layers. The rest is computed once, for all sources.
	var speakers, subs, arrays, <order, radius, layers, tables, farthest, places;

	*new { |positions, channels, gains|
		var size = this.prCount("positions, their number", this.prList("positions", positions).size);
		channels = this.prList("channels", channels ?? { (0..size - 1) }, size);
		gains = this.prList("gains", gains ?? { 1 ! size }, size);
		^this.prNew(Array.fill(size, { |i| OrbitaSpeaker.checked("SpeakerLayout speaker %,".format(i), channels[i], positions[i], gains[i]) }))
	}

	*ambisonic { |order = 1, radius = 2|
		^super.newCopyArgs([], [], nil, OrbitaCheck.whole("SpeakerLayout ambisonic order", order, 1, maxOrder), this.prLength("radius", radius))
	}

	isAmbisonic { ^order.notNil }
	size { ^speakers.size }
	channels { ^if(this.isAmbisonic) { (0..this.numChannels - 1) } { speakers.collect(_.channel) } }
	numChannels { ^if(this.isAmbisonic) { (order + 1).squared } { (speakers ++ subs).maxValue(_.channel) + 1 } }
	positions { ^speakers.collect { |speaker| speaker.position.copy } }
	azimuths { ^this.prPolar(0) }
	elevations { ^this.prPolar(1) }
	distances { ^this.prPolar(2) }
	gains { ^speakers.collect(_.gain) }
	subwoofers { ^subs.collect(_.channel) }
	radius { ^radius ?? { radius = this.distances.mean.max(0.01) } }

	arrayNames { ^this.prArrays.collect(_.key) }

	path { |name|
		var names = this.prCheckSpeakers("path").arrayNames;
		if(name.isNil) { ^this.prArrays.maxItem { |array| array.value.size }.value.copy };
		^this.prArrays[if(name.isNumber) { OrbitaCheck.whole("SpeakerLayout array number", name, 0, names.size - 1) } {
			names.indexOf(OrbitaCheck.choice("SpeakerLayout array name", name, names))
		}].value.copy
	}

	matrix {
		var rows = this.prCheckSpeakers("matrix").prArrays.collect(_.value), width = rows.maxValue(_.size);
		^rows.collect { |row| row.copy.extend(width, nil) }
	}

	== { |that| ^this.compareObject(that, #[speakers, subs, arrays, order]) and: { this.radius == that.radius } }
	hash { ^this.instVarHash(#[speakers, subs, order]) }

	storeOn { |stream|
		var code = { |numbers| "[%]".format(numbers.collect(OrbitaDouble.code(_)).join(", ")) };
		if(this.isAmbisonic) { stream << "SpeakerLayout.ambisonic(" << order << ", " << OrbitaDouble.code(radius) << ")"; ^this };
		stream << "SpeakerLayout([" << this.positions.collect(code).join(", ") << "], " << code.(this.channels) << ", " << code.(this.gains) << ")";
		if(subs.notEmpty) { stream << ".withSubwoofers(" << code.(this.subwoofers) << ")" };
		arrays.do { |array| stream << ".withArray(" <<< array.key.asString << ", " << code.(array.value) << ")" }
	}

	printOn { |stream|
		stream << "SpeakerLayout(" << if(this.isAmbisonic) { "AmbiX of order %".format(order) } {
			"% speakers%".format(speakers.size, if(subs.isEmpty) { "" } { " and % subwoofer(s)".format(subs.size) })
		} << ", " << this.numChannels << " channels)"
	}

	// For Orbita's own classes.

	*prNew { |all, arrays|
		var sorted = all[OrbitaSort.order(all.collect(_.channel))];
		this.prCount("number of speakers", all.count { |each| each.isSubwoofer.not });
		sorted.doAdjacentPairs { |a, b|
			if(a.channel == b.channel) { OrbitaError.raise("SpeakerLayout: two speakers, at % and %, are on channel %.", a.position, b.position, a.channel) }
		};
		^super.newCopyArgs(sorted.reject(_.isSubwoofer), sorted.select(_.isSubwoofer), if(arrays.size > 0) { arrays })
	}

	*prCheck { |what, layout|
		if(layout.isKindOf(SpeakerLayout).not) { OrbitaCheck.refuse(what, layout, "a SpeakerLayout, such as SpeakerLayout.ring(8)") };
		^layout
	}

	*prCount { |what, n, lowest = 1| ^OrbitaCheck.whole("SpeakerLayout" + what, n, lowest, maxSpeakers) }
	*prLength { |what, metres| ^OrbitaCheck.between("SpeakerLayout" + what, metres, 0.01, OrbitaSpeaker.farthest) }

	*prList { |what, list, size|
		if(list.isSequenceableCollection.not or: { list.isString } or: { size.notNil and: { list.size != size } }) {
			OrbitaCheck.refuse("SpeakerLayout" + what, list, if(size.isNil) { "an Array" } { "an Array of %".format(size) })
		};
		^list
	}

	prCheckSpeakers { |method|
		if(this.isAmbisonic) {
			OrbitaError.raise("SpeakerLayout %: AmbiX has no speakers. Write for a layout that has, and give this one to ChaosScene's layout.", method)
		}
	}

	// The centre for a channel that has no place.
	prPlaceOf { |channel|
		places = places ?? { this.prAll.collectAs({ |speaker| speaker.channel -> speaker.position }, IdentityDictionary) };
		^places[channel] ? #[0, 0, 0]
	}

	prFarthest { ^farthest ?? { farthest = speakers.maxValue(_.distance) ? 0 } }
	prSpeakers { ^speakers }
	prAll { ^speakers ++ subs }
	prByChannel { ^this.prAll.sort { |a, b| a.channel <= b.channel } }
	prNamedArrays { ^arrays }
	prArrays { ^arrays ?? { layers ?? { layers = OrbitaLayers.of(speakers) } } }
	prPolar { |index| ^speakers.collect { |speaker| OrbitaVector.toPolar(speaker.position)[index] } }

	prTable { |withTriangles|
		var index = (withTriangles and: this.isAmbisonic.not).binaryValue;
		tables = tables ?? { Array.newClear(2) };
		^tables[index] ?? { tables.put(index, OrbitaHallTable(this, index == 1))[index] }
	}
}
