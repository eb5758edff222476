// Many sources over one layout, with one reverberator. It is a description until it is played.
ChaosScene : OrbitaModel {
	const <maxSources = 512, maxServers = 64;
	// `cue` is the one that is changing it, if any.
	var <transport, cue;

	*new { |layout, fadeTime = 0.5|
		var state = OrbitaSceneState.new;
		state.layout = OrbitaLayoutCheck.layout("ChaosScene layout", layout);
		state.home = if(layout.isAmbisonic) { SpeakerLayout.octagon(layout.radius) } { layout };
		^super.new.init(state).fadeTime_(fadeTime)
	}

	// The sources.

	// A cue's source is a copy, as a rehearsal runs the cue again.
	add { |name, source, start = 0|
		var entries = state.entries, index = this.prIndex(name), last = index !? entries[_];
		var entry = this.prNewEntry(this.prName(name), source, start);
		if(index.isNil and: { entries.size == maxSources }) {
			OrbitaError.raise("ChaosScene: it has % sources, which is the limit.", maxSources)
		};
		case
			{ cue.notNil } { entry = entry.copy }
			{ last.notNil and: { source.duration == inf } and: { last.source.duration == inf } } {
				entry = entry.continuing(last)
			};
		this.entries = if(index.isNil) { entries ++ [entry] } { entries.copy.put(index, entry) }
	}

	remove { |name| this.prReplaceEntry(name, nil) }
	at { |name| ^this.prIndex(name) !? { |index| state.entries[index].source } }
	names { ^state.entries.collect(_.name) }

	// The settings.

	layout { ^state.layout }
	home { ^state.home }
	fadeTime { ^state.fadeTime }
	roomSize { ^state.roomSize }
	decay { ^state.decay }
	damping { ^state.damping }
	level { ^state.level }
	bus { ^state.bus }
	foldDown { ^state.foldDown }
	headphones { ^state.headphones }
	crossover { ^state.crossover }
	aligns { ^state.aligns }
	parallel { ^state.parallel }
	server { ^state.servers[0] }
	servers { ^state.servers }
	numChannels { ^state.numChannels }

	duration { ^state.endTime { |entry| entry.wait + entry.state.duration(state) } }

	layout_ { |aLayout|
		this.prChange { state.layout = OrbitaLayoutCheck.layout("ChaosScene layout", aLayout) }
	}

	foldDown_ { |flag|
		this.prChange { state.foldDown = OrbitaCheck.flag("ChaosScene foldDown", flag) }
	}

	headphones_ { |setting|
		setting = OrbitaBinauralListening.check("ChaosScene headphones", setting);
		this.prChange { state.headphones = setting }
	}

	// A tracker's angles wait neither for the server's latency nor for a quant.
	head { |yaw, pitch, roll|
		var angles = [yaw, pitch, roll];
		if(angles.every(_.isNil)) { ^state.head.copy };
		angles = angles.collect { |angle, i|
			OrbitaCheck.number("ChaosScene head" + #[yaw, pitch, roll][i], angle ? state.head[i])
		};
		if(cue.notNil) { ^this.prChange { state.head = angles } };
		state = state.copy.head_(angles);
		transport.players.do(_.turnHeadNow)
	}

	crossover_ { |freq|
		freq = if(freq != false) { freq };
		freq !? { OrbitaCheck.between("ChaosScene crossover, in hertz or nil", freq, 20, 500) };
		this.prChange { state.crossover = freq }
	}

	fadeTime_ { |seconds|
		this.prTune { state.fadeTime = OrbitaCheck.time("ChaosScene fadeTime", seconds) }
	}

	level_ { |amplitude|
		this.prTune { state.level = OrbitaLevel.checkOverall("ChaosScene level", amplitude) }
	}

	aligns_ { |flag| this.prChange { state.aligns = OrbitaCheck.flag("ChaosScene aligns", flag) } }
	bus_ { |index| this.prChange { state.bus = this.prCheckBus("bus", index) } }
	parallel_ { |flag| state = state.copy.parallel_(OrbitaCheck.flag("ChaosScene parallel", flag)) }
	server_ { |aServer| this.prSetServer(aServer) }

	servers_ { |array|
		if(
			array.isKindOf(SequenceableCollection).not
			or: { array.size.inclusivelyBetween(1, maxServers).not }
			or: { array.as(IdentitySet).size < array.size }
		) {
			OrbitaCheck.refuse("ChaosScene servers", array,
				"an Array of 1 to % different Servers".format(maxServers))
		};
		array = array.collectAs(OrbitaState.checkServer(this.prWhat("server"), _), Array);
		state = state.copy.servers_(array)
	}

	assign { |name, server|
		var assignments = state.assignments.copy ?? { IdentityDictionary.new };
		if(server.notNil and: { this.servers.includes(server).not }) {
			OrbitaCheck.refuse("ChaosScene assign server", server,
				"one of the scene's servers, or nil")
		};
		this.prChange { state.assignments = assignments.put(this.prName(name), server) }
	}

	room { |size, decay, damping|
		var numbers = [size ? state.roomSize, decay ? state.decay, damping ? state.damping];
		numbers.do(OrbitaCheck.number("ChaosScene room", _));
		#size, decay, damping = OrbitaRoomInputs.reverb("ChaosScene", *numbers);
		this.prTune { state.roomSize_(size).decay_(decay).damping_(damping) }
	}

	change { |function, fadeTime|
		fadeTime !? { OrbitaCheck.time("ChaosScene change fadeTime", fadeTime) };
		OrbitaTransaction.make(this, { function.value(this) }, fadeTime)
	}

	// Playing.

	play { |from = 0 ... others|
		if(others.notEmpty) {
			OrbitaWarning.once(\scenePlay, "ChaosScene play: it takes only the time to start from, "
				"and leaves out the other arguments. Choose the channels with layout_ and bus_.")
		};
		state = state.copy.entries_(state.entries.collect(_.rewound));
		transport.play(state.servers, from)
	}

	stop { |fadeTime| transport.stop(OrbitaHabits.fadeTime(this, \stop, fadeTime)) }
	free { |fadeTime| transport.stop(OrbitaHabits.fadeTime(this, \free, fadeTime) ? \cut) }
	isPlaying { ^transport.isPlaying }
	elapsedTime { ^transport.elapsedTime }

	playSource { |name|
		this.prReplaceEntry(name, _.restarted(cue));
		if(this.isPlaying.not and: { cue.isNil }) { transport.start(state.servers) }
	}

	stopSource { |name| this.prReplaceEntry(name, _.stopped) }

	sourceIsPlaying { |name|
		var player = if(this.isPlaying) { transport.playerOf(this.prName(name)) };
		^player.notNil and: { player.hasEnded.not }
	}

	copy { ^this.shallowCopy.init(state.copy.entries_(state.entries.collect(_.copy))) }

	printOn { |stream|
		stream << this.class.name << "(" << this.layout << ", " << state.entries.size << " sources)"
	}

	// For Orbita's own classes.

	init { |aState|
		state = aState;
		transport = OrbitaTransport(OrbitaScenePlayer, this)
	}

	entries_ { |entries| this.prChange { state.entries = entries } }

	// A scene that cues run stays open between them.
	runCue { |aCue, function|
		this.prChange {
			state.endsByItself = false;
			cue = aCue;
			function.value(this);
			cue = nil
		}
	}

	prName { |name|
		if([Symbol, String, Integer].any(name.isKindOf(_)).not) {
			OrbitaCheck.refuse("ChaosScene source name", name, "a Symbol")
		};
		^name.asSymbol
	}

	prIndex { |name| ^this.names.indexOf(this.prName(name)) }

	prNewEntry { |name, source, start|
		if(source.isKindOf(ChaosSource).not) {
			OrbitaCheck.refuse("ChaosScene source" + name.cs, source,
				"a ChaosRoomPan, a ChaosBed, a ChaosPan, or one of ChaosPan's subclasses")
		};
		OrbitaCheck.time("ChaosScene start", start);
		^OrbitaSceneEntry(name, source, start, cue).checkIn(state.home)
	}

	// The function returns a new entry for the old. Without one, the entry is removed.
	prReplaceEntry { |name, function|
		var entries = state.entries.copy, index;
		name = OrbitaCheck.choice("ChaosScene source name", this.prName(name), this.names);
		index = this.prIndex(name);
		this.entries = entries.put(index, function.value(entries[index])).reject(_.isNil)
	}
}
