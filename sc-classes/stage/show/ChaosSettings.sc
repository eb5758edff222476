// The numbers and systems of a show, and its MIDI map, in a text file.
ChaosSettings {
	// `unused` are the lines of the last file that named what is not there, which a save keeps.
	var cast, midi, unused;

	*new { |subject, master, midi|
		if(midi.notNil and: { midi.isKindOf(ChaosMIDIMap).not }) { OrbitaCheck.refuse("ChaosSettings midi", midi, "a ChaosMIDIMap, or nil") };
		^super.newCopyArgs(OrbitaControlTarget("ChaosSettings", subject, master), midi, [])
	}

	save { |path|
		var places = this.prPlaces, bindings = midi !? (_.mappings) ? (), pairs = List.new, names;
		places.keysValuesDo { |name, place| place[\get].value !? { |words| pairs.add([name.asString, words]) } };
		bindings.keysValuesDo { |address, binding| pairs.add(["midi/" ++ address, binding.reject(_.isNil)]) };
		names = pairs.collectAs(_.first, Set);
		pairs = pairs.collect { |pair| [pair[0], pair[1].asArray.collect(OrbitaLines.word(_)).join(" ")] } ++ unused.reject { |pair| names.includes(pair[0]) };
		this.prFormat.write(path, pairs.sort { |a, b| a[0] <= b[0] })
	}

	// All of it is set, or none.
	load { |path|
		var places = this.prPlaces, bindings = IdentityDictionary.new, strangers = List.new, jobs = List.new;
		this.prFormat.read(path, { |name, text, where|
			var words = text.split($ ).reject(_.isEmpty).collect(OrbitaLines.value(_)), place = places[name.asSymbol];
			if(this.prIsName(name).not) { OrbitaCheck.refuse(where + "name", name, "one of those in the help of ChaosSettings") };
			case
				{ place.notNil } { jobs.add([where, { place[\set].value(words) }]) }
				{ midi.notNil and: { name.beginsWith("midi/") } } { bindings[name.drop(5).asSymbol] = this.prBinding(where, words) }
				{ strangers.add([name, text]) }
		});
		OrbitaTransaction.make(cast.scene ? cast.master ?? { OrbitaModel.new }, { jobs.do { |job| this.prDo(*job) } });
		midi !? (_.prSetBindings(bindings));
		unused = strangers.array;
		if(unused.notEmpty) {
			"ChaosSettings: % line(s) are for what is not there now, such as %. They are kept for the next save.".format(unused.size, unused[0][0]).warn
		}
	}

	unusedNames { ^unused.collect(_.first) }

	prFormat { ^OrbitaLines("settings", "file of settings", 1, 1048576) }

	prIsName { |name| ^"\\A(level|room|master/(level|ceiling)|source/[-\\w.%]*/lane/[-\\w.%]+|midi(/[-\\w.%]+)+)\\z".matchRegexp(name) }

	prDo { |where, job|
		var failure;
		try(job) { |error| failure = error };
		failure !? { if(failure.isKindOf(OrbitaError)) { OrbitaError.raise("% %", where, failure.what) } { failure.throw } }
	}

	prBinding { |where, words|
		if(words.size.inclusivelyBetween(2, 3).not) { OrbitaCheck.refuse(where + "value", words, "cc or note, its number, and perhaps a channel") };
		^ChaosMIDIMap.prBinding(where, *words)
	}

	// By name: how to get its words, and how to set it from them.
	prPlaces {
		var places = IdentityDictionary.new, numbers = { |count, get, set|
			(get: get, set: { |words|
				if(words.size != count) { OrbitaCheck.refuse("The value", words, "% number(s)".format(count)) };
				set.valueArray(words)
			})
		};
		cast.scene !? { |scene|
			places[\level] = numbers.(1, { scene.level }, scene.level_(_));
			places[\room] = numbers.(3, { [scene.roomSize, scene.decay, scene.damping] }, scene.room(_, _, _))
		};
		cast.master !? { |master|
			places['master/level'] = numbers.(1, { master.level }, master.level_(_));
			places['master/ceiling'] = numbers.(1, { master.ceiling }, master.ceiling_(_))
		};
		cast.members.do { |member|
			member.laneNames.do { |lane|
				places[OrbitaAddressSpace.laneAddress(member.name, lane).asSymbol] =
					(get: { OrbitaLaneWords.of(member.source.prLane(lane)) }, set: OrbitaLaneWords.apply(member.source, lane, _))
			}
		};
		^places
	}
}
