// Each sound is the value of its own lane, so that a channel of the render shows that lane.
TestLaneKindsRender : OrbitaTest {
	// A low sample rate lets long renders be read quickly.
	const rate = 8000, block = 16;

	probe { |... lane|
		^ChaosPan([0], { |value| K2A.ar(value) }, 0).lane(\mix, 0).lane(\value, *lane)
	}

	score { |pans|
		var score = ChaosScore().sampleRate_(rate).blockSize_(block);
		pans.do { |pan, i| score.add(0, pan.copy.bus_(i)) };
		^score
	}

	// For each channel, the value of each block. K2A reaches it when the next block begins.
	blocksOf { |score, seconds|
		^this.renderScore(score, seconds).collect { |channel|
			channel.copySeries(block, 2 * block).as(Array)
		}
	}

	assertFollows { |blocks, series, message, within = 1e-4|
		var times = Array.series(blocks.size, 1e-7, block / rate);
		this.assertClose(blocks, series.atEach(times), within, message)
	}

	test_eachKindOfShapeGivesItsValuesAtItsTimes {
		var levels = [0.2, 0.9, -0.4, 3, 0.5], durs = [0.25, 0.1, 0.7], bus = Bus.control;
		var curves = [\step, \hold, \lin, \exp, \sin, \wel, \sqr, \cub, -2.5];
		var orbit = Pchaos(\tent, 2, 5).asStream.nextN(200);
		var long = levels.wrapExtend(200), cases = [
			[levels, 0.5] -> ChaosSeries(levels, 0.5),
			[levels, Pseq(durs), 0, 34] -> ChaosSeries(levels + 0.4 * 10, durs),
			[Pseq(levels), Pseq(durs)] -> ChaosSeries(levels, durs),
			[Pseq(levels, inf), durs] -> ChaosSeries(long, durs),
			[Pseq(levels, inf), Pseq(durs, 2)] -> ChaosSeries(long.keep(7), durs),
			[Pseq(levels, inf), [0.5, 0]] -> ChaosSeries(long, [0.5, 1e-9]),
			[Pseq(levels, inf), 0.3, nil, nil, curves] -> ChaosSeries(long, 0.3, curves),
			[Pseg([0, 12], [12]), 0.5] -> ChaosSeries([0, 11.5], 11.5),
			[\tent, 0.2, 2, 5] -> ChaosSeries(orbit, 0.2, \sin),
			["tent", Pseq(durs, inf), 2, 5] -> ChaosSeries(orbit, durs, \sin),
			[Env([1, 2, 0]), Pseq([3, 4])] -> ChaosSeries([1, 2, 0], [3, 4]),
			[bus] -> ChaosSeries([0.25, 0.75], 2, \hold)
		] ++ curves.collect { |curve|
			[Pseq(levels, inf), 0.3, nil, nil, curve] -> ChaosSeries(long, 0.3, curve)
		};
		var score = this.score(cases.collect { |each| this.probe(*each.key) });
		score.add(0, bus.setMsg(0.25)).add(2, bus.setMsg(0.75));
		this.blocksOf(score, 13).do { |blocks, i|
			this.assertFollows(blocks, cases[i].value, cases[i].key.asString, 5e-3)
		};
		bus.free
	}

	test_breakPointsDoNotDrift {
		var step = 0.0371, pan = this.probe(Pseries(0, 1), step, nil, nil, \hold);
		var blocks = this.blocksOf(this.score([pan]), 70).first;
		var changes = OrbitaAudio.changes(blocks);
		this.assertEquals(blocks.last, (69.998 / step).floor, "every value came");
		this.assertBetween(changes.collect { |index, i| index - (i + 1 * step * rate / block) },
			-0.02, 1.001, "blocks after each break point")
	}

	test_lapsAndBeats {
		var count = { this.probe(Pseries(0, 1), 0.5) }, score, blocks;
		var expected = [
			{ |time| time % 15 * 2 }, { |time| time % 0.7 * 2 }, { |time| time % 0.5 * 8 },
			{ |time| time * 6 }, { |time| time % 11 * 6 }
		];
		score = this.score([
			count.value.setLoop(inf, 15), count.value.setLoop(inf, 0.7),
			this.probe(Pseq([0, 2, 4]), 0.25).setLoop,
			count.value.inBeats_(true), count.value.inBeats_(true).setLoop(inf, 33)
		]);
		blocks = this.blocksOf(score.tempo_(3), 40);
		expected.do { |function, i|
			var times = (0.05, 0.15 .. 39.9);
			this.assertClose(blocks[i][(times * rate / block).round.asInteger],
				times.collect(function), 2e-3, "pan %".format(i))
		}
	}

	test_aRandomPatternFollowsTheSeedAlone {
		var random = { this.probe(Pwhite(0.0, 1.0), Pwhite(0.1, 0.3)) };
		var listed = { this.probe([0, 1, 0, 1], Pwhite(0.1, 0.9)) };
		var finite = this.probe(Pseq([1, 1, 1, 2]), Pwhite(0.1, 0.9), nil, nil, \hold).seed_(5);
		var blocks = this.blocksOf(this.score([
			random.value, random.value.lane(\room, Pwhite(0.0, 1.0), 0.1).lane(\damp, { 0.5 }),
			random.value.seed_(1), listed.value, listed.value, listed.value.seed_(1), finite
		]), 6);
		this.assert(blocks[0] == blocks[1], "whatever other lanes there are");
		this.assert(blocks[0] != blocks[2], "another seed");
		this.assert(blocks[3] == blocks[4] and: { blocks[3] != blocks[5] }, "an Array's times");
		this.assertClose(blocks[6].indexOfEqual(2) * block / rate, finite.state.timeInfo[\max],
			block / rate, "the length that it states")
	}

	test_aScoreWithNoDurationEndsWithItsSound {
		var notes = Pbind(\instrument, \steady, \dur, Pn(1, 19), \legato, 1);
		var def = SynthDef(\steady, { |out, gate = 1|
			Out.ar(out, DC.ar(0.5.sqrt) * Linen.kr(gate, 0, 1, 0, Done.freeSelf) ! 2)
		});
		var pan = ChaosPan([0], notes, 0).lane(\mix, 0).lane(\level, Pseries(0, 0.05));
		var blocks = this.blocksOf(this.score([pan]).add(0, def)).first;
		this.assertClose(blocks[(18.5 * rate / block).asInteger], 0.925, 1e-3, "near the end");
		this.assertRefuses({ this.blocksOf(this.score([this.probe(Pwhite())])) }, "duration")
	}

	test_anExcerptIsThatPartOfTheWhole {
		var random = this.probe(Pwhite(0.0, 1.0), Pwhite(0.05, 0.3));
		var score = this.score([random, random.copy.setLoop(inf, 13)]);
		var whole = this.blocksOf(score, 31).collect(_.drop((30 * rate div: block) + 50));
		this.assertSame(this.blocksOf(score.start_(30), 1).collect(_.drop(50)), whole, "values")
	}

	test_aBadValueIsHeldOver {
		var late = { |bad| Pseq([Pn(0.5, 200), bad, Pn(0.25)]) }, blocks, warnings;
		var level = { |... lane| ChaosPan([0], { DC.ar(1) }, 0).lane(\mix, 0).lane(\level, *lane) };
		var failing = Pseries().collect { |i| if(i < 200) { 0.5 } { nil.foo } } + 0;
		var pans = [\a, Rest(), 0 / 0, -20, 12, [1, 2]].collect { |bad| level.(late.(bad), 0.005) }
		++ [Pn(0, inf), -1].collect { |bad| level.(Pn(0.5), Pseq([Pn(0.005, 300), bad])) }
		++ [level.(failing, 0.005), level.(Pseries().collect { |i| if(i < 200) { 0.5 } }, 0.005)];
		warnings = OrbitaPostedWarnings.during { blocks = this.blocksOf(this.score(pans), 2) };
		this.assertEquals(warnings.size, pans.size, warnings.asString);
		this.assertMentions(warnings.join, ["201", "\\level", "dbamp", "too short", "foo", "nil"]);
		blocks.do { |values, i|
			this.assertBetween(values, 0.2499, 0.5001, "pan %".format(i));
			this.assertClose(values.last, if(i < 6) { 0.25 } { 0.5 }, 1e-6, "end of %".format(i))
		}
	}

	test_aBusThatTheScoreDoesNotWriteIsRefused {
		var bus = Bus.control;
		this.assertRefuses({ this.blocksOf(this.score([this.probe(bus)]), 1) }, "bus.setMsg");
		bus.free
	}

	gesture { ^ChaosTrace(300.collect { |i| [sin(i / 11) + sin(i / 4.7), cos(i / 8)] }, 0.05) }

	test_aTraceIsHeardAsItsStates {
		var both = this.gesture.vary(0.7, 3), trace = both.coordinate(0), bounds = trace.bounds;
		var states = trace.states(3000), plain = this.gesture.coordinate(1), cases = [
			this.probe(trace) -> ChaosSeries(states, 0.05),
			this.probe(trace).seed_(9) -> ChaosSeries(states, 0.05),
			this.probe(plain, 0.02) -> ChaosSeries(plain.states(700), 0.02),
			this.probe(trace, nil, 5, 2) -> ChaosSeries(5 - states.linlin(*bounds ++ [0, 3]), 0.05),
			this.probe(trace, 0.001).setLoop(inf, 20)
			-> ChaosSeries(trace.states(12100).copySeries(0, 5), 0.005),
			this.probe(0).lanes([\damp, \value], both)
			-> ChaosSeries(both.states(300).flop[1], 0.05),
			this.probe(trace).asCompileString.interpret -> ChaosSeries(states, 0.05)
		];
		this.blocksOf(this.score(cases.collect(_.key)), 12).do { |blocks, i|
			this.assertFollows(blocks, cases[i].value, "case %".format(i), 0.01)
		}
	}

	test_aTraceIsSought {
		var trace = this.gesture.vary.coordinate(0).stretch(4), states = trace.states(30020);
		var pans = [this.probe(trace), this.probe(trace).setLoop(inf, 1001)];
		this.blocksOf(this.score(pans).start_(6000), 3).do { |blocks, i|
			var series = ChaosSeries(states.drop([30000, 4975][i]).keep(20), 0.2);
			var times = Array.series(blocks.size, 0, block / rate);
			this.assertClose(blocks.drop(50), series.atEach(times.drop(50)), 0.01, i)
		}
	}

	// The gains of four speakers tell the direction. The panner takes 64 samples to reach them.
	test_aRoomPanFollowsATrace {
		var trace = ChaosTrace(90.collect { |i| [cos(i / 7), sin(i / 7)] * 3 }, 0.04).vary(1, 2);
		var source = ChaosRoomPan({ DC.ar(1) }, 0).doppler_(\none).lane(\mix, 0).follow(trace);
		var scene = ChaosScene(SpeakerLayout([[1, 0, 0], [0, 1, 0], [-1, 0, 0], [0, -1, 0]]), 0);
		var score = ChaosScore().sampleRate_(rate).blockSize_(block).add(0, scene.add(\a, source));
		var gains = this.blocksOf(score, 8).flop;
		this.assertClose(trace.states(199).drop(5).collect { |point, i|
			var heard = gains[i + 5 * 20 + 3];
			(atan2(heard[1] - heard[3], heard[0] - heard[2]) - atan2(point[1], point[0])).wrap2(pi)
		}, 0, 0.02, "the direction")
	}

	test_aRoomPanFollowsPoints {
		var corners = [[3, 0], [0, 3, 0], [-3, 0]], bus = Bus.control(nil, 2);
		var hall = SpeakerLayout([[3, 0, 0], [0, 3, 0], [-3, 0, 0], [0, -3, 0]]);
		[corners, Pseq(corners, inf), bus].do { |path|
			var source = ChaosRoomPan({ DC.ar(1) }, 0).doppler_(\none).lane(\mix, 0);
			var scene = ChaosScene(hall, 0).add(\a, source.follow(path, 0.5));
			var score = ChaosScore().sampleRate_(rate).blockSize_(block).add(0, scene), blocks;
			corners.do { |point, i| score.add(i * 0.5 - 0.2 max: 0, bus.setMsg(*point.keep(2))) };
			blocks = this.blocksOf(score, 1.2);
			this.assertEquals([0, 250, 500].collect { |i| blocks.collect(_[i]).maxIndex }, (0..2))
		};
		bus.free
	}
}
