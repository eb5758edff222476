// The rows of scripts/bench.

// Each voice goes round at its own speed, from 0.05 to 1 turn a second. PanAz's turn is 2 long.
var position = { |voice, turn| Phasor.kr(0, voice.linexp(0, 1, 0.05, 1) * (ControlDur.ir * turn), 0, turn) };

var rows = [
	OrbitaBench("PanW, 18 channels, spread 4, against Out.ar(0, PanAz.ar(...))",
		{ |in, voice| PanW.ar(in, position.(voice, 1), 4, (0..17), closed: true) },
		{ |in, voice| Out.ar(0, PanAz.ar(18, in, position.(voice, 2), 1, 4, 0)) }
	)
];

{ |word|
	var chosen = rows.select { |row| word.isEmpty or: { row.name.containsi(word) } };
	if(chosen.isEmpty) { OrbitaError.raise("No row's name contains \"%\". The rows:\n\t%", word, rows.collect(_.name).join("\n\t")) };
	chosen.do { |row|
		var result = row.measure.collect(_.round(0.01));
		"%\n\tours % ns, peer % ns for each voice and sample: ratio %"
		.format(row.name, *result.atAll(#[ours, peer, ratio])).postln
	}
}
