// A sound, the lanes that steer it, and how long it runs. A subclass says where it goes, with its
// own kind of OrbitaSourceState.
ChaosSource : OrbitaModel {
	source { ^state.source }
	fadeTime { ^state.fadeTime }
	seed { ^state.seed }
	loopSource { ^state.loopSource }
	inBeats { ^state.inBeats }
	directOut { ^state.directOut }
	keepChannels { ^state.keepChannels }
	laneNames { ^state.laneNames }
	duration { ^state.duration }

	source_ { |source| this.prChange { state.input = source !? { OrbitaInput(source) } } }
	seed_ { |number| state = state.copy.seed_(OrbitaSeed.check(this.prWhat("seed"), number)) }

	fadeTime_ { |seconds|
		this.prTune { state.fadeTime = OrbitaCheck.time(this.prWhat("fadeTime"), seconds) }
	}

	loopSource_ { |flag|
		flag = flag !? { OrbitaCheck.flag(this.prWhat("loopSource"), flag) };
		this.prChange { state.loopSource = flag }
	}

	inBeats_ { |flag|
		this.prChange { state.inBeats = OrbitaCheck.flag(this.prWhat("inBeats"), flag) }
	}

	keepChannels_ { |flag|
		flag = OrbitaCheck.flag(this.prWhat("keepChannels"), flag);
		this.prChange { state.keepChannels = flag }
	}

	directOut_ { |bus|
		this.prChange { state.directOut = bus !? { this.prCheckBus("directOut", bus) } }
	}

	lane { |name, shape, dur, lo, hi, curve|
		var isKept = shape.isNil and: { state.laneAt(name).notNil };
		if(isKept.not) { name = this.prLaneName(name) };
		if(shape.isNil and: { state.laneAt(name).notNil }) { ^this.putLane(name, nil) };
		state.checkLaneName(name, shape.notNil);
		shape !? { this.putLane(name, state.newLane(name, shape, dur, lo, hi, curve)) }
	}

	lanes { |names, source, durs = 1, curves = \sin, size|
		var shapes;
		if(OrbitaCheck.isList(names).not or: { names.isEmpty }) {
			OrbitaCheck.refuse(this.prWhat("lanes names"), names, "an Array of lane names")
		};
		names = names.collect(this.prLaneName(_));
		shapes = OrbitaLaneShares(state, names).shapesOf(source, durs, curves, size);
		this.prChange { names.do { |name, i| this.lane(name, shapes[i]) } }
	}

	timeInfo {
		var info = state.timeInfo, unit = if(state.inBeats) { "beats" } { "s" };
		var figures = #[min, max, mean].collect { |name| "% % %".format(name, info[name], unit) };
		"%: %".format(this.class.name, figures.join(", ")).postln;
		info[\lanes].keys.asArray.sort.do { |name|
			"\t%: % %".format(name, info[\lanes][name], unit).postln
		};
		^info
	}

	setKeep { state = state.copy.timing_(nil) }
	setOnce { |length = \max| this.prSetTiming(OrbitaTiming(1, length, false)) }
	setLoop { |repeats = inf, length = \max| this.prSetTiming(OrbitaTiming(repeats, length, true)) }

	hold { |name, value|
		name = state.checkHoldName(this.prLaneName(name));
		value = OrbitaCheck.number(this.prWhat("hold value"), value);
		OrbitaLane.checkValue(this.prWhat("hold \\" ++ name), name, state.ranges[name], value);
		this.holdAll(IdentityDictionary[name -> value])
	}

	letGo { |name, seconds = 1|
		var names = name !? { [state.checkHoldName(this.prLaneName(name))] } ?? { state.held.keys };
		this.letGoOf(names, OrbitaCheck.time(this.prWhat("letGo seconds"), seconds))
	}

	heldNames { ^state.held.keys.asArray.reject(_ == OrbitaPathLane.laneName).sort }

	copy { ^this.shallowCopy.init(state.copy) }

	// For Orbita's own classes.

	init { |aState| state = aState.owner_(this.class).held_(IdentityDictionary.new) }

	putLane { |name, lane|
		this.prReplaceLane(state.laneAt(name), lane, { state.putLane(name, lane) })
	}

	holdAll { |values|
		if(values[state.sendLane].notNil and: { state.sends.not }) {
			this.prChange { state.keepsSending = true }
		};
		if(values[\subSend].notNil and: { state.hasSubSend.not }) { this.lane(\subSend, 0) };
		values.keysValuesDo { |name, value| state.held[name] = value.asArray };
		OrbitaTransaction.tellHeld(this, 0)
	}

	letGoOf { |names, seconds|
		names.do(state.held.removeAt(_));
		OrbitaTransaction.tellHeld(this, seconds.max(OrbitaFade.cutTime))
	}

	prLaneName { |name| ^state.laneNameFor(if(name.isString) { name.asSymbol } { name }) }

	// The function puts one lane in the place of the other. Either may be nil.
	prReplaceLane { |old, new, function|
		var isTuning = old.notNil and: { new.notNil } and: { new.isPlain };
		if(isTuning) { this.prTune(function) } { this.prChange(function) }
	}

	prSetTiming { |timing|
		state.resolve(timing);
		state = state.copy.timing_(timing)
	}
}
