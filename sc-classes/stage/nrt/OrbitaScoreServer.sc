// Stands in for the server while Events play, and hands what they send to their clock.
OrbitaScoreServer : Server {
	// Patterns that ask for private buses get them from here on, above any output.
	const <firstPrivateBus = 4096, numPrivateBuses = 32768;
	// `clock` is the OrbitaEventRecorder of the pattern that is playing.
	var <>library, <>clock, <numNodes = 0;

	*new { |library|
		var options = ServerOptions.new.numOutputBusChannels_(firstPrivateBus)
		.numPrivateAudioBusChannels_(numPrivateBuses).initialNodeID_(1000000);
		var server = OrbitaCallback(this, \prNew, options).value;
		ServerBoot.removeServer(server);
		^server.remove.latency_(0).library_(library)
	}

	*prNew { |options| ^super.new(\orbitaScore, NetAddr("127.0.0.1", 0), options) }

	// Unlike a real server, it does not announce this.
	clientID_ { |id|
		clientID = id;
		this.newAllocators
	}

	takeBuses { |count|
		^audioBusAllocator.alloc(count) ?? {
			OrbitaError.raise("ChaosScore: its scenes and synths need more than % audio buses.",
				numPrivateBuses)
		}
	}

	nextNodeID {
		numNodes = numNodes + 1;
		^super.nextNodeID
	}

	sendMsg { |... message| this.listSendMsg(message) }
	listSendMsg { |message| clock.keep(0, 0, message) }
	sendBundle { |time ... messages| this.listSendBundle(time, messages) }
	listSendBundle { |time, messages| messages.do(clock.keep(time ? 0, 0, _)) }
}
