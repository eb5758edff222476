// ChaosScene and its sources in a ChaosScore.
TestSceneRender : OrbitaTest {
	test_aCueListLastsUntilWhatItStoppedHasDiedAway {
		var cues = ChaosCues(ChaosScene(SpeakerLayout.stereo, 0.1).room(decay: 0.5)), channel;
		cues.add(\in, _.add(\a, ChaosPan([0], { SinOsc.ar(300) }, 1).lane(\mix, 0.5)), 0)
			.add(\out, _.stopSource(\a), 1);
		channel = this.renderScore(ChaosScore().add(0, cues))[0];
		this.assertBetween(channel.size / 48000, 2.5, 2.7, "the cue, the fade and the decay");
		this.assert(channel.keep(-480).peak < 1e-3, "it ends in silence")
	}

	one { ^{ DC.ar(1) } }
	dry { |pan| ^pan.fadeTime_(0).lane(if(pan.isKindOf(ChaosPan)) { \mix } { \reverb }, 0) }
	render { |scene, duration| ^this.renderScore(ChaosScore().add(0, scene), duration) }
	at { |channels, seconds| ^channels.collect(_[(seconds * 48000).asInteger]) }

	test_pathsAndTheRoomTogetherAtTheirTimes {
		var scene = ChaosScene(SpeakerLayout.ring(4)).level_(0.5).bus_(1)
		.add(\path, this.dry(ChaosPan([2, 1], this.one)).lane(\pos, 0))
		.add(\polar, this.dry(ChaosRoomPan(this.one)).lane(\azimuth, -90).lane(\distance, 8), 0.2)
		.add(
			\square,
			this.dry(ChaosRoomPan(this.one))
				.lane(\x, ChaosSeries([2, 4], 0.1)).doppler_(\none).setOnce(0.3),
			0.1
		);
		var channels = this.render(scene, 0.6);
		this.assertClose(
			[0.05, 0.21, 0.3, 0.5].collect(this.at(channels, _)).flat,
			[[0, 0, 0, 1, 0], [0, 0.5, 0, 1, 0], [0, 0.5, 0, 1, 0.25], [0, 0, 0, 1, 0.25]].flat / 2,
			1e-4, "levels"
		)
	}

	test_theSameSceneInOtherHalls {
		var scene = ChaosScene(SpeakerLayout.ring(8)).add(\path, this.dry(ChaosPan([2], this.one)))
		.add(\room, this.dry(ChaosRoomPan({ DC.ar(0.5) })).lane(\x, 2));
		var levels = { |each| this.at(this.render(each, 0.1), 0.09) };
		this.assertClose(
			levels.(scene.copy.layout_(SpeakerLayout.ambisonic(1))), [1.5, 1, 0, 0.5], 1e-5, "AmbiX"
		);
		this.assertClose(
			levels.(scene.copy.layout_(
				SpeakerLayout([[0, 4], [1, 0]], [3, 1], [0.5, 1]).withSubwoofers([4])
			)),
			[0, 0.5, 0, 0.5, 0], 1e-5, "trims"
		);
		this.assertClose(
			levels.(scene.copy.foldDown_(true)), [1, 0] + 0.125.sqrt, 1e-5, "fold-down"
		);
		this.assertClose(
			levels.(ChaosScene(SpeakerLayout.ambisonic(1)).add(\path, scene[\path])),
			[1, 1, 0, 0], 1e-5,
			"a path with no speakers at all"
		)
	}

	// Two sources, three arrays, 40 iterations.
	test_theNimeExample {
		var arch = { |n, angle| SpeakerLayout.halfCircle(n).tilt(angle) };
		var hall = SpeakerLayout.combine(
			[\a -> arch.(3, 0), \b -> arch.(4, 45), \c -> arch.(4, -45)]
		);
		var vectors = [0.11, 0.37].collect { |start|
			ChaosVectors(
				Array.fill(3, { |i| ChaosSystem.logistic(3.9, i / 10 + start) }), 0.096, 41
			)
		};
		var scene = ChaosScene(hall, 0), channels;
		vectors.do { |each, i|
			scene.add(i, this.dry(ChaosArrayPan(hall, this.one)).follow(each).setOnce)
		};
		channels = this.render(scene);
		this.assertClose([channels.size, channels[0].size / 48000], [7, 3.94], 0.002, "size");
		(1..39).do { |step|
			var expected = 0 ! 7;
			vectors.do { |each|
				each.points[step].do { |pos, array|
					hall.path(array).do { |channel, j|
						expected[channel] = cos(
							(pos * (hall.path(array).size - 1) - j).clip2(1) * 0.5pi
						) / 3.sqrt + expected[channel]
					}
				}
			};
			this.assertClose(this.at(channels, step * 0.096 + (64 / 48000)), expected, 0.02, step)
		}
	}

	test_stereoFieldsFormAndDissolve {
		var fields = this.dry(ChaosFieldPan(this.one)).field([0, 3], 0, 0.5, 0.25, fade: 0.1)
			.field([2, 1], 0.4, 0.4, ChaosSeries([0, 1], 0.4), fade: 0.1).setOnce;
		var channels = this.render(ChaosScene(SpeakerLayout.quad).add(\fields, fields));
		this.assertClose(
			this.at(channels, 0.3), [cos(pi / 8), 0, 0, sin(pi / 8)], 1e-4, "the first"
		);
		this.assertClose(this.at(channels, 0.6), [0, 0.5.sqrt, 0.5.sqrt, 0], 0.01, "the second");
		this.assertClose(
			OrbitaAudio.magnitude(channels).copyRange(5000, 33000),
			1, 0.01,
			"one hands over at constant power"
		);
		this.assertClose(this.at(channels, 0.85), 0, 0, "none")
	}

	test_aLaneForEachSpeaker {
		var pan = this.dry(
			ChaosMatrixPan(SpeakerLayout.surround51, this.one)
		).gains([[0, 1], [1, 0], [0, 1], [0, 1], [0, 1]], 0.2, \lin).lane(4, 0.3).lane(\gain5, 0);
		this.assertClose(
			this.at(this.render(ChaosScene(SpeakerLayout.surround51).add(\each, pan), 0.1), 0.05),
			[0.25, 0.75, 0.25, 0, 0.3, 0], 0.01, "in a scene"
		);
		this.assertClose(
			this.at(this.render(pan, 0.1), 0.05), [0.25, 0.75, 0.25, 0, 0.3, 0], 0.01, "alone"
		)
	}

	test_allSourcesShareTheReverberatorThatRoomPanHas {
		var ring = SpeakerLayout.ring(4);
		var scene = ChaosScene(ring).room(10, 0.5, 0.2), places = [[6, 1], [-2, 3]], timeline;
		var sound = { |i| SinOsc.ar(300 * i + 500) * Line.ar(0.3, 0, 0.05) };
		places.do { |place, i|
			scene.add(
				i,
				ChaosRoomPan({ sound.(i) }, 0)
					.lane(\x, place[0]).lane(\y, place[1]).lane(\reverb, 0.7)
			)
		};
		this.assertSame(this.render(scene, 0.4), this.renderScore(ChaosScore().add(0, {
			places.collect { |place, i|
				RoomPan.ar(
					ring, sound.(i), place[0], place[1], 0, 1, \vbap, 0, \listener, 0.7, 100, 10,
					0.5, 0.2
				)
			}.sum
		}), 0.4), "the sum of two RoomPans", 1e-4);
		timeline = OrbitaScoreBuilder.dryRun([scene.add(\path, ChaosPan([0], this.one))], 1);
		this.assertEquals(
			[OrbitaRoomReturn, OrbitaReverb].collect { |class|
				timeline.synthDefs.sum { |def| def.children.count(_.isKindOf(class)) }
			},
			[1, 0]
		)
	}

	test_aFlightOverManySpeakersRepeatsFromItsSeed {
		var scene = ChaosScene(SpeakerLayout.dome([64, 40, 23, 1]))
			.add(\fly, ChaosRoomPan({ WhiteNoise.ar(0.2) }).follow(\lorenz, 0.3).lane(\z, 2))
		.add(\wander, ChaosRoomPan(OrbitaTest.recording))
			.add(\path, ChaosPan((0..63), { PinkNoise.ar(0.1) }));
		var channels = this.render(scene, 0.5);
		this.assertBetween(
			channels.collect(_.peak) ++ (channels.size / 256), 0.001, 1, "all 128 sound"
		);
		this.assertSame(this.render(scene, 0.5), channels, "again")
	}

	test_aSynthPlaysThroughTheRoom {
		var synth = ChaosSynth(\vanDerPol);
		var scene = ChaosScene(SpeakerLayout.ring(4))
			.add(\synth, this.dry(ChaosRoomPan(synth)).lane(\y, 2));
		var channels = this.renderScore(
			ChaosScore().add(0, scene).add(0, Pbind(\midinote, Pn(69, 1), \dur, 0.6), synth)
		);
		this.assertEquals(
			channels.collect { |channel| channel.peak > 0 }, [false, true, false, false]
		);
		this.assertClose(
			OrbitaSpectrum(channels[1].copyRange(4800, 21183)).centsFrom(440), 0, 1, "pitch"
		)
	}

	test_mistakes {
		var scene = ChaosScene(SpeakerLayout.stereo), late = ChaosPan([0], this.one);
		this.assertRefuses({ scene.add(\a, ChaosPan([0, 5], this.one)) }, "'a'", "channel 5");
		this.assertRefuses({ scene.add(\a, this.one) }, "ChaosRoomPan");
		this.assertRefuses({ scene.room(decay: 0) }, "decay");
		this.assertRefuses({ scene.remove(\b) }, "'b'");
		this.assertRefuses(
			{ ChaosRoomPan(this.one).lane(\x, 1).lane(\azimuth, 0) }, "azimuth", "\\x"
		);
		this.assertRefuses({ ChaosRoomPan(this.one).lane(\pos, 1) }, "pos", "\\distance");
		this.assertRefuses({ ChaosRoomPan(this.one).follow(\henon) }, "flow");
		this.assertRefuses(
			{ ChaosArrayPan([[0], [1]], this.one).follow(ChaosVectors([[0, 1]])) }, "2 arrays"
		);
		this.assertRefuses({ ChaosFieldPan(this.one).field([0, 1, 2]) }, "two channels");
		this.assertRefuses({ this.render(ChaosFieldPan(this.one), 1) }, "no field");
		scene.add(\late, late);
		this.assertRefuses({ this.render(scene) }, "duration");
		late.lane(\room, 1);
		this.assertRefuses({ this.render(scene, 1) }, "'late'", "share")
	}
}
