// Many sources over one layout, with one reverberator. It is a description until it is played.
ChaosScene : OrbitaModel {
	const <maxSources = 512, maxServers = 64;
	var <layout, <home, <fadeTime, <roomSize = 20, <decay = 2, <damping = 0.3, <level = 1, <bus = 0, <foldDown = false, <aligns = true;
	// `cue` is the one that is changing it, if any.
	var entries, servers, places, takes, cue, <prEndsByItself = true, <parallel = true;

	*new { |layout, fadeTime = 0.5| ^super.new.prSetHome(layout).prInit([]).fadeTime_(fadeTime) }

	// A cue's source is a copy, as a rehearsal runs the cue again.
	add { |name, source, start = 0|
		var index = this.prIndex(name), last = index !? entries[_], entry = OrbitaSceneEntry(this.prName(name), source, start, nil, cue).check(home);
		if(index.isNil and: { entries.size == maxSources }) { OrbitaError.raise("ChaosScene: it has % sources, which is the limit.", maxSources) };
		case
			{ cue.notNil } { entry = entry.copy }
			{ last.notNil and: { source.duration == inf } and: { last.source.duration == inf } } { entry = entry.continuing(last) };
		this.prChange { entries = if(index.isNil) { entries ++ [entry] } { entries.copy.put(index, entry) } }
	}

	remove { |name| this.prSetEntry(name, nil) }
	at { |name| ^this.prIndex(name) !? { |index| entries[index].source } }
	names { ^entries.collect(_.name) }

	layout_ { |aLayout| this.prChange { layout = OrbitaLayoutCheck.layout("ChaosScene layout", aLayout) } }
	foldDown_ { |flag| this.prChange { foldDown = OrbitaCheck.flag("ChaosScene foldDown", flag) } }
	aligns_ { |flag| this.prChange { aligns = OrbitaCheck.flag("ChaosScene aligns", flag) } }
	fadeTime_ { |seconds| this.prChange { fadeTime = OrbitaCheck.time("ChaosScene fadeTime", seconds) } }
	level_ { |amplitude| this.prChange { level = OrbitaCheck.between("ChaosScene level", amplitude, 0, 100) } }
	bus_ { |index| this.prChange { bus = this.prCheckBus("bus", index) } }
	parallel_ { |flag| parallel = OrbitaCheck.flag("ChaosScene parallel", flag) }
	server { ^this.servers[0] }
	server_ { |aServer| servers = [this.prCheckServer(aServer)] }
	servers { ^servers.copy ?? { [Server.default] } }

	servers_ { |array|
		if(array.isKindOf(SequenceableCollection).not or: { array.size.inclusivelyBetween(1, maxServers).not } or: { array.as(IdentitySet).size < array.size }) {
			OrbitaCheck.refuse("ChaosScene servers", array, "an Array of 1 to % different Servers".format(maxServers))
		};
		servers = array.collectAs(this.prCheckServer(_), Array)
	}

	assign { |name, server|
		if(server.notNil and: { this.servers.includes(server).not }) { OrbitaCheck.refuse("ChaosScene assign server", server, "one of the scene's servers, or nil") };
		this.prChange { places = (places ?? { IdentityDictionary.new }).copy.put(this.prName(name), server) }
	}

	room { |size, decay, damping|
		var numbers = [size ? roomSize, decay ? this.decay, damping ? this.damping].do(OrbitaCheck.number("ChaosScene room", _));
		this.prChange { this.prSetRoom(*OrbitaRoomInputs.reverb("ChaosScene", *numbers)) }
	}

	change { |function, fadeTime|
		fadeTime !? { OrbitaCheck.time("ChaosScene change fadeTime", fadeTime) };
		OrbitaTransaction.make(this, { function.value(this) }, fadeTime)
	}

	numChannels { ^this.prOutputLayout.numChannels }
	duration { ^this.prEndOf { |entry| entry.wait + entry.source.prDuration(this) } }

	play {
		entries = entries.collect(_.rewound);
		takes.start(this)
	}

	stop { takes.stop }
	free { takes.stop(\cut) }
	isPlaying { ^takes.isPlaying }

	playSource { |name|
		this.prSetEntry(name, _.restarted(cue));
		if(this.isPlaying.not and: { cue.isNil }) { takes.start(this) }
	}

	stopSource { |name| this.prSetEntry(name, _.stopped) }

	sourceIsPlaying { |name| ^this.isPlaying and: { (takes.trackOf(this.prName(name)) !? (_.hasEnded) ? true).not } }

	copy { ^this.shallowCopy.prInit(entries.collect(_.copy)) }

	proxyControlClass { ^OrbitaProxyControl }

	printOn { |stream| stream << this.class.name << "(" << layout << ", " << entries.size << " sources)" }

	// For Orbita's own classes.

	prTakes { ^takes }
	prServers { ^this.servers }
	prServerOf { |entry| ^places !? (_[entry.name]) ?? { entry.source.prInput.serverAmong(this.servers) } }
	prRunOn { |host| ^OrbitaScenePlayer(host, this) }
	prEntries { ^entries }
	prEntries_ { |someEntries| this.prChange { entries = someEntries } }
	prHasReverb { ^entries.any { |entry| entry.isOn and: { entry.source.prSends } } }
	prNamedChannels { ^entries.collect(_.source).select(_.isKindOf(ChaosPan)).collect(_.path).flatten.as(Set) }
	prLongestTravel { ^entries.maxValue { |entry| entry.source.prTravel(layout) } ? 0 }

	// How long the room sounds on.
	prRing { ^if(this.prHasReverb) { decay } { 0.1 } }

	// The pair is wider than one that stands in a room, so that more of the front keeps its place.
	prOutputLayout { ^if(foldDown) { SpeakerLayout.arc(2, 60, -60, layout.radius) } { layout } }

	// When the last sound has arrived and died away. The function gives the end of an entry's source.
	prEndOf { |endOf, ifEmpty = inf|
		^(entries.select(_.isOn).maxValue { |entry| endOf.value(entry) + entry.source.prTravel(layout) } ? ifEmpty) + this.prRing + fadeTime
	}

	// A scene that cues run stays open between them.
	prRunCue { |aCue, function|
		this.prChange {
			prEndsByItself = false;
			cue = aCue;
			function.value(this);
			cue = nil
		}
	}

	prName { |name|
		if([Symbol, String, Integer].any(name.isKindOf(_)).not) { OrbitaCheck.refuse("ChaosScene source name", name, "a Symbol") };
		^name.asSymbol
	}

	prIndex { |name| ^this.names.indexOf(this.prName(name)) }

	// The function returns a new entry for the old. Without one, it is removed.
	prSetEntry { |name, function|
		var index = this.prIndex(OrbitaCheck.choice("ChaosScene source name", this.prName(name), this.names));
		this.prEntries = entries.copy.put(index, function.value(entries[index])).reject(_.isNil)
	}

	prSetRoom { |aSize, aDecay, aDamping| roomSize = aSize; decay = aDecay; damping = aDamping }

	prSetHome { |aLayout|
		layout = OrbitaLayoutCheck.layout("ChaosScene layout", aLayout);
		home = if(layout.isAmbisonic) { SpeakerLayout.octagon(layout.radius) } { layout }
	}

	prInit { |someEntries|
		entries = someEntries;
		takes = OrbitaTransport.new
	}
}
