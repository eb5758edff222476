// The reference is RoomBinaural on a plane wave, which its own tests hold to the head.
TestHeadphonesRender : OrbitaTest {
	sound { ^{ Saw.ar(311, 0.2) } }
	pan { |channel| ^ChaosPan([channel], this.sound, 0).lane(\mix, 0) }

	// Two ears on the channels from `bus` on.
	reference { |bus, azimuth, elevation = 0, order = 5, head = #[0, 0, 0]|
		^{
			var field = SpeakerLayout.ambisonic(order);
			var point = OrbitaVector.fromPolar(azimuth, elevation, field.radius);
			var wave = RoomPan.ar(field, this.sound.value, *point ++ [1, \vbap, 0, \none]);
			Out.ar(bus, RoomBinaural.ar(wave, nil, *head))
		}
	}

	test_aSceneIsHeardFromTheMiddleOfItsHall {
		var dome = SpeakerLayout.dome([6, 3]), field = SpeakerLayout.ambisonic(2), pairs;
		var high = ChaosScene(dome).add(\a, this.pan(7)).foldDown_(true).headphones_(true);
		var free = ChaosScene(field).headphones_(true).bus_(4).add(\a, ChaosRoomPan(this.sound, 0)
			.lane(\azimuth, -70).lane(\distance, field.radius).lane(\reverb, 0).doppler_(\none));
		var cues = ChaosCues(high.copy.bus_(8)).add(\turn, _.head(40, 20, -30), 0.05);
		var score = ChaosScore().add(0, high).add(0, free).add(0, cues)
		.add(0, this.reference(2, dome.azimuths[7], dome.elevations[7]))
		.add(0, this.reference(6, -70, 0, 2))
		.add(0, this.reference(10, dome.azimuths[7], dome.elevations[7], 5, [40, 20, -30]));
		this.assertEquals(high.numChannels, 2);
		pairs = this.renderScore(score, 0.6).collect(_.drop(19200)).clump(2);
		this.assert(pairs[1][0].peak > 0.05, "it sounds");
		["a speaker", "AmbiX", "a turned head"].do { |what, i|
			this.assertSame(pairs[2 * i], pairs[2 * i + 1], what, 1e-4)
		}
	}

	test_anyPieceGoesOnHeadphones {
		var ring = SpeakerLayout.ring(8), render = { |score| this.renderScore(score, 0.2) };
		var wanted = render.(ChaosScore().add(0, this.reference(0, 90)));
		var onChannels = ChaosScore().add(0, this.pan(2)).headphones_(true);
		var scene = ChaosScene(ring).add(\a, this.pan(2)).foldDown_(true);
		var mixed = ChaosScore().add(0, scene).add(0, this.pan(2)).headphones_(true);
		this.assertSame(render.(onChannels.copy.layout_(ring)), wanted, "channels", 1e-4);
		this.assertSame(render.(mixed), wanted * 2, "a scene and a pan", 1e-4);
		this.assertSame(render.(ChaosScore().add(0, scene).headphones_(true)), wanted,
			"a scene", 1e-4);
		this.assertRefuses({ render.(onChannels.layout_(SpeakerLayout.stereo)) }, "3 channels");
		this.assertRefuses({ scene.headphones = this.temp("no.sofa") }, "no.sofa", "missing");
		this.assertRefuses({ scene.headphones = \yes }, "true, false, or the path");
		this.assertRefuses({ render.(mixed.headphones_(this.writeText("a.sofa", "text"))) },
			"a.sofa")
	}

	// SceneRotator turns the field, so the head turns back by as much.
	test_aTrackersMessagesTurnTheHead {
		var scene = ChaosScene(SpeakerLayout.stereo), space = OrbitaAddressSpace(
			OrbitaControlTarget("test", scene), OrbitaLaneOverrides(inf));
		var half = 0.5.sqrt;
		[
			'head', [10, 20, 30], [10, 20, 30],
			'head/pitch', [-5], [10, -5, 30],
			'head/quaternion', [half, 0, 0, half], [90, 0, 0],
			'head/quaternion', [cos(0.25), 0, sin(0.25).neg, 0] * 3, [0, 0.5.raddeg, 0],
			'head/quaternion', [0.5, 0.5, 0.5, 0.5], [90, 0, 90],
			'head/quaternion', [0, 0, 0, 0], [90, 0, 90],
			'/SceneRotator/yaw', [40], [-40, 0, 0],
			'/SceneRotator/ypr', [0, 25, 0], [0, 25, 0],
			'/SceneRotator/ypr', [0, 0, 25], [0, 0, -25],
			// The field's y goes to z and its x to y, so the head's x is where the field's z was.
			'/SceneRotator/ypr', [90, 0, 89.999], [nil, 90, nil],
			'/SceneRotator/quaternions', [half, 0, 0, half], [-90, 0, 0]
		].clump(3).do { |row|
			space.set(row[0], row[1]);
			this.assertClose(scene.head, row[2].collect { |angle, i| angle ? scene.head[i] }, 0.01,
				row[0] + row[1])
		}
	}
}
