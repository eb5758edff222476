// The graphs of a ChaosSynth.
OrbitaSynthGraph {
	const <cutTime = 0.01;
	// The curves of the attack, and of the decay and the release, are those of a capacitor that
	// charges towards a little past its goal.
	const riseCurve = -1.7, fallCurve = -5;

	*voice {
		var note = Lag.kr(\note.kr(69), \glide.kr(0));
		var wheel = \bend.kr(0) * \bendRange.kr(2) + (12 * \octave.kr(0));
		var pitch = note + Lag.kr(\shift.kr(0) + \noteShift.kr(0) + wheel, 0.02);
		var gain = Lag.kr(\gain.kr(1) * \swell.kr(1), 0.02);
		var sound = ChaosOsc.ar(\system.ir(0), pitch.midicps, Lag.kr(\shape.kr(0.5), 0.05),
			\lock.kr(1), \seed.ir(0));
		var levels = [\onset.ir(0), \peak.ir(1), \sustain.kr(1), 0];
		var times = max([\attack.kr(0), \decay.kr(0), \release.kr(0)], [0.001, 0.005, 0.005]);
		var curves = [\attackCurve.ir(riseCurve), \decayCurve.ir(fallCurve),
			\releaseCurve.ir(fallCurve)];
		// The gate is open for the first block, or a note that ends in that block would never end.
		var level = EnvGen.ar(Env(levels, times, curves, 2), \gate.kr(1) + Impulse.kr(0),
			\level.ir(1), doneAction: Done.freeSelf);
		gain = gain * Line.kr(\entry.ir(1), 1, OrbitaFade.cutTime);
		OffsetOut.ar(\voiceBus.ir(0), sound * level * (this.prFade(\cut, FreeSelf.kr(_)) * gain))
	}

	// For a voice that starts in the middle. Its key was down for `held` seconds, and has been up
	// for `released`. The rest of a curve is a curve too.
	*controlsAt { |settings, held, released|
		var attack = settings[\attack].max(0.001), decay = settings[\decay].max(0.005);
		var release = settings[\release].max(0.005), rise = min(held / attack, 1);
		var fall = (held - attack / decay).clip(0, 1), gone = min(released / release, 1);
		var peak = fall.lincurve(0, 1, 1, settings[\sustain], fallCurve);
		var level = peak * rise.lincurve(0, 1, 0, 1, riseCurve)
		* gone.lincurve(0, 1, 1, 0, fallCurve);
		if(gone > 0) { rise = fall = 1 };
		^[
			\entry, 0, \onset, level, \peak, if(gone > 0) { level } { peak },
			\attack, 1 - rise * attack, \attackCurve, 1 - rise * riseCurve,
			\decay, 1 - fall * decay, \decayCurve, 1 - fall * fallCurve,
			\release, 1 - gone * release, \releaseCurve, 1 - gone * fallCurve
		] ++ if(gone > 0) { [\sustain, level] }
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
