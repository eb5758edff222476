TestLiveTimecode : OrbitaLiveTest {
	// The left channel plays a recording whose level is a tenth of its time. A cue at 3 s adds a
	// steady level on the right.
	cues {
		var ramp = Signal.fill(480000, { |i| i / 480000 });
		var path = OrbitaAudio.write(this.temp("ramp.wav"), [ramp]);
		var plain = { |out, source| ChaosPan([out], source, 0).lane(\mix, 0).lane(\pos, 0) };
		^ChaosCues(ChaosScene(SpeakerLayout.stereo, 0))
		.add(\ramp, { |scene| scene.add(\ramp, plain.(0, path)) }, 0)
		.add(\step, { |scene| scene.add(\step, plain.(1, { DC.ar(0.5) })) }, 3)
	}

	// The third channel gets a mark at this very moment plus the server's latency.
	mark { rig.server.bind { Synth(\mark) } }

	run { |sender, seconds|
		(seconds / sender.quarter).round.asInteger.do { |i|
			var piece = sender.next;
			if(i % 37 != 36) { sender.send(piece) };
			sender.quarter.wait
		}
	}

	test_theSoundFollowsTheCode {
		var cues = this.cues, follower = ChaosTimecode(cues, "01:00:00:00", nil, 0.3).start;
		var sender = OrbitaTimecodeSender(1, [1, 0, 1, 0]), take, zero, at;
		SynthDef(\mark, { OffsetOut.ar(2, Line.ar(1, 1, 0.01, doneAction: Done.freeSelf)) })
		.send(rig.server);
		take = rig.record(3, 6.2, {
			this.mark;
			this.run(sender, 2.8);
			this.run(sender.jump([1, 0, 7, 0]), 2.4)
		});
		zero = take[2].detectIndex(_ > 0) - (rig.server.latency * 48000);
		at = { |channel, seconds| take[channel][(seconds * 48000 + zero).asInteger] };
		this.assertClose([1.9, 2.7].collect(at.(0, _)) * 10, [2.9, 3.7], 0.02, "the recording");
		this.assertClose([1.97, 2.03].collect(at.(1, _)), [0, 0.5], 0.01, "the cue");
		this.assertClose([4.8, 5.1].collect(at.(0, _)) * 10, [9, 9.3], 0.02, "after a jump");
		this.assertClose(at.(1, 5.1), 0.5, 0.01, "the earlier cue, after a jump");
		this.assertEquals(take.keep(2).collect(_.last), [0, 0], "when the code has ended");
		this.end(follower, cues)
	}

	test_itFollowsOSCFromTheNetworkAndKeepsNoUnsafeFunction {
		var cues = this.cues, follower, unsafe;
		NodeWatcher.newFrom(rig.server);
		Buffer.initServerCache(rig.server);
		unsafe = OrbitaFrames.unsafeAfter {
			follower = ChaosTimecode.osc(cues, "0:30").start;
			30.do { |i|
				NetAddr("127.0.0.1", NetAddr.langPort).sendMsg("/time", i / 20 + 34);
				0.05.wait
			};
			this.assertClose(cues.elapsedTime ? inf, follower.position + rig.server.latency, 0.02);
			this.assertEquals(cues.current, \step);
			follower
		};
		this.assertEquals(unsafe, []);
		this.end(follower, cues)
	}
}
