TestLFORender : OrbitaTest {
	assertFills { |channel, within, message|
		this.assertBetween(channel.minItem, -1e-6, within, "%, lowest".format(message));
		this.assertBetween(channel.maxItem, 1 - within, 1 + 1e-6, "%, highest".format(message))
	}

	correlation { |one, other|
		#one, other = [one, other].collect { |each| each.as(Array) - each.mean };
		^(one * other).sum / sqrt(one.squared.sum * other.squared.sum)
	}

	test_rangeReachesBothEnds {
		var cases = [ChaosOsc.systems, [0, 0.3, 1, \moving], [\kr, \ar]].allTuples;
		OrbitaRig(8000, 4).render(1, {
			cases.collect { |each|
				var shape = if(each[1] == \moving) { LFTri.kr(1).unipolar } { each[1] };
				ChaosLFO.perform(each[2], each[0], 15, shape).range(0, 1)
			}
		}).do { |channel, i| this.assertFills(channel, 0.02, cases[i]) }
	}

	// Its first cycles have one scale, which the oscillator's own extremes give.
	test_itIsTheOscillatorsWaveAndStartsAgainAtAReset {
		var channels = OrbitaRig(4000, 1).render(2.4, {
			ChaosOsc.systems.collect { |system|
				var reset = TDelay.kr(Impulse.kr(0), 1);
				[
					ChaosOsc.kr(system, 5, 0.55, 1, 4),
					ChaosLFO.kr(system, 5, 0.55, 1, 4),
					ChaosLFO.kr(system, 5, 0.55, 1, 4, reset),
					reset
				]
			}
		});
		channels.clump(4).do { |four, i|
			var wave = four[0] - four[0].minItem, scaled = wave / wave.maxItem * 2 - 1;
			var again = four[2].drop(four[3].maxIndex).keep(2000);
			this.assertClose(four[1].keep(8000), scaled.keep(8000), 0.02, ChaosOsc.systems[i]);
			// The scale goes on from before the reset. The rig's K2A delays all by a sample.
			this.assertClose(this.correlation(again, wave.drop(1).keep(2000)), 1, 1e-3, "reset")
		}
	}

	test_theRangeOfAGestureIsTheOneAskedFor {
		var cases = [[\teager, \henon, \logistic, \rossler], [\kr, \ar]].allTuples;
		OrbitaRig(8000, 4).render(2, {
			cases.collect { |each| ChaosGesture.perform(each[1], 50, each[0]).range(0, 1) }
		}).do { |channel, i| this.assertFills(channel, 0.03, cases[i]) }
	}

	test_slipsAreNamed {
		this.assertRefuses({ ChaosLFO.kr(0.3) }, "frequency comes second");
		this.assertRefuses({ ChaosLFO.kr(\henon) }, "\\lorenz");
		this.assertRefuses({ ChaosLFO.kr(\lorenz, 1, 28) }, "shape", "0 to 1");
		this.assertRefuses({ ChaosLFO.ar(\lorenz, 2000) }, "freq", "1000")
	}
}
