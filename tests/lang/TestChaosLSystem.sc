TestChaosLSystem : OrbitaTest {
	algae { |dictionary| ^ChaosLSystem((a: "ab", b: "a"), "a", dictionary ? (a: 1, b: 2)) }

	test_rewritingAgreesWithPrewrite {
		20.do {
			var names = #[p, q, r, s], rules = (), axiom = { names.choose } ! 2;
			var generation = 5.rand;
			names.drop(1).do { |name| rules[name] = { names.choose } ! rrand(1, 3) };
			this.assertEquals(
				ChaosLSystem(rules, axiom).symbols(generation),
				Prewrite(Pseq(axiom), rules, generation).asStream.all
			)
		};
		this.assertEquals(
			(0..9).collect(this.algae.numSymbols(_)), [1, 2, 3, 5, 8, 13, 21, 34, 55, 89]
		);
		this.assertEquals(ChaosLSystem([$F -> "F+F", 1 -> []], [1, $F]).symbols(2).join, "F+F+F+F")
	}

	test_weightedAlternatives {
		var make = { |seed|
			ChaosLSystem(
				(a: ["b" -> 3, "c" -> 1, "d" -> 0], b: ["e" -> 1, "f" -> 1]), \a ! 4000, seed: seed
			)
		};
		var first = make.(1).symbols(1), second = make.(1).symbols(2);
		this.assertClose(#[b, c, d].collect(first.occurrencesOf(_)), [3000, 1000, 0], 90, "shares");
		this.assertClose(second.occurrencesOf(\e), 1500, 100, "the next depth draws afresh");
		this.assertEquals(
			second.collect(_ == \c), first.collect(_ == \c), "a generation rewrites the one before"
		);
		this.assert(first != make.(2).symbols(1), "another seed")
	}

	test_entriesOfEveryKind {
		var dictionary = (
			n: 1, c: [2, 3], p: Pseq([4, [5, 6]]), f: { |i| 10 + i }, e: Env([7, 8], [0.25], \sin),
			s: ChaosSeries([9, 0], 3, 2), q: []
		);
		var system = ChaosLSystem((), "ncp f pqfp es", dictionary), series = system.series(0, 0.5);
		this.assertEquals(series.values, [1, 2, 3, 4, 10, 5, 6, 11, 4, 7, 8, 9, 0]);
		this.assertEquals([series.durs.keep(-4), series.curves.keep(-4)], [
			[0.5, 0.25, 0.5, 3], [\lin, \sin, \lin, 2]
		]);
		this.assertEquals(system.pattern(0).asStream.all, series.values);
		this.assertClose(this.algae.timeIndex(2, 8), [2, 4, 2], 1e-12, "a time index")
	}

	test_randomEntriesOwnTheirGenerator {
		var system = this.algae((a: Pwhite(0.0, 1), b: { 1.0.rand })), values = system.values(6);
		var stream = system.pattern(6).asStream, before;
		this.assertEquals(values.collect { 1.0.rand; stream.next }, values);
		before = thisThread.randData;
		system.values(6);
		this.assertEquals(thisThread.randData, before)
	}

	// The Fibonacci word has a closed form.
	test_aPatternIsLazy {
		var golden = 5.sqrt + 1 / 2;
		var expected = (1..500).collect { |n| 3 + floor(n * golden) - floor(n + 1 * golden) };
		[30, 1000].do { |generation|
			this.assertClose(
				this.algae.pattern(generation).asStream.nextN(500), expected, 0, generation
			)
		};
		this.assertEquals(this.algae((a: [], b: [])).pattern(500).asStream.next, nil, "all silent")
	}

	test_theStochasticDictionary {
		var dictionary = ChaosLSystem.clusters(5, 2, 7);
		5.do { |i|
			[["base", 5 - (2 * i), 0.3, 0.5], ["sub_base", 3 - i, 0.5, 0.8]].do { |row|
				var clusters = dictionary[(row[0] ++ i).asSymbol].list;
				this.assertEquals(clusters.size, 12);
				this.assertBetween(
					clusters.collect(_.size), row[1].max(1), max(row[1] + 2, 1), "lengths"
				);
				this.assertBetween(clusters.flat / (2 ** i), row[2] + i, row[3] + i, "values")
			}
		}
	}

	test_thePrintedRuleSets {
		this.assertEquals(3.collect { |i| ChaosLSystem.ruleSet(i).symbols(2).join(" ") }, [
			"base0 sub_base1 base0 base1 sub_base0 sub_base2 sub_base0 sub_base2 sub_base1",
			"sub_base1 base2 sub_base0 sub_base1 sub_base0 sub_base2 base0 base2",
			"base0 sub_base1 base0 base1 sub_base0 base0 sub_base1 base0 sub_base2 base1"
		])
	}

	test_ourRuleSetsHaveShapesOfTheirOwn {
		var values = { |name| ChaosLSystem.ruleSet(name).values(6) };
		var means = { |some, parts| some.clump(some.size div: parts).keep(parts).collect(_.mean) };
		var longestHigh = { |some|
			some.separate { |a, b| a > 2 != (b > 2) }
				.select { |run| run[0] > 2 }.maxValue(_.size) / some.size
		};
		this.assert(
			means.(values.(\accelerando), 3).differentiate.drop(1).every(_ < -0.2),
			"accelerando falls"
		);
		this.assert(
			longestHigh.(values.(\bursts)) > 0.15
				and: { values.(\bursts).every { |x| x < 0.5 or: { x > 2.5 } } },
			"bursts has extremes and a plateau"
		);
		this.assertEquals(
			ChaosLSystem.ruleSet(\waves).symbols(3).clump(6).collect(_.join(" ")),
			"base0 sub_base0 base1 sub_base1 base2 sub_base2" ! 8
		);
		this.assert(
			values.(\drift).mean > 1.8
				and: { values.(\drift).differentiate.drop(1).abs.mean < 0.4 },
			"drift stays high, in small steps"
		);
		3.do { |i|
			this.assert(
				values.(i).mean < 1.5 and: { longestHigh.(values.(i)) < 0.05 },
				"the printed sets are mixed throughout"
			)
		};
		[1, 2, 6].do { |levels|
			7.do { |i|
				this.assert(
					ChaosLSystem.ruleSet(i, levels).values(3).notEmpty, "% levels".format(levels)
				)
			}
		}
	}

	test_refusals {
		this.assertRefuses({ this.algae.series(50) }, "32951280099 values", "10000000");
		this.assertRefuses({ this.algae.symbols(35) }, "24157817 symbols");
		this.assertRefuses({ ChaosLSystem.ruleSet.values(30) }, "about");
		this.assertRefuses({ this.algae((a: 1)).pattern(30) }, "no entry for 'b'");
		this.assertRefuses({ this.algae((a: 1, b: "x")) }, "'b'", "\"x\"");
		this.assertRefuses({ this.algae((a: 1, b: { \x })).values(3) }, "'b'", "'x'");
		this.assertRefuses({ this.algae((a: 1, b: 0)).timeIndex(3) }, "index 1", "positive");
		this.assertRefuses({ ChaosLSystem((a: ["b" -> -1]), "a") }, "'a'", "weight");
		this.assertRefuses({ ChaosLSystem([\a -> "b", $a -> "c"], "a") }, "twice");
		this.assertRefuses({ ChaosLSystem((), "") }, "axiom");
		this.assertRefuses({ ChaosLSystem.ruleSet(7) }, "0 to 6")
	}
}
