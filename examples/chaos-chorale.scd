// Three ChaosSynths: chords that double their period into chaos, a bass, and a struck melody that
// follows the Lorenz attractor and wanders between the two speakers.
//
// Render it with:  scripts/render examples/chaos-chorale.scd chorale.wav
// Or evaluate it, and then ~score.render("~/chorale.wav").
(
var roots = Pseq([0, -2, 3, -3], 2), minor = Scale.minor;
var choir = ChaosSynth(\rossler, seed: 1)
.set(\attack, 1.2, \sustain, 0.9, \release, 2.5, \volume, -9);
var bass = ChaosSynth(\lotkaVolterra)
.set(\legato, true, \glide, 0.25, \attack, 0.3, \release, 2, \volume, -8);
var bells = ChaosSynth(\lorenz, seed: 2).set(
	\parameter, 22.5, \attack, 0, \sustain, 1, \volume, 0,
	\delayTime, 0.375, \delayFeedback, 0.5, \delayMix, 0.4
);

~score = ChaosScore()
.add(0, Pbind(
	\scale, minor, \degree, roots + [0, 2, 4],
	\dur, 4, \legato, 1, \velocity, 100,
	\shape, Pseries(0, 0.08)
), choir)
.add(0, Pbind(
	\scale, minor, \degree, roots, \octave, 3,
	\dur, 4, \legato, 1.05, \velocity, 110,
	\shape, Pchaos(\tent, 0.4, 0.9)
), bass)
.add(0, ChaosPan([0, 1], bells).lane(\pos, ChaosSystem.chuaClassic, 3).lane(\mix, 0.3))
.add(8, Pbind(
	\scale, minor, \degree, Pchaos(\lorenz, 4, 18, 88, 0.07).round,
	\dur, 0.25, \legato, 3, \velocity, Pchaos(\henon, 70, 127)
), bells)
)
