// Live, because supernova has no limit on memory when it renders.
TestLiveMemory : OrbitaTest {
	test_withoutMemoryThereIsSilenceOneMessageAndTheNextSynthWorks {
		var rig = OrbitaLiveRig(_.memSize_(4096)), log;
		var greedy = (
			PanW: { PanW.ar(DC.ar(1), 0, 2, 0 ! 1024) },
			PanPath: { Out.ar(0, PanPath.ar(1, DC.ar(1), 0, 2, 0 ! 1024)) },
			RoomPan: {
				Out.ar(
					0, RoomPan.ar(SpeakerLayout.ring(1), Line.ar(0, 1, 0.02), 2, doppler: \listener)
				)
			},
			MapChaos: {
				var long = { |x| [(1..195).inject(x, { |sum, each| sum + each })] };
				Out.ar(0, MapChaos.ar(ChaosSystem.map(long, [0]), 1, 1, 1))
			},
			ChaosFlow: {
				Out.ar(0, ChaosFlow.ar(ChaosSystem.flow("x' = cos t", [0]), 100).first.sign)
			},
			OrbitaReverb: { Out.ar(0, OrbitaReverb.ar(DC.ar(1), 0, 0, 0)) }
		);
		var peakOf = { |function|
			var synth, channel;
			SynthDef(\greedy, function).doSend(rig.server);
			rig.server.sync;
			0.2.wait;
			channel = rig.record(1, 0.3, { synth = Synth(\greedy); 0.1.wait; synth.free }).first;
			channel.peak
		};
		greedy.keysValuesDo { |name, function|
			// Ahead of the UGen, buffers take every piece of memory of 4 kB or more. A layout needs
			// less.
			this.assertEquals(
				peakOf.({
					(20..10).do { |power| 6.do { LocalBuf(2 ** power) } };
					function.value
				}),
				0, name
			);
			this.assertClose(peakOf.(function), 1, 1e-3, "the next %".format(name))
		};
		log = rig.quit;
		greedy.keysDo { |name|
			this.assertEquals(log.findAll(name ++ ": alloc failed").size, 1, name)
		}
	}
}
