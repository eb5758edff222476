// Map_Chaos and Chaos_Pan without a server.
TestThesisCalls : OrbitaTest {
	iterate { |start, steps, function|
		^steps.collect { start = start.add(function.value(start.last, start.wrapAt(-2))) }.last
	}

	test_theMapsHaveTheListingsOrdersAndShapes {
		var x = Map_Chaos.new, y = [0.32], before = 1.316;
		this.assertClose(
			x.logistic(10, 0.5, 3.8),
			this.iterate([0.5], 10, { |a| 3.8 * a * (1 - a) }),
			1e-12, "logistic"
		);
		this.assertClose(
			x.henon(1.1, 0.3035, -0.1, 0, 20),
			this.iterate([-0.1, 0], 20, { |a, b| 1 - (1.1 * a * a) + (0.3035 * b) }),
			1e-9, "henon"
		);
		this.assertClose(
			x.cubic(3.38, -0.2699, 12),
			this.iterate([-0.2699], 12, { |a| 3.38 * a.cubed - (2.38 * a) }),
			1e-9, "cubic"
		);
		this.assertClose(
			x.tent(it: 12), this.iterate([0.101562], 12, { |a| 1.97 * min(a, 1 - a) }), 1e-9, "tent"
		);
		this.assertClose(
			x.sine(0.8597, 0.21, 12),
			this.iterate([0.21], 12, { |a| sin(0.8597pi * a) }),
			1e-9, "sine"
		);
		this.assertClose(
			x.duff(2.8, 0.051, before, y[0], 12),
			this.iterate([before] ++ y, 12, { |a, b| 2.8 * a - (0.051 * b) - a.cubed }).drop(1),
			1e-9, "duff"
		);
		this.assertBetween(
			x.henon(1.4, 0.3, -0.1, 0, 1000), -1.3, 1.3, "the classic Hénon map stays bounded"
		)
	}

	test_linden {
		var result = Map_Chaos.new.linden(3, 1.6, 4, 5);
		this.assertEquals(result.collect(_.size), 4 ! 7);
		this.assert(
			result.every { |sets|
				sets.every { |values| values.every(_.isFloat) }
					and: { sets.last.size > sets.first.size }
			},
			"they grow"
		);
		this.assertBetween(result.flat, 0.3, 2.8 * 1.6.squared, "values");
		this.assertEquals(Map_Chaos.new.linden(3, 1.6, 4, 5), result);
		this.assert(
			Map_Chaos.new.linden != Map_Chaos.new.linden, "without a seed each call draws anew"
		);
		this.assertRefuses({ Map_Chaos.new.linden(3, 1, 40) }, "generation 40")
	}

	test_paths {
		this.assertEquals(
			Chaos_Pan.new(
				bus_chain: 10, path_choice: 0, path: [0, 1, 2, 3], synth_fade_time: 2.6
			).path,
			[0, 1, 2, 3]
		);
		40.do { |i|
			var path = Chaos_Pan.new(
				num_channels: 4, bus_chain: 10, path_choice: i % 2, low_index: 0, high_index: 10,
				synth_fade_time: 2
			).path;
			this.assert(
				path.as(Set).size == 4 and: { path.maxItem < 10 },
				"different channels, and not the source's: %".format(path)
			)
		}
	}

	test_times {
		var pan = Chaos_Pan(nil, 100, 0, path: [0, 1]);
		pan.set_source([0, 1, 0], [1, 2], [-3, 3], [6], [0, 1, 0], [-1, 1]);
		this.assertClose(
			[pan.time_min, pan.time_max, pan.average], [1.1, 6, 10.1 / 3], 1e-9, "times"
		);
		this.assertEquals(pan.time_info[\lanes][\pos], 3);
		this.assertRefuses({ pan.go_once(3) }, "define");
		this.assertRefuses({ pan.go_loop(2, 4) }, "loop_choice", "0 to 3");
		this.assertRefuses({ Chaos_Pan(4) }, "bus_chain")
	}
}
