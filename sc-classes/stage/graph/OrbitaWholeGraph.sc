// A ChaosSource in one graph, for an OrbitaSingleSynthVoice.
OrbitaWholeGraph {
	var source, buffers;

	*build { |source, place, buffers, seed, tempo, fadeIn| super.newCopyArgs(source, buffers).prBuild(place, seed, tempo, fadeIn) }

	prBuild { |place, seed, tempo, fadeIn|
		var laps = source.prLaps, dials = OrbitaLaneControls.fixed(tempo), signals = IdentityDictionary.new, restart, sound;
		OrbitaSeed.inGraph(seed);
		restart = laps.restart(tempo);
		(source.prSteering(seed) ++ source.prControlLanes).do { |lane| signals[lane.name] = lane.signal(restart, source.prTurnOf(lane.name), dials) };
		sound = this.prSound(signals);
		place.pan(source, sound, signals, OrbitaFade.rise(fadeIn)
			* OrbitaFade.kr(this.prControl(\gate, 1), laps.gate(tempo), source.fadeTime, place.travelOf(source), Done.freeSelf))
	}

	// With lanes in place of the controls that they are named after.
	prSound { |signals|
		var def = UGen.buildSynthDef, firstUGen = def.children.size, channels = source.prChannels(buffers);
		var users = def.children.drop(firstUGen), swaps = IdentityDictionary.new;
		var swap = { |input| swaps[input] ? input };
		source.prControlLanes.do { |lane|
			this.prOutputsOf(lane.name).do { |output| swaps[output] = this.prAtRate(signals[lane.name], output.rate) }
		};
		users.do { |ugen| ugen.inputs = ugen.inputs.collect(swap) };
		^OrbitaVoiceGraph.mono(channels.collect(swap))
	}

	// The signals of every control of this name so far.
	prOutputsOf { |name|
		var def = UGen.buildSynthDef, indices = OrbitaLoadedSynthDef.inletsOf(def, name).collect(_[0]);
		^def.children.select { |ugen| ugen.class.isControlUGen }.collect { |ugen|
			ugen.channels.select { |output, i| indices.includes(ugen.specialIndex + i) }
		}.flat
	}

	prAtRate { |signal, rate|
		^case
			{ signal.rate == rate } { signal }
			{ rate == \audio } { K2A.ar(signal) }
			{ signal.rate == \audio } { A2K.kr(signal) }
			{ rate == \control and: { signal.isNumber } } { DC.kr(signal) }
			{ signal }
	}

	// A source may have a control of the same name, and then shares it.
	prControl { |name, default| ^this.prOutputsOf(name).first ?? { NamedControl.kr(name, default) } }
}
