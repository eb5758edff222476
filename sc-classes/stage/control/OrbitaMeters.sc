// The levels of some audio buses, after all that plays, on control buses of each server.
OrbitaMeters {
	const retryTime = 1;
	var <servers, <channels, transport, nextTry = 0;

	*new { |servers, channels| ^super.newCopyArgs(servers, channels).init }

	init { transport = OrbitaTransport(OrbitaMeterPlayer, this) }

	// It starts the meters if they are not running, as after Cmd-period, a panic or a boot.
	busKeys {
		var canStart = servers.every(_.serverRunning) and: { Main.elapsedTime > nextTry };
		if(canStart and: { this.prPlayers.size < servers.size }) {
			nextTry = Main.elapsedTime + retryTime;
			transport.start(servers)
		};
		^this.prPlayers.collect(_.busKeys).flatten
	}

	// For each channel, with the power of all servers.
	levelsIn { |readings|
		var powers = this.prPlayers.collect(_.busKeys).reject(_.isEmpty).collect { |keys|
			keys.collect { |key| (readings[key] ? 0).squared }
		};
		^powers.reduce('+').asArray.sqrt
	}

	free { transport.stop(\cut) }

	prPlayers { ^transport.players.select { |player| player.host.isPlaying } }
}

// Plays OrbitaMeters, at the tail of the server's root.
OrbitaMeterPlayer : OrbitaPlayer {
	var buses, readableFrom = inf;

	placeIn { ^[Node.actionNumberFor(\addToTail), 0] }
	isAudible { ^false }
	stop { host.finish }

	prepare {
		var def;
		buses = host.controlBuses(\level ! subject.channels.size);
		def = host.define {
			subject.channels.do { |channel, i|
				ReplaceOut.kr(buses.first + i, Amplitude.kr(Sanitize.ar(In.ar(channel)), 0, 0.6))
			}
		};
		host.commit(nil, OrbitaCallback(this, \prStart, def))
	}

	busKeys {
		if(Main.elapsedTime <= readableFrom) { ^[] };
		^Array.series(subject.channels.size, host.busKey(buses.first))
	}

	prStart { |def|
		OrbitaNode.synth(def, [], host.root);
		readableFrom = host.whenHeard
	}
}
