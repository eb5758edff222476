// Times RoomBinaural on scsynth against IEM's BinauralDecoder, which vst_peer.cpp hosts.
OrbitaBinauralBench : OrbitaBench {
	var <>order;

	*all {
		^#[3, 5, 7].collect { |order| this.prRow("target", order, "still", 0).goal_(0.5) }
		++ this.prRow("more", 7, "turning", { SinOsc.kr(1, 0, 90) })
	}

	*prRow { |kind, order, state, angle|
		var name = "%: RoomBinaural, order %, %, against IEM's BinauralDecoder";
		^this.new(name.format(kind, order, state), { |in|
			var turn = angle.value;
			Out.ar(0, RoomBinaural.ar(in ! (order + 1).squared, nil, turn, turn / 2, turn / 3))
		}).voices_(1).order_(order)
	}

	// A short render is taken from a long one, which leaves out the fitting of the head.
	measure {
		var short = 1, long = 41;
		var times = Array.fill(5, {
			[this.prTime(short, ours, 1), this.prTime(long, ours, 1), this.prTimeOfPeer]
		}).flop.collect(_.minItem);
		^[times[1] - times[0] * 1e9 / (long - short * sampleRate), times[2]]
	}

	prTimeOfPeer {
		var file = "/usr/lib/*/iem-plugin-suite/vst/libBinauralDecoder.so".pathMatch.first;
		var status, said;
		#status, said = OrbitaShell.run("ORBITA_VST_HOST".getenv, file, order);
		if(status != 0) { OrbitaError.raise("%: %", name, said) };
		^said.findRegexp("([0-9.]+) ns").last[1].asFloat
	}
}
