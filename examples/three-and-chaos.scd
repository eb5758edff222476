// A figure of three notes falls into chaos and comes back, over a drone that an L-system moves. The
// guide "From a diagram to a piece" builds it step by step.
//
// Render it with:  scripts/render examples/three-and-chaos.scd three.wav
// Or evaluate it, and then play ~drone.play and ~melody.play.
(
var three = ChaosSystem.logistic(ChaosSystem.logistic.findPeriod(3));
var mild = ChaosSystem.logistic(ChaosSystem.logistic.findLyapunov(0.2));
var wild = ChaosSystem.logistic(ChaosSystem.logistic.findLyapunov(0.6));
var notes = { |system, length|
	ChaosNotes(system, length).onScale(Scale.dorian, 50, 81, 2).map(\dur, \x, 0.25, 0.125, 0.125)
};

var motif = ChaosSeries(wild, 1, \sin, 12).range(0, 1);
var phrase = ChaosSeries.join([motif, motif.retrograde, motif.invert, motif], 1, [1, 0.5, 1, 1]);
var path = phrase.withDurs(ChaosLSystem.ruleSet(\bursts, ratio: 1.6).timeIndex(3)).withDuration(28);

~melody = Pseq([notes.(three, 24), notes.(mild, 36), notes.(wild, 60), notes.(three, 24)]);

~drone = ChaosPan([0, 1], { |cutoff = 800|
	RLPF.ar(VanDerPolOsc.ar(ChaosVibrato.kr(38.midicps, 4, 12), 5), cutoff, 0.3, 0.25)
}, fadeTime: 2)
.lane(\pos, path)
.lane(\cutoff, path.invert.range(200, 2400))
.setOnce;

ChaosScore().add(0, ~drone).add(2, ~melody)
)
