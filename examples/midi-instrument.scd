// The MIDI instrument: a Chua circuit with an echo,
// first played from a MIDI file that is written here.
//
// Render it with:  scripts/render examples/midi-instrument.scd instrument.wav
// Or evaluate it, and then play ~synth.play(~song). For your own keyboard, with controller 74 as
// the timbre: MIDIIn.connectAll; ~synth.connect.gui
(
var path = PathName.tmp +/+ "orbita-arpeggios.mid";
var chords = #[[0, 2, 4, 7], [-2, 0, 2, 5], [-4, -2, 0, 3], [-3, -1, 1, 4]];

ChaosMIDIFile.write(path, Ppar([
	Pbind(
		\scale, Scale.minor,
		\degree, Pseq(chords.collect { |chord| Pseq(chord.mirror1 + 7, 2) }, 2),
		\dur, 1 / 6, \velocity, Pchaos(\henon, 60, 110)
	),
	Pbind(
		\scale, Scale.minor,
		\degree, Pseq(chords.collect(_.first), 2), \octave, 4,
		\dur, 2, \legato, 0.9, \velocity, 110
	)
]));

~song = ChaosMIDIFile.read(path);
~synth = ChaosSynth(\chua).set(
	\shape, 0.2, \decay, 0.4, \sustain, 0.4, \release, 0.8,
	\delayTime, 0.5, \delayMix, 0.3, \volume, -3
);
ChaosScore().add(0, ~song, ~synth)
)
