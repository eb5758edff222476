// A piece for a script: each seed gives another take, and the same seed the same one.
//
//   for seed in 1 2 3; do
//     scripts/render --seed $seed examples/scripted-render.scd take$seed.wav
//   done
//   scripts/render --stems --jobs 2 examples/scripted-render.scd take.wav
//
// Or evaluate it, and then ~score.render("~/take.wav").
(
var root = rrand(36, 43).midicps, starts = Array.fill(3, { rrand(0.1, 0.9) });
var scene = ChaosScene(SpeakerLayout.stereo).room(size: 40, decay: 4);

// Three clouds of partials, each of which opens from a pure tone into chaos and closes again.
#[[low, 1], [middle, 3], [high, 8]].do { |pair, i|
	var partials = (0..7) + pair[1];
	scene.add(pair[0], ChaosPan([0, 1], { |shape = 0|
		(ChaosBank.ar(\rossler, root * partials, shape, seed: 8 * i) / partials.sqrt).sum * 0.15
	}, 3)
	.lane(\shape, Env([0, 0.9, 0], [8, 6], \sin))
	.lane(\pos, ChaosSystem.logistic(3.9, starts[i]), 2 / (i + 1))
	.setOnce, start: 3 * i)
};

~score = ChaosScore().add(0, scene)
)
