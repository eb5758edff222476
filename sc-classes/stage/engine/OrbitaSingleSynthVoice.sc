// A whole source in one synth, for a server that has too few nodes or buses for a group of them.
OrbitaSingleSynthVoice : OrbitaVoice {
	// `feeds` are the OrbitaFeedSpecs of its lanes, by name.
	var def, feeds;

	canChange { ^false }

	specFor { |state, output, seed, tempo, fadeIn|
		feeds = IdentityDictionary.new;
		(state.pannerLanes(seed) ++ state.controlLanes).do { |lane|
			lane.checkOn(host.server);
			if(lane.isFed) { feeds[lane.name] = this.prFeedSpec(lane, seed, state.laps, tempo) }
		};
		def = host.define({ this.prGraph(state, output, seed, tempo, fadeIn) }, seed);
		state.checkControlLanes(this.dependOn(def).userControlNames);
		^OrbitaVoiceSpec(host, state, output, seed, tempo)
	}

	prStart { |parent|
		var args = this.prFeed !? { [\orbitaIn, feed.value] };
		time.setPace(spec.tempo, spec.laps.length);
		feeds.do { |each| OrbitaLaneFeed(this, each, [], host.root, \addToHead) };
		args = this.codeArgs ++ args ++ [\gate, 1, \orbitaGain, gain];
		^OrbitaNode.synth(def, args, parent, spec.output.addAction, nil, [this, spec, feed])
	}

	prRelease { |gate, seconds|
		if(seconds != spec.state.fadeTime) { gate = -1 - seconds };
		host.sendQuietly(["/n_set", node.value, \gate, gate])
	}

	prSendGain { |seconds|
		host.sendQuietly(["/n_set", node.value, \orbitaGain, gain, \orbitaGainSeconds, seconds])
	}

	prFeedSpec { |lane, seed, laps, tempo|
		var clockDef = host.defineOnce([\feedClock, laps.repeats, laps.length, tempo], {
			OrbitaFeedGraph.clock(tempo, laps.restart(tempo))
		});
		^this.dependOn(OrbitaFeedSpec(host, lane, seed, clockDef))
	}

	prGraph { |state, output, seed, tempo, fadeIn|
		var laps = state.laps, controls = OrbitaLaneControls.fixed(tempo);
		var signals = IdentityDictionary.new, restart, channels, rise, gate;
		OrbitaSeed.inGraph(seed);
		restart = laps.restart(tempo);
		(state.pannerLanes(seed) ++ state.controlLanes).do { |lane|
			signals[lane.name] = lane.signal(restart, state.wrapPeriodOf(lane.name), controls,
				feeds[lane.name] !? (_.bus))
		};
		channels = this.prChannels(state, signals);
		rise = OrbitaFade.rise(fadeIn)
		* OrbitaGlide.kr(NamedControl.kr(\orbitaGain, 1), NamedControl.kr(\orbitaGainSeconds, 0));
		// The sound may have a gate of its own, and then shares it.
		gate = this.prOutputsOf(\gate).first ?? { NamedControl.kr(\gate, 1) };
		output.pan(state, channels, signals, rise * OrbitaFade.kr(gate, laps.gate(tempo),
			state.fadeTime, output.travelTimeOf(state), Done.freeSelf))
	}

	// With lanes in place of the controls that they are named after.
	prChannels { |state, signals|
		var synthDef = UGen.buildSynthDef, firstUGen = synthDef.children.size;
		var channels = state.channels(host.buffers), users = synthDef.children.drop(firstUGen);
		var swaps = IdentityDictionary.new, swap = { |input| swaps[input] ? input };
		state.controlLanes.do { |lane|
			this.prOutputsOf(lane.name).do { |output|
				swaps[output] = this.prAtRate(signals[lane.name], output.rate)
			}
		};
		users.do { |ugen| ugen.inputs = ugen.inputs.collect(swap) };
		channels = channels.collect(swap);
		if(state.placesChannels) { ^state.apart(channels, host.buffers) };
		^[state.mixOf(channels, host.buffers)]
	}

	// The signals of every control of this name so far.
	prOutputsOf { |name|
		var synthDef = UGen.buildSynthDef;
		var indices = OrbitaLoadedSynthDef.controlsOf(synthDef, name).collect(_.index);
		^synthDef.children.select { |ugen| ugen.class.isControlUGen }.collect { |ugen|
			ugen.channels.select { |output, i| indices.includes(ugen.specialIndex + i) }
		}.flat
	}

	prAtRate { |signal, rate|
		^case
			{ rate == \audio } { OrbitaSignal.audio(signal) }
			{ rate == \control and: { signal.isNumber } } { DC.kr(signal) }
			{ OrbitaSignal.control(signal) }
	}
}
