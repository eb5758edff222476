// An opera on six speakers: a singer at a microphone, two players of a recording and thirteen
// synthetic sources, in twelve cues. Their time indexes grow from L-systems. A render has a
// stand-in for the singer:
//
//   scripts/render examples/opera.scd opera.wav
//
// On stage, evaluate it, check it with ChaosCheck([~cues, ~master]).run, boot, and then run it from
// the window: ~master.play; ~cues.monitor(~master). Beforehand, ~minutes stretches the cues' times,
// and ~recording names a sound file of your own.
(
var minutes = ~minutes ? 1, hall = SpeakerLayout.ring(6, 4);
var recording = ~recording ?? { Platform.resourceDir +/+ "sounds/a11wlk01.wav" };
var bursts = { |ratio, seconds|
	var durs = ChaosLSystem.ruleSet(\bursts, ratio: ratio).timeIndex(3);
	durs / durs.mean * seconds
};
var choir = Array.fill(8, { |i| ("choir" ++ i).asSymbol }), bells = #[bell0, bell1, bell2];
var dark = { |signal, hertz| BLowPass4.ar(signal, hertz) };

var singer = ChaosInput(0, {
	var pitch = MapChaos.kr(ChaosSystem.henon, 0.9, 57, 69, \step).round.lag(0.15)
		+ SinOsc.kr(5.5, 0, 0.2);
	dark.(Formlet.ar(Blip.ar(pitch.midicps, 12), [730, 1090], 0.005, 0.03).sum, 3000) * 0.1
});

var chorister = { |i|
	ChaosPan(hall.path.rotate(i), { |note = 48|
		dark.(VanDerPolOsc.ar(note.midicps, 3, seed: i), 1400) * 0.04
	}, 1.5)
	.lane(\note, #[45, 52, 57, 60, 64, 67, 69, 72][i])
	.lane(\pos, ChaosSystem.logistic(3.9, 0.1 * (i + 1)), bursts.(1.2 + (0.1 * i), 2))
};

var bell = { |i|
	ChaosRoomPan({
		SinOsc.ar(#[1, 2.76] * (587 + (150 * i))).sum
		* Decay2.ar(Dust.ar(0.7), 0.02, 1.2).lag(0.005) * 0.05
	}, 0.5, i)
	.lane(\azimuth, ChaosSystem.tent(1.97, 0.2 + (0.1 * i)), bursts.(1.6, 3))
	.lane(\distance, 5)
};

var cues = ChaosCues(ChaosScene(hall, 1).room(size: 35, decay: 2.2));
var cue = { |name, part, function| cues.add(name, function, part * minutes * 60) };

cue.(\dawn, 0, { |scene|
	scene.add(\drone, ChaosRoomPan({
		dark.(RosslerOsc.ar([55, 82.5], 4.5, seed: [1, 2]).sum, 600) * 0.1
	}, 3).follow(\rossler, 20, [5, 5, 0]).lane(\spread, 0.5));
	scene.add(\wind, ChaosMatrixPan(hall, { dark.(PinkNoise.ar(0.15), 900) }, 3))
});

cue.(\singer, 0.04, { |scene|
	scene.add(\singer, ChaosPan([5, 0, 1], singer, 1)
		.lane(\pos, ChaosSystem.logistic(3.7), bursts.(1.3, 3)))
});

cue.(\voices, 0.08, { |scene|
	scene.add(\tape, ChaosRoomPan(recording, 1).loopSource_(true)
		.follow(\lorenz, 8, [7, 7, 1]).lane(\level, 0.25));
	scene.add(\echo, ChaosPan(hall.path, recording, 1).loopSource_(true).closed_(true)
		.lane(\pos, ChaosSystem.henon, bursts.(1.6, 1))
		.lane(\level, 0.1).lane(\mix, 0.5), start: 1.5)
});

cue.(\choir, 0.12, { |scene|
	choir.do { |name, i| scene.add(name, chorister.(i), start: i * 0.3) }
});

cue.(\bells, 0.16, { |scene| bells.do { |name, i| scene.add(name, bell.(i)) } });

cue.(\aria, 0.3, { |scene|
	scene[\singer].path_(hall.path).closed_(true)
	.lane(\pos, ChaosSystem.logistic(3.97), bursts.(1.8, 1.5));
	choir.do { |name| scene[name].lane(\level, 0.5) }
});

cue.(\storm, 0.42, { |scene|
	scene.room(decay: 4);
	scene[\wind].source = { dark.(BrownNoise.ar(0.12), LorenzOsc.kr(0.3).exprange(300, 2000)) };
	choir.do { |name, i|
		scene[name]
		.lane(\level, ChaosSystem.sine(0.99, 0.1 * (i + 1)), 0.7)
		.lane(\pos, ChaosSystem.logistic(3.99), bursts.(1.9, 0.5))
	}
});

cue.(\silence, 0.54, { |scene| (bells ++ \echo).do(scene.stopSource(_)) });

cue.(\chorale, 0.6, { |scene|
	scene.room(decay: 2.2);
	choir.do { |name, i|
		scene[name]
		.lane(\note, #[41, 48, 57, 60, 65, 67, 69, 76][i])
		.lane(\level, 1)
		.lane(\pos, ChaosSystem.duffing, 4 + (0.3 * i))
	}
});

cue.(\return, 0.66, { |scene| (bells ++ \echo).do(scene.playSource(_)) });

cue.(\finale, 0.8, { |scene|
	scene[\tape].follow(\chua, 5, [8, 8, 1]);
	scene[\singer].lane(\spread, ChaosSystem.cubic, 2)
});

cue.(\curtain, 0.94, { |scene| scene.names.do(scene.stopSource(_)) });

~cues = cues;
~master = ChaosMaster(1, 0.9);
ChaosScore(minutes * 60).add(0, ~cues).add(0, ~master)
)
