// RoomDecode, against F. Zotter and M. Frank, "All-round ambisonic panning and decoding",
// J. Audio Eng. Soc. 60 (10), 2012.
TestRoomDecode : OrbitaTest {
	// For each case, which is a layout and an order, and for each direction: the channels' gains.
	// The source stays in each direction for four blocks.
	gainsOf { |cases, directions|
		var points = directions.collect { |each| OrbitaVector.fromPolar(each[0], each[1], 2) };
		var graphs = cases.collect { |case|
			{
				var index = (OrbitaRig.block / 4).floor;
				var point = points.flop.collect { |axis| Index.kr(LocalBuf.newFrom(axis), index) };
				var field = SpeakerLayout.ambisonic(case[1]);
				RoomDecode.ar(case[0], RoomPan.ar(field, DC.ar(1), *point ++ [1, \vbap, 0, \none]))
			}
		};
		var channels = OrbitaRig().render(points.size * 256 / 48000, graphs);
		^channels.clumps(cases.collect { |case| case[0].numChannels }).collect { |own|
			Array.fill(points.size, { |i| own.collect(_[i * 256 + 255]) })
		}
	}

	decibels { |gains| ^gains.squared.sum.sqrt.ampdb }

	errorOf { |layout, gains, direction|
		^OrbitaEnergyVector.angleBetween(OrbitaEnergyVector.of(layout, gains),
			OrbitaVector.fromPolar(direction[0], direction[1], 1))
	}

	test_directionsAndPowerInManyHalls {
		var dome = SpeakerLayout.dome([12, 8, 4, 1]), ring = SpeakerLayout.ring(16);
		var large = SpeakerLayout.dome([40, 36, 32, 24, 16, 8, 1]);
		var twice = SpeakerLayout.polar(#[0, 0, 120, -120].collect([_, 0, 2]));
		var cases = [
			[dome, 3], [large, 7], [ring, 5], [SpeakerLayout.stereo, 1], [twice, 2],
			[SpeakerLayout.arc(7, 60, -60), 3], [SpeakerLayout.surround714, 7],
			[SpeakerLayout([[2, 0]]), 4], [dome, 1]
		];
		var directions = [(0, 37..333), (-90, -80..90)].allTuples;
		var gains = this.gainsOf(cases, directions), indices = (0..directions.lastIndex);
		var above = indices.select { |i| directions[i][1].inclusivelyBetween(10, 70) };
		var level = indices.select { |i| directions[i][1] == 0 };
		var errors = { |case, some|
			some.collect { |i| this.errorOf(cases[case][0], gains[case][i], directions[i]) }
		};
		var powers = above.collect { |i| this.decibels(gains[0][i]) };
		this.assertBetween(errors.(0, above).mean, 0, 5, "degrees on the dome");
		this.assertBetween(powers.maxItem - powers.minItem, 0, 2, "decibels on the dome");
		this.assertBetween(errors.(1, above), 0, 5, "degrees on 157 speakers");
		this.assertBetween(errors.(2, level), 0, 1, "degrees on the ring");
		cases.do { |case, i|
			this.assertClose(gains[i].collect(this.decibels(_)), 0, 2, "dB from RoomPan" + case)
		};
		level.do { |i|
			var side = directions[i][0].degrad.sin, pair = gains[3][i];
			if(side.abs > 0.1) { this.assertEquals((pair[0] - pair[1]).sign, side.sign, "stereo") }
		}
	}

	// The longest energy vector that an order allows is cos(137.9 degrees / (order + 1.51)).
	test_theEnergyVectorOfAnEvenSphereIsTheLongest {
		var sphere = SpeakerLayout.polar(Array.fill(120, { |i|
			[(i * 137.50776).wrap(-180, 180), asin(2 * i + 1 / 120 - 1).raddeg, 2]
		}));
		var orders = [1, 3, 5], directions = #[[0, 0], [100, 50], [-60, -30]];
		this.gainsOf(orders.collect([sphere, _]), directions).do { |all, i|
			var lengths = all.collect { |gains|
				OrbitaVector.length(OrbitaEnergyVector.of(sphere, gains))
			};
			this.assertClose(lengths, cos(137.9.degrad / (orders[i] + 1.51)), 0.02, orders[i])
		}
	}

	test_trimsDelaysGapsAndAmbiX {
		var points = #[[2, 0], [0, 2], [-2, 0], [0, -2]], trims = #[1, 0.5, 0.25, 1];
		var hall = SpeakerLayout(points * #[1, 2, 1, 0.5], #[0, 2, 3, 5], trims)
		.withSubwoofers([6]);
		var delays = #[2, 0, 2, 3] / 344 * 48000, click = { Impulse.ar(0) * (1..9) / 10 };
		var plain, aligned, lower, higher;
		#plain, aligned, lower, higher = OrbitaRig().render(0.02, [
			SpeakerLayout(points), hall, SpeakerLayout.ambisonic(1), SpeakerLayout.ambisonic(3)
		].collect { |layout| { RoomDecode.ar(layout, click.value) } }).clumps(#[4, 7, 4, 16]);
		hall.channels.do { |channel, i|
			this.assert(plain[i][0].abs > 1e-3, "the click sounds at once");
			this.assertClose(aligned[channel], { |at|
				if(at == delays[i].round) { plain[i][0] * trims[i] } { 0 }
			}, 1e-6, channel)
		};
		this.assertEquals(aligned[#[1, 4, 6]].collect(_.peak), [0.0, 0.0, 0.0], "gaps, subwoofer");
		this.assertClose(lower.collect(_[0]), (1..4) / 10, 1e-7, "to a lower order");
		this.assertClose(higher.collect(_[0]), (1..9).extend(16, 0) / 10, 1e-7, "to a higher order")
	}

	test_slips {
		var decode = { |count|
			SynthDef(\slip, { RoomDecode.ar(SpeakerLayout.quad, DC.ar(0) ! count) })
		};
		this.assertRefuses({ decode.(12) }, "12 channels", "9 (order 2) and 16 (order 3)");
		this.assertRefuses({ decode.(1) }, "1 channel", "4 (order 1)");
		this.assertRefuses({ decode.(81) }, "81 channels", "64 (order 7)");
		this.assertRefuses({ RoomDecode.ar([0, 0, 0, 0], SpeakerLayout.quad) }, "layout");
		this.assertRefuses({ RoomDecode.ar(SpeakerLayout.quad, [0, 0, nil, 0]) }, "in", "nil");
		this.assertRefuses({ RoomDecode.ar(SpeakerLayout.quad, [0, 0, 0, 0]) }, "SynthDef")
	}
}
