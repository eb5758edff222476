// A study in Lissajous figures, after Juan Reyes. Each of four chords is heard twice: as the ratio
// of two pitches, and as the figure that the same ratio draws round the listener.
//
// Render it with:  scripts/render examples/lissajous-study.scd study.wav
// Or evaluate it, and then play ~scene.play on four speakers,
// or ~scene.foldDown_(true).play on two.
(
~scene = ChaosScene(SpeakerLayout.quad).room(size: 25, decay: 2.5);

#[[1, 1], [1, 2], [2, 3], [3, 4]].do { |ratio, i|
	var pitches = ratio / ratio[0] * #[220, 165, 196, 220][i], turns = ratio / ratio.mean * 0.3;
	var chord = {
		LPF.ar(VanDerPolOsc.ar(pitches, [1.5, 3], seed: [0, 1]).sum, 2500)
		* ChaosTremolo.kr(5, 0.3) * 0.25
	};
	~scene.add(i, ChaosRoomPan(chord, fadeTime: 1.5).law_(\window).doppler_(\speaker)
		.follow { LissajousPan.path(turns[0], turns[1], 5, 4) }.setOnce(6.5), start: i * 6)
};

~scene
)
