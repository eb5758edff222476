// Three orbits of the Hénon map as melodies, from chaos to a trill,
// with the parameters of Juan Reyes.
//
// Render it with:  scripts/render examples/henon-melodies.scd henon.wav
// Or evaluate it, and then play ~melodies.play.
(
SynthDef(\henonBell, { |out, freq = 440, amp = 0.1, place = 0.5|
	var envelope = Env.perc(0.004, 1.2).ar(Done.freeSelf);
	var tone = SinOsc.ar(freq, SinOsc.ar(freq * 2, 0, envelope.squared * (600 / freq).min(2)));
	PanW.ar(tone * envelope, place, 2, [0, 1], amp, out)
}).add;

~melodies = Pseq([
	ChaosSystem.henon(1.85039, 0.00393701, 0.63135448, 0.18940634),
	ChaosSystem.henon(1.56693, -0.011811, 0.63135448, 0.18940634),
	ChaosSystem.henon(1.01, -0.09, 0, 0)
].collect { |system|
	Pbind(
		\instrument, \henonBell,
		\midinote, Pchaos(system, 43, 88, 32).round,
		\place, Pchaos(system, 0, 1),
		\dur, Pseq([Pn(0.18, 31), 1.2]),
		\amp, 0.16
	)
})
)
