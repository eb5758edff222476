// What lets a pan or a scene be the source of a NodeProxy, as in a ProxySpace.
OrbitaProxyControl : AbstractPlayControl {
	var proxy, host;

	// A dry run raises any error in the code while the proxy still has its old source.
	build { |aProxy|
		var width = source.numChannels;
		proxy = aProxy;
		OrbitaScoreBuilder.dryRun([source], 1);
		if(proxy.initBus(\audio, width).not or: { proxy.numChannels < width }) {
			OrbitaError.raise("%: it has % channels, and the NodeProxy %. Widen that with "
				"mold(%, \\audio).", source.class.name, width, proxy.numChannels, width)
		};
		paused = proxy.paused;
		^true
	}

	play { host = source.transport.start([proxy.server], proxy) }
	stop { |fadeTime| host !? (_.stop(fadeTime)) }

	playToBundle { |bundle|
		if(paused.not) { bundle.addOnSendMessage(this, \play) };
		^nil
	}

	stopToBundle { |bundle, fadeTime| bundle.addOnSendMessage(this, \stop, [fadeTime]) }

	pause {
		paused = true;
		this.stop
	}

	resume {
		paused = false;
		this.play
	}

	copyRequiresRebuild { ^true }
}

+ ChaosPan {
	proxyControlClass { ^OrbitaProxyControl }
}

+ ChaosScene {
	proxyControlClass { ^OrbitaProxyControl }
}
