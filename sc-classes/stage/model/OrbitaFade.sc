// A level that falls to 0, and fires its done action `stay` seconds later. It falls in `fadeTime`
// when the gate or `lasts` is 0, and in t seconds when the gate is -1 - t.
OrbitaFade {
	// The shortest fade that does not click.
	const <cutTime = 0.02;
	// The longest that is not meant to be heard as a fade.
	const <shortTime = 0.1;

	*cutGate { ^-1 - cutTime }

	// How long a stop takes. `fadeTime` is seconds, nil for `usual`, or \cut.
	*secondsOf { |fadeTime, usual| ^if(fadeTime == \cut) { cutTime } { fadeTime ? usual } }

	// It has no EnvGen: on supernova, one that waits for its gate fires its done action at once.
	*kr { |gate, lasts, fadeTime, stay, doneAction, endsNow = 0|
		var fadeRate = SetResetFF.kr((gate.min(lasts) <= 0) * (gate > -1)) / fadeTime.max(1e-6);
		var forcedRate = (gate <= -1) / (-1 - gate).max(1e-6);
		var gone = Sweep.kr(0, max(fadeRate, forcedRate)).min(1);
		var isOver = max(Sweep.kr(0, gone >= 1) > stay, endsNow);
		DetectSilence.kr(max(1 - isOver, Impulse.kr(0)), 0.5, 0, doneAction);
		^(gone * pi).cos + 1 / 2
	}

	// A seek sets \orbitaEntry to 0, so that a voice which starts in mid-sound does not click.
	*rise { |seconds|
		var entry = OrbitaGlide.kr(1, cutTime, 0, NamedControl.ir(\orbitaEntry, 1));
		^if(seconds > 0) { ChaosSeries([0, 1], seconds, \sin).kr * entry } { entry }
	}
}

// Conversions of signals inside a graph.
OrbitaSignal {
	*mono { |channels| ^Mix(channels) / channels.size }
	*audio { |signal| ^if(signal.rate == \audio) { signal } { K2A.ar(signal) } }
	*control { |signal| ^if(signal.rate == \audio) { A2K.kr(signal) } { signal } }

	// A NaN on a bus that others share would silence them too.
	*sanitized { |signal| ^Sanitize.ar(this.audio(signal)) }
}
