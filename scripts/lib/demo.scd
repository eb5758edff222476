// The sclang half of scripts/demo.
var drawLevels = "levels.scd".loadRelative.first;

{ |folder, source|
	var speakers = 8, shortest = 16, privateBus = 32;
	var file = OrbitaSoundFile(
		"The demo's source", source ?? { Platform.resourceDir +/+ "sounds/a11wlk01.wav" }
	);
	var stem = OrbitaFile.absolute(folder) +/+ file.path.basename.splitext.first;
	var score = { |what|
		ChaosScore().onProgress_ { |part|
			"Rendering %: %\\%".format(what, (part * 100).asInteger).postln
		}
	};
	var ring, ears, stereo, picture;

	// One system says where the sound goes next, and another how long it takes to get there.
	var pan = ChaosPan((0..speakers - 1), file.path)
	.lane(\pos, ChaosSystem.duffing, Pchaos(ChaosSystem.henon, 0.5, 1.6))
	.lane(\level, 0.7);

	// Speaker 0 is in front, and the others follow anticlockwise.
	var foldDown = {
		var sides = Array.fill(speakers, { |i| sin(2pi * i / speakers).neg });
		Pan2.ar(In.ar(privateBus, speakers), sides, 0.8).sum
	};

	if(file.duration < shortest) {
		pan.setLoop(1, (shortest / file.duration).ceil * file.duration)
	};
	ring = score.("8 channels").add(0, pan).renderSync(stem ++ "-8ch.wav");
	ears = score.("headphones").add(0, pan).layout_(SpeakerLayout.ring(speakers)).headphones_(true)
	.renderSync(stem ++ "-headphones.wav");
	stereo = score.("stereo").add(0, pan.bus_(privateBus)).add(0, foldDown).numChannels_(2)
	.renderSync(stem ++ "-stereo.wav", SoundFile.use(ring, _.duration));
	picture = drawLevels.(ring, stem ++ "-levels.png");

	"Eight channels:   %\n"
	"Headphones:       %\n"
	"Stereo fold-down: %\n"
	"Levels:           %".format(ring, ears, stereo, picture).postln
}
