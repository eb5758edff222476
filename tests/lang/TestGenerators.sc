// ChaosAutomaton and ChaosMarkov.
TestGenerators : OrbitaTest {
	test_everyRuleIsItsTable {
		256.do { |rule|
			var rows = ChaosAutomaton(rule, start: \random, width: 11, seed: rule).rows(4);
			this.assertEquals(rows.drop(1), rows.drop(-1).collect { |row|
				row.collect { |cell, i|
					rule >> (4 * row.wrapAt(i - 1) + (2 * cell) + row.wrapAt(i + 1)) & 1
				}
			}, "rule" + rule)
		}
	}

	test_readings {
		var read = { |reading| ChaosAutomaton(204, reading, [1, 0, 1, 1, 0]).asStream.next };
		this.assertEquals(ChaosAutomaton(30, \centre).asStream.nextN(16), [
			1, 1, 0, 1, 1, 1, 0, 0, 1, 1, 0, 0, 0, 1, 0, 1
		]);
		this.assertClose(
			ChaosAutomaton(90, \density).series(8).values * 61,
			[1, 2, 2, 4, 2, 4, 4, 8], 1e-9, "Gould's sequence"
		);
		this.assertClose(
			#[binary, density, centroid].collect(read), [2r11010 / 32, 0.6, 5 / 12], 1e-6, "one row"
		);
		this.assertEquals(ChaosSeries(ChaosAutomaton(length: 7)).size, 7)
	}

	test_aChainKeepsTheOddsOfItsSource {
		var values = ChaosMarkov([1, 2, 1, 2, 1, 2, 1, 3, 1], length: 8001).asStream.all;
		var pairs = values.slide(2).clump(2).as(Bag).contents;
		this.assertEquals(pairs.keys, Set[[1, 2], [2, 1], [1, 3], [3, 1]]);
		this.assertClose([pairs[[1, 2]], pairs[[1, 3]]], [3000, 1000], 90, "three to one")
	}

	test_aHigherOrderRemembers {
		var source = [1, 2, 3, 2, 1, 2, 3];
		var walk = { |order, seed|
			ChaosMarkov(source, order, length: 41, seed: seed).asStream.all
		};
		this.assertEquals(walk.(2, 0), [1, 2, 3, 2].wrapExtend(41));
		this.assertEquals(walk.(1, 5), walk.(1, 5));
		this.assert(walk.(1, 5) != walk.(1, 6), "another seed");
		this.assertEquals(
			ChaosMarkov([1, 2, 3], length: 7).asStream.all,
			[1, 2, 3, 1, 2, 3, 1], "a dead end starts again"
		)
	}

	test_aChainOfAnOrbitFollowsItsMapRoughly {
		var chain = ChaosMarkov(ChaosSystem.logistic, levels: 100);
		var values = chain.series(500).values;
		this.assertClose(
			values.drop(1),
			values.drop(-1).collect { |x| 3.9 * x * (1 - x) },
			3.9 / 100,
			"within a level times the slope"
		);
		this.assertEquals(ChaosMarkov(ChaosSystem.logistic).numStates, 16);
		this.assertEquals(
			ChaosMarkov(ChaosSeries([1, 2, 1], [3, 4], [\sin, 2])).series(4),
			ChaosSeries([1, 2, 1, 2], [3, 4], [\sin, 2])
		)
	}

	test_refusals {
		this.assertRefuses({ ChaosAutomaton(256) }, "0 to 255");
		this.assertRefuses({ ChaosAutomaton(30, start: [0, 2, 1]) }, "0 or 1");
		this.assertRefuses({ ChaosAutomaton().rows(1e6) }, "163934");
		this.assertRefuses({ ChaosMarkov([1, 2], 2) }, "order 2", "2 value")
	}
}
