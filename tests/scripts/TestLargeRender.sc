// Needs 4.4 GB of room in the temporary folder.
TestLargeRender : OrbitaTest {
	test_aWavPastFourGiBIsRF64AndReadsBackWhole {
		var frames = 176 * 48000, path = this.temp("opera.wav"), end;
		ChaosScore().add(0, {
			PanW.ar(Phasor.ar(0, 1 / 65536, 0, 1), 1, 2, [0, 127]);
			0
		})
			.renderSync(path, 176);
		this.assertEquals(
			File.use(path, "rb", { |file| String.fill(4, { file.getChar }) }), "RF64"
		);
		this.assertMentions(OrbitaShell.run("sndfile-info", path)[1], [
			"Frames      : " ++ frames, "Channels    : 128"
		]);
		end = OrbitaAudio.read(path, frames - 1000, 1000);
		this.assertClose(
			end[127], { |i| frames - 1000 + i % 65536 / 65536 }, 1e-6, "the last frames"
		);
		this.assertEquals(end[0].peak, 0)
	}
}
