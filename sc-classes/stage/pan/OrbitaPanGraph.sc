// The one graph of a ChaosSource, live or rendered. Its controls are out and gate, as a NodeProxy
// expects.
OrbitaPanGraph {
	var pan, buffers, seed, wiring;

	// In a scene it has that one's wiring, and its name there joins the seed.
	*synthDef { |name, pan, buffers, wiring, key|
		^super.newCopyArgs(pan, buffers, if(key.isNil) { pan.prSeed } { OrbitaSeed.mix(pan.prSeed, *key.ascii & 255) }, wiring).prSynthDef(name)
	}

	prSynthDef { |name|
		^OrbitaSeed.use(seed, { buffers.lendTo { SynthDef(name, { this.prBuild }) } })
	}

	prBuild {
		var laps = pan.prLaps, signals, sound;
		OrbitaSeed.inGraph(seed);
		signals = this.prLaneSignals(laps.restart);
		sound = this.prSource(signals);
		pan.prPan(sound, signals, { |stay| this.prFade(laps, stay) }, this.prControl(\out, 0), wiring)
	}

	prLaneSignals { |restart|
		var lanes = pan.prLanes, signals = IdentityDictionary.new;
		lanes = lanes ++ pan.prOwnNames.difference(pan.laneNames).collect(pan.prDefaultLane(_, seed));
		lanes.do { |lane| signals[lane.name] = lane.signal(restart, pan.prTurnOf(lane.name)) };
		^signals
	}

	// The source as one channel, with lanes in place of the controls that they are named after.
	prSource { |signals|
		var def = UGen.buildSynthDef, firstUGen = def.children.size;
		var channels = [pan.prInput.signal(buffers, pan.prLoopsSource).asUGenInput].flat;
		var users = def.children.drop(firstUGen), swaps = IdentityDictionary.new;
		var swap = { |input| swaps[input] ? input };
		if(channels.isEmpty) { channels = [nil] };
		channels.do(OrbitaCheck.continuous(pan.prWhat("source, what its function returns"), _));

		pan.laneNames.difference(pan.prOwnNames).do { |name|
			pan.prCheckName(name, def.allControlNames.collect(_.name).select(this.prIsUsers(_)));
			this.prOutputsOf(name).do { |output| swaps[output] = this.prAtRate(signals[name], output.rate) }
		};
		users.do { |ugen| ugen.inputs = ugen.inputs.collect(swap) };
		^Mix(channels.collect(swap)) / channels.size
	}

	prIsUsers { |name| ^name.asString.beginsWith("orbita").not }

	// The signals of every control of this name so far.
	prOutputsOf { |name|
		var def = UGen.buildSynthDef;
		var indices = def.allControlNames.select { |control| control.name.asSymbol == name }.collect { |control|
			Array.series(control.defaultValue.size.max(1), control.index)
		}.flat;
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

	prFade { |laps, stay|
		var fadeIn = if(pan.fadeTime > 0) { ChaosSeries([0, 1], pan.fadeTime, \sin).kr } { 1 };
		^fadeIn * OrbitaFade.kr(this.prControl(\gate, 1), laps.gate, pan.fadeTime, stay)
	}
}
