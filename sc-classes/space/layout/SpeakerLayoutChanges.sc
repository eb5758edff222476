// The ways to make new layouts from others.
+ SpeakerLayout {
	*combine { |parts|
		var all = [], arrays = [], isList = parts.isKindOf(Array) and: { parts.notEmpty };
		if(isList.not or: { parts.every(_.isKindOf(Association)).not }) {
			OrbitaCheck.refuse("SpeakerLayout combine parts", parts,
				"an Array such as [\\low -> a layout, \\high -> a layout]")
		};
		parts.do { |part|
			var name = this.prCheckPart(part, arrays.collect(_.key));
			var earlier = all.reject(_.isSubwoofer), newChannels = IdentityDictionary.new;
			var inArrays = part.value.matrix.flatten.reject(_.isNil);
			OrbitaSpeaker.byChannel(part.value.allSpeakers).do { |speaker|
				var shared = earlier.detect(speaker.canShareWith(_));
				if(shared.isNil) { all = all.add(speaker.onChannel(all.size)) };
				newChannels[speaker.channel] = (shared ? all.last).channel
			};
			OrbitaLayoutCheck.count("combine, number of speakers", all.size);
			arrays = arrays.add(name -> newChannels.atAll(inArrays).as(OrderedIdentitySet).asArray)
		};
		^this.fromSpeakers(all, arrays)
	}

	translate { |x = 0, y = 0, z = 0|
		var offset = [x, y, z].do(OrbitaCheck.number("SpeakerLayout translate", _));
		OrbitaLayoutSlips.length("SpeakerLayout translate", OrbitaVector.length(offset.asFloat));
		^this.prMove("translate", _ + offset)
	}

	rotate { |angle|
		OrbitaLayoutCheck.angle("rotate angle", angle);
		^this.prMove("rotate", OrbitaVector.rotate(_, 2, angle))
	}

	tilt { |angle, axis = \x|
		var isRoll = OrbitaCheck.choice("SpeakerLayout tilt axis", axis, #[x, y]) == \x;
		OrbitaLayoutCheck.angle("tilt angle", angle);
		^this.prMove("tilt", { |point|
			if(isRoll) {
				OrbitaVector.rotate(point, 0, angle)
			} {
				OrbitaVector.rotate(point, 1, angle.neg)
			}
		})
	}

	scale { |x = 1, y, z|
		var factors = [x, y ? x, z ? if(y.isNil) { x } { 1 }];
		factors.do(OrbitaCheck.number("SpeakerLayout scale", _));
		^this.prMove("scale", _ * factors)
	}

	withRadius { |metres|
		if(this.isAmbisonic) { ^this.class.ambisonic(order, metres) };
		^this.scale(OrbitaLayoutCheck.extent("radius", metres) / this.radius)
	}

	withChannels { |channels|
		var all = OrbitaSpeaker.byChannel(this.allSpeakers), newChannels = IdentityDictionary.new;
		var what = "withChannels channels, one for each speaker and subwoofer";
		OrbitaLayoutCheck.hasSpeakers("withChannels", this);
		OrbitaLayoutCheck.list(what, channels, all.size).do { |channel, i|
			newChannels[all[i].channel] = OrbitaLayoutCheck.channel("channel", channel)
		};
		^this.class.fromSpeakers(
			all.collect { |speaker| speaker.onChannel(newChannels[speaker.channel]) },
			namedArrays.asArray.collect { |array| array.key -> newChannels.atAll(array.value) }
		)
	}

	withGains { |gains|
		var what = "withGains gains, one for each speaker", trimmed;
		OrbitaLayoutCheck.hasSpeakers("withGains", this);
		if(gains.isNumber) { gains = gains ! this.size };
		OrbitaLayoutCheck.list(what, gains, this.size);
		trimmed = speakers.collect { |speaker, i|
			speaker.withGain(OrbitaSpeaker.checkGain("SpeakerLayout withGains", gains[i]))
		};
		OrbitaLayoutSlips.gains("SpeakerLayout withGains", trimmed.collect(_.gain));
		^this.class.fromSpeakers(trimmed ++ subs, namedArrays)
	}

	withSubwoofers { |channels|
		var added = OrbitaLayoutCheck.list("withSubwoofers channels", channels).collect { |channel|
			OrbitaSpeaker(OrbitaLayoutCheck.channel("subwoofer channel", channel), nil, 1, true)
		};
		OrbitaLayoutCheck.hasSpeakers("withSubwoofers", this);
		^this.class.fromSpeakers(this.allSpeakers ++ added, namedArrays)
	}

	withArray { |name, channels|
		var own = OrbitaLayoutCheck.hasSpeakers("withArray", this).channels, what, others;
		name = OrbitaLayoutCheck.arrayName(name);
		what = "SpeakerLayout array" + name.cs;
		channels = OrbitaPath.check(what, channels);
		if(own.includesAll(channels).not or: { channels.as(Set).size < channels.size }) {
			OrbitaCheck.refuse(what, channels, "channels of the layout's speakers, each only once")
		};
		others = namedArrays.asArray.reject { |array| array.key == name };
		^this.class.fromSpeakers(this.allSpeakers, others ++ [name -> channels])
	}

	// Returns the part's name.
	*prCheckPart { |part, earlierNames|
		var name;
		OrbitaLayoutCheck.layout("SpeakerLayout combine, the part" + part.key.cs, part.value);
		OrbitaLayoutCheck.hasSpeakers("combine", part.value);
		name = OrbitaLayoutCheck.arrayName(part.key);
		if(earlierNames.includes(name)) {
			OrbitaError.raise(
				"SpeakerLayout combine: the name % is used twice. Give each part its own.", name.cs)
		};
		^name
	}

	prMove { |method, function|
		var moved = OrbitaLayoutCheck.hasSpeakers(method, this).allSpeakers.collect { |speaker|
			speaker.position !? { |point| speaker.movedTo(function.value(point)) } ? speaker
		};
		^this.class.fromSpeakers(moved, namedArrays)
	}
}
