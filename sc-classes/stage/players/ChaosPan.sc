// A source, a reverberator and PanW, steered by lanes. It is a description until it is played.
ChaosPan : ChaosSource {
	var <transport;

	*new { |path, source, fadeTime = 0.1, seed = 0|
		^super.new.init(OrbitaPanState.new)
		.path_(path).source_(source).fadeTime_(fadeTime).seed_(seed)
	}

	*randomPath { |n, lowest = 0, highest, seed = 0|
		var what = "ChaosPan randomPath", last = OrbitaPath.highestChannel;
		n = OrbitaCheck.whole(what + "n", n, 1, OrbitaPath.maxSize);
		lowest = OrbitaCheck.whole(what + "lowest", lowest, 0, last);
		highest = OrbitaCheck.whole(what + "highest, for % different channels".format(n),
			highest ? (lowest + n - 1), lowest + n - 1, last);
		seed = OrbitaSeed.check(what + "seed", seed);
		^OrbitaSeed.use(seed, { (lowest..highest).scramble.keep(n) })
	}

	path { ^state.path.copy }
	closed { ^state.closed }
	law { ^state.law }
	bus { ^state.bus }
	server { ^state.servers[0] }
	numChannels { ^state.numChannels }

	path_ { |channels|
		this.prChange { state.path = OrbitaPath.check("ChaosPan", channels).copy }
	}

	law_ { |name|
		this.prChange { state.law = OrbitaCheck.choice("ChaosPan law", name, OrbitaPath.laws) }
	}

	closed_ { |flag| this.prChange { state.closed = OrbitaCheck.flag("ChaosPan closed", flag) } }
	bus_ { |index| this.prChange { state.bus = this.prCheckBus("bus", index) } }
	server_ { |aServer| this.prSetServer(aServer) }

	goKeep { this.setKeep.play }
	goOnce { |length = \max| this.setOnce(length).play }
	goLoop { |repeats = inf, length = \max| this.setLoop(repeats, length).play }

	play { |from = 0| transport.play(state.servers, from) }
	stop { transport.stop }
	free { transport.stop(\cut) }
	isPlaying { ^transport.isPlaying }
	elapsedTime { ^transport.elapsedTime }
	proxy { ^transport.lastHost !? (_.proxy) }

	printOn { |stream|
		stream << this.class.name << "(" << OrbitaCheck.describe(this.path) << ", "
		<< OrbitaCheck.describe(this.source) << ")"
	}

	init { |aState|
		super.init(aState);
		transport = OrbitaTransport(OrbitaSourcePlayer, this)
	}
}
