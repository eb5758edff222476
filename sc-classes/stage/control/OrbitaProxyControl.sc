// What lets a pan or a scene be the source of a NodeProxy, as in a ProxySpace.
OrbitaProxyControl : AbstractPlayControl {
	// `values` is its OrbitaProxyValues, from when it is first played until it is taken out.
	// `stopping` is a Ref to the bundle that is to stop it.
	var proxy, host, values, stopping;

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

	// For xset, a NodeProxy stops its sources and plays them again. This one runs on, and glides.
	playToBundle { |bundle, args, aProxy|
		var isReplayed = stopping.notNil and: { stopping.value === bundle } and: values.notNil
		and: { host.notNil } and: { host.isPlaying };
		proxy = aProxy ? proxy;
		if(isReplayed and: { values.glideInstead }) {
			stopping.value = nil;
			^nil
		};
		values = values !? (_.refresh) ?? { OrbitaProxyValues(proxy, source) };
		if(paused.not) { bundle.addOnSendMessage(this, \play) };
		^nil
	}

	stopToBundle { |bundle, fadeTime|
		stopping = Ref(bundle);
		bundle.addOnSendMessage(this, \prStopIfMeant, [stopping, fadeTime])
	}

	freeToBundle {
		values !? (_.free);
		values = nil
	}

	pause {
		paused = true;
		this.stop
	}

	resume {
		paused = false;
		this.play
	}

	// A NodeProxy sends these values to the server, so a lane that moves has a number here too.
	controlNames {
		^source.controlNames.collect { |control|
			var value = control.defaultValue;
			if(value.isNumber or: { OrbitaCheck.isList(value) }) { control } {
				control.defaultValue_(this.findSpecFor(control.name) !? (_.map(0.5)) ? 0)
			}
		}
	}

	findSpecFor { |name|
		var owner = OrbitaProxyValues.sourcesWith(source, name).first;
		^owner !? { owner.state.specOf(name) }
	}

	specs { ^source.controlKeys.collectAs({ |name| name -> this.findSpecFor(name) }, Event) }

	// A pan plays in one place at a time, and takes the values of its proxy.
	copyState { |control|
		super.copyState(control);
		source = source.copy
	}

	copyRequiresRebuild { ^true }

	prStopIfMeant { |bundle, fadeTime| bundle.value !? { this.stop(fadeTime) } }
}

+ ChaosPan {
	proxyControlClass { ^OrbitaProxyControl }
}

+ ChaosScene {
	proxyControlClass { ^OrbitaProxyControl }
}

+ ChaosSource {
	proxyControlClass {
		OrbitaError.raise("% plays only in a scene, so give the NodeProxy "
			"ChaosScene(layout).add(\\name, it).", this.class.name)
	}
}
