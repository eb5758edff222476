// The rows of scripts/bench.

// Each voice goes round the ring at its own speed, in turns a second. PanAz's turn is 2 long.
var position = { |rate, voice, turn, slowest = 0.05, fastest = 5|
	Phasor.perform(
		rate, 0,
		voice.linexp(0, 1, slowest, fastest)
			* (if(rate == \kr) { ControlDur.ir } { SampleDur.ir } * turn),
		0, turn
	)
};

var ring = { |name, size, rate ... speeds|
	OrbitaBench(
		"% against PanAz, % channels, spread 4, position at %".format(name, size, rate),
		{ |in, voice|
			PanW.ar(in, position.(rate, voice, 1, *speeds), 4, (0..size - 1), closed: true)
		},
		{ |in, voice| Out.ar(0, PanAz.ar(size, in, position.(rate, voice, 2, *speeds), 1, 4, 0)) }
	)
};

var panPath = OrbitaBench("target: PanPath against PanAz, 18 channels",
	{ |in, voice| Out.ar(0, PanPath.ar(18, in, position.(\kr, voice, 1), 4, closed: true)) },
	{ |in, voice| Out.ar(0, PanAz.ar(18, in, position.(\kr, voice, 2), 1, 4, 0)) }
);

// Both pass the same number of entries in a second.
var alongPath = { |size|
	{ |in, voice|
		PanW.ar(
			in, position.(\kr, voice, 1, 0.9 / size, 90 / size), 4, (0..size - 1) % 18, closed: true
		)
	}
};

// LorenzL takes steps of 0.025, and its orbit turns 1.33 times in a time of 1.
var near = { |hertz, voice| voice.linexp(0, 1, 0.95, 1.05) * hertz };
var lorenzL = { |hertz|
	{ |in, voice| Out.ar(0, LorenzL.ar(near.(hertz, voice) / 1.33 / 0.025, h: 0.025)) }
};
var voiceOf = { |class, hertz|
	{ |in, voice| Out.ar(0, class.ar(near.(hertz, voice), seed: voice)) }
};

// Above 1,500 Hz LorenzL cannot keep up, so the peer stays at 440.
var oscillator = { |class, hertz|
	OrbitaBench(
		"oscillator: % near % Hz against LorenzL near 440".format(class, hertz),
		voiceOf.(class, hertz), lorenzL.(440)
	)
};

var bank = { |name, freqs, shapes|
	OrbitaBench(
		"% against 128 LorenzL".format(name),
		{ Out.ar(0, Mix(ChaosBank.ar(\lorenz, freqs, shapes.value))) },
		lorenzL.(440)
	).voices_(128).gang_(128)
};

// Each voice circles at its own speed, 6 m away. The peer is Moore's model from stock UGens.
var circle = { |voice| SinOsc.kr(voice.linexp(0, 1, 0.05, 0.5), [0.5pi, 0], 6) };

var moore = { |layout|
	OrbitaBench(
		"target: RoomPan, window, Doppler to 8 speakers, against DelayC",
		{ |in, voice|
			Out.ar(
				0, RoomPan.ar(layout, in, *circle.(voice) ++ [0, 1, \window, 0, \speaker, 0, 20])
			)
		},
		{ |in, voice|
			var place = circle.(voice);
			Out.ar(0, layout.positions.collect { |speaker|
				var way = place - speaker.keep(2);
				DelayC.ar(in, 22 / 344, way[0].hypot(way[1]) / 344)
					* ((place * speaker.keep(2)).sum.max(0) / place.squared.sum)
			})
		}
	)
};

// The circle is 3 m up, where three speakers sound. VBAP counts degrees clockwise.
var vbap = { |layout|
	var directions = layout.positions.collect { |each|
		[atan2(each[1], each[0]).neg, atan2(each[2], each[0].hypot(each[1]))] * 180 / pi
	};
	var table = { 'VBAPSpeakerArray'.asClass.new(3, directions).getSetsAndMatrices }, numbers;
	OrbitaBench(
		"target: RoomPan, vbap, no Doppler, a dome of 24, against VBAP",
		{ |in, voice|
			Out.ar(0, RoomPan.ar(layout, in, *circle.(voice) ++ [3, 1, \vbap, 0, \none]))
		},
		{ |in, voice|
			Out.ar(
				0,
				'VBAP'.asClass.ar(24, in, 0, LFSaw.kr(voice.linexp(0, 1, 0.05, 0.5), 0, 180), 26.6)
			)
		}
	).setup_ {
		numbers = numbers ?? table;
		[["/b_alloc", 0, numbers.size], ["/b_setn", 0, 0, numbers.size] ++ numbers]
	}
};

// Segments of 10 to 100 ms.
var mapChaos = OrbitaBench(
	"target: MapChaos.ar against DemandEnvGen.ar",
	{ |in, voice|
		Out.ar(0, MapChaos.ar(ChaosSystem.logistic(3.9), voice.linexp(0, 1, 0.01, 0.1)))
	},
	{ |in, voice| Out.ar(0, DemandEnvGen.ar(Dwhite(0, 1), voice.linexp(0, 1, 0.01, 0.1))) }
);

