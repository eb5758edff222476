// ChaosBed in a ChaosScore.
TestBedRender : OrbitaTest {
	scene { |hall, bed| ^ChaosScene(hall, 0).aligns_(false).add(\bed, bed.fadeTime_(0)) }
	steady { |values| ^"{ DC.ar(%) }".format(values.cs).interpret }
	lastOf { |channels| ^channels.collect(_.last) }

	// Side by side in one file. Returns the channels of each.
	renderAll { |scenes, duration|
		var score = ChaosScore(), sizes = scenes.collect(_.numChannels);
		scenes.do { |scene, i| score.add(0, scene.bus_(sizes.keep(i).sum)) };
		^this.renderScore(score.numChannels_(sizes.sum), duration).clumps(sizes)
	}

	// Two of its speakers are in one direction, one is at the listener, and channel 3 is unused.
	oddHall {
		^SpeakerLayout([[2, 0], [4, 0], [0, 2], [-2, -1], [0, 0]], [0, 1, 2, 4, 5])
		.withSubwoofers([6, 7])
	}

	test_onItsOwnLayoutItKeepsItsBits {
		var layouts = [
			SpeakerLayout.surround51, SpeakerLayout.dome([12, 8, 4, 1]), this.oddHall,
			SpeakerLayout.ambisonic(7), SpeakerLayout([[1, 0]])
		];
		var sounds = layouts.collect { |layout|
			var used = layout.channels ++ layout.subwoofers;
			Array.fill(layout.numChannels, { |i|
				Signal.fill(640, { if(used.includes(i)) { 0.5.rand2 } { 0 } })
			})
		};
		var scenes = layouts.collect { |layout, i|
			var bed = ChaosBed(OrbitaAudio.write(this.temp("bed" ++ i), sounds[i]), layout);
			this.scene(layout, bed.lane(\azimuth, 360 * i))
		};
		this.renderAll(scenes, 640 / 48000).do { |channels, i|
			this.assertSame(channels, sounds[i], layouts[i])
		}
	}

	test_inOtherHallsAndTurned {
		var five = SpeakerLayout.surround51, ring = SpeakerLayout.ring(4), root = 0.5.sqrt;
		var first = SpeakerLayout.ambisonic(1), seventh = SpeakerLayout.ambisonic(7);
		var dome = SpeakerLayout.dome([12, 8, 4, 1]), fromLeft = #[0.5, 0.5, 0, 0];
		var encode = { |azimuth|
			"{ RoomPan.ar(%, DC.ar(0.5), *% ++ [1, \\vbap, 0, \\none]) }"
			.format(seventh.cs, OrbitaVector.fromPolar(azimuth, 25, 2).cs).interpret
		};
		var bed = { |values, layout, azimuth = 0|
			ChaosBed(this.steady(values), layout).lane(\azimuth, azimuth)
		};
		var results = this.renderAll([
			this.scene(ring, bed.(#[0.1, 0.2, 0.3, 0.4], ring, 90)),
			this.scene(ring, bed.(#[0.5, 0, 0, 0], SpeakerLayout.quad).lane(\level, 0.5)),
			this.scene(first, bed.(#[0.5, 0, 0, 0, 0, 0], five, 60)),
			this.scene(SpeakerLayout.ambisonic(2), bed.(fromLeft, first, 90)),
			this.scene(seventh, ChaosBed(encode.(20), seventh).lane(\azimuth, -130)),
			this.scene(seventh, ChaosBed(encode.(-110), seventh)),
			this.scene(dome, ChaosBed(encode.(20), seventh).lane(\azimuth, 85)),
			this.scene(ring.withSubwoofers([4]), bed.(#[0, 0, 0, 0.5, 0, 0], five, 45)),
			this.scene(ring, bed.(#[0, 0, 0, 0.5, 0, 0], five))
		], 0.02).collect(this.lastOf(_));
		this.assertClose(results[0], #[0.4, 0.1, 0.2, 0.3], 1e-6, "a quarter turn");
		this.assertClose(results[1], [root, root, 0, 0] / 4, 1e-6, "between two speakers");
		this.assertClose(results[2], fromLeft, 1e-6, "encoded");
		this.assertClose(results[3], #[0.5, 0, 0, -0.5].extend(9, 0), 1e-6, "to a higher order");
		this.assertClose(results[4], results[5], 1e-5, "all harmonics turn");
		this.assertBetween(OrbitaEnergyVector.angleBetween(OrbitaVector.fromPolar(105, 25, 1),
			OrbitaEnergyVector.of(dome, results[6])), 0, 5, "decoded");
		this.assertClose(results[6].squared.sum.sqrt.ampdb, -6, 1.5, "its level");
		this.assertClose(results[7], #[0, 0, 0, 0, 0.5], 1e-6, "the LFE");
		this.assert(results[8].every(_ > 0.1), "the LFE with no subwoofer")
	}

	// A fade between two speakers over 10 degrees moves a gain by less than 0.001 in a sample.
	test_itTurnsSmoothlyThroughZeroAndRoundTheBack {
		var odd = this.oddHall, first = SpeakerLayout.ambisonic(1), turning, field, fast;
		var sweep = { |bed, lane| bed.lane(\azimuth, lane) };
		#turning, field, fast = this.renderAll([
			this.scene(odd,
				sweep.(ChaosBed(this.steady([0, 1].extend(8, 0)), odd), Env([-30, 30], 0.4))),
			this.scene(first, sweep.(ChaosBed(this.steady(#[1, 0, 0, 1]), first),
				{ Line.kr(90, 270, 0.4).wrap(-180, 180) })),
			this.scene(first, sweep.(ChaosBed(this.steady(#[1, 0, 0, 1]), first),
				{ Line.ar(90, 270, 0.4).wrap(-180, 180) }))
		], 0.4);
		(turning ++ field ++ fast).do { |channel|
			this.assertClose(channel.as(Array).differentiate.drop(1).abs.maxItem, 0, 1e-3, "steps")
		};
		this.assertClose(turning.sum(_.squared), 1, 1e-3, "the power");
		this.assertClose(turning[1][9600], 1, 0.01, "its own speaker at 0");
		[field, fast].do { |each|
			this.assertClose(each[1], { |i| cos(pi * i / 19200) }, 0.025, "Y")
		}
	}

	test_reverberationIsThatOfASourceAtTheSpeakers {
		var ring = SpeakerLayout.ring(4), energies = this.renderAll([
			ChaosRoomPan({ Impulse.ar(0) }).lane(\y, 2).doppler_(\none),
			ChaosBed({ Impulse.ar(0) * #[0, 1, 0, 0] }, ring),
			ChaosBed({ Impulse.ar(0) * #[1, 1, 0, 0] }, SpeakerLayout.ambisonic(1))
		].collect { |source| this.scene(ring, source.lane(\reverb, 0.5)) }, 0.2)
		.collect { |channels| channels.collect(_.drop(1)) };
		this.assert(energies[0][1].peak > 1e-3, "it reverberates");
		energies.drop(1).do { |each| this.assertSame(each, energies[0], "the tail", 1e-6) }
	}

	test_everyKindOfSoundAndItsCode {
		var quad = SpeakerLayout.quad, values = #[0.1, 0.2, 0.3, 0.4], score = ChaosScore(), beds;
		var path = OrbitaAudio.write(this.temp("quad.wav"), values.collect(_ ! 4800));
		SynthDef(\bedNote, { |out| Out.ar(out, DC.ar(#[0.1, 0.2, 0.3, 0.4])) }).add;
		beds = [
			path, ChaosInput(3, path), Pbind(\instrument, \bedNote, \dur, Pn(9, 1)), 200,
			Bus(\audio, 200, 4), Buffer(nil, 4800, 4).path_(path), { DC.kr([0.1, 0.2, 0.3, 0.4]) }
		].collect(ChaosBed(_, quad));
		beds = beds.add(beds[0].copy.vol_(2).lane(\level, 0.5).asCompileString.interpret);
		beds.do { |bed, i| score.add(0, this.scene(quad, bed).bus_(4 * i)) };
		score.add(0, Pbind(\instrument, \bedNote, \out, 200, \dur, Pn(9, 1)));
		this.lastOf(this.renderScore(score.numChannels_(4 * beds.size), 0.05)).clump(4)
		.do { |levels, i| this.assertClose(levels, values, 1e-6, beds[i]) }
	}

	test_cuesSeeksAndStems {
		var ring = SpeakerLayout.ring(4), cues = ChaosCues(ChaosScene(ring, 0)), whole, part, stems;
		var ramps = Array.fill(6, { |i| Signal.fill(24000, { |at| at * (i + 1) / 3e5 }) });
		var bed = ChaosBed(OrbitaAudio.write(this.temp("five.wav"), ramps),
			SpeakerLayout.surround51, 0).lane(\azimuth, Env([0, 400], 0.4));
		var hum = ChaosBed({ DC.ar([0.1, 0]) }, SpeakerLayout.stereo), score;
		cues.add(\in, { |scene| scene.add(\bed, bed).add(\hum, hum) }, 0);
		cues.add(\less, _.mute(\hum), 0.1);
		score = ChaosScore().server_(kind).add(0, cues);
		whole = this.renderScore(score, 0.4);
		stems = score.renderStemsSync(this.temp("stem.wav"), 0.4).collect(OrbitaAudio.read(_));
		part = this.renderScore(score.start_(0.2), 0.2);
		this.assertEquals(stems.size, 2);
		this.assertSame(stems.sum, whole, "the stems", 1e-6);
		this.assertSame(part.collect(_.drop(4800)), whole.collect(_.drop(14400)), "a seek", 2e-3)
	}

	test_slips {
		var five = SpeakerLayout.surround51, bed = ChaosBed({ Silent.ar(2) }, five);
		var path = OrbitaAudio.write(this.temp("nine.wav"), [0] ! 9);
		this.assertRefuses({ ChaosBed(OrbitaTest.recording, five) }, "1 channel,", "has 6");
		this.assertRefuses({ ChaosBed(path, SpeakerLayout.ambisonic(3)) }, "ambisonic(2)");
		this.assertRefuses({ bed.source = Bus(\audio, 100, 8) }, "8 channels", "has 6");
		this.assertRefuses({ this.renderAll([this.scene(five, bed)], 0.1) }, "2 channels", "has 6");
		this.assertRefuses({ ChaosBed(five, path) }, "layout", "SpeakerLayout");
		this.assertRefuses({ bed.lane(\elevation, 10) }, "elevation", "azimuth");
		this.assertRefuses({ bed.keepChannels = false }, "ChaosRoomPan");
		this.assertRefuses({ bed.play }, "scene")
	}
}
