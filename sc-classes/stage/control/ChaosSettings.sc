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
			var words = this.prWordsIn(text);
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
		if(system.equation.isUsers.not) { ^[system.name] ++ pairs.flatten };
		^[system.name, system.equation.typed.plainText.quote] ++ pairs.flatten
	}

	prKeysOf { |equation| ^equation.parameterNames ++ equation.startNames ++ laneKeys }

	// Loading.

	// A user's equations are one word, and the names after them keep their capitals.
	prWordsIn { |text|
		var typed = text.findRegexp("(?i)\\A(flow|map) +\"([^\"]*)\"(.*)").collect(_[1]);
		var words = (typed[3] ? text).split($ ).reject(_.isEmpty);
		if(typed.isEmpty) { ^words.collect(OrbitaLines.value(_)) };
		^[typed[1].toLower, typed[2]] ++ words.collect { |word, i|
			if(i.even) { word } { OrbitaLines.value(word) }
		}
	}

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
		var isTyped = words.size > 1 and: { #["flow", "map"].includesEqual(words[0]) };
		var pairs = words.drop(if(isTyped) { 2 } { 1 }), equation, values, parameters, system, old;
		if(words.size == 1 and: { words[0].isNumber }) { ^source.lane(name, words[0]) };
		if(words.isEmpty or: { pairs.size.odd }) {
			OrbitaCheck.refuse("The value", words,
				"a number, or a system's name and then names with values")
		};
		pairs = pairs.clump(2);
		equation = if(isTyped) { this.prTyped(words, pairs) } { OrbitaEquation.at(words[0]) };
		#parameters, values = this.prValuesOf(equation, pairs);
		system = ChaosSystem.of(equation, parameters, values.atAll(equation.startNames));
		ChaosSystem.watch(system);
		old = source.state.laneAt(name) !? (_.withSystem(system));
		source.lane(name, system, values[\dur] ?? { old !? (_.dur) }, values[\lo], values[\hi],
			values[\curve] ?? { old !? (_.curve) })
	}

	// Which of the names are parameters, and which are the start, shows only in the equations.
	prTyped { |words, pairs|
		var values = Event.new, make = { |start|
			ChaosSystem.typed(words[0].asSymbol, words[1], start, values, true).equation
		};
		pairs.reverseDo { |pair| if(pair[1].isNumber) { values[pair[0].asSymbol] = pair[1] } };
		^make.(make.([]).startNames.collect { |name| values[name] ? 0 })
	}

	// Returns the parameters, and the rest. A user's parameter may be called dur, and comes first.
	prValuesOf { |equation, pairs|
		var parameters = Event.new, rest = Event.new;
		pairs.do { |pair|
			var key = OrbitaCheck.choice("The word", pair[0], this.prKeysOf(equation));
			var isParameter = equation.parameterNames.includes(key)
			and: { parameters[key].isNil or: { laneKeys.includes(key).not } };
			var isCurve = key == \curve and: isParameter.not and: { pair[1].isString };
			var value = if(isCurve) { pair[1].asSymbol } { OrbitaCheck.number(key, pair[1]) };
			(if(isParameter) { parameters } { rest })[key] = value
		};
		^[parameters, rest]
	}
}
