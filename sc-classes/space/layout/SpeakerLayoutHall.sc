// What a layout does for the hall's own sake: aligning its speakers, and checking their wiring.
+ SpeakerLayout {
	align { |signals, levels = false|
		var result;
		signals = signals.asArray;
		if(signals.size != this.numChannels or: { UGen.buildSynthDef.isNil }) {
			OrbitaError.raise("SpeakerLayout align works inside a SynthDef, on one signal for each of the % channels. It got %.", this.numChannels, signals.size)
		};
		OrbitaPlugin.warnOfWires("SpeakerLayout align", signals.size, "a ChaosScene");
		result = signals.copy;
		this.prAlignment(OrbitaCheck.flag("SpeakerLayout align levels", levels)).do { |each, channel|
			each !? { result[channel] = this.class.prAligned(OrbitaCheck.continuous("SpeakerLayout align signal", signals[channel]), *each) }
		};
		^result
	}

	check { |dur = 1, level = 0.1, repeats = 1, server|
		var pattern = this.checkPattern(dur, level, repeats), numOutputs;
		server = server ? Server.default;
		numOutputs = server.options.numOutputBusChannels;
		if(server.serverRunning.not) { OrbitaError.raise("SpeakerLayout check: the server % is not running. Boot it first.", server) };
		if(numOutputs < this.numChannels) {
			OrbitaError.raise("SpeakerLayout check: the server has % outputs. Set s.options.numOutputBusChannels = % and reboot.", numOutputs, this.numChannels)
		};
		^Pseq([Event.silent(0.2), pattern.collect { |event| event[\label].postln; event }]).play(SystemClock, (server: server))
	}

	checkPattern { |dur = 1, level = 0.1, repeats = 1|
		var outputs = if(this.isAmbisonic) { this.channels.collect(OrbitaSpeaker(_)) } { this.prByChannel };
		OrbitaCheck.between("SpeakerLayout check dur", dur, 0.1, 600);
		OrbitaCheck.between("SpeakerLayout check level", level, 0, 1);
		SynthDef(\orbitaCheck, { |out, amp, sustain, cutoff|
			OffsetOut.ar(out, LPF.ar(PinkNoise.ar, cutoff.min(SampleRate.ir * 0.45)) * amp * Env.linen(0.02, sustain - 0.04, 0.02).ar(Done.freeSelf))
		}).add;
		^Pseq(outputs.collect { |speaker|
			var place = speaker.position !? { ": azimuth %, elevation %".format(*OrbitaVector.toPolar(speaker.position).round(0.1) + 0.0) } ? "";
			(instrument: \orbitaCheck, out: speaker.channel, amp: level * speaker.gain, dur: dur, legato: 0.8, cutoff: if(speaker.isSubwoofer) { 120 } { 20000 },
				label: "channel %%%".format(speaker.channel, if(speaker.isSubwoofer) { ", a subwoofer" } { "" }, place))
		}, OrbitaCheck.count("SpeakerLayout check repeats", repeats, 1))
	}

	// For each channel: nil, or its gain and its delay in seconds. A subwoofer with no position has no delay.
	prAlignment { |levels|
		var result = Array.newClear(this.numChannels);
		var greatest = this.prFarthest;
		this.prAll.do { |speaker|
			var distance = if(speaker.position.isNil) { greatest } { speaker.distance.min(greatest) };
			result[speaker.channel] = [speaker.gain * if(levels and: { greatest > 0 }) { distance / greatest } { 1 }, greatest - distance / RoomPan.speedOfSound]
		};
		^result
	}

	// To the nearest sample, which colours nothing. DelayN rounds down, and cannot delay by less than one.
	*prAligned { |signal, gain, seconds|
		var samples;
		if(signal.rate != \audio) { signal = K2A.ar(signal) };
		if(seconds > 1e-6) {
			samples = (seconds * SampleRate.ir).round;
			signal = Select.ar(samples > 0, [signal, DelayN.ar(signal, seconds + 0.001, samples + 0.25 * SampleDur.ir)])
		};
		^signal * gain
	}
}
