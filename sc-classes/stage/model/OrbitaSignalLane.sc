// A lane whose signal the user makes: a function, a Bus or a NodeProxy.
OrbitaSignalLane : OrbitaLane {
	*reads { |shape| ^shape.isKindOf(Bus) or: { shape.isKindOf(NodeProxy) } }

	init {
		this.prCheckHasNoTimes;
		if(shape.isKindOf(Bus)) { this.prAdoptBus(1, 1) }
	}

	isCode { ^shape.isFunction }
	isPlain { ^false }

	checkOn { |server|
		if(this.class.reads(shape) and: { shape.server !== server }) {
			OrbitaCheck.refuse(what ++ ", its server", shape.server, "the pan's own, " ++ server)
		}
	}

	signal {
		var signal;
		if(shape.isFunction.not) { ^this.prRead(1) };
		signal = SynthDef.wrap(shape).asUGenInput.unbubble;
		OrbitaCheck.continuous(what ++ ", what its function returns", signal);
		^this.class.checkValue(what, name, range, signal)
	}

	// It keeps a copy, as freeing a Bus takes its number away.
	prAdoptBus { |fewest, most|
		if(shape.index.isNil) { OrbitaError.raise("%: the Bus has been freed.", what) };
		if(shape.numChannels.inclusivelyBetween(fewest, most).not) {
			OrbitaError.raise("%: the Bus has % channel(s), and it must have %. Its method subBus "
				"gives a part of it.", what, shape.numChannels, (fewest..most).join(" or "))
		};
		shape = shape.copy;
		OrbitaAllocator.for(shape.server, shape.rate).keepClear(shape.index, shape.numChannels)
	}

	prRead { |count|
		if(shape.isKindOf(NodeProxy)) {
			^if(shape.rate == \audio) { shape.ar(count) } { shape.kr(count) }
		};
		if(shape.rate == \control) { ^In.kr(shape.index, count) };
		^InFeedback.ar(Array.series(count, shape.index)).unbubble
	}
}
