// Large SynthDefs for a server of our own, which sclang takes to be on another computer.
TestLiveRemote : OrbitaTest {
	onRemote { |protocol, function|
		var rig = OrbitaLiveRig { |options| options.protocol = protocol };
		rig.server.instVarPut(\isLocal, false);
		function.value(rig);
		rig.server.instVarPut(\isLocal, true);
		^rig.quitWithComplaints
	}

	// A steady level, from a graph of about so many bytes. Each number in a SetBuf takes 8.
	source { |level, numBytes|
		^{ BufRd.ar(1, LocalBuf.newFrom(level ! (numBytes div: 8)), DC.ar(0)) }
	}

	test_overUDPItArrivesOrTheOldSoundPlaysOn {
		var complaints = this.onRemote(\udp, { |rig|
			var pan = ChaosPan([0], this.source(0.25, 30000), 0).lane(\mix, 0).lane(\pos, 0).play;
			this.assertComesTo({ rig.levels(1) }, 0.25, 0, "30 kB");
			this.assertRefuses({ pan.source = this.source(1, 66000) }, "remote", "65488");
			this.assertComesTo({ rig.levels(1) }, 0.25, 0, "66 kB");
			pan.source = this.source(0.5, 60000);
			0.5.wait;
			this.assertComesTo({ rig.levels(1) },
				if(kind == \supernova) { 0.25 } { 0.5 }, 0, "60 kB");
			pan.free
		});
		this.assertEquals(complaints, [])
	}

	// Each typed system has a channel beside that of its built-in twin.
	test_typedSystemsTravelWhole {
		var complaints = this.onRemote(\udp, { |rig|
			var pairs = OrbitaTypedTwins.pairs, play = OrbitaTypedTwins.onServer[1], channels;
			var pan = ChaosPan((0..7), { pairs.collect(_.keep(2)).flatten.collect { |each|
				play.(each).asArray.first
			} }, 0).keepChannels_(true).lane(\pos, 0.5).lane(\span, 1).lane(\spread, 1);
			pan.lane(\mix, 0).play;
			OrbitaLiveRig.await { rig.levels(1)[0] != 0 };
			channels = rig.record(8, 0.5).clump(2);
			channels.do { |both, i|
				this.assert(both[0].peak > 0.1, "it sounds");
				this.assertSame(both.keep(1), both.drop(1), i, pairs[i].last * 2 + 1e-6)
			};
			pan.free
		});
		this.assertEquals(complaints, [])
	}

	// Over TCP, supernova complains whenever it quits, so only the sound tells.
	test_overTCPSupernovaTakesAsMuchAsScsynth {
		this.onRemote(\tcp, { |rig|
			var pan = ChaosPan([0], this.source(0.5, 60000), 0).lane(\mix, 0).lane(\pos, 0).play;
			this.assertComesTo({ rig.levels(1) }, 0.5, 0, "60 kB");
			pan.free
		})
	}
}
