// The ways to make new layouts from others.
+ SpeakerLayout {
	*combine { |parts|
		var all = [], arrays = [];
		if(parts.isKindOf(Array).not or: { parts.isEmpty } or: { parts.every(_.isKindOf(Association)).not }) {
			OrbitaCheck.refuse("SpeakerLayout combine parts", parts, "an Array such as [\\low -> a layout, \\high -> a layout]")
		};
		parts.do { |part|
			var layout = this.prCheck("SpeakerLayout combine, the part" + part.key.cs, part.value).prCheckSpeakers("combine");
			var name = this.prArrayName(part.key), earlier = all.reject(_.isSubwoofer), moved = IdentityDictionary.new;
			if(arrays.any { |array| array.key == name }) { OrbitaError.raise("SpeakerLayout combine: the name % is there twice.", name.cs) };
			layout.prByChannel.do { |speaker|
				var same = if(speaker.isSubwoofer.not) { earlier.detect { |other| (other.position - speaker.position).abs.sum < 0.001 } };
				if(same.isNil) { all = all.add(same = speaker.onChannel(all.size)) };
				moved[speaker.channel] = same.channel
			};
			this.prCount("combine, number of speakers", all.size);
			arrays = arrays.add(name -> moved.atAll(layout.prArrays.collect(_.value).flatten).as(OrderedIdentitySet).asArray)
		};
		^this.prNew(all, arrays)
	}

	translate { |x = 0, y = 0, z = 0|
		var way = [x, y, z].do(OrbitaCheck.number("SpeakerLayout translate", _));
		^this.prMove("translate", _ + way)
	}

	rotate { |angle| ^this.prMove("rotate", OrbitaVector.turn(_, 2, this.class.prAngle("rotate angle", angle))) }

	tilt { |angle, axis = \x|
		var isRoll = OrbitaCheck.choice("SpeakerLayout tilt axis", axis, #[x, y]) == \x;
		this.class.prAngle("tilt angle", angle);
		^this.prMove("tilt", if(isRoll) { OrbitaVector.turn(_, 0, angle) } { OrbitaVector.turn(_, 1, angle.neg) })
	}

	scale { |x = 1, y, z|
		var factors = [x, y ? x, z ? if(y.isNil) { x } { 1 }].do(OrbitaCheck.number("SpeakerLayout scale", _));
		^this.prMove("scale", _ * factors)
	}

	withRadius { |metres|
		^if(this.isAmbisonic) { this.class.ambisonic(order, metres) } { this.scale(this.class.prLength("radius", metres) / this.radius) }
	}

	withChannels { |channels|
		var all = this.prCheckSpeakers("withChannels").prByChannel, moved = IdentityDictionary.new;
		this.class.prList("withChannels channels, one for each speaker and subwoofer", channels, all.size).do { |channel, i|
			moved[all[i].channel] = OrbitaCheck.whole("SpeakerLayout channel", channel, 0, OrbitaSpeaker.highestChannel)
		};
		^this.class.prNew(all.collect { |speaker| speaker.onChannel(moved[speaker.channel]) },
			arrays !? { arrays.collect { |array| array.key -> moved.atAll(array.value) } })
	}

	withSubwoofers { |channels|
		var added = this.class.prList("withSubwoofers channels", channels).collect { |channel|
			OrbitaSpeaker(OrbitaCheck.whole("SpeakerLayout subwoofer channel", channel, 0, OrbitaSpeaker.highestChannel), nil, 1, true)
		};
		^this.class.prNew(this.prCheckSpeakers("withSubwoofers").prAll ++ added, arrays)
	}

	withArray { |name, channels|
		var own = this.prCheckSpeakers("withArray").channels;
		name = this.class.prArrayName(name);
		channels = OrbitaPath.check("SpeakerLayout array" + name.cs, channels);
		if(own.includesAll(channels).not or: { channels.as(Set).size < channels.size }) {
			OrbitaCheck.refuse("SpeakerLayout array" + name.cs, channels, "channels of the layout's speakers, each once")
		};
		^this.class.prNew(this.prAll, arrays.asArray.reject { |array| array.key == name } ++ [name -> channels])
	}

	*prArrayName { |name|
		if((name.isKindOf(Symbol) or: { name.isString }).not or: { name.asString.stripWhiteSpace.isEmpty }) {
			OrbitaCheck.refuse("SpeakerLayout array name", name, "a Symbol")
		};
		^name.asString.stripWhiteSpace.asSymbol
	}

	prMove { |method, function|
		^this.class.prNew(this.prCheckSpeakers(method).prAll.collect { |speaker|
			if(speaker.position.isNil) { speaker } { speaker.movedTo(function.value(speaker.position)) }
		}, arrays)
	}
}
