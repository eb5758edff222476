// The graphs of a ChaosSynth.
OrbitaSynthGraph {
	const <cutTime = 0.01;

	*voice {
		var note = Lag.kr(\note.kr(69), \glide.kr(0));
		var wheel = \bend.kr(0) * \bendRange.kr(2) + (12 * \octave.kr(0));
		var pitch = note + Lag.kr(\shift.kr(0) + \noteShift.kr(0) + wheel, 0.02);
		var gain = Lag.kr(\gain.kr(1) * \swell.kr(1), 0.02);
		var sound = ChaosOsc.ar(\system.ir(0), pitch.midicps, Lag.kr(\shape.kr(0.5), 0.05),
			\lock.kr(1), \seed.ir(0));
		var levels = [0, 1, \sustain.kr(1), 0];
		var times = max([\attack.kr(0), \decay.kr(0), \release.kr(0)], [0.001, 0.005, 0.005]);
		// The curves are those of a capacitor that charges towards a little past its goal. The gate
		// is open for the first block, or a note that ends in that block would never end.
		var level = EnvGen.ar(Env(levels, times, [-1.7, -5, -5], 2), \gate.kr(1) + Impulse.kr(0),
			\level.ir(1), doneAction: Done.freeSelf);
		OffsetOut.ar(\voiceBus.ir(0), sound * level * (this.prFade(\cut, FreeSelf.kr(_)) * gain))
	}

	*effects {
		var dry = In.ar(\voiceBus.ir(0)), time = Lag.kr(\delayTime.kr(0.3), 0.3);
		var feedback = Lag.kr(\delayFeedback.kr(0), 0.05).max(1e-9);
		var echoes = CombC.ar(dry, 2, time, time * log(0.001) / log(feedback));
		var fade = this.prFade(\close, { |isGone| Linen.kr(1 - isGone, 0, 1, 0, Done.freeGroup) });
		var sound = echoes * Lag.kr(\delayMix.kr(0), 0.05) + dry;
		Out.ar(\out.kr(0), sound * (Lag.kr(\volume.kr(0).dbamp, 0.05) * fade) ! 2)
	}

	// It is 1 until the control is raised. Then it falls to 0, and `action` gets a trigger.
	*prFade { |name, action|
		var gone = Sweep.kr(0, NamedControl.kr(name, 0) / cutTime).min(1);
		action.value(Delay1.kr(gone) >= 1);
		^(gone * pi).cos + 1 / 2
	}
}
