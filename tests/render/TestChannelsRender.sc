// The channels of each sound are constants, so the speakers show where each is.
TestChannelsRender : OrbitaTest {
	const rate = 8000;

	pair { ^{ DC.ar([0.2, 0.6]) } }
	trio { ^{ DC.ar([0.3, 0.6, 0.9]) } }

	apart { |path, source, pos, span|
		^ChaosPan(path, source, 0).keepChannels_(true).lane(\mix, 0).lane(\pos, pos)
		.lane(\span, span)
	}

	inRoom { |source|
		^ChaosRoomPan(source, 0).keepChannels_(true).doppler_(\none).lane(\reverb, 0)
	}

	score { ^ChaosScore().sampleRate_(rate).blockSize_(16) }

	// Each case is an Association from a pan or a scene to the levels of its channels.
	assertLevels { |cases, score|
		var widths = cases.collect { |each| each.value.size }, channels;
		cases.do { |each, i| score.add(0, each.key.bus_(widths.keep(i).sum)) };
		channels = this.renderScore(score.numChannels_(widths.sum), 0.3).clumps(widths);
		cases.do { |each, i|
			this.assertClose(channels[i].collect(_[2000]), each.value, 2e-3, "case %".format(i))
		}
	}

	test_channelsLieAlongThePathInTheirOrder {
		var five = (0..4), half = 0.5.sqrt;
		var matrix = { |span|
			var pan = ChaosMatrixPan((0..2), this.pair, 0).keepChannels_(true).lane(\mix, 0);
			3.do(pan.lane(_, 1));
			pan.lane(\span, span)
		};
		this.assertLevels([
			this.apart(five, this.pair, 0.5, 0.5) -> [0, 0.1, 0, 0.3, 0],
			this.apart(five.reverse, this.pair, 0.5, 1) -> [0.3, 0, 0, 0, 0.1],
			this.apart(five, this.trio, 0.25, 0.5) -> [0.1, 0.2, 0.3, 0, 0],
			this.apart(five, this.pair, 1, 0.25) -> [0, 0, 0, 0.1, 0.3],
			this.apart(five, this.pair, 0.5, -0.5) -> [0, 0.3, 0, 0.1, 0],
			this.apart(five, this.pair, 0.5, 0) -> [0, 0, 0.4, 0, 0],
			this.apart(five, this.pair, 0.5, 0.5).keepChannels_(false) -> [0, 0, 0.4, 0, 0],
			this.apart(five, { DC.ar(0.5) }, 1, 0.5) -> [0, 0, 0, 0, 0.5],
			this.apart(five, this.pair, 0.125) -> [0.1, 0.3, 0, 0, 0],
			this.apart(five, this.pair, 0, 0.4).closed_(true) -> [0, 0.3, 0, 0, 0.1],
			ChaosArrayPan([[0, 1], [3, 2]], this.pair, 0).keepChannels_(true).lane(\mix, 0)
			.lane(\span, 1) -> ([0.1, 0.3, 0.3, 0.1] * half),
			ChaosFieldPan(this.pair, 0).keepChannels_(true).lane(\mix, 0).lane(\span, 1)
			.field([1, 0], 0, 9, 0.5, nil, 0.01) -> [0.3, 0.1],
			matrix.(nil) -> [0.2, 0.4, 0.6],
			matrix.(0) -> [0.4, 0.4, 0.4]
		], this.score)
	}

	test_inTheRoomTheFirstIsOnTheLeft {
		var hall = SpeakerLayout.polar([90, 30, 0, -30, -90, 180].collect([_, 0, 3]));
		var scene = { |source| ChaosScene(hall, 0).add(\a, source) };
		this.assertLevels([
			scene.(this.inRoom(this.pair).lane(\azimuth, 0)) -> [0, 0.1, 0, 0.3, 0, 0],
			scene.(this.inRoom(this.pair).lane(\azimuth, -60)) -> [0, 0, 0, 0.1, 0.3, 0],
			scene.(this.inRoom(this.trio).lane(\y, 3).lane(\span, 180)) -> [0.2, 0, 0.3, 0, 0, 0.1],
			scene.(this.inRoom(this.pair).lane(\x, 3).lane(\span, Pseq([0, 180]), 0.1))
			-> [0.1, 0, 0, 0, 0.3, 0]
		], this.score)
	}

	test_everyKindOfSourceKeepsItsChannels {
		var file = OrbitaAudio.write(this.temp("two.wav"), [0.2, 0.6].collect(_ ! rate), rate);
		var def = SynthDef(\two, { |out| Out.ar(out, DC.ar([0.2, 0.6])) }), score = this.score;
		var bus = Bus(\audio, 500, 2), buffer = Buffer.new.path_(file), half = 0.5.sqrt;
		var apart = { |source| this.apart([0, 1], source, 0.5, 1) };
		var long = OrbitaAudio.writeRepeated(this.temp("long.w64"), 0.5 ! 1100, 1000, rate, 2);
		score.add(0, def).add(0, ["/s_new", \two, -1, 0, 1, \out, bus.index]);
		this.assertLevels([
			apart.(file) -> [0.1, 0.3], apart.(bus) -> [0.1, 0.3], apart.(buffer) -> [0.1, 0.3],
			apart.(Pbind(\instrument, \two, \dur, Pn(1, 1))) -> ([0.2, 0.6] * half),
			apart.(ChaosInput(0, file)) -> (0.4 * half ! 2), apart.(long) -> [0.25, 0.25]
		], score);
		buffer.bufnum !? { buffer.server.bufferAllocator.free(buffer.bufnum) }
	}

	test_atASpanOfZeroItIsTheMixWithItsReverberation {
		var noise = { Decay.ar(Impulse.ar([3, 5]), 0.05, 0.3) * SinOsc.ar([300, 700]) };
		var pan = this.apart([0], noise, 0, 0).lane(\mix, 0.4), channels;
		var score = this.score.add(0, pan).add(0, pan.copy.keepChannels_(false).bus_(1));
		channels = this.renderScore(score.add(0, pan.copy.directOut_(3).bus_(2))
			.add(0, pan.copy.keepChannels_(false).directOut_(4).bus_(5)).numChannels_(6), 1);
		this.assertSame(channels[[0, 3]], channels[[1, 4]], "kept and mixed", 1e-5)
	}

	test_theSoundsOwnSpanGivesWayToThePanners {
		var pan = ChaosPan([0], { |span = 0.25| K2A.ar(span) ! 2 }, 0).lane(\mix, 0);
		var cues = ChaosCues(ChaosScene(SpeakerLayout.stereo, 0).add(\a, pan.lane(\span, 0.5)));
		[true, false].do { |flag, i|
			cues.add(i.asSymbol, { |scene| scene[\a].keepChannels = flag }, i + 1 / 5)
		};
		this.assertClose(this.renderScore(this.score.add(0, cues), 0.6)[0][[1, 3, 5] * 800],
			[0.5, 0.25, 0.5], 1e-5, "the control")
	}

	// The file is a ramp, so a restart or a dip would show in the sum of the speakers.
	test_switchingAndReplacingLeaveNoGap {
		var ramp = Array.series(4 * rate, 0, 0.25 / rate);
		var file = OrbitaAudio.write(this.temp("ramp.wav"), [ramp * 0.5, ramp * 1.5], rate);
		var pan = this.apart((0..4), file, 0.5, 1).keepChannels_(false), channels, sum;
		var cues = ChaosCues(ChaosScene(SpeakerLayout.ring(5), 0).add(\a, pan));
		var steps = [
			_.keepChannels_(true), _.keepChannels_(false), _.keepChannels_(true),
			_.source_({ DC.ar([0.3, 0.6, 0.6]) }), _.source_({ DC.ar(0.5) }),
			_.source_({ DC.ar(0.1) + DC.ar([0.3, 0.5]) })
		];
		steps.do { |step, i| cues.add(i.asSymbol, { |scene| step.(scene[\a]) }, i + 1 / 2, 0.2) };
		channels = this.renderScore(this.score.add(0, cues), 3.5);
		sum = channels.sum;
		this.assertClose(sum[(100..2 * rate)], ramp[(100..2 * rate)], 3e-3, "the file plays on");
		this.assertBetween(sum.drop(2 * rate), 0.49, 0.53, "other widths");
		this.assertClose(
			[0.9, 1.4, 2.4, 2.9, 3.4].collect { |time| channels.collect(_[time * rate]) }.flat,
			[0.05625, 0, 0, 0, 0.16875] ++ [0, 0, 0.35, 0, 0] ++ [0.1, 0, 0.2, 0, 0.2]
			++ [0, 0, 0.5, 0, 0] ++ [0.2, 0, 0, 0, 0.3], 2e-3, "places"
		)
	}
}
