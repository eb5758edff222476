// The places that the monitor and the controllers reckon, against the energy vector of rendered
// channels. Each hall is a scene on buses of its own, whose sources are constants, soloed in turn.
TestPlacesRender : OrbitaTest {
	halls {
		^[
			SpeakerLayout.stereo,
			SpeakerLayout.ring(8, 3),
			SpeakerLayout.polar([[30, 0, 2], [-30, 0, 5], [0, 0, 3], [110, 0, 3], [-110, 0, 4]]),
			SpeakerLayout.dome([7, 4, 1], 4).withSubwoofers([12]),
			SpeakerLayout.prism(4),
			SpeakerLayout.ambisonic(1, 3)
		]
	}

	// The function gets each source's state, its scene, and the amplitudes of the scene's channels.
	render { |scenes, function|
		var score = ChaosScore(16 * scenes.size), turn = 0.05, channels;
		scenes.do { |scene, i|
			var cues = ChaosCues(scene.aligns_(false).bus_(16 * i));
			scene.names.do { |name, n| cues.add(name, { |it| it.unsolo.solo(name) }, n * turn) };
			score.add(0, cues)
		};
		channels = this.renderScore(score, scenes[0].names.size * turn).clump(16);
		scenes.do { |scene, i|
			scene.names.do { |name, n|
				var frame = (n + 0.9 * turn * 48000).asInteger;
				function.value(scene[name].state, scene, channels[i].collect(_[frame]))
			}
		}
	}

	sceneOf { |home, hall, pans|
		var scene = ChaosScene(home, 0).layout_(hall);
		pans.do { |pan, i| scene.add(i, pan) };
		^scene
	}

	valuesOf { |state|
		^state.pannerLanes(0).collectAs({ |lane| lane.name -> lane.numbers.unbubble }, Event)
	}

	pansOnPaths {
		var sound = { DC.ar(0.5) }, pan = { |path| ChaosPan(path, sound, 0) };
		var pans = OrbitaPath.laws.collect { |law| pan.(#[0, 3, 1, 3, 6, 7]).law_(law) } ++ [
			pan.((0..7)).closed_(true),
			pan.(#[2, 0, 5]).closed_(true),
			ChaosArrayPan([[0, 1, 2], [2, 3, 4, 5]], sound, 0),
			ChaosMatrixPan([1, 2, 6], sound, 0),
			ChaosFieldPan(sound, 0).field([0, 2]).field([2, 3])
		];
		^pans.do { |each|
			each.state.pannerLaneNames.difference(#[room, damp, subSend]).do { |name|
				each.lane(name, (mix: 0, spread: rrand(1.5, 4.5))[name] ?? { rrand(0.1, 0.8) })
			}
		}
	}

	test_sourcesOnPathsAreWhereTheySoundInEveryHall {
		var scenes = this.halls.collect { |hall|
			this.sceneOf(SpeakerLayout.ring(8, 3), hall, this.pansOnPaths)
		};
		this.render(scenes) { |state, scene, amplitudes|
			var hall = scene.layout, gains = OrbitaPathGains.of(state, this.valuesOf(state));
			var place = OrbitaPlaces(hall, scene.home).ofChannels(gains);
			var powers = amplitudes[hall.channels].squared.normalizeSum;
			var distance = if(hall.isAmbisonic) { hall.radius } { (hall.distances * powers).sum };
			this.assertClose(place, OrbitaEnergyVector.of(hall, amplitudes) * distance, 0.01,
				"% on % in %".format(state.law, state.path, hall))
		}
	}

	test_sourcesInTheRoomAreWithinSevenDegreesOfWhereTheySound {
		var numMoved = 0, scenes = this.halls.collect { |hall|
			this.sceneOf(hall, hall, Array.fill(12, { |i|
				var pan = ChaosRoomPan({ DC.ar(0.5) }, 0).law_(RoomPan.laws.wrapAt(i));
				pan.doppler_(\none).lane(\reverb, 0).lane(\spread, #[0, 0, 0.3, 0.6].wrapAt(i));
				pan.lane(\azimuth, 110.0.rand2 * #[1, 1.6].wrapAt(i)).lane(\elevation, 50.0.rand2);
				pan.lane(\distance, exprand(0.7, 12))
			}))
		};
		this.render(scenes) { |state, scene, amplitudes|
			var hall = scene.layout, values = this.valuesOf(state);
			var places = OrbitaPlaces(hall, hall), point = state.pointOf(values);
			var place = places.ofPoint(point, state.law, values[\spread]);
			var heard = OrbitaEnergyVector.of(hall, amplitudes);
			var seen = if(places.isFlat) { place.keep(2) ++ 0 } { place };
			if(place != point) { numMoved = numMoved + 1 };
			if(heard.squared.sum > 0.01) {
				this.assertBetween(OrbitaEnergyVector.angleBetween(seen, heard), 0, 7.01,
					"% at % in %".format(state.law, point, hall))
			};
			this.assertClose(place.squared.sum.sqrt / values[\distance], 1, 0.01, "its distance")
		};
		this.assertBetween(numMoved, 10, 60, "some are out of their hall's reach, and some are not")
	}
}
