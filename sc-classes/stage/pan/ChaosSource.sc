// A sound, the lanes that steer it, and how long it runs. A subclass says where it goes, with:
//
//   prRanges        an Event from the name of each of its own lanes to what a system fills there
//   prDefaultLane   the lane for a name that has none
//   prPan           the UGens that place the sound
ChaosSource {
	var input, <fadeTime, <seed = 0, <loopSource, lanes, timing;

	source { ^input !? (_.source) }
	source_ { |source| input = source !? { OrbitaSource(source) } }
	fadeTime_ { |seconds| fadeTime = OrbitaCheck.time(this.prWhat("fadeTime"), seconds) }
	seed_ { |number| seed = OrbitaSeed.check(this.prWhat("seed"), number) }
	loopSource_ { |flag| loopSource = flag !? { OrbitaCheck.flag(this.prWhat("loopSource"), flag) } }

	lane { |name, shape, dur, lo, hi, curve|
		name = this.prLaneName(name);
		if(shape.isNil and: { lanes[name].notNil }) { lanes.removeAt(name); ^this };
		if(this.prRanges[name].isNil and: { input.notNil or: { name.isKindOf(Symbol).not } }) { this.prCheckName(name, input !? (_.controlNames)) };
		shape !? { lanes[name] = this.prNewLane(name, shape, dur, lo, hi, curve) }
	}

	// All or none of them are set.
	lanes { |names, source, durs = 1, curves = \sin, size|
		var trial = this.copy, hands;
		if(OrbitaSeriesSource.isList(names).not or: { names.isEmpty }) { OrbitaCheck.refuse(this.prWhat("lanes names"), names, "an Array of lane names") };
		hands = ChaosSeries.together(source, names.size, durs, curves, size);
		names.collect(this.prLaneName(_)).do { |name, i| trial.lane(name, OrbitaLane.fit(name, this.prRanges[name], hands[i])) };
		trial.prLanes.do { |lane| lanes[lane.name] = lane }
	}

	laneNames { ^lanes.keys.asArray.sort }

	timeInfo {
		var info = this.prTimeInfo;
		"%: min % s, max % s, mean % s".format(this.class.name, info[\min], info[\max], info[\mean]).postln;
		this.laneNames.do { |name| info[\lanes][name] !? { |time| "\t%: % s".format(name, time).postln } };
		^info
	}

	duration { ^this.prLaps.duration + fadeTime }

	setKeep { timing = nil }
	setOnce { |length = \max| this.prSetTiming(OrbitaTiming(1, length, false)) }
	setLoop { |repeats = inf, length = \max| this.prSetTiming(OrbitaTiming(repeats, length, true)) }

	copy { ^this.shallowCopy.prInit(lanes.copy) }

	// For Orbita's own classes.

	prWhat { |words| ^this.class.name.asString + words }
	prInput { ^input ?? { OrbitaError.raise("% has no source. Give it a function, a bus, a Buffer or a file's path.", this.class.name) } }
	prLanes { ^this.laneNames.collect { |name| lanes[name] } }
	prLaps { ^(timing ?? { OrbitaTiming.keep }).resolve(this.prTimeInfo) }
	prLoopsSource { ^loopSource ?? { timing.notNil and: { timing.isLoop } } }
	prOwnNames { ^this.prRanges.keys.asArray.sort }
	prLaneName { |name| ^if(name.isString) { name.asSymbol } { name } }
	prNewLane { |name ... args| ^OrbitaLane(this.prWhat("lane \\" ++ name), name, this.prRanges[name], *args) }

	prCheckName { |name, controlNames|
		OrbitaCheck.choice(this.prWhat("lane name (or control of the source)"), name, this.prOwnNames ++ controlNames)
	}

	// What a lane that goes round in a circle comes back after, or nil.
	prTurnOf { |name| ^nil }

	// Whether a lane is anything but the number 0.
	prIsActive { |name| ^(lanes[name] ?? { this.prDefaultLane(name, 0) }).shape != 0 }

	// Inside a graph. With a signal as its start, the server measures the orbit's range, which is quicker.
	prWandering { |name, seed|
		var start = DC.kr(OrbitaSeed.use(seed, { rrand(0.1, 0.9) }));
		^this.prNewLane(name, ChaosSystem.logistic(3.9, start), { Dchaos(ChaosSystem.tent(1.97, start), 0.6, 2.4) })
	}

	prInit { |someLanes| lanes = someLanes ?? { IdentityDictionary.new } }

	prSetTiming { |newTiming|
		newTiming.resolve(this.prTimeInfo);
		timing = newTiming
	}

	// Of the lanes that have an end; without any, of the source, which may be endless too.
	prTimeInfo {
		var finite = this.prLanes.select { |lane| lane.duration < inf }, byName = Event.new;
		var times = if(finite.notEmpty) { finite.collect(_.duration) } { [input !? (_.duration) ? inf] };
		finite.do { |lane| byName[lane.name] = lane.duration };
		^(min: times.minItem, max: times.maxItem, mean: times.mean, lanes: byName)
	}
}
