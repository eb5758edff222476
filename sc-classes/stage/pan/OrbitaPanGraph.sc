// The one graph of a ChaosPan, live or rendered. Its controls are out and gate, as a NodeProxy
// expects: gate 0 fades it out, and -1 - t does so in t seconds.
OrbitaPanGraph {
	var pan, buffers, seed;

	*synthDef { |name, pan, buffers|
		// Pans on different paths differ even when their seeds are the same.
		var graph = super.newCopyArgs(pan, buffers, OrbitaSeed.mix(pan.seed, *pan.path));
		^graph.prSynthDef(name)
	}

	prSynthDef { |name|
		^OrbitaSeed.use(seed, { buffers.lendTo { SynthDef(name, { this.prBuild }) } })
	}

	prBuild {
		var laps = pan.prLaps, signals, sound;
		OrbitaSeed.inGraph(seed);
		signals = this.prLaneSignals(laps.restart);
		sound = this.prSource(signals);
		if(signals[\mix].isUGen or: { signals[\mix] > 0 }) {
			sound = OrbitaReverb.ar(sound, signals[\mix], signals[\room], signals[\damp])
		};
		PanW.ar(sound, signals[\pos], signals[\spread], pan.path, signals[\level] * this.prFade(laps),
			this.prControl(\out, 0), pan.closed, pan.law)
	}

	prLaneSignals { |restart|
		var lanes = pan.prLanes, signals = IdentityDictionary.new;
		lanes = lanes ++ OrbitaLane.names.difference(pan.laneNames).collect(OrbitaLane.default(_, seed));
		lanes.do { |lane| signals[lane.name] = lane.signal(restart, lane.name == \pos and: { pan.closed }) };
		^signals
	}

	// The source as one channel, with lanes in place of the controls that they are named after.
	prSource { |signals|
		var def = UGen.buildSynthDef, firstUGen = def.children.size;
		var channels = [pan.prInput.signal(buffers, pan.prLoopsSource).asUGenInput].flat;
		var users = def.children.drop(firstUGen), swaps = IdentityDictionary.new;
		var swap = { |input| swaps[input] ? input };
		if(channels.isEmpty) { channels = [nil] };
		channels.do(OrbitaCheck.continuous("ChaosPan source, what its function returns", _));

		pan.laneNames.difference(OrbitaLane.names).do { |name|
			OrbitaLane.checkName(name, def.allControlNames.collect(_.name).select(this.prIsUsers(_)));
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

	// No EnvGen: on supernova, one that waits for its gate fires its done action at once.
	prFade { |laps|
		var gate = this.prControl(\gate, 1), fadeTime = pan.fadeTime, speed, gone;
		var fadeIn = if(fadeTime > 0) { ChaosSeries([0, 1], fadeTime, \sin).kr } { 1 };
		speed = max(
			SetResetFF.kr((gate.min(laps.gate) <= 0) * (gate > -1)) / fadeTime.max(1e-6),
			(gate <= -1) / (-1 - gate).max(1e-6)
		);
		gone = Sweep.kr(0, speed).min(1);
		FreeSelf.kr(gone >= 1);
		^fadeIn * ((gone * pi).cos + 1 / 2)
	}
}
