// Stores in a folder what a user of this version might, for TestReleased to open in every later one.
{ |folder|
	var hall = SpeakerLayout.ring(4, 3);
	File.mkdir(folder);
	SynthDef(\stored, {
		PanW.ar(DC.ar(1), 0.25, 2, [1, 0], 0.5);
		Out.ar(2, PanPath.ar(2, DC.ar(1), 0.25, 2, [1, 0], 0.5, law: \cosine));
		Out.ar(4, MapChaos.ar(ChaosSystem.logistic(4, 0.3), 0.01, curve: \hold));
		Out.ar(5, Demand.ar(Impulse.ar(100), 0, Dchaos(ChaosSystem.henon(1.4, 0.3, 0, 0))));
		Out.ar(6, [VanDerPolOsc.ar(330, 3), ChaosOsc.ar(\lotkaVolterra, 550), ChaosFlow.ar(\vanDerPol, 50)[0]]);
		Out.ar(9, RoomPan.ar(hall, DC.ar(1), 0, 6, 0, law: \vbap, doppler: \none));
		Out.ar(13, ChaosSeries([0, 1, 0.5], [0.1, 0.1], \lin).ar)
	}).writeDefFile(folder, mdPlugin: AbstractMDPlugin);
	ChaosSynth(\chua, 12).set(\attack, 0.25, \octave, -1).save(folder +/+ "synth.preset");
	["hall.json", "hall.csv"].do { |name| hall.write(folder +/+ name) };
	ChaosSeries([0, 1, 0.5], [2, 3], \sin).write(folder +/+ "series.csv");
	'ChaosSettings'.asClass !? { |class|
		class.new(ChaosScene(hall).level_(0.5).add(\a, ChaosPan([0, 1], { DC.ar(0) }).lane(\pos, ChaosSystem.tent(1.5), 3))).save(folder +/+ "settings.txt")
	}
}
