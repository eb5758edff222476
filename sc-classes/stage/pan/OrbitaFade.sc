// A level that falls to 0, and frees its synth `stay` seconds later. It does so in `fadeTime` when the
// gate or `lasts` is 0, and in t seconds when the gate is -1 - t.
OrbitaFade {
	// No EnvGen: on supernova, one that waits for its gate fires its done action at once.
	*kr { |gate, lasts, fadeTime, stay = 0|
		var gone = Sweep.kr(0, max(
			SetResetFF.kr((gate.min(lasts) <= 0) * (gate > -1)) / fadeTime.max(1e-6),
			(gate <= -1) / (-1 - gate).max(1e-6)
		)).min(1);
		FreeSelf.kr(if(stay > 0) { Sweep.kr(0, gone >= 1) >= stay } { gone >= 1 });
		^(gone * pi).cos + 1 / 2
	}
}
