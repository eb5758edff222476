// With one thread, supernova too does all its work in JACK's callback, which heap_watch.cpp
// watches. Both servers use the heap there for ends of their own.
TestLiveHeap : OrbitaTest {
	test_noUGenUsesTheSystemsHeap {
		var options = { |options|
			options.memSize_(65536)
				.numWireBufs_(256).numAudioBusChannels_(2048).threads_(if(kind == \supernova) { 1 })
		};
		var rig = OrbitaLiveRig(options, "ORBITA_HEAP_WATCH".getenv), rows = OrbitaUGenTable.all;
		var silent, stacks;
		silent = rows.reject { |row|
			var synth;
			var def = SynthDef(\row, {
				OrbitaRig.nextBus = 1100;
				Out.ar(
					0,
					row.signals { |good|
						Select.kr(OrbitaRig.block % 50 < 49, [DC.kr(0) / DC.kr(0), DC.kr(good)])
					}.collect(OrbitaRig.held(_)).abs.sum
				)
			});
			def.doSend(rig.server);
			rig.server.sync;
			// The binaural UGens are silent until their head has loaded.
			(1..20).any {
				rig.record(1, 0.15, { synth = Synth(\row); 0.13.wait; synth.free }).first.peak > 0
			}
		};
		this.assertEquals(silent, [], "UGens that did not sound");
		stacks = rig.quit;
		this.assertMentions(stacks, ["heap_watch", "libjack"]);
		this.assertEquals(
			stacks.findRegexp("Orbita(_supernova)?\\.s(o|cx).*").keep(3),
			[], "calls from the plugin"
		)
	}
}
