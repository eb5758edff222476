// Typed maps on the server: in MapChaos and Dchaos, in lanes, and after a seek.
TestTypedMapRender : OrbitaSeekTest {
	// At 32,768 Hz a sample's duration is exact, so Duty takes one value for each.
	exact { ^OrbitaRig(32768) }
	demand { |ugen| ^Duty.ar(SampleDur.ir, 0, ugen) }

	logistic { |r, x0 = 0.3| ^ChaosSystem.map("x' = r*x*(1 - x)", [x0], (r: r)) }
	lozi { |a| ^ChaosSystem.map({ |x, y, a| [1 - (a * x.abs) + (0.5 * y), x] }, [0.1, 0], (a: a)) }

	// With a near 2 / size, it fills -size..size.
	parabola { |size| ^ChaosSystem.map("x' = s - 1.99*x^2/s", [0.001], (s: size)) }

	// A ring of twelve logistic maps, each with two parameters of its own.
	lattice { |r|
		var params = (), lines = Array.fill(12, { |i|
			params[("r" ++ i).asSymbol] = r - (i / 97);
			params[("c" ++ i).asSymbol] = i + 1 / 301;
			"u#' = (1 - c#)*r#*u#*(1 - u#) + c#*u%".replace("#", i.asString).format(i + 1 % 12)
		});
		^ChaosSystem.map(lines.join("\n"), (1..12) / 13.1, params)
	}

	// All but the most operations and constants that a program may have.
	longest {
		var sum = { |x| (1..194).inject(3.3 * x, { |total, each| total + (each / 7) }) };
		^ChaosSystem.map({ |x| [sum.value(x) % 1] }, [0.1])
	}

	probe { |channel| ^ChaosPan([channel], { |value = 0.5| K2A.ar(value) }, 0).lane(\mix, 0) }

	// The orbits, and whether each has to start again.
	cases {
		^[
			[this.logistic(3.99), false], [this.logistic(2.7), false], [this.lozi(1.7), false],
			[this.lattice(3.97), false], [this.longest, false],
			[ChaosSystem.map("x' = 1.76 - y^2 - z/10; y' = x; z' = y", [1, 0.1, 0]), false],
			[ChaosSystem.map("x' = y - sign(x)*sqrt(abs(0.7*x - 1.3)); y' = 2.1 - x", [0, 0]),
				false],
			[ChaosSystem.map("x' = mod(3.3*max(x, y) + 0.1, 1); y' = min(x, 0.4) - floor(2*y)/7",
				[0.2, 0.6]), false],
			[this.logistic(4, 0.5), true], [this.logistic(4.3), true], [this.lozi(1.9), true],
			[this.lattice(4.2), true],
			[ChaosSystem.map("x' = mod(2*x, 1)", [0.3]), true],
			[ChaosSystem.map("x' = 1/(x - 1)", [2]), true],
			[ChaosSystem.map("x' = sqrt(x) - 0.3", [0.9]), true],
			// NaN counts in the first operand of min and max, and not in the second.
			[ChaosSystem.map("x' = max(sqrt(x - 0.5), 0.1)", [0.9]), true],
			[ChaosSystem.map("x' = min(sqrt(x - 0.5), 1)", [0.9]), true],
			[ChaosSystem.map("x' = max(0.1, sqrt(x)) - min(0.7, sqrt(x))", [-0.9]), false],
			[ChaosSystem.map("x' = x/2 + sign(sqrt(x))", [-0.9]), false],
			[ChaosSystem.map("x' = mod(4*y, 1); y' = z; z' = x", [0.1, 0.2, 0.3]), true]
		]
	}

	test_theServersOrbitIsSclangsWithItsRevivals {
		var cases = this.cases, channels = this.exact.render(10000 / 32768, cases.collect { |case|
			{ [Dchaos(case[0]), Dchaos(case[0], -3, 5)].collect(this.demand(_)) }
		});
		cases.do { |case, i|
			var system = case[0], point = system.pointAtStart;
			var values = Array.fill(10000, { |count|
				if(count > 0) { point.step(system.parameterValues) };
				OrbitaDouble.single(point.x)
			});
			this.assertEquals(point.numRevivals > 0, case[1], system);
			this.assertClose(channels[2 * i], values, 0, system);
			this.assertClose(channels[2 * i + 1].keep(500),
				Pchaos(system, -3, 5).asStream.nextN(500), 1e-6, system)
		}
	}

	test_movingParametersAndStarts {
		var rs = [3.9, 0.5, 3.75, 4.5, 2, 0, 3.875].collect(_ ! 250).flat;
		var henon = ChaosSystem.map("x' = 1 - 1.4*x*x + 0.3*y; y' = x", [-0.1, 0]);
		var channels = this.exact.render(1750 / 32768, {
			var sizes = Dseq([1, 300, 0.02].collect { |size| Dseq([size], 580) }, inf);
			[
				Dchaos(this.logistic(Dseq(rs))), Dchaos(this.logistic(Dseq(rs)), 0, 1),
				Dchaos(this.parabola(sizes), 0, 1), Dchaos(this.logistic(3.9, DC.kr(0.25)), 0, 1)
			].collect(this.demand(_))
			++ [henon, \henon].collect(MapChaos.ar(_, 0.0003, 2, 7, \sin))
		});
		var point = this.logistic(3.9).pointAtStart, follower, values = [0.3], levels;
		rs = rs.collect(OrbitaDouble.single(_));
		follower = OrbitaRangeFollower(point.copy.measureRange(rs.keep(1), 1024), 0.3,
			rs.keep(1));
		levels = [0.3.linlin(*follower.range ++ [0, 1])];
		rs.drop(-1).do { |r|
			follower.follow(point.step([r]), [r]);
			values = values.add(point.x);
			levels = levels.add(point.x.linlin(*follower.range ++ [0, 1]))
		};
		// The server gives 0 for what is below the least normal 32-bit number.
		this.assertClose(channels[0], values.collect(OrbitaDouble.single(_)), 2 ** -126, "orbit");
		this.assertClose(channels[1], levels, 1e-6, "the orbit in its range");
		this.assert(channels[1].keep(-200).maxItem - channels[1].keep(-200).minItem > 0.7);
		channels[2].clump(580).keep(3).collect(_.keep(-250)).do { |part, i|
			this.assertClose([part.minItem, part.maxItem], [0, 1], 0.03, "size %".format(i));
			this.assert(part.count { |level| level == 0 or: { level == 1 } } < 10, "not clipped")
		};
		// The attractor reaches from the second image of 1/2 to the first.
		this.assertClose(channels[3].keep(100),
			OrbitaReference.logistic(3.9, 0.25, 100).linlin(0.0950625, 0.975, 0, 1),
			1e-3, "a start");
		this.assertClose(channels[4], channels[5], 0, "a typed Hénon map is the built-in one")
	}

	// A SynthDef can come from anywhere.
	test_aBadProgramIsSilentAndSaysSoOnce {
		var rig = this.exact, last = 10 + this.logistic(3.9).equation.program.inputs.size;
		var damages = [
			_.put(11, 2), _.put(12, 13), _.put(last, 9999), _.put(last - 1, 400), _.keep(14),
			_.drop(-1)
		];
		var channels = rig.render(0.1, damages.collect { |damage|
			{
				var ugen = MapChaos.ar(this.logistic(3.9), 0.01, 1, 2, length: 5, doneAction: 2);
				[ugen.inputs_(damage.value(ugen.inputs.copy)), DC.ar(1)]
			}
		});
		channels.pairsDo { |sound, life|
			this.assertEquals([sound.peak, life[1600], life.last], [0, 1, 0], "it ends on time")
		};
		this.assertEquals(rig.log.findAll("MapChaos: the SynthDef's equations").size, damages.size)
	}

	test_anExcerptIsPartOfTheWhole {
		var lanes = [
			[this.lozi(1.7), 0.1], [this.lattice(3.97), [0.3, 0.07], 0.2, 0.9, \step],
			[this.logistic(4.3), 0.05], [\henon, this.lozi(1.6)],
			[this.logistic(0), this.logistic(3.8)], [this.logistic(4, 0.5), 0.2],
			[this.longest, 0.2],
			[{ MapChaos.kr(this.parabola(DC.kr(7)), 0.03) }]
		];
		var changes = [
			[this.lozi(1.55), 0.07], [this.lattice(3.9), [0.3, 0.07], 0.1, 0.7, \step],
			[this.logistic(3.9), 0.05], [\henon, this.lozi(1.7)],
			[this.logistic(3.95), this.logistic(3.9)]
		];
		var cues = ChaosCues(ChaosScene(SpeakerLayout.ring(lanes.size), 0))
		.add(\start, { |scene|
			lanes.do { |lane, i| scene.add(i, this.probe(i).lane(\value, *lane)) }
		}, 0)
		.add(\change, { |scene| changes.do { |lane, i| scene[i].lane(\value, *lane) } }, 12, 0);
		var score = ChaosScore().sampleRate_(11025).add(0, cues);
		var def = SynthDef(\typed, { |size = 1|
			Out.ar(lanes.size, MapChaos.ar(this.parabola(size), 0.02))
		});
		score.add(0, def).add(0, ["/s_new", \typed, 5000, 0, 1]);
		[4, 90, 10.5, 0.5].pairsDo { |time, size| score.add(time, ["/n_set", 5000, \size, size]) };
		this.excerptsDo(score, [11.3, 17.7], 5, { |excerpt, part, from|
			this.assertBetween(part.collect { |each| each.maxItem - each.minItem }, 0.2, 1, from);
			this.assertSame(excerpt.collect(_.drop(128)), part.collect(_.drop(128)), from, 1e-3)
		})
	}
}
