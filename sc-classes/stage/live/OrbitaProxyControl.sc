// What lets a pan or a scene be the source of a NodeProxy, as in a ProxySpace.
OrbitaProxyControl : AbstractPlayControl {
	var proxy, take;

	// A trial raises any error in the code while the proxy still has its old source.
	build { |aProxy|
		proxy = aProxy;
		OrbitaScoreBuilder([[0, source.copy]], 1, 0, 0, nil, true);
		if(proxy.initBus(\audio, source.numChannels).not or: { proxy.numChannels < source.numChannels }) {
			OrbitaError.raise("%: it has % channels, and the NodeProxy %. Widen that with mold(%, \\audio).",
				source.class.name, source.numChannels, proxy.numChannels, source.numChannels)
		};
		paused = proxy.paused;
		^true
	}

	play { take = source.prTakes.start(source, proxy) }
	stop { |fadeTime| take !? (_.stop(fadeTime)) }

	playToBundle { |bundle|
		if(paused.not) { bundle.addOnSendMessage(this, \play) };
		^nil
	}

	stopToBundle { |bundle, fadeTime| bundle.onSend { this.stop(fadeTime) } }
	pause { paused = true; this.stop }
	resume { paused = false; this.play }
	copyRequiresRebuild { ^true }
}

// The place of a pan in such a proxy.
OrbitaProxyPlace : OrbitaOutput {
	var <proxy;

	*new { |host, proxy| ^super.new(host, proxy.index).prInit(proxy) }

	controls { ^proxy.nodeMap.asOSCArgArray }

	prInit { |aProxy| proxy = aProxy }
}
