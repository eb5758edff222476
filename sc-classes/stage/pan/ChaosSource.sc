// A sound, the lanes that steer it, and how long it runs. A subclass says where it goes, with:
//
//   prRanges        an Event from the name of each of its own lanes to what a system fills there
//   prDefaultLane   the lane for a name that has none
//   prSendLane      the name of the lane that sends to a reverberator
//   prPlace         the UGens that place the sound, and prPanKey, all that their graph depends on
//   prPointOf       where it is, from its lanes' values, and prValuesAt, the reverse
ChaosSource : OrbitaModel {
	// `knownNames` are the lanes that were set for an earlier source, which this one need not have.
	var input, <fadeTime, <seed = 0, <loopSource, <inBeats = false, <directOut, lanes, timing, knownNames, keepsSending = false, <prHands;

	source { ^input !? (_.source) }

	source_ { |source|
		this.prChange {
			input !? { knownNames = this.laneNames };
			input = source !? { OrbitaInput(source) }
		}
	}

	fadeTime_ { |seconds| this.prChange { fadeTime = OrbitaCheck.time(this.prWhat("fadeTime"), seconds) } }
	seed_ { |number| seed = OrbitaSeed.check(this.prWhat("seed"), number) }
	loopSource_ { |flag| this.prChange { loopSource = flag !? { OrbitaCheck.flag(this.prWhat("loopSource"), flag) } } }
	inBeats_ { |flag| this.prChange { inBeats = OrbitaCheck.flag(this.prWhat("inBeats"), flag) } }
	directOut_ { |bus| this.prChange { directOut = bus !? { this.prCheckBus("directOut", bus) } } }

	lane { |name, shape, dur, lo, hi, curve|
		name = this.prLaneName(name);
		if(shape.isNil and: { lanes[name].notNil }) { ^this.prSetLane(name, nil) };
		if(this.prRanges[name].isNil and: { input.notNil or: { name.isKindOf(Symbol).not } }) { this.prCheckName(name, input !? (_.controlNames)) };
		shape !? { this.prSetLane(name, this.prNewLane(name, shape, dur, lo, hi, curve)) }
	}

	lanes { |names, source, durs = 1, curves = \sin, size|
		var shares;
		if(OrbitaCheck.isList(names).not or: { names.isEmpty }) { OrbitaCheck.refuse(this.prWhat("lanes names"), names, "an Array of lane names") };
		shares = ChaosSeries.together(source, names.size, durs, curves, size);
		this.prChange { names.collect(this.prLaneName(_)).do { |name, i| this.lane(name, OrbitaLane.fit(name, this.prRanges[name], shares[i])) } }
	}

	laneNames { ^lanes.keys.asArray.sort }

	timeInfo {
		var info = this.prTimeInfo, unit = if(inBeats) { "beats" } { "s" };
		"%: min % %, max % %, mean % %".format(this.class.name, info[\min], unit, info[\max], unit, info[\mean], unit).postln;
		this.laneNames.do { |name| info[\lanes][name] !? { |time| "\t%: % %".format(name, time, unit).postln } };
		^info
	}

	duration { ^this.prDuration }

	setKeep { timing = nil }
	setOnce { |length = \max| this.prSetTiming(OrbitaTiming(1, length, false)) }
	setLoop { |repeats = inf, length = \max| this.prSetTiming(OrbitaTiming(repeats, length, true)) }

	copy { ^this.shallowCopy.prInit }

	// For Orbita's own classes.

	prInput { ^input ?? { OrbitaError.raise("% has no source. Give it a function, a bus, a Buffer or a file's path.", this.class.name) } }
	prLane { |name| ^lanes[name] }
	prLanes { ^this.laneNames.collect { |name| lanes[name] } }
	prLaps { ^(timing ?? { OrbitaTiming.keep }).resolve(this.prTimeInfo) }
	prLoopsSource { ^loopSource ?? { timing.notNil and: { timing.isLoop } } }
	prManner { ^timing !? { if(timing.isLoop) { \loop } { \once } } ? \keep }
	prOwnNames { ^this.prRanges.keys.asArray.sort }
	prLaneName { |name| ^if(name.isString) { name.asSymbol } { name } }
	prNewLane { |name ... args| ^OrbitaLane(this.prWhat("lane \\" ++ name), name, this.prRanges[name], *args) }
	prSetLane { |name, lane| this.prChange { lanes = lanes.copy.put(name, lane) } }
	prTempo { |outer| ^if(inBeats) { this.prClock(outer).tempo } { 1 } }
	prDuration { |outer| ^this.prLaps.duration / this.prTempo(outer) + fadeTime }

	// What a running voice cannot change.
	prKind { ^[this.class, seed, timing !? (_.repeats)] }

	// The length of a lap, or nil if nothing gives it one any more.
	prLapLength { ^timing !? { if(timing.length.isNumber) { timing.length } { this.prTimeInfo[timing.length] } } !? { |length| if(length < inf) { length } } }

	// The lanes that its panner takes, and those for controls of the source.
	prSteering { |graphSeed| ^this.prOwnNames.collect { |name| lanes[name] ?? { this.prDefaultLane(name, graphSeed).isDefault_(true) } } }
	prControlLanes { ^this.laneNames.difference(this.prOwnNames).collect { |name| lanes[name] } }

	prCheckName { |name, controlNames|
		^OrbitaCheck.choice(this.prWhat("lane name (or control of the source)"), name, this.prOwnNames ++ controlNames)
	}

	prCheckControls { |controlNames| this.laneNames.difference(this.prOwnNames ++ knownNames).do(this.prCheckName(_, controlNames)) }

	// What a lane that goes round in a circle comes back after, or nil.
	prTurnOf { |name| ^nil }

	prWidthOf { |name| ^1 }

	// The longest that its sound can be on the way.
	prTravel { |layout| ^0 }

	prSends { ^keepsSending or: { (lanes[this.prSendLane] ?? { this.prDefaultLane(this.prSendLane, 0) }).shape != 0 } }
	prKeepSending { keepsSending = true }
	prPanKey { ^[this.class, this.prSends, directOut] }

	// Inside a graph: the source's channels.
	prChannels { |buffers|
		var channels = [buffers.heard(this.prInput).signal(buffers, this.prLoopsSource).asUGenInput].flat;
		if(channels.isEmpty) { channels = [nil] };
		^channels.do(OrbitaCheck.continuous(this.prWhat("source, what its function returns"), _))
	}

	// Inside a graph. In a scene, `wiring` is its OrbitaSceneOutput, which applies `sceneFade` to all but this.
	prPan { |sound, signals, fade, out, wiring, sceneFade = 1|
		var level = signals[\level] * fade;
		directOut !? { PanW.ar(sound, 0, 2, #[0], level * sceneFade, directOut) };
		this.prPlace(sound, signals, level, out, wiring)
	}

	// With a signal as its start, the server measures the orbit's range, which is quicker.
	prWandering { |name, seed|
		var number = OrbitaSeed.use(seed, { rrand(0.1, 0.9) }), start = { DC.kr(number) };
		^this.prNewLane(name, ChaosSystem.logistic(3.9, start), { Dchaos(ChaosSystem.tent(1.97, start), 0.6, 2.4) })
	}

	prInit {
		lanes = lanes ?? { IdentityDictionary.new };
		prHands = IdentityDictionary.new
	}

	prSetTiming { |newTiming|
		newTiming.resolve(this.prTimeInfo);
		timing = newTiming
	}

	// Of the lanes that have an end; without any, of the source, which may be endless too.
	prTimeInfo {
		var finite = this.prLanes.select { |lane| lane.duration < inf }, byName = Event.new;
		var times = if(finite.notEmpty) { finite.collect(_.duration) } { [input !? (_.duration) ? inf * this.prTempo] };
		finite.do { |lane| byName[lane.name] = lane.duration };
		^(min: times.minItem, max: times.maxItem, mean: times.mean, lanes: byName)
	}
}
