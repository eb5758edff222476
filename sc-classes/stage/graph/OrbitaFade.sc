// A level that falls to 0, and fires its done action `stay` seconds later. It does so in `fadeTime`
// when the gate or `lasts` is 0, and in t seconds when the gate is -1 - t.
OrbitaFade {
	const <cutTime = 0.02;

	*cutGate { ^-1 - cutTime }

	// No EnvGen: on supernova, one that waits for its gate fires its done action at once.
	*kr { |gate, lasts, fadeTime, stay, doneAction, endsNow = 0|
		var gone = Sweep.kr(0, max(
			SetResetFF.kr((gate.min(lasts) <= 0) * (gate > -1)) / fadeTime.max(1e-6),
			(gate <= -1) / (-1 - gate).max(1e-6)
		)).min(1);
		var isOver = max(Sweep.kr(0, gone >= 1) > stay, endsNow);
		DetectSilence.kr(max(1 - isOver, Impulse.kr(0)), 0.5, 0, doneAction);
		^(gone * pi).cos + 1 / 2
	}

	*rise { |seconds| ^if(seconds > 0) { ChaosSeries([0, 1], seconds, \sin).kr } { 1 } }
}
