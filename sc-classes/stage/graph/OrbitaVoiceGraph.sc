// The graph functions of the synths of an OrbitaVoice.
OrbitaVoiceGraph {
	// How long a lane takes to follow a hand's move.
	const handTime = 0.03;

	// It fades the voice, counts its laps, and frees its group. Each other synth whose turn it is sends
	// a pulse, so one that frees itself ends the voice.
	*life { |laps, fadeIn|
		var voice = OrbitaControlBuses.voice, pace = voice.kr(\lapPace), pulses = voice.kr(\pulses);
		voice.write(\pulses, pulses < 0);
		laps.restart(pace) !? voice.write(\restart, _);
		voice.write(\fade, OrbitaFade.rise(fadeIn) * OrbitaFade.kr(NamedControl.kr(\gate, 1).min(voice.kr(\gate)), laps.gate(pace),
			voice.kr(\fadeTime), voice.kr(\stay), Done.freeGroup, HPZ1.kr(pulses) < 0))
	}

	// Returns the dials' args, and whether the lane is at audio rate.
	*lane { |lane, turn, hasLaps, seed|
		var voice = OrbitaControlBuses.voice, dials = OrbitaLaneControls(voice.kr(\tempo)), signals;
		if(lane.isCode) { OrbitaSeed.inGraph(seed) };
		signals = lane.signal(if(hasLaps) { voice.kr(\restart) }, turn, dials).asArray;
		this.prSteer(signals, turn ? 0);
		^[dials.args, signals.rate == \audio]
	}

	*number { |width, turn|
		this.prSteer(OrbitaGlide.kr(NamedControl.kr(\orbitaValue, 0 ! width), NamedControl.kr(\orbitaGlide, 0), turn,
			NamedControl.ir(\orbitaFrom, 0 ! width)).asArray, turn)
	}

	*sound { |source, buffers, seed|
		var sound;
		OrbitaSeed.inGraph(seed);
		sound = this.mono(source.prChannels(buffers));
		Out.ar(NamedControl.ir(\orbitaOut, 0), this.sane(sound) * OrbitaRelay.kr(OrbitaControlBuses.slot, true))
	}

	// The first controls are the values of `lanes`. For those named in `wide` they are audio buses.
	*panner { |source, place, lanes, wide|
		var controls = NamedControl.kr(\orbitaLanes, 0 ! lanes.sum(_.width)).asArray.clumps(lanes.collect(_.width));
		var voice = OrbitaControlBuses.voice, signals = IdentityDictionary.new;
		lanes.do { |lane, i| signals[lane.name] = if(wide.includes(lane.name)) { In.ar(controls[i][0], lane.width) } { controls[i].unbubble } };
		place.pan(source, In.ar(NamedControl.ir(\orbitaSound, 0)), signals, voice.kr(\fade) * OrbitaRelay.kr(OrbitaControlBuses.slot, true, voice.kr(\stay)))
	}

	*mono { |channels| ^Mix(channels) / channels.size }
	*audio { |signal| ^if(signal.rate == \audio) { signal } { K2A.ar(signal) } }

	// A NaN on a bus that others share would silence them too.
	*sane { |signal| ^Sanitize.ar(this.audio(signal)) }

	// A newer lane has run already, and this one gives way to what that has written. One at audio rate
	// has buses of its own as well, and its panner gives way.
	*prSteer { |signals, turn|
		var width = signals.size, slot = OrbitaControlBuses.slot(width), isWide = signals.rate == \audio;
		var grip = OrbitaGlide.kr(slot.kr(\grip), slot.kr(\gripSeconds), 0, NamedControl.ir(\orbitaGrip, 0));
		var hand = OrbitaGlide.kr(slot.kr(\hand, width), grip.sign * handTime, turn);
		var gain = OrbitaRelay.kr(slot, false, if(isWide) { OrbitaControlBuses.voice.kr(\stay) } { 0 });
		var values = signals.collect { |signal| if(signal.rate == \audio) { A2K.kr(signal) } { signal } };
		if(isWide) { Out.ar(NamedControl.ir(\orbitaOut, 0), (hand - signals * grip + signals).collect(this.audio(_))) };
		slot.write(\value, OrbitaBlend.kr(slot.kr(\value, width), OrbitaBlend.kr(values, hand, grip, turn), gain, turn))
	}
}
