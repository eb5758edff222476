// A live-coding set for two speakers: a bass, bells and a wind, changed one step at a time.
//
// Render it with:  scripts/render examples/live-set.scd set.wav
// Or evaluate it, and then take each step with ~set.go. Between steps, change what you like:
//
//   ~set.scene[\bass].lane(\c, 7)
(
var step = { |name, bar, function| ~set.add(name, function, bar * 2) };
var scale = { |degree, root|
	DegreeToKey.kr(LocalBuf.newFrom([0, 3, 5, 7, 10]), degree, 12, 1, root).midicps
};

~set = ChaosCues(ChaosScene(SpeakerLayout.stereo, 1).room(size: 25, decay: 3));

step.(\pulse, 0, { |scene|
	scene.add(\bass, ChaosPan([0, 1], { |degree = 0, c = 3|
		RosslerOsc.ar(scale.(degree, 45), c) * Decay2.ar(Impulse.ar(4), 0.01, 0.5) * 0.8
	}).lane(\pos, 0.5).lane(\mix, 0.1))
});

// Four steps that repeat, and then none that do.
step.(\figure, 2, { |scene|
	scene[\bass].lane(\degree, ChaosSystem.logistic(3.5), 0.25, 0, 5.9, \step)
});

step.(\bells, 4, { |scene|
	scene.add(\bells, ChaosPan([0, 1], { |degree = 0|
		var beat = Impulse.ar(8);
		LorenzOsc.ar(Latch.ar(K2A.ar(scale.(degree, 69)), beat), 22, reset: beat)
		* Decay2.ar(beat, 0.005, 0.3) * 1.4
	})
	.lane(\degree, ChaosSystem.ikeda, 0.125, 0, 9, \step)
	.lane(\pos, ChaosSystem.henon, 0.375)
	.lane(\mix, 0.4))
});

step.(\chaos, 7, { |scene|
	scene[\bass]
	.lane(\degree, ChaosSystem.logistic(3.93), 0.25, 0, 5.9, \step)
	.lane(\c, ChaosSystem.tent, 1, 3, 7);
	scene.add(\wind, ChaosPan([0, 1], { |cutoff = 900| BPF.ar(PinkNoise.ar(0.5), cutoff, 0.25) }, 4)
		.lane(\cutoff, ChaosSystem.thomas, 2, 400, 3000).lane(\pos, ChaosSystem.lorenz, 1.5))
});

step.(\thin, 11, { |scene|
	scene.stopSource(\bass)[\bells]
	.lane(\degree, ChaosSystem.logistic(3.83), 0.125, 2, 9, \step)
	.lane(\mix, 0.7)
});

step.(\end, 13, { |scene| #[bells, wind].do(scene.stopSource(_)) });

~set
)
