// The Event type \chaosSynth, which plays the ChaosSynth at the key of that name.
OrbitaNoteEvent {
	const what = "ChaosSynth Event";

	*initClass {
		Class.initClassTree(Event);
		Event.addEventType(\chaosSynth, OrbitaCallback(this, \prPlay).asFunction)
	}

	// In the Event's environment. Each note has a key of its own, so equal pitches may overlap.
	*prPlay { |server|
		var synth = ~chaosSynth, controls = this.prControls, strum = ~strum;
		var notes = [
			~detunedFreq.value, ~velocity.value, ~amp.value, ~sustain.value, ~timingOffset, ~lag
		].flop;
		if(synth.isKindOf(ChaosSynth).not) {
			OrbitaCheck.refuse("An Event of type \\chaosSynth, its key \\chaosSynth", synth,
				"a ChaosSynth")
		};
		if(strum < 0) { notes = notes.reverse };
		notes.do { |note, i|
			var freq, velocity, amp, sustain, offset, lag, key = Object.new;
			#freq, velocity, amp, sustain, offset, lag = note;
			offset = offset + (i * strum.abs);
			this.prSchedule(server, synth, lag, offset, [
				\noteOn, 0, key,
				OrbitaCheck.between(what + "freq", freq, 0.001, 1e6).cpsmidi,
				OrbitaCheck.between(what + "velocity", velocity, 0, 127),
				OrbitaLevel.checkNotDecibels(what + "amp", OrbitaCheck.number(what + "amp", amp))
				/ 0.1,
				controls
			]);
			offset = offset + OrbitaCheck.time(what + "sustain", sustain);
			this.prSchedule(server, synth, lag, offset, [\noteOff, 0, key])
		}
	}

	*prControls {
		^#[shape, lock].select { |name| currentEnvironment[name].notNil }.collect { |name|
			[name, OrbitaSynthSettings.check(what, name, currentEnvironment[name])]
		}.flatten
	}

	// `lag` is in seconds and `offset` in beats. On SystemClock a note ends even if its own clock
	// stops. A score takes the synth and the command in place of a message.
	*prSchedule { |server, synth, lag, offset, command|
		var latency = ~latency ? synth.server.latency ? 0;
		if(~orbitaIsScored == true) {
			^~schedBundle.value(lag, offset, server, [synth] ++ command)
		};
		SystemClock.schedAbs(thisThread.clock.beats2secs(thisThread.beats + offset) + lag,
			OrbitaCallback(synth, \playCommand, latency, *command))
	}
}
