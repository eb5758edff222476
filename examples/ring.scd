// A voice and a swarm of clicks on a ring of eight.
//
// Render it with:  scripts/render examples/ring.scd ring.wav
// Or evaluate it, and then play ~voice.play and ~swarm.play on a server with eight outputs.
(
~voice = ChaosPan((0..7), Platform.resourceDir +/+ "sounds/a11wlk01.wav", fadeTime: 1)
.closed_(true)
.lane(\pos, ChaosSystem.duffing, Pchaos(\henon, 0.6, 2.5))
.lane(\spread, ChaosSystem.tent, 3)
.lane(\mix, Env([0.05, 0.6, 0.05], [18, 12], \sin))
.lane(\level, 0.6)
.setLoop(1);

~swarm = ChaosPan(ChaosPan.randomPath(8, seed: 3), { |freq = 800, density = 10|
	Ringz.ar(Dust.ar(density), freq * [1, 1.51, 2.3], 0.12, 0.25)
}, fadeTime: 4)
.lane(\pos, ChaosSystem.logistic(3.97), Pchaos(\cubic, 0.1, 0.7))
.lane(\freq, ChaosSystem.henon, 0.8, 400, 1800, \exp)
.lane(\density, Env([3, 40, 2], [12, 8], \exp))
.setOnce;

ChaosScore().add(0, ~voice).add(5, ~swarm)
)
