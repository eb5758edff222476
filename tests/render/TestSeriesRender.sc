TestSeriesRender : OrbitaTest {
	test_theServerPlaysTheEnv {
		var levels = { rrand(0.1, 2) } ! 10, times = { rrand(0.005, 0.02) } ! 9;
		var curves = [\step, \lin, \exp, \sin, \wel, -3, \sqr, \cub, \hold];
		var env = Env(levels, times, curves);
		var channels = OrbitaRig().render(0.2, {
			var series = ChaosSeries(levels, times, curves);
			[series.ar, OrbitaRig.held(series.kr)]
		});
		this.assertClose(channels[0], { |i| env.at(i / 48000) }, 1e-4, "audio rate");
		this.assertClose(channels[1], { |i| env.at(i.trunc(64) / 48000) }, 1e-4, "control rate")
	}

	test_loopAndReset {
		var series = ChaosSeries([0, 1], 0.01), channels = OrbitaRig().render(0.1, {
			[series.ar(loop: true), series.ar(Phasor.ar(0, 1, 0, 1000) < 0.5)]
		});
		this.assertClose(channels[0], { |i| i % 480 / 480 }, 1e-6, "loop");
		this.assertClose(channels[1], { |i| (i % 1000 / 480).min(1) }, 1e-6, "reset")
	}

	test_aThousandSegmentsOffTheGridEndOnTime {
		var series = ChaosSeries(ChaosSystem.tent, 0.00107, \sin, 1001);
		var channels = OrbitaRig().render(1.2, {
			[series.ar(doneAction: Done.freeSelf), DC.ar(1)]
		});
		var last = channels[1].indexOf(0.0) - 1;
		this.assertBetween(
			last - (1.07 * 48000), 0, 64, "the last block is the one that holds the end"
		);
		this.assertClose(channels[0][last], series.values.last, 1e-6, "the last level")
	}

	test_aHundredThousandSegmentsHaveNoSeam {
		var orbit = OrbitaReference.logistic(3.9, 0.3, 100001);
		var series = ChaosSeries(ChaosSystem.logistic, 2.5 / 48000, \lin, 100001);
		var channel = this.renderScore(ChaosScore().add(0, { series.ar }), 250100 / 48000).first;
		this.assertClose(channel, { |i| orbit.blendAt(i / 2.5) }, 1e-5, "levels")
	}

	test_aBufferThatHoldsNoSeriesIsSilentAndReportedOnce {
		var rig = OrbitaRig();
		var channel = rig.render(0.1, { ChaosSeries([1, 1]).ar(buffer: 3) }).first;
		this.assertEquals(channel.peak, 0);
		this.assertEquals(rig.log.findAll("buffer 3 holds no series").size, 1, rig.log)
	}
}
