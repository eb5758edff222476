// The sclang half of scripts/tuning.
var notes = [C4: 60, D4: 62, E4: 64, F4: 65, G4: 67, A4: 69, B4: 71].clump(2), seconds = 1.4;

// The peaks in table 3 of de León's thesis, in hertz.
var columns = [
	["Van der Pol", VanDerPolOsc, [261.43, 293.57, 329.29, 349.29, 392.14, 440, 494.29]],
	["Chua", ChuaOsc, [261.43, 293.57, 329.29, 348.57, 391.43, 440, 493.57]],
	["Lorenz", LorenzOsc, [262.86, 294.29, 331.43, 345.71, 387.14, 440.71, 492.86]],
	["Rössler", RosslerOsc],
	["Lotka–Volterra", LotkaVolterraOsc]
];

var row = { |cells| "| % |".format(cells.join(" | ")).postln };

{ |server|
	var hertz = notes.collect { |note| note[1].midicps }, scratch = OrbitaScratch.new, cents;
	var score = ChaosScore(seconds).server_(server).add(0, {
		Out.ar(0, columns.collect { |column| column[1].ar(hertz) }.flat)
	});
	cents = OrbitaAudio.read(score.renderSync(scratch.pathFor("scale.wav")))
	.collect { |channel, i| OrbitaSpectrum(channel).centsFrom(hertz.wrapAt(i)) }.clump(notes.size);
	scratch.delete;

	columns = columns.collect { |column, i|
		[[column[0]] ++ cents[i].abs.round(0.001)]
		++ (column[2] !? {
			[["in the thesis"] ++ ((column[2] / hertz).ratiomidi.abs * 100).round(0.1)]
		})
	}.flatten;
	row.(["note"] ++ columns.collect(_.first));
	row.("---" ! (columns.size + 1));
	notes.do { |note, i| row.([note[0]] ++ columns.collect(_[i + 1])) }
}
