TestSpeakerLayout : OrbitaTest {
	assertAt { |layout, positions, message|
		this.assertClose(layout.positions.flat, positions.flat, 1e-9, message)
	}

	test_aRingIsTheRootsOfUnity {
		var ring = SpeakerLayout.ring(7, 3);
		this.assertAt(
			ring, Array.fill(7, { |i| [cos(2pi * i / 7), sin(2pi * i / 7), 0] * 3 }), "ring"
		);
		this.assertEquals([ring.channels, ring.path, ring.numChannels], [(0..6), (0..6), 7]);
		this.assertClose(
			SpeakerLayout.octagonGap.azimuths.keep(2), [22.5, 67.5], 1e-9, "a gap in front"
		)
	}

	test_shapes {
		var root = 2.sqrt;
		this.assertAt(
			SpeakerLayout.halfCircle(5),
			[[2, 0, 0], [root, 0, root], [0, 0, 2], [root.neg, 0, root], [-2, 0, 0]],
			"the NIME paper's figure 4"
		);
		this.assertAt(
			SpeakerLayout.ellipse(4, 5, 3),
			[[5, 0, 0], [0, 3, 0], [-5, 0, 0], [0, -3, 0]],
			"ellipse"
		);
		this.assertAt(
			SpeakerLayout.pyramid(2, 3, 1, 4),
			[[3, 0, 0], [-3, 0, 0], [1, 0, 4], [-1, 0, 4]],
			"pyramid"
		);
		this.assertEquals(SpeakerLayout.prism(4).matrix, [(0..3), (4..7)]);
		this.assertClose(SpeakerLayout.arc(3, 90, -10).azimuths, [90, 40, -10], 1e-9, "arc");
		this.assertClose(
			SpeakerLayout.dome([4, 2, 1], 3).elevations, [0, 0, 0, 0, 45, 45, 90], 1e-9, "dome"
		);
		this.assertClose(
			SpeakerLayout.dome([4, 3], 3, [-10, 30]).distances, 3, 1e-9, "a dome's radius"
		)
	}

	test_presets {
		var home = SpeakerLayout.surround51, cinema = SpeakerLayout.surround714;
		this.assertEquals([home.channels, home.subwoofers, home.numChannels, home.path], [
			[0, 1, 2, 4, 5], [3], 6, [2, 0, 4, 5, 1]
		]);
		this.assertClose(home.azimuths, [30, -30, 0, 110, -110], 1e-9, "ITU-R BS.775");
		this.assertEquals(cinema.matrix, [[2, 0, 4, 6, 7, 5, 1], [8, 10, 11, 9, nil, nil, nil]]);
		this.assertEquals(
			[SpeakerLayout.stereo.path, SpeakerLayout.quad.path], [[0, 1], [0, 2, 3, 1]]
		);
		this.assertEquals(
			(1..7).collect { |order| SpeakerLayout.ambisonic(order).numChannels },
			[4, 9, 16, 25, 36, 49, 64]
		)
	}

	test_movesHaveTheirSenseAndKeepDistances {
		var pair = SpeakerLayout([[1, 0, 0], [0, 1, 0]]);
		var cloud = SpeakerLayout({ { 5.0.rand2 } ! 3 } ! 6);
		var gaps = { |layout|
			layout.positions.collect { |a|
				layout.positions.collect { |b| (a - b).squared.sum }
			}.flat
		};
		this.assertAt(pair.rotate(90), [[0, 1, 0], [-1, 0, 0]], "anticlockwise");
		this.assertAt(pair.tilt(90), [[1, 0, 0], [0, 0, 1]], "the left rises");
		this.assertAt(pair.tilt(90, \y), [[0, 0, 1], [0, 1, 0]], "the front rises");
		this.assertAt(
			pair.translate(1, 2, 3).scale(2), [[4, 4, 6], [2, 6, 6]], "translate and scale"
		);
		this.assertClose(cloud.withRadius(7).distances.mean, 7, 1e-9, "withRadius");
		20.do {
			this.assertClose(
				gaps.(
					cloud.rotate(360.0.rand).tilt(90.0.rand).tilt(90.0.rand, \y).translate(1, 2, 3)
				),
				gaps.(cloud), 1e-9, "isometry"
			)
		}
	}

	test_arraysShareSpeakers {
		var hall = SpeakerLayout.combine([
			\floor -> SpeakerLayout.ring(4),
			\over -> SpeakerLayout.halfCircle(3),
			\side -> SpeakerLayout.halfCircle(3).rotate(90)
		]);
		this.assertEquals(hall.matrix, [[0, 1, 2, 3], [0, 4, 2, nil], [1, 4, 3, nil]]);
		this.assertEquals([hall.size, hall.arrayNames, hall.path(\side), hall.path(1)], [
			5, #[floor, over, side], [1, 4, 3], [0, 4, 2]
		]);
		hall = hall.withChannels([9, 7, 5, 3, 1]).withArray(\pair, [1, 9]);
		this.assertEquals([hall.channels, hall.numChannels, hall.path(\over), hall.path(\pair)], [
			[1, 3, 5, 7, 9], 10, [9, 1, 5], [1, 9]
		]);
		this.assertClose(hall.positions[0], [0, 0, 2], 1e-9, "a speaker keeps its place")
	}

	test_itPrintsAsCode {
		[
			SpeakerLayout.dome.withArray('a "b" \\', [3, 1]),
			SpeakerLayout.surround51,
			SpeakerLayout.ambisonic(2, 3.5)
		].do { |layout|
			this.assertEquals(layout.cs.interpret, layout)
		}
	}

	test_nothingThatItReturnsChangesIt {
		var ring = SpeakerLayout.ring(4), before = ring.positions.deepCopy;
		[ring.positions[0], ring.path, ring.channels, ring.matrix[0]].do(_.put(0, 99));
		this.assertEquals(
			[ring.positions, ring.path, ring], [before, (0..3), SpeakerLayout.ring(4)]
		)
	}

	// Euler's formula, and the solid angles by Van Oosterom and Strackee.
	test_trianglesCoverTheSphereOnceForAnyLayout {
		var clouds = Array.fill(60, { |i|
			{
				[360.0.rand, rrand(#[-90.0, 0.0, 25.0][i % 3], 90), 3]
					.round(#[0.01, 15, 45].wrapAt(i div: 3)) * [#[1, 0.3].choose, 1, 1]
			} ! (i % 20 + 1)
		});
		(OrbitaHalls.all.values ++ clouds.collect(SpeakerLayout.polar(_)) ++ [
			SpeakerLayout.ring(512), SpeakerLayout([[0, 0, 0]])
		]).do { |layout|
			var mesh = OrbitaTriangles(layout.positions);
			var angles = mesh.triangles.collect { |corners|
				var a, b, c;
				#a, b, c = mesh.nodes[corners];
				2 * atan2(
					OrbitaVector.dot(a, OrbitaVector.cross(b, c)),
					1 + (a * b).sum + (b * c).sum + (c * a).sum
				)
			};
			this.assert(
				angles.minItem > 1e-9 and: { absdif(angles.sum, 4pi) < 1e-6 },
				"% at %".format([angles.minItem, angles.sum], layout.positions.cs)
			);
			this.assertEquals(mesh.triangles.size, 2 * mesh.triangles.flatten.as(Set).size - 4);
			this.assertEquals(
				mesh.shares[mesh.triangles.flatten].flatten.collect(_[0]).as(Set).size,
				layout.size, "every speaker has a share"
			)
		}
	}

	test_aSynthDefHoldsALayoutOnce {
		var dome = SpeakerLayout.dome;
		var def = SynthDef(\many, {
			Out.ar(0, RoomPan.ar(dome, DC.ar(1), [1, 2, 3], law: \vbap).sum)
		});
		this.assertEquals(
			[RoomPan, SetBuf].collect { |class| def.children.count(_.isKindOf(class)) }, [3, 1]
		)
	}

	test_mistakes {
		var ring = SpeakerLayout.ring(4), pan = { |function| { SynthDef(\bad, function) } };
		this.assertRefuses({ SpeakerLayout.ring(513) }, "513", "512");
		this.assertRefuses({ SpeakerLayout.ring(1e9) }, "512");
		this.assertRefuses({ SpeakerLayout.ring(4, -1) }, "radius", "-1");
		this.assertRefuses({ SpeakerLayout.ambisonic(8) }, "order", "1 to 7");
		this.assertRefuses({ SpeakerLayout([[1, 0, 0], [1, 0 / 0]]) }, "speaker 1", "position");
		this.assertRefuses({ ring.withChannels([0, 1, 1, 2]) }, "channel 1");
		this.assertRefuses({ ring.withArray(\a, [0, 9]) }, "'a'", "9");
		this.assertRefuses({ ring.path(\roof) }, "roof", "\\ring");
		this.assertRefuses({ ring.scale(1e6) }, "10000");
		this.assertRefuses({ SpeakerLayout.ambisonic(1).path }, "AmbiX");
		this.assertRefuses(pan.({ RoomPan.ar(8, DC.ar(1)) }), "layout", "SpeakerLayout");
		this.assertRefuses(pan.({ RoomPan.ar(ring, DC.ar(1), law: \wbap) }), "wbap", "\\vbap");
		this.assertRefuses(pan.({ RoomPan.ar(ring, DC.ar(1), 150) }), "maxDistance", "100");
		this.assertRefuses(
			pan.({ RoomPan.ar(ring, DC.ar(1), size: SinOsc.kr) }), "size", "2 to 200"
		);
		this.assertRefuses(pan.({ LissajousPan.ar(ring, DC.ar(1), freqY: "fast") }), "freqY");
		this.assertRefuses(pan.({ ring.align(DC.ar([1, 1])) }), "4 channels", "2")
	}
}
