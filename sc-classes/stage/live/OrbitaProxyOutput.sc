// The NodeProxy that a pan plays into, and its monitor. Other channels take a new one, on the same group.
OrbitaProxyOutput : OrbitaOutput {
	// `shared` has the group of the take's voices.
	var <proxy, <key, speakers, <shared, bus, monitors, volume;

	*for { |host, pan, last|
		var key = [pan.path.as(Set).asArray.sort, pan.bus];
		if(last.notNil and: { last.key == key }) { ^last };
		^this.new(host).prInit(key, host.heard(pan, key[0]), last)
	}

	check { |entry| host.checkInput(entry.source.prInput, speakers + key[1]) }
	controls { ^proxy.nodeMap.asOSCArgArray }

	open {
		var bundle = MixedBundle.new;
		shared[\group] = shared[\group] ?? { OrbitaNode.group(host, host.root) };
		if(monitors.isNil) {
			monitors = OrbitaNode.group(host, host.root, \addToTail, [bus]);
			proxy.group = Group.basicNew(host.server, shared[\group].value);
			if(speakers.notEmpty) {
				proxy.initMonitor(volume).playNToBundle(bundle, speakers + key[1], nil, speakers + value, nil, 0,
					Group.basicNew(host.server, monitors.value), \addToTail)
			};
			bundle.messages.do { |message| host.send(message.value) }
		};
		^shared[\group]
	}

	// The proxy was freed, released or cleared.
	update { |changer, what, args| if(what == \free) { host.stop(args[0] ? proxy.fadeTime) } }

	// The monitors' group holds the proxy's bus for as long as they read it. It is freed after a
	// moment, as a take that is ending frees it too, and supernova objects to the second time.
	giveBack {
		var free = { if(monitors.hasEnded.not) { host.sendQuietly(["/n_free", monitors.value]) } };
		proxy.removeDependant(this);
		if(host.isOver.not and: { monitors.notNil }) { host.commitOnly(\prompt, { host.later(0.1, free) }) }
	}

	prClear {
		[proxy.group, proxy.monitorGroup].do { |group| group !? { NodeWatcher.unregister(group.isPlaying_(false)) } };
		if(host.isGone.not) { proxy.removeDependant(this).clear }
	}

	prInit { |aKey, channels, last|
		key = aKey;
		speakers = channels;
		shared = last !? (_.shared) ?? { Event.new };
		volume = last !? { last.proxy.vol };
		proxy = NodeProxy.audio(host.server, key[0].last + 1).addDependant(this);
		bus = this.keep(OrbitaResource(host, nil, { this.prClear }));
		value = proxy.index
	}
}
