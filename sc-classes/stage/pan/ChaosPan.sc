// A source, a reverberator and PanW, steered by lanes. It is a description until it is played.
ChaosPan : ChaosSource {
	var <path, <closed = false, <law = \power, <bus = 0, server, takes;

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
	closed_ { |flag| closed = OrbitaCheck.flag("ChaosPan closed", flag) }
	law_ { |name| law = OrbitaCheck.choice("ChaosPan law", name, OrbitaPath.laws) }
	bus_ { |index| bus = OrbitaCheck.whole("ChaosPan bus", index.asUGenInput, 0, OrbitaPath.highestChannel) }
	server { ^server ? Server.default }

	server_ { |aServer|
		if(aServer.isKindOf(Server).not) { OrbitaCheck.refuse("ChaosPan server", aServer, "a Server") };
		server = aServer
	}

	numChannels { ^(path.maxItem ? -1) + 1 }

	goKeep { this.setKeep.play }
	goOnce { |length = \max| this.setOnce(length).play }
	goLoop { |repeats = inf, length = \max| this.setLoop(repeats, length).play }

	play { takes.start(this, { |onStart, onEnd| OrbitaPanTake(this.copy, onStart, onEnd) }) }
	stop { takes.stop }
	free { takes.cut }
	isPlaying { ^takes.isPlaying }
	proxy { ^takes.last !? (_.proxy) }

	printOn { |stream|
		stream << this.class.name << "(" << OrbitaCheck.describe(path) << ", " << OrbitaCheck.describe(this.source) << ")"
	}

	// For Orbita's own classes.

	prRanges { ^(pos: #[0, 1], spread: #[1.5, 4], level: #[0.25, 1], mix: #[0, 0.6], room: #[0.1, 0.9], damp: #[0.1, 0.9]) }
	prTurnOf { |name| ^if(closed and: { name.asString.beginsWith("pos") } and: { this.prRanges[name].notNil }) { 1 } }
	prSends { ^this.prIsActive(\mix) }

	// Pans on different paths differ even when their seeds are the same.
	prSeed { ^OrbitaSeed.mix(seed, *path) }

	prDefaultLane { |name, graphSeed|
		(spread: 2, level: 1, mix: 0.15, room: 0.5, damp: 0.5)[name] !? { |value| ^this.prNewLane(name, value) };
		^this.prWandering(name, if(name == \pos) { graphSeed } { OrbitaSeed.mix(graphSeed, *name.ascii) })
	}

	// `fade` is a function of the seconds to stay after it. In a scene, `wiring` is its OrbitaWiring.
	prPan { |sound, signals, fade, out, wiring|
		var level = signals[\level] * fade.value(0), angle;
		case
			{ this.prSends.not } { }
			{ wiring.isNil } { sound = OrbitaReverb.ar(sound, signals[\mix], signals[\room], signals[\damp]) }
			{
				angle = signals[\mix].clip(0, 1) * 0.5pi;
				Out.ar(wiring.sendBus, OrbitaWiring.sane(sound * (level * angle.sin * this.prLoudness(signals))));
				level = level * angle.cos
			};
		this.prPanDry(sound, signals, level, out)
	}

	prPanDry { |sound, signals, level, out| PanW.ar(sound, signals[\pos], signals[\spread], path, level, out, closed, law) }

	// The amplitude of all channels together, at a level of 1.
	prLoudness { |signals| ^1 }

	prInit { |someLanes|
		super.prInit(someLanes);
		takes = OrbitaTakes.new
	}
}
