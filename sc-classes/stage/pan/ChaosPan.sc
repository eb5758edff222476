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

	path_ { |channels| this.prChange { path = OrbitaPath.check("ChaosPan", channels).copy.freeze } }
	closed_ { |flag| this.prChange { closed = OrbitaCheck.flag("ChaosPan closed", flag) } }
	law_ { |name| this.prChange { law = OrbitaCheck.choice("ChaosPan law", name, OrbitaPath.laws) } }
	bus_ { |index| this.prChange { bus = this.prCheckBus("bus", index) } }
	server { ^server ? Server.default }
	server_ { |aServer| server = this.prCheckServer(aServer) }

	numChannels { ^(path.maxItem ? -1) + 1 }

	goKeep { this.setKeep.play }
	goOnce { |length = \max| this.setOnce(length).play }
	goLoop { |repeats = inf, length = \max| this.setLoop(repeats, length).play }

	play { takes.start(this) }
	stop { takes.stop }
	free { takes.stop(\cut) }
	isPlaying { ^takes.isPlaying }
	proxy { ^takes.last !? (_.proxy) }

	proxyControlClass { ^OrbitaProxyControl }

	printOn { |stream|
		stream << this.class.name << "(" << OrbitaCheck.describe(path) << ", " << OrbitaCheck.describe(this.source) << ")"
	}

	// For Orbita's own classes.

	prTakes { ^takes }
	prRunOn { |host| ^OrbitaSourcePlayer(host, this) }

	prRanges { ^(pos: #[0, 1], spread: #[1.5, 4], level: #[0.25, 1], mix: #[0, 0.6], room: #[0.1, 0.9], damp: #[0.1, 0.9]) }
	prTurnOf { |name| ^if(closed and: { name.asString.beginsWith("pos") } and: { this.prRanges[name].notNil }) { 1 } }
	prSendLane { ^\mix }
	prPanKey { ^super.prPanKey ++ [path, closed, law] }

	// Pans on different paths differ even when their seeds are the same.
	prSeed { ^OrbitaSeed.mix(seed, *path) }

	prDefaultLane { |name, graphSeed|
		(spread: 2, level: 1, mix: 0.15, room: 0.5, damp: 0.5)[name] !? { |value| ^this.prNewLane(name, value) };
		^this.prWandering(name, if(name == \pos) { graphSeed } { OrbitaSeed.mix(graphSeed, *name.ascii) })
	}

	prPlace { |sound, signals, level, out, wiring|
		var angle;
		case
			{ this.prSends.not } { }
			{ wiring.isNil } { sound = OrbitaReverb.ar(sound, signals[\mix], signals[\room], signals[\damp]) }
			{
				angle = signals[\mix].clip(0, 1) * 0.5pi;
				Out.ar(wiring.sendBus, OrbitaVoiceGraph.sane(sound * (level * angle.sin * this.prLoudness(signals))));
				level = level * angle.cos
			};
		this.prPanDry(sound, signals, level, out)
	}

	prPanDry { |sound, signals, level, out| PanW.ar(sound, signals[\pos], signals[\spread], path, level, out, closed, law) }

	// The amplitude of all channels together, at a level of 1.
	prLoudness { |signals| ^1 }

	// Each way that the sound goes is a path, and the names of its lanes of position and gain, or nil.
	prWays { ^[[path, \pos, nil]] }

	prPointOf { |values, layout| ^OrbitaPathGeometry(this, layout).pointOf(values) }
	prValuesAt { |point, layout| ^OrbitaPathGeometry(this, layout).valuesAt(point) }

	prInit {
		super.prInit;
		takes = OrbitaTransport.new
	}
}
