// Starts and stops one subject on running servers. Each start fades the earlier ones out.
OrbitaTransport {
	var <playerClass, subject, hosts, origin;

	*new { |playerClass, subject| ^super.newCopyArgs(playerClass, subject, []) }

	play { |servers, from| this.start(servers) }

	// Returns the last host, or nil if a server is not running. With a `proxy` it plays into that.
	start { |servers, proxy, fadeTime|
		var pool = OrbitaServerPool(servers), onEnd = OrbitaCallback(this, \prForget);
		var onStart = OrbitaCallback(this, \prStopEarlier, hosts.copy);
		servers.detect { |server| server.serverRunning.not } !? { |server|
			"%: the server % is not running, so nothing plays. Boot it, or add this to a "
			"ChaosScore.".format(subject.class.name, server).warn;
			^nil
		};
		protect {
			servers.do { |server|
				var host = OrbitaLiveHost(server, pool, proxy);
				host.start(playerClass.new(host, subject), fadeTime, onStart, onEnd);
				hosts = hosts.add(host)
			}
		} { |error|
			error !? { pool.hosts.do(_.finish) }
		};
		^hosts.last
	}

	// `fadeTime` is seconds, nil for the subject's own, or \cut.
	stop { |fadeTime| hosts.copy.do(_.stop(fadeTime)) }

	isPlaying { ^hosts.any(_.isPlaying) }
	elapsedTime { ^if(this.isPlaying) { origin !? { max(thisThread.seconds - origin, 0) } } }
	lastHost { ^hosts.last }

	// Those of the last start, one for each server.
	players { ^(hosts.last !? (_.peers) ? []).reject(_.isOver).collect(_.player) }

	// The OrbitaSourcePlayer of a scene's source, or nil.
	playerOf { |name| ^this.players.collect(_.playerOf(name)).detect(_.notNil) }

	// A fade-out moves a block sooner than a fade-in, which would leave a dip between them.
	prStopEarlier { |earlier, time|
		origin = time;
		earlier.do { |host|
			var server = host.server;
			host.stop(nil, time + (server.options.blockSize / (server.sampleRate ? 48000)))
		}
	}

	prForget { |host| hosts.remove(host) }
}

// The servers that one start is divided over, their hosts, and which plays which source.
OrbitaServerPool {
	// Each server's control buses have this many keys.
	const keysForServer = 16777216;
	var <servers, <hosts, dealt;

	*new { |servers| ^super.newCopyArgs(servers, [], IdentityDictionary.new) }

	// `rank` is the server's place among the servers.
	*busKey { |rank, bus| ^rank * keysForServer + bus }
	*rankOf { |key| ^key div: keysForServer }
	*busOf { |key| ^key % keysForServer }

	add { |host| hosts = hosts.add(host) }

	// A source that is tied to no server keeps the one that it was dealt.
	serverOf { |scene, entry|
		var tied;
		if(servers.size == 1) { ^servers[0] };
		tied = scene.serverOf(entry);
		if(servers.includes(tied)) { ^tied };
		if(dealt[entry.name].isNil) { dealt[entry.name] = servers.wrapAt(dealt.size) };
		^dealt[entry.name]
	}
}
