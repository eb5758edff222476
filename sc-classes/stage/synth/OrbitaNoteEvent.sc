// The Event type \chaosSynth, which plays the ChaosSynth at the key of that name.
OrbitaNoteEvent {
	*initClass {
		Class.initClassTree(Event);
		Event.addEventType(\chaosSynth, { |server| this.prPlay(server) })
	}

	// In the Event's environment. Each note has a key of its own, so notes of one pitch may overlap.
	*prPlay { |server|
		var synth = ~chaosSynth, controls = this.prControls, strum = ~strum;
		var notes = [~detunedFreq.value, ~velocity.value, ~amp.value, ~sustain.value, ~timingOffset, ~lag].flop;
		if(synth.isKindOf(ChaosSynth).not) { OrbitaCheck.refuse("An Event of type \\chaosSynth, its key \\chaosSynth", synth, "a ChaosSynth") };
		if(strum < 0) { notes = notes.reverse };
		notes.do { |note, i|
			var freq, velocity, amp, sustain, offset, lag, key = Object.new;
			#freq, velocity, amp, sustain, offset, lag = note;
			offset = offset + (i * strum.abs);
			this.prCue(server, synth, lag, offset, [\noteOn, 0, key,
				OrbitaCheck.between("ChaosSynth Event freq", freq, 0.001, 1e6).cpsmidi,
				OrbitaCheck.between("ChaosSynth Event velocity", velocity, 0, 127),
				OrbitaCheck.number("ChaosSynth Event amp", amp) / 0.1, controls]);
			this.prCue(server, synth, lag, offset + OrbitaCheck.time("ChaosSynth Event sustain", sustain), [\noteOff, 0, key])
		}
	}

	*prControls {
		^#[shape, lock].collect { |name|
			currentEnvironment[name] !? { |value| [name, OrbitaSynthSettings.check("ChaosSynth Event", name, value)] } ? []
		}.flatten
	}

	// `lag` is in seconds and `offset` in beats. On SystemClock a note ends even if its own clock stops.
	*prCue { |server, synth, lag, offset, command|
		var latency = ~latency ? synth.server.latency ? 0, clock = thisThread.clock;
		if(server.isKindOf(OrbitaScoreServer)) { ^~schedBundle.value(lag, offset, server, [synth] ++ command) };
		SystemClock.schedAbs(clock.beats2secs(thisThread.beats + offset) + lag, { synth.prPerform(latency, *command); nil })
	}
}
