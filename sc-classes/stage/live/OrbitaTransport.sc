// Starts and stops one subject on running servers. Each start fades the earlier ones out.
OrbitaTransport {
	// `origin` is the time at which the subject would have begun. It is nil while `pool`, that of
	// the last start, is loading.
	var <playerClass, subject, hosts, <pool, <>origin;
	// How far into the subject the last start is.
	var <startTime = 0;

	*new { |playerClass, subject| ^super.newCopyArgs(playerClass, subject, []) }

	// For a pan or a scene, with what the user has given to `play`.
	play { |servers, from|
		var what = subject.class.name.asString + "play, from";
		if(OrbitaTime.isMeant(from).not) {
			from !? { this.prWarnOfArgument(from) };
			from = 0
		};
		from = OrbitaTime.checkWithin(what, from, { OrbitaLength.of(subject.state) });
		if(from == 0) { ^this.start(servers) };
		this.seek(servers, from, nil, { |newHosts|
			newHosts.do(_.catchUp(nil, OrbitaEndedSources.namesIn(subject.state, from)))
		})
	}

	// Returns the last host, or nil if a server is not running. With a `proxy` it plays into that.
	start { |servers, proxy, fadeTime|
		var newPool = OrbitaServerPool(servers), onEnd = OrbitaCallback(this, \prForget);
		var onStart = OrbitaCallback(this, \prStarted, newPool, hosts.copy, nil, 0, nil);
		if(this.prAreRunning(servers).not) { ^nil };
		this.prTakeOn(newPool, 0, {
			servers.do { |server|
				var host = OrbitaLiveHost(server, newPool, proxy);
				host.start(playerClass.new(host, subject), fadeTime, onStart, onEnd)
			}
		});
		^hosts.last
	}

	// Starts `from` seconds in, at the time `due` or as soon as it can. `history` gets the new
	// hosts, and takes them through the subject's beginning and changes. If a server is not
	// running, it gets none. `onStart` is called when the sound has been sent.
	seek { |servers, from, due, history, onStart|
		var newPool = OrbitaServerPool(servers), earlier = hosts.copy;
		var onEnd = OrbitaCallback(this, \prForget);
		if(this.prAreRunning(servers).not) { ^history.value([]) };
		onStart = OrbitaCallback(this, \prStarted, newPool, earlier, \cut, from, onStart);
		this.prTakeOn(newPool, from, {
			servers.do { |server| OrbitaSeekingHost(server, newPool, from) };
			newPool.hosts.do { |host| host.take(playerClass.new(host, subject)) };
			history.value(newPool.hosts);
			newPool.hosts.do(_.arrive(due, onStart, onEnd))
		});
		earlier.do(_.stopFollowing);
		if(newPool.hosts.every(_.isOver)) {
			"%: its sound has ended before % s.".format(subject.class.name, from).warn;
			this.stop
		}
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

	prWarnOfArgument { |value|
		OrbitaWarning.once("play" + value.class, "% play: % is ignored. The first argument is the "
			"time to start from, in seconds.", subject.class.name, OrbitaCheck.describe(value))
	}

	prAreRunning { |servers|
		var server = servers.detect { |each| each.serverRunning.not } ?? { ^true };
		"%: the server % is not running, so nothing plays. Boot it, or add this to a "
		"ChaosScore.".format(subject.class.name, server).warn;
		^false
	}

	// The function starts the pool's hosts. If it fails, the earlier ones play on.
	prTakeOn { |newPool, from, function|
		var last = [pool, origin];
		pool = newPool;
		origin = nil;
		protect(function) { |error|
			error !? {
				newPool.hosts.do(_.finish);
				#pool, origin = last
			}
		};
		startTime = from;
		hosts = hosts ++ newPool.hosts.reject(_.isOver)
	}

	// A fade-out moves a block sooner than a fade-in, which would leave a dip between them. What a
	// seek cuts off is gone before it arrives, as that may be on a downbeat.
	prStarted { |itsPool, earlier, fadeTime, from, callback, time|
		earlier.do { |host|
			var block = host.server.options.blockSize / (host.server.sampleRate ? 48000);
			host.stop(fadeTime, time + if(fadeTime == \cut) { OrbitaFade.cutTime.neg } { block })
		};
		if(itsPool !== pool or: { origin.notNil }) { ^this };
		origin = time - from;
		callback.value
	}

	prForget { |host| hosts.remove(host) }
}
