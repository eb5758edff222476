// The levels of some audio buses, after all that plays, on control buses of each server.
OrbitaMeters : OrbitaModel {
	const retryTime = 1;
	var <prServers, <channels, takes, nextTry = 0;

	*new { |servers, channels| ^super.new.prInit(servers, channels) }

	// Their keys. It starts the meters if they are not running, as after Cmd-period, a panic or a boot.
	buses {
		if(this.prRuns.size < prServers.size and: { prServers.every(_.serverRunning) } and: { Main.elapsedTime > nextTry }) {
			nextTry = Main.elapsedTime + retryTime;
			takes.start(this)
		};
		^this.prRuns.collect(_.buses).flatten
	}

	// For each channel, with the power of all servers.
	levelsIn { |readings|
		^this.prRuns.collect(_.buses).reject(_.isEmpty).collect { |keys| keys.collect { |key| (readings[key] ? 0).squared } }.reduce('+').asArray.sqrt
	}

	free { takes.stop(\cut) }

	prRunOn { |host| ^OrbitaMeterPlayer(host, channels) }
	prOuterPlace { ^[Node.actionNumberFor(\addToTail), 0] }

	prRuns { ^takes.last !? { |last| last.team.select(_.isPlaying).collect(_.run) } ? [] }

	prInit { |servers, someChannels|
		prServers = servers;
		channels = someChannels;
		takes = OrbitaTransport.new
	}
}

OrbitaMeterPlayer {
	var host, channels, first, readableFrom = inf;

	*new { |host, channels| ^super.newCopyArgs(host, channels) }

	isAffectedBy { ^false }
	tracks { ^[] }
	stop { host.finish }
	buses { ^if(Main.elapsedTime > readableFrom) { Array.series(channels.size, host.busKey(first)) } { [] } }

	update {
		var keeper = OrbitaResource(host), panel = host.panel(\level ! channels.size, keeper);
		var def = host.define { channels.do { |channel, i| ReplaceOut.kr(panel.first + i, Amplitude.kr(Sanitize.ar(In.ar(channel)), 0, 0.6)) } };
		first = panel.first;
		host.commit(\prompt, { OrbitaNode.synth(def, [], host.root, held: [keeper]); readableFrom = host.whenHeard })
	}
}
