// A SynthDef on a host, which is its value, with the buffers and the NodeProxies that it reads.
OrbitaLoadedSynthDef : OrbitaResource {
	// A larger SynthDef goes to the server through a file, if the server can read one.
	const mostBytes = 8000, longestName = 40;
	// `proxies` go from each NodeProxy to the bus that it had. A shared SynthDef has a `key`.
	var bytes, namelessBytes, proxies, <>key;

	*new { |host, synthDef, bytes, buffers, proxies|
		host.tryPerform(\server) !? OrbitaRemoteLimit.check(_, bytes.size + longestName);
		^super.new(host, synthDef, nil, buffers).init(bytes, proxies)
	}

	*busOf { |proxy| ^[proxy.index, proxy.numChannels, proxy.rate] }

	// A ControlName for each single value of the controls of this name.
	*controlsOf { |synthDef, name|
		var controls = synthDef.allControlNames.asArray;
		^controls.select { |control| control.name.asSymbol == name }.collect { |control|
			Array.fill(control.defaultValue.size.max(1), { |i|
				ControlName(name, control.index + i, control.rate)
			})
		}.flatten
	}

	init { |someBytes, someProxies|
		namelessBytes = someBytes;
		bytes = this.prWithName(value.name_(host.takeDefName).name.asString);
		proxies = someProxies
	}

	name { ^value.name }
	controlsNamed { |name| ^this.class.controlsOf(value, name) }

	// The controls that the user's code has made.
	userControls {
		var controls = value.allControlNames.asArray;
		^controls.reject { |control| control.name.asString.beginsWith("orbita") }
	}

	userControlNames { ^this.userControls.collect { |control| control.name.asSymbol } }

	// Whether a SynthDef that has no name yet has the same graph.
	isLike { |otherBytes| ^namelessBytes == otherBytes }

	// Whether a NodeProxy that it reads has moved to another bus.
	isStale { ^proxies.keys.any { |proxy| this.class.busOf(proxy) != proxies[proxy] } }

	// In a Routine. A remote server has no `scratch` folder. One of a crowd goes through a file as
	// well, so that the server has to be waited for less often.
	allocMessages { |scratch, isCrowded = false|
		var isSmall = bytes.size <= mostBytes and: isCrowded.not, path;
		if(scratch.isNil and: { OrbitaRemoteLimit.admits(host.server, bytes.size).not }) { ^[] };
		if(isSmall or: { scratch.isNil }) { ^[["/d_recv", bytes]] };
		path = scratch.pathFor(this.name ++ ".scsyndef");
		File.use(path, "wb", _.write(bytes));
		^[["/d_load", path]]
	}

	fillMessages { ^[] }
	freeMessages { ^[["/d_free", this.name]] }

	// The name follows the ten bytes of the header, with its length first.
	prWithName { |name|
		^namelessBytes.keep(10) ++ Int8Array.newFrom([name.size] ++ name.ascii)
		++ namelessBytes.drop(11)
	}

	prGiveBack { host.unload(this) }
}
