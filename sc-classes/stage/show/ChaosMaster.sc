// The last stage before a server's outputs: a level, a limiter, a panic and a recorder.
ChaosMaster : OrbitaModel {
	var <level, <ceiling, <numChannels, <fadeTime = 0.1, <isMuted = false, server, takes, recording;

	*new { |level = 1, ceiling = 0.99, numChannels| ^super.new.prInit.level_(level).ceiling_(ceiling).prSetNumChannels(numChannels) }

	*panic { |fadeTime = 0.5, server|
		OrbitaCheck.time("ChaosMaster panic fadeTime", fadeTime);
		OrbitaTransaction.listeners.copy.do { |take|
			if(server.isNil or: { take.server === server }) {
				if(take.subject.isKindOf(ChaosMaster)) { take.subject.prMute(true, fadeTime) } { take.stop(fadeTime.max(OrbitaFade.cutTime)) }
			}
		}
	}

	level_ { |amplitude| this.prChange { level = OrbitaCheck.between("ChaosMaster level", amplitude, 0, 100) } }
	ceiling_ { |amplitude| this.prChange { ceiling = OrbitaCheck.between("ChaosMaster ceiling", amplitude, 0.001, 100) } }
	fadeTime_ { |seconds| fadeTime = OrbitaCheck.time("ChaosMaster fadeTime", seconds) }
	server { ^server ? Server.default }
	server_ { |aServer| server = this.prCheckServer(aServer) }

	// Like a server's volume, it comes back after Cmd-period and after a boot.
	play {
		ServerTree.add(this, this.server);
		this.doOnServerTree
	}

	stop {
		ServerTree.remove(this, this.server);
		takes.stop
	}

	free { this.stopRecording.stop }
	isPlaying { ^takes.isPlaying }

	panic { |fadeTime = 0.5|
		this.class.panic(fadeTime, this.server);
		if(isMuted.not) { this.prMute(true, fadeTime) }
	}

	resume { this.prMute(false, fadeTime) }

	record { |path|
		if(this.isRecording) { OrbitaError.raise("ChaosMaster is recording to \"%\" already. Call stopRecording first.", recording.path) };
		recording = OrbitaRecording(this.server, path, numChannels ?? { this.server.options.numOutputBusChannels })
	}

	stopRecording { recording !? (_.stop) }
	isRecording { ^recording.notNil and: { recording.isOn } }

	copy { ^this.shallowCopy.prInit }

	storeArgs { ^[level, ceiling, numChannels] }

	// For Orbita's own classes.

	doOnServerTree { if(this.isPlaying.not) { takes.start(this) } }

	prRunOn { |host| ^OrbitaMasterPlayer(host, this) }
	prOuterPlace { |group| ^[Node.actionNumberFor(\addAfter), group] }
	prSetNumChannels { |count| numChannels = count !? { OrbitaCheck.whole("ChaosMaster numChannels", count, 1, OrbitaOutputFile.maxChannels) } }

	prMute { |flag, seconds|
		if(flag and: { isMuted.not }) { "ChaosMaster: the outputs are silent until resume.".postln };
		OrbitaTransaction.make(this, { isMuted = flag }, seconds)
	}

	prInit {
		takes = OrbitaTransport.new;
		recording = nil
	}
}
