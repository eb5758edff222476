// Setting up a hall: aligning its speakers, and checking their wiring.
+ SpeakerLayout {
	align { |signals, levels = false|
		var result;
		signals = signals.asArray;
		if(UGen.buildSynthDef.isNil) {
			OrbitaError.raise("SpeakerLayout align works only inside a SynthDef.")
		};
		if(signals.size != this.numChannels) {
			OrbitaError.raise(
				"SpeakerLayout align needs one signal for each of the % channels, but got %.",
				this.numChannels, signals.size
			)
		};
		OrbitaPlugin.warnOfWires("SpeakerLayout align", signals.size, "a ChaosScene");
		levels = OrbitaCheck.flag("SpeakerLayout align levels", levels);
		result = signals.copy;
		OrbitaAlignment.of(this, levels).do { |gainAndDelay, channel|
			if(gainAndDelay.notNil) {
				OrbitaCheck.continuous("SpeakerLayout align signal", signals[channel]);
				result[channel] = OrbitaAlignment.ar(signals[channel], *gainAndDelay)
			}
		};
		^result
	}

	check { |dur = 1, level = 0.1, repeats = 1, server|
		var pattern = this.checkPattern(dur, level, repeats), numOutputs;
		server = server ? Server.default;
		numOutputs = server.options.numOutputBusChannels;
		if(server.serverRunning.not) {
			OrbitaError.raise(
				"SpeakerLayout check: the server % is not running. Boot it first.", server)
		};
		if(numOutputs < this.numChannels) {
			OrbitaError.raise(
				"SpeakerLayout check: the server has only % outputs. "
				"Set s.options.numOutputBusChannels = % and reboot.",
				numOutputs, this.numChannels
			)
		};
		pattern = pattern.collect { |event|
			event[\label].postln;
			event
		};
		pattern = Pseq([Event.silent(0.2), pattern]);
		^OrbitaCallback.call(pattern, \play, SystemClock, (server: server))
	}

	checkPattern { |dur = 1, level = 0.1, repeats = 1|
		var outputs = if(this.isAmbisonic) {
			this.channels.collect(OrbitaSpeaker(_))
		} {
			OrbitaSpeaker.byChannel(this.allSpeakers)
		};
		OrbitaCheck.between("SpeakerLayout check dur", dur, 0.1, 600);
		OrbitaCheck.between("SpeakerLayout check level", level, 0, 1);
		repeats = OrbitaCheck.count("SpeakerLayout check repeats", repeats, 1);
		OrbitaCallback.call(this, \prAddCheckDef);
		^Pseq(outputs.collect(this.prCheckEvent(_, dur, level)), repeats)
	}

	prAddCheckDef {
		SynthDef(\orbitaCheck, { |out, amp, sustain, cutoff|
			var noise = LPF.ar(PinkNoise.ar, cutoff.min(SampleRate.ir * 0.45)) * amp;
			OffsetOut.ar(out, noise * Env.linen(0.02, sustain - 0.04, 0.02).ar(Done.freeSelf))
		}).add
	}

	prCheckEvent { |speaker, dur, level|
		var label = "channel" + speaker.channel, polar;
		if(speaker.isSubwoofer) { label = label ++ ", a subwoofer" };
		if(speaker.position.notNil) {
			polar = OrbitaVector.toPolar(speaker.position).round(0.1) + 0.0;
			label = label ++ ": azimuth %, elevation %".format(*polar)
		};
		^(
			instrument: \orbitaCheck,
			out: speaker.channel,
			amp: level * speaker.gain,
			dur: dur,
			legato: 0.8,
			cutoff: if(speaker.isSubwoofer) { 120 } { 20000 },
			label: label
		)
	}
}
