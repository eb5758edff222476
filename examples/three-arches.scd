// The example of Soria and Morales-Manzanares: two sources, each on three arches of speakers at
// once, moved by system vectors from 40 iterations of the logistic map.
// The arches share their ends.
//
// Render it with:  scripts/render examples/three-arches.scd arches.wav
// Or evaluate it, and then play ~scene.play on a server with seven outputs.
(
var hall = SpeakerLayout.combine([
	\middle -> SpeakerLayout.halfCircle(3),
	\left -> SpeakerLayout.halfCircle(4).tilt(-45),
	\right -> SpeakerLayout.halfCircle(4).tilt(45)
]);
var vectors = { |starts, dur| ChaosVectors(starts.collect(ChaosSystem.logistic(3.9, _)), dur, 41) };

~scene = ChaosScene(hall)
.add(\breath, ChaosArrayPan(hall, { BPF.ar(PinkNoise.ar, 1200, 0.6) }, 1)
	.follow(vectors.([0.11, 0.21, 0.31], 0.4)).setOnce)
.add(\bell, ChaosArrayPan(hall, { Ringz.ar(Impulse.ar(6), [520, 830], 0.3, 0.2) }, 1)
	.follow(vectors.([0.37, 0.47, 0.57], 0.35)).setOnce, 2)
)
