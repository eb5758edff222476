TestExamples : OrbitaTest {
	test_eachRendersAndIsNeitherSilentNorClipping {
		(OrbitaTest.checkout +/+ "examples/*.scd").pathMatch.do { |piece|
			var result = OrbitaShell.run(
				OrbitaTest.checkout +/+ "scripts/render", piece, this.temp("piece.wav")
			);
			if(this.assert(result[0] == 0, result[1])) {
				this.assertBetween(
					OrbitaAudio.read(this.temp("piece.wav")).collect(_.peak),
					0.05, 0.99, piece.basename
				)
			}
		}
	}
}
