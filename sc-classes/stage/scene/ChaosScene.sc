// Many sources over one layout, with one reverberator. It is a description until it is played.
ChaosScene {
	const <maxSources = 512;
	var <layout, <home, <fadeTime, <roomSize = 20, <decay = 2, <damping = 0.3, <level = 1, <bus = 0, <foldDown = false, <aligns = true;
	var entries, server, takes;

	*new { |layout, fadeTime = 0.5|
		SpeakerLayout.prCheck("ChaosScene layout", layout);
		^super.newCopyArgs(layout, if(layout.isAmbisonic) { SpeakerLayout.octagon(layout.radius) } { layout }).prInit([]).fadeTime_(fadeTime)
	}

	add { |name, source, start = 0|
		var entry = OrbitaSceneEntry(this.prName(name), source, start).check(home), index = this.prIndex(name);
		if(index.isNil and: { entries.size == maxSources }) { OrbitaError.raise("ChaosScene: it has % sources, which is the limit.", maxSources) };
		entries = if(index.isNil) { entries.add(entry) } { entries.put(index, entry) }
	}

	remove { |name| entries.removeAt(this.prIndex(OrbitaCheck.choice("ChaosScene source name", name, this.names))) }
	at { |name| ^this.prIndex(name) !? { |index| entries[index].source } }
	names { ^entries.collect(_.name) }

	layout_ { |aLayout| layout = SpeakerLayout.prCheck("ChaosScene layout", aLayout) }
	foldDown_ { |flag| foldDown = OrbitaCheck.flag("ChaosScene foldDown", flag) }
	aligns_ { |flag| aligns = OrbitaCheck.flag("ChaosScene aligns", flag) }
	fadeTime_ { |seconds| fadeTime = OrbitaCheck.time("ChaosScene fadeTime", seconds) }
	level_ { |amplitude| level = OrbitaCheck.between("ChaosScene level", amplitude, 0, 100) }
	bus_ { |index| bus = OrbitaCheck.whole("ChaosScene bus", index.asUGenInput, 0, OrbitaPath.highestChannel) }
	server { ^server ? Server.default }

	server_ { |aServer|
		if(aServer.isKindOf(Server).not) { OrbitaCheck.refuse("ChaosScene server", aServer, "a Server") };
		server = aServer
	}

	room { |size, decay, damping|
		var numbers = [size ? roomSize, decay ? this.decay, damping ? this.damping].do(OrbitaCheck.number("ChaosScene room", _));
		this.prSetRoom(*RoomPan.prRoomInputs("ChaosScene", *numbers))
	}

	numChannels { ^this.prOutputLayout.numChannels }
	duration { ^this.prEndOf(_.duration) }

	play { takes.start(this, { |onStart, onEnd| OrbitaSceneTake(this.copy, onStart, onEnd) }) }
	stop { takes.stop }
	free { takes.cut }
	isPlaying { ^takes.isPlaying }

	copy { ^this.shallowCopy.prInit(entries.collect(_.copy)) }

	printOn { |stream| stream << "ChaosScene(" << layout << ", " << entries.size << " sources)" }

	// For Orbita's own classes.

	// A source may have changed since it was added.
	prEntries { ^entries.do(_.check(home)) }

	prHasReverb { ^entries.any { |entry| entry.source.prSends } }

	// The pair is wider than one that stands in a room, so that more of the front keeps its place.
	prOutputLayout { ^if(foldDown) { SpeakerLayout.arc(2, 60, -60, layout.radius) } { layout } }

	// When the last sound has arrived and died away. The function gives a source's length.
	prEndOf { |lengthOf|
		var last = entries.maxValue { |entry|
			entry.start + lengthOf.value(entry.source) + if(entry.source.isKindOf(ChaosRoomPan)) { entry.source.prTravel(layout) } { 0 }
		};
		^(last ? inf) + if(this.prHasReverb) { decay } { 0.1 } + fadeTime
	}

	prName { |name|
		if([Symbol, String, Integer].any(name.isKindOf(_)).not) { OrbitaCheck.refuse("ChaosScene source name", name, "a Symbol") };
		^name.asSymbol
	}

	prIndex { |name| ^this.names.indexOf(this.prName(name)) }
	prSetRoom { |aSize, aDecay, aDamping| roomSize = aSize; decay = aDecay; damping = aDamping }

	prInit { |someEntries|
		entries = someEntries;
		takes = OrbitaTakes.new
	}
}
