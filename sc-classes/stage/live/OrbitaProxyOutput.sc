// The NodeProxy that a pan plays into. Either the user has made the pan the source of one, or the
// pan has its own, with a monitor. For other channels it then takes a new one, on the same group.
OrbitaProxyOutput : OrbitaOutput {
	// Only a pan's own proxy has a `key`. `shared` has the group of the voices.
	var <proxy, <key, speakers, <shared, proxyBus, monitors, volume;

	*into { |host, proxy| ^this.new(host, proxy.index).initInto(proxy) }

	*for { |host, state, last|
		var channels = state.path.as(Set).asArray.sort, key = [channels, state.bus];
		if(last.notNil and: { last.key == key }) { ^last };
		^this.new(host).initOwn(key, channels.last + 1, host.audible(state, channels), last)
	}

	initInto { |aProxy| proxy = aProxy }

	initOwn { |aKey, numChannels, channels, last|
		key = aKey;
		speakers = channels;
		shared = last !? (_.shared) ?? { Event.new };
		volume = last !? { last.proxy.vol };
		proxy = NodeProxy.for(host.newBus(numChannels)).addDependant(this);
		proxyBus = this.dependOn(OrbitaResource(host, nil, OrbitaCallback(this, \prClear)));
		value = proxy.index
	}

	controls { ^proxy.nodeMap.asOSCArgArray }

	check { |entry|
		if(key.isNil) { super.check(entry) } { host.checkInput(entry.state.input, this.prOutputs) }
	}

	open {
		if(key.isNil) { ^host.root };
		shared[\group] = shared[\group] ?? { OrbitaNode.group(host, host.root) };
		monitors ?? { this.prStartMonitors };
		^shared[\group]
	}

	// The proxy was freed, released or cleared.
	update { |changer, what, args| if(what == \free) { host.stop(args[0] ? proxy.fadeTime) } }

	prOutputs { ^speakers + key.last }

	prStartMonitors {
		var bundle = MixedBundle.new;
		monitors = OrbitaNode.group(host, host.root, \addToTail, [proxyBus]);
		proxy.group = Group.basicNew(host.server, shared[\group].value);
		if(speakers.isEmpty) { ^this };
		proxy.initMonitor(volume).playNToBundle(bundle, this.prOutputs, nil, speakers + value,
			nil, 0, Group.basicNew(host.server, monitors.value), \addToTail);
		bundle.messages.do { |message| host.send(message.value) }
	}

	// The monitors' group retains the proxy's bus for as long as they read it. It is freed after a
	// moment, as a host that is ending frees it too, and supernova objects to the second time.
	prGiveBack {
		proxy.removeDependant(this);
		if(host.isOver or: { monitors.isNil }) { ^this };
		host.commitOnly(nil,
			OrbitaCallback(host, \later, 0.1, OrbitaCallback(this, \prFreeMonitors)))
	}

	prFreeMonitors { if(monitors.hasEnded.not) { host.sendQuietly(["/n_free", monitors.value]) } }

	prClear {
		[proxy.group, proxy.monitorGroup].do { |group|
			group !? { NodeWatcher.unregister(group.isPlaying_(false)) }
		};
		if(host.isGone) { ^this };
		OrbitaAllocator.for(host.server, \audio).disown(value);
		proxy.removeDependant(this).clear
	}
}
