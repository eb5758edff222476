// A voice flies the Lorenz attractor, a drone draws a Lissajous figure, and clicks run round the
// ring that the piece was written on. Only the layout changes from hall to hall:
//
//   scripts/render examples/flight.scd ring.wav
//   scripts/render --layout stereo examples/flight.scd stereo.wav
//   scripts/render --layout examples/dome43.csv examples/flight.scd dome.wav
//   scripts/render --layout ambix3 examples/flight.scd ambix.wav
//
// Or evaluate it, and then play ~scene.play, or ~scene.foldDown_(true).play on two speakers.
(
var ring = SpeakerLayout.ring(8);

var voice = ChaosRoomPan(Platform.resourceDir +/+ "sounds/a11wlk01.wav", fadeTime: 1)
.follow(\lorenz, 5, [7, 7, 2])
.lane(\z, 2)
.lane(\level, 0.7)
.setLoop(1, 22);

var drone = ChaosRoomPan({
	LPF.ar(RosslerOsc.ar([110, 165], 4.5, seed: [1, 2]).sum * 0.15, 2000)
}, fadeTime: 4)
.follow { LissajousPan.path(0.1, 0.15, 5, 5, freqZ: 0.04, ampZ: 2, centreZ: 2) }
.lane(\spread, 0.3)
.lane(\reverb, 0.5)
.setOnce(18);

var clicks = ChaosPan(ring.path, { |density = 10|
	Ringz.ar(Dust.ar(density), [900, 1370, 2100], 0.1, 0.2)
}, fadeTime: 2)
.closed_(true)
.lane(\pos, ChaosSystem.logistic(3.97), Pchaos(\henon, 0.2, 0.9))
.lane(\density, Env([3, 30, 2], [8, 6], \exp))
.setOnce;

~scene = ChaosScene(ring).room(size: 30, decay: 2.5)
.add(\voice, voice)
.add(\drone, drone, start: 2)
.add(\clicks, clicks, start: 6)
)
