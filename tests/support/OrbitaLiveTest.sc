// Tests that share one live server, which must have nothing to complain of at their end.
OrbitaLiveTest : OrbitaTest {
	classvar rig;

	*setUpClass { rig = OrbitaLiveRig() }

	*isHarmless { |complaint| ^false }

	*tearDownClass {
		var complaints = rig.quitWithComplaints.reject(this.isHarmless(_));
		if(complaints.notEmpty) {
			this.new.failed(nil, "the server said: %".format(complaints.keep(5)))
		}
	}

	end { |... things|
		things.do { |thing| if(thing.isKindOf(OrbitaController)) { thing.stop } { thing.free } };
		0.3.wait
	}

	// A NodeProxy frees its group by logical time, and sets it by the time of day. So it needs a
	// fade that is longer than the interpreter is behind.
	dismiss { |... proxies|
		rig.sync;
		proxies.flat.do(_.clear(0.3));
		0.6.wait
	}

	// A recording from its first sound on. A start may take 2 s to load.
	fromOnset { |numChannels, seconds, function|
		var channels = rig.record(numChannels, seconds + 2, function);
		var onset = OrbitaAudio.onset(channels) ?? { Error("It is silent.").throw };
		^channels.collect(_.drop(onset))
	}

	// The first channels come to hold these values.
	assertLevels { |levels, within, message|
		^this.assertComesTo({ rig.levels(levels.size) }, levels, within, message)
	}

	assertLeavesNothing { |what, function|
		var before = rig.census;
		function.value;
		OrbitaLiveRig.await({ rig.census == before }, 4);
		this.assertEquals(rig.census, before, what)
	}
}
