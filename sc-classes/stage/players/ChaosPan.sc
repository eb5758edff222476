// A source, a reverberator and PanW, steered by lanes. It is a description until it is played.
ChaosPan : ChaosSource {
	// `pausedAt` is how far it had played when it was paused.
	var <transport, pausedAt;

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

	// After `from`, the arguments stand where a NodeProxy has them.
	play { |from = 0, numChannels, group, multi, vol, fadeTime, addAction, out|
		this.prTakeArguments([numChannels, group, multi, addAction], vol, fadeTime, out);
		this.prPlay(from)
	}

	pause {
		var time = transport.elapsedTime ? transport.startTime;
		this.prCheckAlone(\pause);
		if(transport.isPlaying.not) { ^this };
		transport.stop(\cut);
		pausedAt = if(time < this.duration) { time }
	}

	resume {
		this.prCheckAlone(\resume);
		pausedAt !? this.prPlay(_)
	}

	paused { ^pausedAt.notNil }
	isPlaying { ^transport.isPlaying or: { super.isPlaying } }
	elapsedTime { ^transport.elapsedTime }
	proxy { ^transport.lastHost !? (_.proxy) }
	gui { ^if(transport.isPlaying or: { this.prPlaces.isEmpty }) { this.monitor } { super.gui } }

	printOn { |stream|
		stream << this.class.name << "(" << OrbitaCheck.describe(this.path) << ", "
		<< OrbitaCheck.describe(this.source) << ")"
	}

	init { |aState|
		super.init(aState);
		transport = OrbitaTransport(OrbitaSourcePlayer, this);
		pausedAt = nil
	}

	// One that has been stopped in a scene starts there again.
	prPlay { |from|
		if(from != 0 and: { from.notNil } and: { this.prPlaces.notEmpty }) {
			OrbitaWarning.once(\seekInScene, "% play: a source in a scene cannot go to a time of "
				"its own, so it now plays outside the scene as well. Give the time to the scene's "
				"play instead.", this.class.name)
		};
		if(from != 0 or: { this.prReturnToScenes.not }) { transport.play(state.servers, from) };
		pausedAt = nil
	}

	prStop { |fadeTime|
		super.prStop(fadeTime);
		transport.stop(fadeTime);
		pausedAt = nil
	}

	prCheckAlone { |selector|
		var output = if(transport.isPlaying) { transport.lastHost.player.output };
		if(transport.isPlaying.not and: { this.prPlaces.notEmpty }) {
			OrbitaHabits.refuse(this, selector)
		};
		if(output.notNil and: { output.key.isNil }) {
			OrbitaError.raise("% %: it plays in a NodeProxy, so call that one's %.",
				this.class.name, selector, selector)
		}
	}

	prTakeArguments { |unused, vol, fadeTime, out|
		if(unused.any(_.notNil)) {
			OrbitaWarning.once(\playArguments, "% play: its first argument is the seconds to start "
				"from, and numChannels, group, multi and addAction are left out. Choose the "
				"channels with path_, and with play(out: bus).", this.class.name)
		};
		if([vol, fadeTime, out].every(_.isNil)) { ^this };
		this.prChange {
			vol !? this.vol_(_);
			fadeTime !? this.fadeTime_(_);
			out !? this.bus_(_)
		}
	}
}
