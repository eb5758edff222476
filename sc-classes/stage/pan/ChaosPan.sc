// A source, a reverberator and PanW, steered by lanes. It is a description until it is played.
ChaosPan {
	var <path, input, <fadeTime, <seed = 0, <closed = false, <law = \power, <bus = 0, <loopSource;
	var lanes, timing, server, takes;

	*new { |path, source, fadeTime = 0.1, seed = 0|
		^super.new.prInit.path_(path).source_(source).fadeTime_(fadeTime).seed_(seed)
	}

	*randomPath { |n, lowest = 0, highest, seed = 0|
		n = OrbitaCheck.whole("ChaosPan randomPath n", n, 1, OrbitaPath.maxSize);
		lowest = OrbitaCheck.whole("ChaosPan randomPath lowest", lowest, 0, OrbitaPath.highestChannel);
		highest = OrbitaCheck.whole("ChaosPan randomPath highest, for % different channels".format(n),
			highest ? (lowest + n - 1), lowest + n - 1, OrbitaPath.highestChannel);
		^OrbitaSeed.use(OrbitaSeed.check("ChaosPan randomPath seed", seed), { (lowest..highest).scramble.keep(n) })
	}

	path_ { |channels| path = OrbitaPath.check("ChaosPan", channels).copy.freeze }
	source { ^input !? (_.source) }
	source_ { |source| input = source !? { OrbitaSource(source) } }
	fadeTime_ { |seconds| fadeTime = OrbitaCheck.time("ChaosPan fadeTime", seconds) }
	seed_ { |number| seed = OrbitaSeed.check("ChaosPan seed", number) }
	closed_ { |flag| closed = OrbitaCheck.flag("ChaosPan closed", flag) }
	law_ { |name| law = OrbitaCheck.choice("ChaosPan law", name, OrbitaPath.laws) }
	bus_ { |index| bus = OrbitaCheck.whole("ChaosPan bus", index.asUGenInput, 0, OrbitaPath.highestChannel) }
	loopSource_ { |flag| loopSource = flag !? { OrbitaCheck.flag("ChaosPan loopSource", flag) } }
	server { ^server ? Server.default }

	server_ { |aServer|
		if(aServer.isKindOf(Server).not) { OrbitaCheck.refuse("ChaosPan server", aServer, "a Server") };
		server = aServer
	}

	numChannels { ^path.maxItem + 1 }

	lane { |name, shape, dur, lo, hi, curve|
		name = if(name.isString) { name.asSymbol } { name };
		if(shape.isNil and: { lanes[name].notNil }) { lanes.removeAt(name); ^this };
		if(OrbitaLane.names.includes(name).not and: { input.notNil or: { name.isKindOf(Symbol).not } }) {
			OrbitaLane.checkName(name, input !? (_.controlNames))
		};
		shape !? { lanes[name] = OrbitaLane(name, shape, dur, lo, hi, curve) }
	}

	// All or none of them are set.
	lanes { |names, source, durs = 1, curves = \sin, size|
		var trial = this.copy, hands;
		if(OrbitaSeriesSource.isList(names).not or: { names.isEmpty }) { OrbitaCheck.refuse("ChaosPan lanes names", names, "an Array of lane names") };
		hands = ChaosSeries.together(source, names.size, durs, curves, size);
		names.do { |name, i| trial.lane(name, OrbitaLane.fit(name.asSymbol, hands[i])) };
		trial.prLanes.do { |lane| lanes[lane.name] = lane }
	}

	laneNames { ^lanes.keys.asArray.sort }

	timeInfo {
		var info = this.prTimeInfo;
		"ChaosPan: min % s, max % s, mean % s".format(info[\min], info[\max], info[\mean]).postln;
		this.laneNames.do { |name| info[\lanes][name] !? { |time| "\t%: % s".format(name, time).postln } };
		^info
	}

	duration { ^this.prLaps.duration + fadeTime }

	setKeep { timing = nil }
	setOnce { |length = \max| this.prSetTiming(OrbitaTiming(1, length, false)) }
	setLoop { |repeats = inf, length = \max| this.prSetTiming(OrbitaTiming(repeats, length, true)) }

	goKeep { this.setKeep.play }
	goOnce { |length = \max| this.setOnce(length).play }
	goLoop { |repeats = inf, length = \max| this.setLoop(repeats, length).play }

	play {
		var earlier = takes.copy;
		if(this.server.serverRunning.not) {
			"ChaosPan: the server % is not running, so nothing plays. Boot it, or add this to a ChaosScore."
			.format(this.server).warn;
			^this
		};
		takes = takes.add(OrbitaTake(this.copy, { earlier.do(_.stop) }, { |take| takes.remove(take) }))
	}

	stop { takes.copy.do(_.stop) }
	free { takes.copy.do(_.cut) }
	isPlaying { ^takes.any(_.isPlaying) }
	proxy { ^takes.last !? (_.proxy) }

	copy { ^this.shallowCopy.prInit(lanes.copy) }

	printOn { |stream|
		stream << "ChaosPan(" << OrbitaCheck.describe(path) << ", " << OrbitaCheck.describe(this.source) << ")"
	}

	// For Orbita's own classes.

	prInput { ^input ?? { OrbitaError.raise("ChaosPan has no source. Give it a function, a bus, a Buffer or a file's path.") } }
	prLanes { ^this.laneNames.collect { |name| lanes[name] } }
	prLaps { ^(timing ?? { OrbitaTiming.keep }).resolve(this.prTimeInfo) }
	prLoopsSource { ^loopSource ?? { timing.notNil and: { timing.isLoop } } }

	prInit { |someLanes|
		lanes = someLanes ?? { IdentityDictionary.new };
		takes = []
	}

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
