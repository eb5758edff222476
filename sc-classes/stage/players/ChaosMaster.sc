// The last stage before a server's outputs: a level, a limiter, a panic and a recorder.
ChaosMaster : OrbitaModel {
	// By server: the master that has been played there, and the recordings there.
	classvar playing, recordings;
	var <level, <ceiling, <numChannels, <fadeTime = 0.1, <isMuted = false, <transport, recording;

	*initClass {
		playing = IdentityDictionary.new;
		recordings = IdentityDictionary.new
	}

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

	*resume { |server|
		playing.keysValuesDo { |itsServer, master|
			if((server ? itsServer) === itsServer) { master.setMuted(false, master.fadeTime) }
		}
	}

	level_ { |amplitude|
		this.prChange { level = OrbitaLevel.checkOverall("ChaosMaster level", amplitude) }
	}

	ceiling_ { |amplitude|
		OrbitaLevel.checkNotDecibels("ChaosMaster ceiling", amplitude);
		amplitude = OrbitaCheck.between("ChaosMaster ceiling", amplitude, 0.001, 100);
		this.prChange { ceiling = amplitude }
	}

	fadeTime_ { |seconds| fadeTime = OrbitaCheck.time("ChaosMaster fadeTime", seconds) }
	server { ^state.servers[0] }
	server_ { |aServer| this.prSetServer(aServer) }

	// Like a server's volume, it comes back after Cmd-period and after a boot. A server has one.
	play {
		var server = this.server;
		if(playing[server] !== this) {
			this.stop;
			playing[server] !? (_.stop);
			playing[server] = this;
			ServerTree.add(this, server)
		};
		this.doOnServerTree
	}

	stop {
		playing.findKeyForValue(this) !? { |server|
			playing.removeAt(server);
			ServerTree.remove(this, server)
		};
		transport.stop
	}

	free {
		recording !? (_.stop);
		this.stop
	}

	isPlaying { ^transport.isPlaying }

	panic { |fadeTime = 0.5|
		this.class.panic(fadeTime, this.server);
		this.setMuted(true, fadeTime)
	}

	resume {
		this.setMuted(false, fadeTime);
		this.class.resume(this.server)
	}

	record { |path|
		var count = numChannels ?? { this.server.options.numOutputBusChannels };
		if(this.isRecording) {
			OrbitaError.raise("ChaosMaster is recording to \"%\" already. Call stopRecording "
				"first.", recording.path)
		};
		recording = OrbitaRecording(this.server, path, count);
		recordings[this.server] = recordings[this.server].select(_.isOn).asArray.add(recording)
	}

	// The master that started a recording may have lost its variable to this one.
	stopRecording { if(this.isRecording) { recording.stop } { recordings[this.server].do(_.stop) } }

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

	doOnServerTree {
		if(this.isPlaying) { ^this };
		transport.start([playing.findKeyForValue(this)]);
		if(isMuted) { this.postMuted }
	}

	setMuted { |flag, seconds|
		if(flag == isMuted) { ^this };
		if(flag) { this.postMuted };
		OrbitaTransaction.make(this, { isMuted = flag }, seconds)
	}

	postMuted { "ChaosMaster: the outputs are silent until resume.".postln }
}

// Plays a ChaosMaster, after the group that all else plays in.
OrbitaMasterPlayer : OrbitaPlayer {
	var buses, def, node, numPrepared = 0, numCommitted = 0;

	grid { ^subject.state.grid }
	placeIn { |group| ^[Node.actionNumberFor(\addAfter), group] }
	stop { host.finish }
	isAudible { ^false }
	noticeStart { if(subject.isMuted) { subject.postMuted } }
	panic { |fadeTime| subject.setMuted(true, fadeTime) }

	prepare { |fadeTime|
		var level = if(subject.isMuted) { 0 } { subject.level };
		var seconds = (fadeTime ? subject.fadeTime).max(OrbitaFade.cutTime);
		var grid = if(subject.isMuted.not) { this.grid };
		def ?? { this.prPrepareLimiter };
		numPrepared = numPrepared + 1;
		host.commit(grid,
			OrbitaCallback(this, \prSend, numPrepared, level, subject.ceiling, seconds))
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

	// A level that was waiting for its beat must not undo a later panic.
	prSend { |number ... numbers|
		if(number < numCommitted) { ^this };
		numCommitted = number;
		host.send(buses.setMsg(\level, numbers));
		node = node ?? { OrbitaNode.synth(def, [], host.root) }
	}
}
