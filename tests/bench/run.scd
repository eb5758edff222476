// The rows of scripts/bench.

// Each voice goes round the ring at its own speed, in turns a second. PanAz's turn is 2 long.
var ring = { |slowest, fastest|
	var position = { |voice, turn| Phasor.kr(0, voice.linexp(0, 1, slowest, fastest) * (ControlDur.ir * turn), 0, turn) };
	OrbitaBench("PanW against PanAz, 18 channels, spread 4, % to % turns a second".format(slowest, fastest),
		{ |in, voice| PanW.ar(in, position.(voice, 1), 4, (0..17), closed: true) },
		{ |in, voice| Out.ar(0, PanAz.ar(18, in, position.(voice, 2), 1, 4, 0)) }
	)
};

// LorenzL takes steps of 0.025, and its orbit turns 1.33 times in a time of 1.
var oscillator = { |class, hertz|
	var pitch = { |voice| voice.linexp(0, 1, 0.95, 1.05) * hertz };
	OrbitaBench("% against LorenzL, locked, near % Hz".format(class, hertz),
		{ |in, voice| Out.ar(0, class.ar(pitch.(voice), seed: voice)) },
		{ |in, voice| Out.ar(0, LorenzL.ar(pitch.(voice) / 1.33 / 0.025, h: 0.025)) }
	)
};

// A reset in every block costs what starting a note does.
var onset = { |class|
	OrbitaBench("% starting a note in every block, against holding one".format(class),
		{ |in, voice| Out.ar(0, class.ar(440, seed: voice, reset: Impulse.ar(ControlRate.ir))) },
		{ |in, voice| Out.ar(0, class.ar(440, seed: voice)) }
	)
};

// Each voice circles at its own speed, 6 m away. The peer is Moore's model from stock UGens.
var circle = { |voice| SinOsc.kr(voice.linexp(0, 1, 0.05, 0.5), [0.5pi, 0], 6) };

var room = { |layout, law, doppler, name, peer|
	OrbitaBench("RoomPan, %, Doppler %, % speakers, against %".format(law, doppler, layout.size, name),
		{ |in, voice| Out.ar(0, RoomPan.ar(layout, in, *circle.(voice) ++ [0, 1, law, 0, doppler, 0, 20])) },
		{ |in, voice| Out.ar(0, peer.(in, circle.(voice), layout)) }
	)
};

var moore = { |in, place, layout|
	layout.positions.collect { |speaker|
		var way = place - speaker.keep(2);
		DelayC.ar(in, 22 / 344, way[0].hypot(way[1]) / 344) * ((place * speaker.keep(2)).sum.max(0) / place.squared.sum)
	}
};

var rooms = [
	room.(SpeakerLayout.ring(8), \window, \speaker, "DelayC", moore),
	room.(SpeakerLayout.dome([12, 8, 4]), \vbap, \none, "PanAz", { |in, place| PanAz.ar(24, in, atan2(place[1], place[0]) / pi) })
];

var rows = [ring.(0.05, 5), ring.(10, 50)] ++ rooms ++ [LorenzOsc, ChuaOsc, RosslerOsc, VanDerPolOsc, LotkaVolterraOsc].collect(oscillator.(_, 440))
++ [LorenzOsc, VanDerPolOsc].collect(onset) ++ OrbitaDeskBench.all;

{ |word|
	var chosen = rows.select { |row| word.isEmpty or: { row.name.containsi(word) } };
	if(chosen.isEmpty) { OrbitaError.raise("No row's name contains \"%\". The rows:\n\t%", word, rows.collect(_.name).join("\n\t")) };
	chosen.do { |row| "%\n\t%".format(row.name, row.report).postln }
}
