// A SynthDef on a host, with the buffers that it reads and the NodeProxies that it listens to.
OrbitaLoadedSynthDef : OrbitaResource {
	var <bytes, <parents;

	// `parents` are Associations from a NodeProxy to the bus that it had.
	*new { |host, synthDef, bytes, buffers, parents, onFree| ^super.new(host, synthDef, onFree, buffers).prInit(bytes, parents) }

	// The index and the rate of every control of this name.
	*inletsOf { |synthDef, name|
		^synthDef.allControlNames.asArray.select { |control| control.name.asSymbol == name }.collect { |control|
			Array.fill(control.defaultValue.size.max(1), { |i| [control.index + i, control.rate] })
		}.flatten
	}

	*busOf { |proxy| ^[proxy.index, proxy.numChannels, proxy.rate] }

	name { ^value.name }

	// Whether the bytes are the same after the name.
	isLike { |synthDef, itsBytes| ^bytes.drop(11 + this.name.asString.size) == itsBytes.drop(11 + synthDef.name.asString.size) }

	// The controls that the user's code has made.
	usersControls { ^value.allControlNames.asArray.reject { |control| control.name.asString.beginsWith("orbita") } }

	isStale { ^parents.any { |pair| this.class.busOf(pair.key) != pair.value } }

	prForget {
		super.prForget;
		value = nil
	}

	prInit { |someBytes, someParents|
		bytes = someBytes;
		parents = someParents
	}
}
