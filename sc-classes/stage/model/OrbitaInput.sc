// The sound that a ChaosSource pans. There is a subclass for each kind of thing that a user can
// give as the source.
OrbitaInput {
	// `width` is nil, or the number of channels for a kind that has none of its own, such as a bus
	// number.
	var <source, <width;

	*new { |source, width|
		var kind = case
			{ source.isFunction } { OrbitaFunctionInput }
			{ source.isKindOf(Bus) or: { source.isNumber } } { OrbitaBusInput }
			{ source.isKindOf(Buffer) } { OrbitaBufferInput }
			{ source.isKindOf(NodeProxy) } { OrbitaProxyInput }
			{ source.isKindOf(Pattern) } { OrbitaPatternInput }
			{ source.isKindOf(ChaosInput) } { OrbitaHardwareInput }
			{ source.isString or: { source.isKindOf(PathName) } } { OrbitaFileInput }
			{ source.respondsTo(\inputClass) } { source.inputClass }
			{
				OrbitaCheck.refuse("ChaosPan source", source, "a function, a Bus or a bus number, "
					"a Buffer, a ChaosSynth, a NodeProxy, a Pattern, a ChaosInput, or the path of "
					"a sound file")
			};
		^kind.newCopyArgs(source, width).init
	}

	*silence { |width| ^OrbitaSilentInput.newCopyArgs(nil, width) }

	init { }

	// Inside a graph: a signal, or an Array of them.
	signal { |buffers, loop| ^this.subclassResponsibility(thisMethod) }

	// How many those are, or nil if that is not known before a graph is built.
	numChannels { ^nil }

	// Inside a graph: those signals as one.
	mix { |channels| ^OrbitaSignal.mono(channels) }

	// The gain that each of so many channels has in the mix.
	channelGain { |count| ^1 / count }

	// Whether its channels may be placed apart.
	hasChannels { ^true }

	duration { ^inf }
	controls { ^[] }
	controlNames { ^this.controls.collect { |control| control.name.asSymbol } }

	defaultOf { |name|
		^this.controls.detect { |control| control.name.asSymbol == name } !? (_.defaultValue)
	}

	// Whether it may open with a beat, which a fade would swallow.
	startsWithAttack { ^this.isFed }

	// Whether other synths play into it.
	isFed { ^false }

	// From a commit, for one that is fed: starts what feeds it. Returns an OrbitaResource whose
	// value is the bus that the graph's control \orbitaIn has to name.
	feed { |host, seed, clock| ^nil }

	// The server that it is tied to, if any. A bare bus number is taken to be the first's.
	serverAmong { |servers| ^if(source.isNumber) { servers[0] } { source.tryPerform(\server) } }

	// Raises an error if it cannot play live on this server.
	checkOn { |server, what| }

	// The input that a running server plays for it, the one that a score does, and a dry run.
	live { ^this }
	rendered { ^this }
	inDryRun { ^this.rendered }

	// The audio buses that it reads.
	buses { ^[] }

	checkApartFrom { |outputs|
		this.buses.detect { |bus| outputs.includes(bus) } !? { |bus|
			OrbitaError.raise("ChaosPan source: bus % is an output channel too, so it would feed "
				"back or be heard unpanned. Set s.options.numOutputBusChannels = % before you "
				"allocate the bus.", bus, outputs.maxItem + 1)
		}
	}

	== { |that|
		^that.class == this.class and: { that.source == source } and: { that.width == width }
	}

	hash { ^source.hash }

	// An InFeedback of several channels repeats the last block of a synth that has ended.
	prRead { |first, numChannels| ^InFeedback.ar(Array.series(numChannels) + first) }

	prCheckServer { |server, what|
		if(source.server !== server) {
			OrbitaCheck.refuse(what ++ ", its server", source.server, "the pan's own, " ++ server)
		}
	}
}

OrbitaSilentInput : OrbitaInput {
	signal { ^DC.ar(0) ! (width ? 1) }
}

OrbitaFunctionInput : OrbitaInput {
	var controls;

	signal { ^SynthDef.wrap(source) }

	// Controls such as \freq.kr show only when the function is evaluated.
	controls { ^controls ?? { controls = this.prProbe.allControlNames.asArray } }

	prProbe {
		var outer = UGen.buildSynthDef;
		^protect {
			OrbitaBuffers(0).lendTo { SynthDef(\orbitaProbe, { this.signal }) }
		} {
			UGen.buildSynthDef = outer
		}
	}
}
