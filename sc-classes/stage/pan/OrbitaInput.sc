// What a ChaosPan pans. Each kind of source gives a signal, or an Array of them, in a graph.
OrbitaInput {
	var <source;

	*new { |source|
		var kind = case
			{ source.isFunction } { OrbitaFunctionInput }
			{ source.isKindOf(Bus) or: { source.isNumber } } { OrbitaBusInput }
			{ source.isKindOf(Buffer) } { OrbitaBufferInput }
			{ source.isKindOf(ChaosSynth) } { OrbitaSynthInput }
			{ source.isKindOf(NodeProxy) } { OrbitaProxyInput }
			{ source.isKindOf(Pattern) } { OrbitaPatternInput }
			{ source.isKindOf(ChaosInput) } { OrbitaHardwareInput }
			{ source.isString or: { source.isKindOf(PathName) } } { OrbitaFileInput }
			{
				OrbitaCheck.refuse("ChaosPan source", source,
					"a function, a Bus or a bus number, a Buffer, a ChaosSynth, a NodeProxy, a Pattern, a ChaosInput, or the path of a sound file")
			};
		^kind.newCopyArgs(source).prInit
	}

	signal { |buffers, loop| ^this.subclassResponsibility(thisMethod) }
	duration { ^inf }
	controlNames { ^this.controls.collect { |control| control.name.asSymbol } }
	controls { ^[] }

	// Whether something else plays into it, for which `feed` gives its synth's args and the leases.
	isFed { ^false }
	feed { |host, seed, clock| ^#[[], []] }

	// The server that it is tied to, if any. A bare bus number is taken to be the first's.
	serverAmong { |servers| ^if(source.isNumber) { servers[0] } { source.tryPerform(\server) } }

	// What a score plays for it.
	rendered { ^this }

	== { |that| ^that.class == this.class and: { that.source == source } }
	hash { ^source.hash }

	// The audio buses that it reads.
	buses { ^[] }

	checkApartFrom { |outputs|
		this.buses.detect { |bus| outputs.includes(bus) } !? { |bus|
			OrbitaError.raise("ChaosPan source: bus % is an output channel too, so it would feed back or be heard "
				"unpanned. Set s.options.numOutputBusChannels = % before you allocate the bus.", bus, outputs.maxItem + 1)
		}
	}

	prInit { }

	// PlayBuf holds its last sample when it ends, which would leave an offset.
	prPlay { |numChannels, number, loop|
		var signal = PlayBuf.ar(numChannels, number, BufRateScale.ir(number), loop: loop.binaryValue);
		^if(loop) { signal } { signal * this.prUntilEnd(number) }
	}

	// 1 for as long as the buffer lasts, to the sample.
	prUntilEnd { |number|
		^Phasor.ar(0, BufRateScale.ir(number), 0, 1e30) < BufFrames.ir(number)
	}
}

OrbitaFunctionInput : OrbitaInput {
	var controls;

	signal { ^SynthDef.wrap(source) }

	// Controls such as \freq.kr show only when the function is evaluated.
	controls {
		^controls ?? {
			var outer = UGen.buildSynthDef, probe;
			protect {
				probe = OrbitaBuffers { 0 }.lendTo { SynthDef(\orbitaProbe, { this.signal }) }
			} {
				UGen.buildSynthDef = outer
			};
			controls = probe.allControlNames.asArray
		}
	}
}

OrbitaBusInput : OrbitaInput {
	var index, numChannels, rate;

	prInit {
		var isBus = source.isKindOf(Bus);
		index = OrbitaCheck.whole("ChaosPan source, as a bus number", source.asUGenInput, 0, OrbitaPath.highestChannel);
		numChannels = if(isBus) { source.numChannels } { 1 };
		rate = if(isBus) { source.rate } { \audio }
	}

	// InFeedback hears the bus wherever its writer stands in the order of nodes.
	signal { ^if(rate == \audio) { InFeedback.ar(index, numChannels) } { In.kr(index, numChannels) } }

	buses { ^if(rate == \audio) { Array.series(numChannels, index) } { [] } }
}

OrbitaBufferInput : OrbitaInput {
	signal { |buffers, loop|
		var numChannels = source.numChannels ?? { this.prFile.numChannels };
		^this.prPlay(numChannels, buffers.borrow(source), loop)
	}

	duration {
		if(source.numFrames.isNil or: { source.numFrames < 0 }) { ^this.prFile.duration };
		^source.numFrames / (source.sampleRate ?? { source.path !? { this.prFile.sampleRate } } ? 48000)
	}

	// A Buffer learns its size only when a server has read its file.
	prFile {
		if(source.path.isNil) { OrbitaError.raise("ChaosPan source: the Buffer is empty, or has been freed.") };
		^OrbitaSoundFile("ChaosPan source Buffer", source.path)
	}
}

OrbitaFileInput : OrbitaInput {
	prInit { source = this.prFile.path }

	signal { |buffers, loop|
		var file = this.prFile;
		if(file.isLong.not) { ^this.prPlay(file.numChannels, buffers.load(file), loop) };
		^VDiskIn.ar(file.numChannels, buffers.stream(file), file.sampleRate / SampleRate.ir, loop.binaryValue)
	}

	duration { ^this.prFile.duration }

	prFile { ^OrbitaSoundFile("ChaosPan source", source) }
}
