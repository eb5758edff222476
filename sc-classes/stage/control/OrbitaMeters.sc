// The levels of some of a server's audio buses, after all that plays, on control buses.
OrbitaMeters : OrbitaChangeable {
	const retryTime = 1;
	var <server, <channels, takes, nextTry = 0;

	*new { |server, channels| ^super.new.prInit(server, channels) }

	// It starts them if they are not running, as after Cmd-period, a panic or a boot.
	buses {
		if(takes.last.isNil and: { server.serverRunning } and: { Main.elapsedTime > nextTry }) {
			nextTry = Main.elapsedTime + retryTime;
			takes.start(this)
		};
		^takes.last !? { |take| take.run.buses } ? []
	}

	free { takes.stop(\cut) }

	prRunOn { |host| ^OrbitaMetersRun(host, channels) }
	prOuterPlace { ^[Node.actionNumberFor(\addToTail), 0] }

	prInit { |aServer, someChannels|
		server = aServer;
		channels = someChannels;
		takes = OrbitaTakes.new
	}
}

OrbitaMetersRun {
	var host, channels, first, readableFrom = inf;

	*new { |host, channels| ^super.newCopyArgs(host, channels) }

	isAffectedBy { ^false }
	tracks { ^[] }
	stop { host.finish }
	buses { ^if(Main.elapsedTime > readableFrom) { Array.series(channels.size, first) } }

	update {
		var keeper = OrbitaLease(host), panel = host.panel(\level ! channels.size, keeper);
		var def = host.define { channels.do { |channel, i| ReplaceOut.kr(panel.first + i, Amplitude.kr(Sanitize.ar(In.ar(channel)), 0, 0.6)) } };
		first = panel.first;
		host.commit(\prompt, { OrbitaNode.synth(def, [], host.root, held: [keeper]); readableFrom = host.whenHeard })
	}
}
