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

	// The tests' own clock drifts, so a sender runs on SystemClock.
	inTime { |function|
		var isOver = false;
		Routine {
			function.value;
			isOver = true
		}.play(SystemClock);
		OrbitaLiveRig.await({ isOver }, 20)
	}

	// With some pieces lost. `clock` is set to the code's seconds by bundles, as the audio of a
	// busy computer falls behind the time of day.
	run { |from, seconds, clock|
		var sender = OrbitaTimecodeSender(1, [1, 0, from, 0]);
		(seconds * 100).round.asInteger.do { |i|
			var piece = sender.next;
			if(i % 37 != 36) { sender.send(piece) };
			rig.server.bind { clock.set(\seconds, i / 100 + from + rig.server.latency) };
			0.01.wait
		}
	}

	// The samples at which the recording begins to play steadily. On a busy computer, a start may
	// be late and be made again.
	startsIn { |channel|
		var runs = (0, 480 .. channel.size - 1).separate { |before, after|
			absdif(channel[after] - channel[before], 0.001) > 1e-5
		};
		^runs.select { |run| run.size > 20 }.collect(_.first)
	}

	assertInStep { |take, index, message|
		this.assertClose(take[0][index] * 10, take[2][index] + 0.005, 0.02, message)
	}

	test_theSoundFollowsTheCode {
		var cues = this.cues, follower = ChaosTimecode(cues, "01:00:00:00", nil, 0.3).start;
		var clock, take, starts;
		SynthDef(\clock, { |seconds| Out.ar(2, K2A.ar(seconds)) }).send(rig.server);
		rig.sync;
		clock = Synth(\clock);
		take = rig.record(3, 7, {
			this.inTime {
				this.run(1, 2.8, clock);
				this.run(6, 2.8, clock)
			}
		});
		starts = this.startsIn(take[0]);
		this.assertInStep(take, starts.select { |i| take[0][i] < 0.5 }.last, "before the jump");
		this.assertInStep(take, starts.last, "after it");
		this.assertBetween(take[0][starts.last] * 10, 6.5, 8.8, "where it went");
		this.assertClose(take[2][take[1].detectIndex(_ > 0.25)] + 0.005, 3, 0.02, "the cue");
		this.assertClose(take[1][starts.last], 0.5, 0.01, "that cue, after a jump");
		this.assertEquals(take.keep(2).collect(_.last), [0, 0], "when the code has ended");
		this.end(follower, cues, clock)
	}

	test_itFollowsOSCFromTheNetworkAndKeepsNoUnsafeFunction {
		var cues = this.cues, follower, unsafe;
		var isInStep = {
			cues.elapsedTime.notNil and: { follower.isLocked }
			and: { absdif(cues.elapsedTime, follower.position + rig.server.latency) < 0.02 }
		};
		NodeWatcher.newFrom(rig.server);
		Buffer.initServerCache(rig.server);
		unsafe = OrbitaFrames.unsafeAfter {
			follower = ChaosTimecode.osc(cues, "0:30").start;
			this.inTime {
				var count = 0;
				while { isInStep.value.not and: { count < 100 } } {
					NetAddr("127.0.0.1", NetAddr.langPort).sendMsg("/time", count / 20 + 34);
					count = count + 1;
					0.05.wait
				};
				this.assertClose(follower.position, count / 20 + 4, 0.1);
				this.assert(isInStep.value)
			};
			this.assertEquals(cues.current, \step);
			follower
		};
		this.assertEquals(unsafe, []);
		this.end(follower, cues)
	}
}