// A click at the start leaves tails that die away towards the denormal numbers.
var tails = { |isQuiet|
	{ |in, voice|
		in = in * if(isQuiet) { Line.kr(1, 0, 0.01) + 1e-38 } { Line.kr(1, 1, 0.01) + 1e-38 };
		Out.ar(0, RoomPan.ar(
			SpeakerLayout.ring(4),
			OrbitaReverb.ar(in, 0.5, 0, 0.5),
			3, 1, 0, 1, \window, 0, \speaker, 0.3, 10, 4, 0.1
		))
	}
};

// A change of a parameter ends a step, so with a moving r both sides take one for each 8 samples.
var typedFlow = { |name, hertz, r|
	var text = "x' = s*(y - x); y' = x*(r - z) - y; z' = x*y - b*z";
	var systems = [ChaosSystem.flow(text, [1, 1, 20], (s: 10, r: 28, b: 8/3)), ChaosSystem.lorenz];
	OrbitaBench(name, *systems.collect { |system|
		{ |in, voice|
			Out.ar(0, ChaosFlow.ar(system.with(\r, r.value), near.(hertz, voice)).first)
		}
	}).voices_(64)
};

var rows = [
	ring.("target: PanW", 18, \kr).goal_(0.45),
	ring.("target: PanW", 64, \kr).goal_(0.2),
	ring.("target: PanW", 18, \ar).goal_(0.15),
	panPath.goal_(1),
	OrbitaBench(
		"target: LorenzOsc against LorenzL, locked, near 440 Hz",
		voiceOf.(LorenzOsc, 440), lorenzL.(440)
	).goal_(1),
	bank.(
		"target: ChaosBank, 128 Lorenz voices near 440 Hz,", near.(440, (0..127) / 128), 8 / 60
	).goal_(0.35),
	vbap.(SpeakerLayout.dome([12, 8, 4])).goal_(0.8),
	moore.(SpeakerLayout.ring(8)).goal_(0.5),
	mapChaos.goal_(0.7),
	typedFlow.("target: ChaosFlow, a typed Lorenz against the built-in one, in equal steps", 55, {
		SinOsc.ar(1, 0, 3, 31)
	}).goal_(2.5),
	typedFlow.("more: ChaosFlow, a typed Lorenz against the built-in one, near 440 Hz", 440, 28),
	ring.("more: PanW at 10 to 50 turns a second", 18, \kr, 10, 50),
	OrbitaBench(
		"more: PanW on a path of 1,008 entries against one of 18", alongPath.(1008), alongPath.(18)
	),
	bank.(
		"more: ChaosBank, 55 to 880 Hz and all shapes,",
		(0..127).linexp(0, 127, 55, 880),
		(0..127) * 0.618 % 0.9 + 0.1
	),
	bank.("more: ChaosBank with a moving shape", near.(440, (0..127) / 128), {
		SinOsc.kr(1, 0, 0.05, 0.15)
	}),
	OrbitaBench(
		"more: LorenzOsc with a moving r and a vibrato against LorenzL",
		{ |in, voice|
			Out.ar(0, LorenzOsc.ar(SinOsc.kr(5, 0, 5, 440), SinOsc.kr(1, 0, 3, 31), seed: voice))
		},
		lorenzL.(440)
	),
	OrbitaBench(
		"quiet: reverberators on denormals against the same on noise", tails.(true), tails.(false)
	).voices_(8),
	OrbitaBench(
		"quiet: LorenzOsc rung down against the same sounding",
		{ Out.ar(0, LorenzOsc.ar(440, 20)) },
		{ Out.ar(0, LorenzOsc.ar(440, 28)) }
	),
	OrbitaBench(
		"start: a block in which 64 LorenzOsc start, against 64 LorenzL",
		voiceOf.(LorenzOsc, 440), lorenzL.(440)
	).voices_(64).restarts_(true),
	OrbitaBench(
		"start: a block in which 64 PanW start, against 64 PanAz",
		{ |in, voice| PanW.ar(in, voice, 4, (0..17)) },
		{ |in, voice| Out.ar(0, PanAz.ar(18, in, voice, 1, 4)) }
	).voices_(64).restarts_(true)
] ++ [
	[LorenzOsc, ChuaOsc, RosslerOsc, VanDerPolOsc, LotkaVolterraOsc], [55, 440, 3520]
].allTuples.collect { |pair| oscillator.(*pair).voices_(64) }
++ OrbitaDecodeBench.all
++ OrbitaSceneBench.all ++ OrbitaDeskBench.all ++ OrbitaKnobBench.all ++ OrbitaSeekBench.all
++ OrbitaBinauralBench.all;

{ |word|
	var chosen = rows.select { |row| word.isEmpty or: { row.name.containsi(word) } };
	if(chosen.isEmpty) {
		OrbitaError.raise(
			"No row's name contains \"%\". The rows:\n\t%", word, rows.collect(_.name).join("\n\t")
		)
	};
	chosen.do { |row| "%\n\t%".format(row.name, row.report).postln }
}
