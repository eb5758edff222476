// The numbers and systems of a show, and its MIDI map, in a text file.
ChaosSettings {
	const laneKeys = #[dur, lo, hi, curve];
	// `unused` are the lines of the last file that named what is not there, which a save keeps.
	var target, midi, unused;

	*new { |subject, master, midi|
		if(midi.notNil and: { midi.isKindOf(ChaosMIDIMap).not }) {
			OrbitaCheck.refuse("ChaosSettings midi", midi, "a ChaosMIDIMap, or nil")
		};
		^super.newCopyArgs(OrbitaControlTarget("ChaosSettings", subject, master), midi, [])
	}

	save { |path|
		var lines = Dictionary.new;
		unused.do { |pair| lines[pair[0]] = pair[1] };
		this.prWords.keysValuesDo { |name, words|
			lines[name] = words.collect(OrbitaLines.word(_)).join(" ")
		};
		this.prFormat.write(path, lines.keys.asArray.sort.collect { |name| [name, lines[name]] })
	}

	// All of it is set, or none.
	load { |path|
		var setters = this.prSetters, bindings = IdentityDictionary.new, strangers = [], jobs = [];
		var model = target.scene ? target.master;
		this.prFormat.read(path, { |name, text, where|
			var words = text.split($ ).reject(_.isEmpty).collect(OrbitaLines.value(_));
			this.prCheckName(where, name);
			case
				{ setters[name].notNil } { jobs = jobs.add([where, setters[name], words]) }
				{ midi.notNil and: { name.beginsWith("midi/") } } {
					bindings[name.drop(5).asSymbol] = this.prBinding(where, words)
				}
				{ strangers = strangers.add([name, text]) }
		});
		OrbitaTransaction.make(model, { jobs.do { |job| this.prApply(*job) } });
		midi !? { midi.bindings = bindings };
		unused = strangers;
		if(unused.notEmpty) {
			"ChaosSettings: % line(s) are for what is not there now, such as %. They are kept for "
			"the next save.".format(unused.size, unused[0][0]).warn
		}
	}

	unusedNames { ^unused.collect(_.first) }

	prFormat { ^OrbitaLines("settings", "file of settings", 1, 1048576) }

	// The function gets the name in the file, the source and the name of the lane.
	prLanesDo { |function|
		target.handles.do { |handle|
			handle.laneNames.do { |lane|
				var name = OrbitaAddressSpace.laneAddress(handle.name, lane);
				function.value(name, handle.source, lane)
			}
		}
	}

	// Saving.

	prWords {
		var words = Dictionary.new;
		target.scene !? { |scene|
			words["level"] = [scene.level];
			words["room"] = [scene.roomSize, scene.decay, scene.damping]
		};
		target.master !? { |master|
			words["master/level"] = [master.level];
			words["master/ceiling"] = [master.ceiling]
		};
		this.prLanesDo { |name, source, lane|
			words[name] = source.state.laneAt(lane) !? this.prWordsOf(_)
		};
		(midi !? (_.mappings) ? ()).keysValuesDo { |address, binding|
			words["midi/" ++ address] = binding.reject(_.isNil)
		};
		^words
	}

	// A number, or a system's name and then names with values. Any other lane has no words.
	prWordsOf { |lane|
		var system = lane.shape, pairs;
		if(system.isNumber) { ^[system] };
		if(system.isKindOf(ChaosSystem).not or: { system.isConstant.not }) { ^nil };
		pairs = [
			this.prKeysOf(system.equation),
			system.parameterValues ++ system.init ++ [lane.dur, lane.lo, lane.hi, lane.curve]
		].flop.select { |pair| pair[1].isNumber or: { pair[1].isKindOf(Symbol) } };
		^[system.name] ++ pairs.flatten
	}

	prKeysOf { |equation| ^equation.parameterNames ++ equation.startNames ++ laneKeys }

	// Loading.

	// By name, callbacks that take the words of a line.
	prSetters {
		var setters = Dictionary.new;
		target.scene !? { |scene|
			setters["level"] = OrbitaCallback(this, \prSetNumbers, scene, \level_, 1);
			setters["room"] = OrbitaCallback(this, \prSetNumbers, scene, \room, 3)
		};
		target.master !? { |master|
			setters["master/level"] = OrbitaCallback(this, \prSetNumbers, master, \level_, 1);
			setters["master/ceiling"] = OrbitaCallback(this, \prSetNumbers, master, \ceiling_, 1)
		};
		this.prLanesDo { |name, source, lane|
			setters[name] = OrbitaCallback(this, \prSetLane, source, lane)
		};
		target.handles.do { |handle|
			var names = #[mix, reverb].collect { |lane|
				[lane, handle.source.state.laneNameFor(lane)]
				.collect(OrbitaAddressSpace.laneAddress(handle.name, _))
			};
			names.do { |pair| setters[pair[0]] = setters[pair[1]] }
		};
		^setters
	}

	prCheckName { |where, name|
		var pattern = "\\A(level|room|master/(level|ceiling)|source/[-\\w.%]*/lane/[-\\w.%]+|"
		"midi(/[-\\w.%]+)+)\\z";
		if(pattern.matchRegexp(name).not) {
			OrbitaCheck.refuse(where + "name", name, "one of those in the help of ChaosSettings")
		}
	}

	prBinding { |where, words|
		if(words.size.inclusivelyBetween(2, 3).not) {
			OrbitaCheck.refuse(where + "value", words,
				"cc or note, its number, and perhaps a channel")
		};
		^ChaosMIDIMap.checkBinding(where, *words)
	}

	prApply { |where, setter, words|
		var failure;
		try { setter.value(words) } { |error| failure = error };
		if(failure.isKindOf(OrbitaError)) { OrbitaError.raise("% %", where, failure.what) };
		failure !? (_.throw)
	}

	prSetNumbers { |object, selector, count, words|
		if(words.size != count) {
			OrbitaCheck.refuse("The value", words, "% number(s)".format(count))
		};
		object.performList(selector, words)
	}

	// A time index or a curve that the words lack stays as it is.
	prSetLane { |source, name, words|
		var equation, values, parameters, system, old;
		if(words.size == 1 and: { words[0].isNumber }) { ^source.lane(name, words[0]) };
		if(words.size.even) {
			OrbitaCheck.refuse("The value", words,
				"a number, or a system's name and then names with values")
		};
		equation = OrbitaEquation.at(words[0]);
		values = this.prValuesOf(equation, words.drop(1));
		parameters = values.select { |value, key| equation.parameterNames.includes(key) };
		system = ChaosSystem(equation.name, parameters, values.atAll(equation.startNames));
		old = source.state.laneAt(name) !? (_.withSystem(system));
		source.lane(name, system, values[\dur] ?? { old !? (_.dur) }, values[\lo], values[\hi],
			values[\curve] ?? { old !? (_.curve) })
	}

	prValuesOf { |equation, pairs|
		var values = Event.new;
		pairs.pairsDo { |key, value|
			key = OrbitaCheck.choice("The word", key, this.prKeysOf(equation));
			values[key] = if(key == \curve and: { value.isString }) { value.asSymbol } {
				OrbitaCheck.number(key.asString, value)
			}
		};
		^values
	}
}
