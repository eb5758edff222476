TestLaneKinds : OrbitaTest {
	pan { ^ChaosPan([0, 1], { |freq = 300| SinOsc.ar([freq, freq]) }) }
	room { ^ChaosRoomPan({ SinOsc.ar }) }

	test_whatHasAnEndHasALength {
		var lengthOf = { |... lane| this.pan.lane(\pos, *lane).state.timeInfo[\max] };
		this.assertEquals([
			lengthOf.([0, 1, 0], 2), lengthOf.(Pseq([0, 1], 3), 0.5),
			lengthOf.(Pwhite(0, 1), Pseq([1, 2], 2)), lengthOf.(\henon, Pseq([1, 2])),
			lengthOf.(Pwhite(0, 1, 4), Pseq([1, 2])), lengthOf.(Pwhite(0, 1).keep(3001) * 1, 1),
			lengthOf.(Pwhite(0, 1)), lengthOf.(Prout { loop { 0.yield } }),
			this.room.follow([[1, 0], [0, 1]], 3).state.timeInfo[\max]
		], [4, 2.5, 6, 3, 4, 3000, inf, inf, 3])
	}

	test_anEndlessPatternIsNotPlayedThrough {
		var count = 0, pattern = Prout { loop { count = count + 1; 0.yield } };
		var pan = this.pan.lane(\pos, pattern);
		ChaosScene(SpeakerLayout.stereo).add(\a, pan.setLoop(2, 10)).duration;
		this.pan.lane(\pos, Pwhite().collect { count = count + 1 }).lane(\level, [1, 0]).setOnce;
		this.assert(count < 50, "% values were drawn".format(count))
	}

	test_slipsAreNamed {
		var freed = Bus.control.free, wide = Bus.control(nil, 3);
		[
			[[\lorentz], "\\lorenz"], [[[]], "one or more"], [[[0, \a]], "index 1"],
			[[Pseq([0, nil, 1])], "nil"], [[Pseq([0, Rest(), 1])], "number 2"],
			[[Pbind(\dur, 1)], "no numbers"], [[Pwhite(), 1, 0, 1], "linlin"],
			[[Pwhite(), 0], "dur"], [[Pwhite(), Pn(0)], "too short"],
			[[Pwhite(), Pseq([1, -1])], "-1"], [[Pwhite(), 1, nil, nil, \round], "curve"],
			[[freed], "freed"], [[wide], "subBus"],
			[[wide.subBus(0), 2], "dur"], [[\lorenz, Pseq([1])], "cycle"]
		].do { |pair|
			this.assertRefuses({ this.pan.lane(\pos, *pair[0]) }, "\\pos", pair[1])
		};
		this.assertRefuses({ this.pan.lane(\level, Pseq([-6, -12])) }, "dbamp");
		this.assertRefuses({ this.pan.lane(\level, [0, -12]) }, "dbamp");
		this.assertRefuses({ this.pan.lane(\span, 0.5) }, "keepChannels");
		this.assertRefuses({ this.room.follow(Pwhite()) }, "[x, y, z]");
		this.assertRefuses({ this.room.follow([1, 2, 3]) }, "[x, y, z]");
		wide.free
	}

	test_lanesTakesNamesBusesAndSeededPatterns {
		var bus = Bus.control(nil, 2), shapesOf = { |source, seed = 0|
			this.pan.seed_(seed).lanes([\pos, \level], source).state.lanes.reverse.collect(_.shape)
		};
		this.assertEquals(shapesOf.(\henon), shapesOf.(ChaosSystem.henon));
		this.assertEquals(shapesOf.(bus).collect(_.index), bus.index + [0, 1]);
		this.assertEquals(shapesOf.([Env([3, 5, 4]), bus.subBus(1)])[0].values, [0, 1, 0.5]);
		this.assertEquals(shapesOf.(Pwhite()), shapesOf.(Pwhite()));
		this.assert(shapesOf.(Pwhite()) != shapesOf.(Pwhite(), 1), "another seed");
		bus.free
	}

	test_mixAndReverbAreOneLane {
		var own = { |reverb = 0| SinOsc.ar * reverb }, pan = this.pan.lane(\reverb, 0.4);
		this.assertEquals([
			pan, this.room.lane("mix", 0.4), this.pan.lanes([\reverb], \tent),
			ChaosPan([0]).lane(\reverb, 0.4).source_({ SinOsc.ar }),
			ChaosPan([0], own).lane(\reverb, 0.4), ChaosPan([0]).lane(\reverb, 0.4).source_(own)
		].collect(_.laneNames), [[\mix], [\reverb], [\mix], [\mix], [\reverb], [\reverb]]);
		this.assertEquals(pan.hold(\reverb, 0).heldNames, [\mix]);
		this.assertEquals(pan.letGo(\reverb).heldNames ++ pan.lane(\reverb, nil).laneNames, [])
	}

	test_spanIsTheSoundsUnlessChannelsAreKept {
		var pan = ChaosPan([0, 1], { |span = 3| SinOsc.ar ! 2 }).lane(\span, 0.3);
		var names = { pan.state.controlLanes.collect(_.name) };
		this.assertEquals(names.value, [\span]);
		pan.keepChannels = true;
		this.assertEquals(names.value, []);
		pan.keepChannels = false;
		this.assertEquals(names.value, [\span])
	}

	test_oscReachesTheNewKinds {
		var bus = Bus.control, pan = this.pan.keepChannels_(true).lane(\freq, Pwhite(100, 200))
		.lane(\pos, \logistic, Pseq([1, 2], inf)).lane(\level, bus).lane(\span, [0, 1]);
		var remote = ChaosRemote(ChaosScene(SpeakerLayout.stereo).add(\a, pan)).start;
		["freq", "level", "reverb", "span", "pos/param/r"].do { |lane|
			thisProcess.recvOSCmessage(0, NetAddr.localAddr, NetAddr.langPort,
				[("/orbita/source/a/lane/" ++ lane).asSymbol, 3.5])
		};
		OrbitaLiveRig.await({ pan.heldNames.size == 4 }, 2);
		this.assertEquals(pan.heldNames, [\freq, \level, \mix, \span]);
		this.assertEquals(pan.state.laneAt(\pos).shape, ChaosSystem.logistic(3.5));
		this.assert(pan.state.laneAt(\pos).dur.isKindOf(Pseq), "the times stay");
		this.assertEquals(OrbitaPostedWarnings.during {
			ChaosMIDIMap(ChaosScene(SpeakerLayout.stereo).add(\a, this.room)).map([\a, \mix], 7)
		}, [], "a MIDI map knows the other name");
		remote.stop;
		bus.free
	}

	test_settingsLeaveWhatTheyCannotHold {
		var times = Pseq([1, 2], inf), pattern = Pwhite(100, 200), path = this.temp("show.txt");
		var pan = this.pan.keepChannels_(true).lane(\span, 0.7).lane(\mix, 0.1)
		.lane(\pos, ChaosSystem.logistic(3.7), times).lane(\freq, pattern);
		var settings = ChaosSettings(ChaosScene(SpeakerLayout.stereo).add(\a, pan)).save(path);
		var text = File.readAllString(path).replace("lane/mix", "lane/reverb");
		pan.lane(\span, 0).lane(\mix, [0, 1]).lane(\pos, \tent, times);
		settings.load(this.writeText("other.txt", text));
		this.assertEquals(settings.unusedNames, []);
		this.assertEquals(pan.state.lanes.collect(_.shape),
			[pattern, 0.1, ChaosSystem.logistic(3.7), 0.7]);
		this.assert(pan.state.laneAt(\pos).dur === times, "the times stay")
	}
}
