// The last stage before a server's outputs: a level, a limiter, a panic and a recorder.
ChaosMaster : OrbitaModel {
	var <level, <ceiling, <numChannels, <fadeTime = 0.1, <isMuted = false, <transport, recording;

	*new { |level = 1, ceiling = 0.99, numChannels|
		numChannels = numChannels !? {
			OrbitaCheck.whole("ChaosMaster numChannels", numChannels, 1,
				OrbitaSoundFile.maxChannels)
		};
		^super.new.init(OrbitaState.new, numChannels).level_(level).ceiling_(ceiling)
	}

	*panic { |fadeTime = 0.5, server|
		OrbitaCheck.time("ChaosMaster panic fadeTime", fadeTime);
		OrbitaTransaction.listeners.copy.do { |host|
			if(server.isNil or: { host.server === server }) { host.player.panic(fadeTime) }
		}
	}

	level_ { |amplitude|
		this.prChange { level = OrbitaCheck.between("ChaosMaster level", amplitude, 0, 100) }
	}

	ceiling_ { |amplitude|
		amplitude = OrbitaCheck.between("ChaosMaster ceiling", amplitude, 0.001, 100);
		this.prChange { ceiling = amplitude }
	}

	fadeTime_ { |seconds| fadeTime = OrbitaCheck.time("ChaosMaster fadeTime", seconds) }
	server { ^state.servers[0] }
	server_ { |aServer| this.prSetServer(aServer) }

	// Like a server's volume, it comes back after Cmd-period and after a boot.
	play {
		ServerTree.add(this, this.server);
		this.doOnServerTree
	}

	stop {
		ServerTree.remove(this, this.server);
		transport.stop
	}

	free { this.stopRecording.stop }
	isPlaying { ^transport.isPlaying }

	panic { |fadeTime = 0.5|
		this.class.panic(fadeTime, this.server);
		if(isMuted.not) { this.setMuted(true, fadeTime) }
	}

	resume { this.setMuted(false, fadeTime) }

	record { |path|
		var count = numChannels ?? { this.server.options.numOutputBusChannels };
		if(this.isRecording) {
			OrbitaError.raise("ChaosMaster is recording to \"%\" already. Call stopRecording "
				"first.", recording.path)
		};
		recording = OrbitaRecording(this.server, path, count)
	}

	stopRecording { recording !? (_.stop) }
	isRecording { ^recording.notNil and: { recording.isOn } }

	copy { ^this.shallowCopy.init(state, numChannels) }

	storeArgs { ^[level, ceiling, numChannels] }

	// For Orbita's own classes.

	init { |aState, count|
		state = aState;
		numChannels = count;
		transport = OrbitaTransport(OrbitaMasterPlayer, this);
		recording = nil
	}

	doOnServerTree { if(this.isPlaying.not) { transport.start(state.servers) } }

	setMuted { |flag, seconds|
		if(flag and: isMuted.not) { "ChaosMaster: the outputs are silent until resume.".postln };
		OrbitaTransaction.make(this, { isMuted = flag }, seconds)
	}
}

// Plays a ChaosMaster, after the group that all else plays in.
OrbitaMasterPlayer : OrbitaPlayer {
	var buses, def, node;

	grid { ^subject.state.grid }
	placeIn { |group| ^[Node.actionNumberFor(\addAfter), group] }
	stop { host.finish }
	panic { |fadeTime| subject.setMuted(true, fadeTime) }

	prepare { |fadeTime|
		var level = if(subject.isMuted) { 0 } { subject.level };
		var seconds = (fadeTime ? subject.fadeTime).max(OrbitaFade.cutTime);
		var grid = if(subject.isMuted.not) { this.grid };
		def ?? { this.prPrepareLimiter };
		host.commit(grid ? \prompt, OrbitaCallback(this, \prSend, level, subject.ceiling, seconds))
	}

	prPrepareLimiter {
		var numChannels = (subject.numChannels ? inf).min(host.numOutputs).asInteger;
		buses = host.controlBuses(#[level, ceiling, seconds]);
		def = host.define {
			var numbers = OrbitaGlide.kr(buses.kr(\level, 2), buses.kr(\seconds));
			OrbitaLimiter.ar(0, numChannels, *numbers)
		};
		host.retainUntilEnd(def)
	}

	prSend { |... numbers|
		host.send(buses.setMsg(\level, numbers));
		node = node ?? { OrbitaNode.synth(def, [], host.root) }
	}
}
