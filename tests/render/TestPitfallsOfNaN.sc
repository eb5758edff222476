// Every UGen recovers from values that are not finite, or absurdly large.
TestPitfallsOfNaN : OrbitaPitfallTest {
	test_oneBlockOfNaNOrHugeValuesOnEachInput {
		var casesOf = { |row| [nil] ++ [row.inputNames, [\kr, \ar], (0..4), [0, 30]].allTuples };
		this.checkVariants(casesOf, { |row| (row.forgets ? 0.6) + 0.1 }, { |row, case|
			row.signals { |good, name|
				var zero, bad;
				if(case.isNil or: { case[0] != name }) { good } {
					zero = DC.perform(case[1], 0);
					bad = [zero / zero, 1 / zero, -1 / zero, zero + 1e30, zero - 1e30][case[2]];
					Select.perform(
						case[1],
						BinaryOpUGen('==', OrbitaRig.block, case[3]),
						[DC.perform(case[1], good), bad]
					)
				}
			}
		}, { |row, cases, results|
			cases.drop(1).do { |case, i|
				this.assertBounded(results[i + 1], 2, [row] ++ case);
				this.assertRecovered(row, results[i + 1], results[0], 0.05, [row] ++ case)
			}
		})
	}
}
