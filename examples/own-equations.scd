// Three systems from the literature, typed in as they are printed. One sings and flies, one is a
// bass that leaves order for chaos, and one gives a bell its notes and its places.
//
//   scripts/render --headphones examples/own-equations.scd ears.wav
//
// Or evaluate it, and then play ~scene.headphones_(true).play.
(
var ring = SpeakerLayout.ring(6);

// Sprott, "Some simple chaotic flows" (1994), case G.
var singer = ChaosSystem.flow("ẋ = 0.4x + z, ẏ = xz − y, ż = −x + y", [0.05, 0.05, 0.05]);

// Linz and Sprott, "Elementary chaotic flow" (1999).
var bass = ChaosSystem.flow("x' = y; y' = z; z' = −az − y + |x| − 1", [0, 0, 0], (a: 0.6))
.sweep(\a, 0.8, 0.6);

// The delayed logistic map of Maynard Smith (1968).
var steps = ChaosSystem.map("x[n+1] = r x[n] (1 − y[n]); y[n+1] = x[n]", [0.2, 0.1], (r: 2.25));

var voice = ChaosRoomPan({
	ChaosOsc.ar(singer, Duty.kr(4, 0, Dseq([330, 293.7, 440], inf)).lag(0.3), mul: 0.5)
}, fadeTime: 2)
.follow(singer, 3, [5, 5, 1])
.setOnce(12);

var drone = ChaosPan(ring.path, { |shape| ChaosOsc.ar(bass, 55, shape, mul: 0.4) }, fadeTime: 2)
.lane(\shape, Env([0, 1], 10))
.lane(\spread, 6)
.setOnce(12);

var bell = ChaosPan(ring.path, {
	var strike = Impulse.ar(4);
	var degree = Demand.ar(strike, 0, Dchaos(steps, 0, 9)).round;
	var note = DegreeToKey.ar(LocalBuf.newFrom(#[0, 3, 5, 7, 10]), degree);
	SinOsc.ar((69 + note).midicps) * Decay2.ar(strike, 0.005, 0.24, 0.2)
})
.lane(\pos, steps, 0.25, curve: \step)
.setOnce(8);

~scene = ChaosScene(ring).room(size: 25, decay: 2)
.add(\voice, voice)
.add(\drone, drone)
.add(\bell, bell, start: 3)
)
